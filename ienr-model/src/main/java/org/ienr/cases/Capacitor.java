package org.ienr.cases;

import java.util.Optional;

/**
 * A capacitor bank or a reactor, which is on or off apart from its node's load.
 *
 * @param id unique within its list
 * @param node the power node that it is connected to
 * @param kvar what it gives at 1 pu; negative for a reactor
 * @param switchState the position of its switch before step 1; empty for a fixed one, which is
 *     connected and can be taken off only by hand
 */
public record Capacitor(String id, String node, double kvar, Optional<SwitchState> switchState)
    implements Asset {
  /** Returns a fixed capacitor. */
  public static Capacitor of(String id, String node, double kvar) {
    return new Capacitor(id, node, kvar, Optional.empty());
  }

  /** Returns this capacitor behind a switch. */
  public Capacitor withSwitch(SwitchState state) {
    return new Capacitor(id, node, kvar, Optional.of(state));
  }

  /** Returns whether it is connected before step 1. */
  public boolean startsOn() {
    return switchState.orElse(SwitchState.CLOSED) == SwitchState.CLOSED;
  }

  @Override
  public String toString() {
    return id;
  }
}
