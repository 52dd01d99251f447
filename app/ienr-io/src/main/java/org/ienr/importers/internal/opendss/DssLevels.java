package org.ienr.importers.internal.opendss;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** The no-load voltage of each OpenDSS bus, carried from the sources through the turns ratios. */
final class DssLevels {
  private final Map<String, Level> levels = new HashMap<>();
  private final ListMultimap<String, DssSpan> spansAt = ArrayListMultimap.create();

  /** Line-to-line kV, and whether the bus is behind a centre-tapped winding. */
  record Level(double kv, boolean splitPhase) {}

  /** Closed spans come first, so that an open tie sets the level only of what is dead. */
  DssLevels(Map<String, Double> sourceKv, List<DssSpan> spans, Predicate<DssSpan> closed) {
    for (DssSpan span : spans) {
      spansAt.put(span.from().key(), span);
      spansAt.put(span.to().key(), span);
    }
    sourceKv.forEach((bus, kv) -> levels.put(bus, new Level(kv, false)));
    List<String> reached = new ArrayList<>(sourceKv.keySet());
    spread(reached, closed);
    spread(reached, span -> true);
  }

  private void spread(List<String> reached, Predicate<DssSpan> usable) {
    for (int next = 0; next < reached.size(); next++) {
      String bus = reached.get(next);
      Level here = requireNonNull(levels.get(bus));
      for (DssSpan span : spansAt.get(bus)) {
        boolean forwards = span.from().key().equals(bus);
        String far = (forwards ? span.to() : span.from()).key();
        Level there =
            new Level(
                forwards ? here.kv() * span.ratio() : here.kv() / span.ratio(),
                span.centreTapped() ? forwards : here.splitPhase());
        if (usable.test(span) && levels.putIfAbsent(far, there) == null) {
          reached.add(far);
        }
      }
    }
  }

  /** Returns nothing for a bus that no element joins to a source. */
  Optional<Level> of(DssTerminal terminal) {
    return Optional.ofNullable(levels.get(terminal.key()));
  }
}
