package org.ienr.modeling.solve;

/** A solver cannot take a kind of variable or constraint in a model, though another may. */
public final class UnsupportedModelException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Creates the exception, with a sentence that names what is refused and what to do. */
  public UnsupportedModelException(String remedy) {
    super(remedy);
  }
}
