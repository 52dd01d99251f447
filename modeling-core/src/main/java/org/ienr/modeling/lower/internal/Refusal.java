package org.ienr.modeling.lower.internal;

/** Why a row or variable cannot be stated. Whoever catches it adds its name and its place. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  public final String remedy;

  public Refusal(String predicate, String remedy) {
    super(predicate);
    this.remedy = remedy;
  }
}
