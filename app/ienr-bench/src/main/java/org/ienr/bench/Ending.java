package org.ienr.bench;

/** How a run ended, whatever it had found by then. */
public enum Ending {
  /** The solver returned, and its solution, if any, passed the check. */
  FINISHED,
  /** The solver's last solution failed the check. */
  REJECTED,
  /** The solver threw, or its process died. */
  CRASHED,
  /** The process was killed at the hard limit. */
  KILLED,
  /** The solver is not installed, or cannot run here. Resuming tries it again. */
  UNAVAILABLE,
  /** The file cannot be read, or states what cannot be solved. Resuming tries it again. */
  BAD_INPUT;

  /** Returns whether a solver got to work, so that the run is a measurement. */
  boolean isMeasured() {
    return this != UNAVAILABLE && this != BAD_INPUT;
  }
}
