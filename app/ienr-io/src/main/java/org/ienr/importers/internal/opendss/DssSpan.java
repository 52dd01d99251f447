package org.ienr.importers.internal.opendss;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.ienr.importers.internal.Impedance;
import org.ienr.importers.internal.Numbers;

/**
 * An OpenDSS element between two buses, before their voltage levels are known.
 *
 * @param ratio the level at {@code to} over that at {@code from}
 * @param centreTapped whether it feeds a split-phase secondary
 * @param ohms its balanced impedance seen from {@code from}, given whether that bus is split-phase
 * @param kva its rating, given the kV at {@code from}
 */
record DssSpan(
    DssElement element,
    String id,
    DssTerminal from,
    DssTerminal to,
    double ratio,
    boolean centreTapped,
    boolean isSwitch,
    Function<Boolean, Impedance> ohms,
    DoubleUnaryOperator kva) {

  DssSpan endingAt(DssTerminal other) {
    return new DssSpan(element, id, from, other, ratio, centreTapped, isSwitch, ohms, kva);
  }

  static DssSpan of(
      DssElement element, DssTerminal to, DssConductors phases, double amps, boolean isSwitch) {
    return new DssSpan(
        element,
        element.id(),
        element.terminal("bus1"),
        to,
        1,
        false,
        isSwitch,
        phases::balanced,
        kv -> phases.size() * amps * kv / Numbers.ROOT_3);
  }
}
