package org.ienr.cli;

/** What the command's exit codes mean. */
final class ExitCode {
  static final int DONE = 0;

  /** No plan, or a failed check. */
  static final int FAILED = 1;

  static final int BAD_INPUT = 2;
  static final int SOLVER_UNAVAILABLE = 3;

  /** Out of memory, or a bug: no verdict on the input. */
  static final int INTERNAL = 70;

  private ExitCode() {}
}
