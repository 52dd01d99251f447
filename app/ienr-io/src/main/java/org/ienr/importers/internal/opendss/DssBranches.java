package org.ienr.importers.internal.opendss;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Multiset;
import com.google.common.collect.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ienr.importers.internal.Bus;
import org.ienr.importers.internal.Impedance;
import org.ienr.importers.internal.Link;
import org.ienr.importers.internal.Numbers;

/** The elements of an OpenDSS circuit that join buses, and the links that they become. */
final class DssBranches {
  private static final Pattern OPEN_POINT = Pattern.compile("(?i)(.+)_open");

  /** Less charging than this is not worth a key in the case. */
  private static final double LEAST_KVAR = 1e-3;

  final DssNodes nodes = new DssNodes();
  final List<DssSpan> spans = new ArrayList<>();

  private final DssCircuit circuit;
  private final Map<DssElement, Boolean> locks;
  private final ListMultimap<List<String>, DssSpan> between;
  private final ListMultimap<DssElement, DssSpan> byElement;

  DssBranches(DssCircuit circuit) {
    this.circuit = circuit;
    locks = circuit.controls.locks();
    Table<DssElement, Integer, DssElement> regulators = regulators();
    // Which conductors are phases is known only once all are joined.
    List<Supplier<List<DssSpan>>> pending = new ArrayList<>();
    for (DssElement element : circuit.all()) {
      switch (element.kind) {
        case "line" -> {
          DssLine line = new DssLine(element, circuit.options.hertz);
          nodes.join(element.terminal("bus1"), element.terminal("bus2"), line.conductors());
          pending.add(() -> line.spans(nodes));
        }
        case "transformer" -> {
          DssTransformer transformer = new DssTransformer(element);
          transformer.couple(nodes);
          pending.add(() -> transformer.spans(nodes, regulators.row(element)));
        }
        case "capacitor", "reactor" -> {
          DssReactive reactive = new DssReactive(element, circuit.options.hertz);
          if (reactive.isSeries()) {
            nodes.join(reactive.near(), reactive.far(), element.phases());
            pending.add(() -> List.of(reactive.span(nodes)));
          }
        }
        default -> {}
      }
    }
    circuit.all("vsource").forEach(source -> nodes.feed(source.terminal("bus1"), source.phases()));
    pending.forEach(each -> spans.addAll(each.get()));
    closeOpenPoints();
    between = Multimaps.index(spans, DssBranches::ends);
    byElement = Multimaps.index(spans, span -> span.element);
    dropJumpers();
  }

  /** Returns the controls by transformer and winding. One that is off may have acted before. */
  private Table<DssElement, Integer, DssElement> regulators() {
    Table<DssElement, Integer, DssElement> regulators = HashBasedTable.create();
    for (DssElement control : circuit.all("regcontrol")) {
      DssElement transformer =
          circuit
              .controls
              .named(control, "transformer")
              .orElseThrow(
                  () -> control.origin.refuse(control.id() + " has no transformer", "Name it"));
      if (circuit.controls.acts(control)
          || transformer
              .last("solved", "tap", "taps", "tapnum")
              .filter(last -> last.name().equals("solved"))
              .isPresent()) {
        regulators.put(
            transformer, control.last("winding").map(w -> w.count(3)).orElse(1), control);
      }
    }
    return regulators;
  }

  private static List<String> ends(DssSpan span) {
    return ImmutableList.sortedCopyOf(List.of(span.from.key(), span.to.key()));
  }

  /** The IEEE feeders draw an open tie to bus 300 as a switch that ends at a bus 300_OPEN. */
  private void closeOpenPoints() {
    Multiset<String> uses = HashMultiset.create();
    spans.forEach(span -> uses.addAll(ends(span)));
    for (DssElement element : circuit.all()) {
      if (!element.kind.equals("line")) {
        element.last("bus1").ifPresent(bus -> uses.add(DssTerminal.of(bus).key()));
      }
    }
    for (DssSpan span : spans) {
      Matcher name = OPEN_POINT.matcher(span.to.bus());
      if (name.matches()
          && uses.count(span.to.key()) == 1
          && uses.contains(span.to.named(name.group(1)).key())) {
        span.to = new DssTerminal(name.group(1), span.to.nodes(), name.group(1), span.to.origin());
        span.closed = false;
        span.element.warnings.add(DssWarning.OPEN_POINT);
      }
    }
  }

  /** Two regulators in open delta serve all three phases, with a wire for the common one. */
  private void dropJumpers() {
    for (DssSpan span : List.copyOf(spans)) {
      if (span.element.kind.equals("line")
          && span.phases == 1
          && span.closed
          && bank(span).stream().anyMatch(other -> other.acrossPhases)) {
        span.element.warnings.add(DssWarning.JUMPER);
        spans.remove(span);
      }
    }
  }

  private List<DssSpan> bank(DssSpan span) {
    return between.get(ends(span));
  }

  Optional<DssSpan> of(DssElement element) {
    return byElement.get(element).stream().findFirst();
  }

  /** Returns a span's part of the power that passes between its buses. */
  double share(DssSpan span) {
    return span.phases
        / (double) bank(span).stream().filter(s -> s.closed).mapToInt(s -> s.phases).sum();
  }

  Link link(DssSpan span, Bus from, Bus to, boolean splitPhase) {
    double squareKv = to.kv * to.kv;
    double ratio = from.kv * span.ratio * span.tap / to.kv;
    if (Math.abs(ratio - 1) > 0.3) {
      span.element.warnings.add(DssWarning.TWO_LEVELS);
      ratio = 1;
    }
    span.element.warnIf(span.isSwitch && !span.closed && span.phases < 3, DssWarning.THIN_SWITCH);
    boolean openDelta =
        span.acrossPhases && bank(span).stream().filter(s -> s.acrossPhases).count() == 2;
    double kvar = span.kvarPerKv2 * squareKv;
    Link link =
        new Link(
                span.id,
                from,
                to,
                span.ohms
                    .apply(splitPhase)
                    .times(1 / squareKv)
                    .plus(new Impedance(span.lateralPu, 0)),
                span.kva * (openDelta ? Numbers.ROOT_3 / 2 : 1),
                Link.state(span.isSwitch || locks.containsKey(span.element), !span.closed),
                span.element.origin)
            .withPhases(span.phaseBits())
            .withAmps(span.amps * span.phases / 3)
            .withShunt(span.kwPerKv2 * squareKv, Math.abs(kvar) < LEAST_KVAR ? 0 : kvar);
    if (locks.getOrDefault(span.element, false)) {
      link = link.withLock();
    }
    if (span.regulator == null) {
      return link.withRatio(ratio);
    }
    span.element.warnIf(
        !span.acrossPhases
            && bank(span).stream()
                .anyMatch(
                    other ->
                        other.closed
                            && other.regulator == null
                            && (other.phaseBits() & span.phaseBits()) == 0),
        DssWarning.PART_REGULATED);
    int carried = bank(span).stream().mapToInt(DssSpan::phaseBits).reduce(0, (a, b) -> a | b);
    return requireNonNull(span.regulator).fit(link, ratio, Integer.bitCount(carried));
  }
}
