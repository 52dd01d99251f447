package org.ienr.physics;

/** Thrown when a gas network has no steady flow. The message names the place and the remedy. */
public final class GasFlowException extends RuntimeException {
  private static final long serialVersionUID = 1;

  GasFlowException(String message) {
    super(message);
  }
}
