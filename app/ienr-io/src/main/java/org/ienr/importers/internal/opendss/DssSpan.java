package org.ienr.importers.internal.opendss;

import java.util.function.Function;
import org.ienr.importers.internal.Impedance;
import org.ienr.importers.internal.Link;
import org.jspecify.annotations.Nullable;

/** An OpenDSS element between two buses, before their voltage levels are known. */
final class DssSpan {
  final DssElement element;
  final String id;

  /** Their nodes are the phases that it carries, or the ends of its windings. */
  DssTerminal from;

  DssTerminal to;

  /** Its balanced impedance seen from {@code to}, given whether that bus is split-phase. */
  Function<Boolean, Impedance> ohms;

  /** The rated voltage at {@code to} over that at {@code from}, and what fixed taps add to it. */
  double ratio = 1;

  double tap = 1;

  /** Whether it feeds a split-phase secondary. */
  boolean centreTapped;

  /** Whether it is a transformer of one phase that lies between two. */
  boolean acrossPhases;

  /** Whether it has a delta winding, across which the phases do not stay apart. */
  boolean mixesPhases;

  /** Whether {@code to} is the element's first terminal. */
  boolean reversed;

  /** The impedances of a line's phases, and between them. */
  @Nullable DssConductors matrix;

  /** The resistance that {@link DssLaterals} adds, per unit on 1 MVA. */
  double lateralPu;

  int phases = 3;
  boolean isSwitch;
  boolean closed;
  double kva = Link.UNRATED;

  /** The most in each conductor. */
  double amps = Link.UNRATED;

  /** What it loses and gives with no load, over the square of the kV at {@code to}. */
  double kwPerKv2;

  double kvarPerKv2;
  @Nullable DssRegulator regulator;

  DssSpan(
      DssElement element,
      String id,
      DssTerminal from,
      DssTerminal to,
      Function<Boolean, Impedance> ohms) {
    this.element = element;
    this.id = id;
    this.from = from;
    this.to = to;
    this.ohms = ohms;
  }

  /** Returns a bit for each phase. A winding between two counts as the one that leads. */
  int phaseBits() {
    if (from.nodes().isEmpty() || phases >= 3) {
      return 0b111;
    } else if (phases == 1 && from.isAcrossPhases()) {
      return 1 << (from.node(from.node(0) % 3 + 1 == from.node(1) ? 0 : 1) - 1);
    }
    return from.nodes().stream()
        .filter(DssTerminal::isPhase)
        .mapToInt(node -> 1 << (node - 1))
        .reduce((one, other) -> one | other)
        .orElse(0b111);
  }
}
