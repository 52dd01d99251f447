package org.ienr.importers.internal;

import java.util.Optional;
import org.ienr.cases.SwitchState;

/**
 * A branch of a {@link PowerDraft}.
 *
 * @param z per unit on 1 MVA, which is ohm over the square of the local kV
 * @param kva infinite where there is no rating
 */
public record Link(
    String id,
    Bus from,
    Bus to,
    Impedance z,
    double kva,
    Optional<SwitchState> state,
    Origin origin) {
  public static final double UNRATED = Double.POSITIVE_INFINITY;

  /** Returns the switch of a branch. One that is open needs a switch, whatever the file says. */
  public static Optional<SwitchState> state(boolean hasSwitch, boolean open) {
    return open
        ? Optional.of(SwitchState.OPEN)
        : hasSwitch ? Optional.of(SwitchState.CLOSED) : Optional.empty();
  }

  boolean isOpen() {
    return state.equals(Optional.of(SwitchState.OPEN));
  }

  Bus otherEnd(Bus end) {
    return end.equals(from) ? to : from;
  }

  Link withState(SwitchState other) {
    return new Link(id, from, to, z, kva, Optional.of(other), origin);
  }

  /** Returns this and another as one. It is full when the first of the two is. */
  Link parallel(Link other) {
    Impedance both = z.parallel(other.z);
    double rating =
        z.abs() == 0 && other.z.abs() == 0
            ? kva + other.kva
            : Math.min(fullAt(both), other.fullAt(both));
    return new Link(
        id, from, to, both, rating, other.state.isPresent() ? state : Optional.empty(), origin);
  }

  private double fullAt(Impedance both) {
    return z.abs() == 0 ? kva : kva * z.abs() / both.abs();
  }
}
