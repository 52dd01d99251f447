package org.ienr.restoration;

/**
 * A valid case that the model cannot plan correctly. The message names the place and the remedy.
 */
public final class UnsupportedCaseException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Makes a refusal whose message names the place and the remedy. */
  public UnsupportedCaseException(String message) {
    super(message);
  }
}
