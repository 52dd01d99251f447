package org.ienr.importers.internal.opendss;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.ienr.importers.internal.Bus;
import org.ienr.importers.internal.Impedance;
import org.ienr.importers.internal.Infeed;
import org.ienr.importers.internal.Link;
import org.ienr.importers.internal.Notes;
import org.ienr.importers.internal.Numbers;
import org.ienr.importers.internal.Origin;
import org.ienr.importers.internal.PowerDraft;

/** Reduces the circuit of an OpenDSS script to its balanced equivalent. */
public final class DssReader {
  /** A source whose impedance drops more than this under the whole load is weak. */
  private static final double WEAK_PU = 0.002;

  /** A load this far from its rated voltage is no longer the load that the script states. */
  private static final double OTHER_VOLTAGE = 0.12;

  private final DssScript script;
  private final DssCircuit circuit;
  private final DssOptions options;
  private final Notes notes;
  private final PowerDraft draft;
  private final DssBranches branches;
  private final DssNodes nodes;
  private final List<DssSource> sources;
  private final DssLevels levels;
  private final DssShapes shapes;
  private final Map<String, Bus> buses = new HashMap<>();
  private final DssLaterals laterals = new DssLaterals();
  private final DssCapacitors capacitors;
  private final boolean countsCustomers;
  private double wholeKw;
  private double wholeKvar;

  private DssReader(DssScript script, Origin master, Notes notes) {
    this.script = script;
    this.notes = notes;
    circuit = script.circuit;
    options = circuit.options;
    draft = new PowerDraft(master, circuit.name, notes);
    branches = new DssBranches(circuit);
    nodes = branches.nodes;
    sources =
        circuit.all("vsource").stream()
            .filter(DssElement::isOn)
            .map(source -> DssSource.of(source, branches.nodes))
            .toList();
    levels = new DssLevels(sources, branches.spans, options);
    shapes = new DssShapes(script);
    capacitors = new DssCapacitors(circuit, branches, draft, buses);
    countsCustomers = circuit.all("load").stream().anyMatch(l -> l.last("numcust").isPresent());
  }

  public static PowerDraft read(DssScript script, Origin master, Notes notes) {
    if (script.circuit.name.isEmpty()) {
      throw master.refuse(
          "the script defines no circuit", "Give the master file, which has New Circuit");
    }
    script.positions.lookBeside(master);
    DssReader reader = new DssReader(script, master, notes);
    reader.connect();
    if (reader.isUnbalanced()) {
      reader.draft.unbalanced(master);
    }
    DssReport.write(script.circuit, notes);
    return reader.draft;
  }

  private boolean isUnbalanced() {
    return branches.spans.stream().anyMatch(span -> span.phases < 3)
        || circuit.all().stream()
            .anyMatch(each -> each.last("bus1").isPresent() && each.phases() < 3);
  }

  private void connect() {
    sources.forEach(source -> bus(source.at(), source.element()));
    List<DssSpan> fed =
        branches.spans.stream()
            .filter(span -> bus(span.from, span.element).isPresent())
            .filter(span -> bus(span.to, span.element).isPresent())
            .toList();
    DssSupplies supplies = new DssSupplies(draft.sources, shapes, options);
    for (DssElement element : circuit.all()) {
      switch (element.kind) {
        case "load" -> attach(element, bus -> load(element, bus));
        case "generator", "pvsystem", "storage" ->
            attach(
                element,
                bus -> {
                  supplies.add(element, bus);
                  laterals.supply(ends(element));
                });
        case "capacitor", "reactor" -> shunt(element);
        case "vsource" -> attach(element, bus -> {});
        default -> {}
      }
    }
    laterals.fit(sources, fed, levels);
    fed.forEach(this::link);
    sources.forEach(this::source);
    capacitors.settle();
  }

  /** Returns the bus, under the spelling that came first. */
  private Optional<Bus> bus(DssTerminal at, DssElement user) {
    user.warnIf(levels.of(at).isEmpty(), DssWarning.UNFED);
    return levels
        .of(at)
        .map(level -> buses.computeIfAbsent(at.key(), unused -> addBus(at, levels.baseKv(at))));
  }

  private Bus addBus(DssTerminal at, double kv) {
    Bus bus = draft.addBus(at.bus(), kv, at.origin());
    bus.minPu = options.limitPu("min");
    bus.maxPu = options.limitPu("max");
    script.positions.place(bus, at.site());
    return bus;
  }

  private void source(DssSource source) {
    DssElement element = source.element();
    Bus bus = bus(source.at(), element).orElseThrow();
    element.warnIf(
        element.or("angle", 0) != sources.get(0).element().or("angle", 0), DssWarning.OTHER_ANGLE);
    Bus held = bus;
    Impedance z = source.ohms().times(3.0 / Math.min(3, element.phases()) / (bus.kv * bus.kv));
    double along = (z.r() * wholeKw + z.x() * wholeKvar) / 1000;
    double across = (z.x() * wholeKw - z.r() * wholeKvar) / 1000;
    if (Math.abs(along) + across * across / 2 > WEAK_PU) {
      element.warnings.add(DssWarning.WEAK_SOURCE);
      held = addBus(source.at().named(element.id() + "-emf"), bus.kv);
      draft.add(
          new Link(
              element.id() + "-z", held, bus, z, Link.UNRATED, Optional.empty(), element.origin));
    }
    double pu = Numbers.tidy(source.pu() * source.kv() / bus.kv);
    draft.add(new Infeed(element.id(), held, Link.UNRATED, pu, element.origin));
  }

