package org.ienr.modeling.file.internal;

/** Why a row or variable cannot be stated. {@link Assembly} adds its name and its line. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  final String remedy;

  Refusal(String predicate, String remedy) {
    super(predicate);
    this.remedy = remedy;
  }
}
