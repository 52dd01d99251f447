package org.ienr.jobs;

import com.google.common.annotations.Beta;

/**
 * How a job's process ended.
 *
 * @param kind which way it ended
 * @param seconds how long it worked after its preparation
 * @param reason one line that says what went wrong; empty if nothing did
 */
@Beta
public record JobExit(Kind kind, double seconds, String reason) {
  /** The ways in which a process ends. */
  public enum Kind {
    /** The work returned. */
    DONE,
    /** The job threw, or its process died. */
    CRASHED,
    /** It was killed at a hard limit. */
    KILLED
  }
}