  private void link(DssSpan span) {
    draft.add(
        branches.link(
            span,
            bus(span.from, span.element).orElseThrow(),
            bus(span.to, span.element).orElseThrow(),
            levels.of(span.to).orElseThrow().splitPhase()));
  }

  private DssTerminal ends(DssElement element) {
    return nodes.resolve(element.terminal("bus1").ends(element.phases()));
  }

  private void attach(DssElement element, Consumer<Bus> add) {
    if (element.isOn()) {
      bus(ends(element), element).ifPresent(add);
    } else {
      notes.outOfService(element.origin, element.id());
    }
  }

  private void load(DssElement load, Bus bus) {
    DssLoad power = new DssLoad(load, shapes);
    boolean varies = load.last("status").map(each -> each.lower().startsWith("v")).orElse(true);
    double scale = (varies ? options.or("loadmult", 1) : 1) * options.growth();
    double kw = scale * power.kw;
    double kvar = scale * power.kvar;
    if (kw < 0) {
      draft.sources.generator(load.id(), bus, -kw, Math.hypot(kw, kvar), false, load.origin);
      draft.sources.output(load.id(), bus, -kw, -kvar);
      laterals.supply(ends(load));
    } else {
      demand(load, bus, kw, kvar);
    }
    if (scale != 1) {
      notes.list(
          load.origin,
          load.id(),
          "the script's last LoadMult and Year multiply these loads by " + Numbers.brief(scale),
          "Remove them to import the base load");
    }
    load.warnIf(load.or("model", 1) != 1, DssWarning.VOLTAGE_DEPENDENT);
    load.warnIf(options.or("year", 0) != 0 && load.last("growth").isPresent(), DssWarning.GROWTH);
    checkConnection(load);
  }

  private void demand(DssElement load, Bus bus, double kw, double kvar) {
    bus.draw(kw, kvar);
    laterals.draw(ends(load), load.phases(), kw, kvar);
    wholeKw += kw;
    wholeKvar += kvar;
    if (countsCustomers) {
      bus.serve(load.last("numcust").map(n -> n.number() == 0 ? 0 : n.count(10_000_000)).orElse(1));
    }
  }

  /** OpenDSS serves only the phases that are fed, and far from its kV a load is an impedance. */
  private void checkConnection(DssElement load) {
    DssTerminal typed = load.terminal("bus1").ends(load.phases());
    List<Integer> dead =
        DssTerminal.first(typed.nodes().size()).stream()
            .filter(i -> !nodes.isLive(typed, i))
            .map(typed::node)
            .toList();
    load.warnIf(
        dead.size() == typed.nodes().size() || dead.stream().anyMatch(DssTerminal::isPhase),
        DssWarning.DEAD_PHASE);
    DssTerminal at = ends(load);
    DssLevels.Level level = levels.of(at).orElseThrow();
    // The two halves of a centre-tapped winding add up, where two phases give less.
    double halves =
        level.splitPhase() && load.phases() == 1 && at.isAcrossPhases() ? 2 / Numbers.ROOT_3 : 1;
    double pu = level.ratedKv() * halves / at.lineKv(load.or("kv", 12.47), load.phases());
    boolean constant = load.or("model", 1) == 1;
    load.warnIf(
        !options.loadsFitBuses
            && Math.abs(pu - 1) > OTHER_VOLTAGE
            && !(constant && pu > load.or("vminpu", 0.95) && pu < load.or("vmaxpu", 1.05)),
        DssWarning.OTHER_VOLTAGE);
  }

  private void shunt(DssElement element) {
    DssReactive reactive = new DssReactive(element, options.hertz);
    if (reactive.isSeries()) {
      return;
    } else if (!DssTerminal.isPhase(ends(element).node(0))) {
      element.warnings.add(DssWarning.ON_NEUTRAL);
      return;
    }
    if (element.isEnabled() && levels.of(ends(element)).isPresent()) {
      double kv = levels.baseKv(ends(element));
      laterals.shunt(ends(element), reactive.drawnAt(kv, reactive.allSteps(), nodes).abs());
    }
    if (element.kind.equals("capacitor") && element.isEnabled()) {
      bus(ends(element), element)
          .map(bus -> capacitors.add(element, reactive, bus))
          .ifPresent(drawn -> laterals.draw(ends(element), element.phases(), drawn.r(), drawn.x()));
    } else {
      attach(
          element,
          bus -> {
            Impedance drawn = reactive.drawnAt(bus.kv, reactive.stepsOn(), nodes);
            draft.shunt(bus, drawn.r(), drawn.x(), element.id(), element.origin);
            laterals.draw(ends(element), element.phases(), drawn.r(), drawn.x());
          });
    }
  }
}
