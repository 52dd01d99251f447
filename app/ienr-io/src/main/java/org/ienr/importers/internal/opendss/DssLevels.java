package org.ienr.importers.internal.opendss;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The voltage of each OpenDSS bus, carried from the sources through the turns ratios. */
final class DssLevels {
  /** A base further than this from a bus's rated voltage was meant for another level. */
  private static final double NEAR = 0.125;

  private final DssOptions options;
  private final Map<String, Level> levels = new HashMap<>();
  private final ListMultimap<String, DssSpan> spansAt = ArrayListMultimap.create();

  /**
   * In kV from line to line.
   *
   * @param ratedKv by the windings' ratings
   * @param noLoadKv with the source's set point and the fixed taps too
   * @param splitPhase whether the bus is behind a centre-tapped winding
   */
  record Level(double ratedKv, double noLoadKv, boolean splitPhase) {}

  /** Closed spans come first, so that an open tie sets the level only of what is dead. */
  DssLevels(List<DssSource> sources, List<DssSpan> spans, DssOptions options) {
    this.options = options;
    for (DssSpan span : spans) {
      spansAt.put(span.from.key(), span);
      spansAt.put(span.to.key(), span);
    }
    List<String> reached = new ArrayList<>();
    for (DssSource source : sources) {
      levels.putIfAbsent(
          source.at().key(), new Level(source.kv(), source.kv() * source.pu(), false));
      reached.add(source.at().key());
    }
    spread(reached, false);
    spread(reached, true);
  }

  private void spread(List<String> reached, boolean throughOpen) {
    for (int next = 0; next < reached.size(); next++) {
      String bus = reached.get(next);
      Level here = requireNonNull(levels.get(bus));
      for (DssSpan span : spansAt.get(bus)) {
        boolean forwards = span.from.key().equals(bus);
        String far = (forwards ? span.to : span.from).key();
        double way = forwards ? 1 : -1;
        Level there =
            new Level(
                here.ratedKv() * Math.pow(span.ratio, way),
                here.noLoadKv() * Math.pow(span.ratio * span.tap, way),
                span.centreTapped ? forwards : here.splitPhase());
        if ((span.closed || throughOpen) && levels.putIfAbsent(far, there) == null) {
          reached.add(far);
          span.element.warnIf(
              span.regulator != null && span.closed && !forwards, DssWarning.FED_BACKWARDS);
          span.element.warnIf(
              hasBase(bus) && !hasBase(far) && !far.endsWith("-star"), DssWarning.NO_BASE);
        }
      }
    }
  }

  /** Returns nothing for a bus that no element joins to a source. */
  Optional<Level> of(DssTerminal terminal) {
    return Optional.ofNullable(levels.get(terminal.key()));
  }

  /** Returns the kV that count as 1 pu at a bus that has a level. */
  double baseKv(DssTerminal terminal) {
    return base(terminal.key()).orElse(of(terminal).orElseThrow().ratedKv());
  }

  private boolean hasBase(String bus) {
    return base(bus).isPresent();
  }

  private Optional<Double> base(String bus) {
    Level level = requireNonNull(levels.get(bus));
    return options
        .baseKv(bus, level.noLoadKv())
        .filter(kv -> Math.abs(level.ratedKv() / kv - 1) < NEAR);
  }
}
