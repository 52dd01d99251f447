package org.ienr.importers.internal.opendss;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ienr.importers.internal.Bus;
import org.ienr.importers.internal.Infeed;
import org.ienr.importers.internal.Link;
import org.ienr.importers.internal.Notes;
import org.ienr.importers.internal.Numbers;
import org.ienr.importers.internal.Origin;
import org.ienr.importers.internal.PowerDraft;

/** Reduces the circuit of an OpenDSS script to its balanced equivalent. */
public final class DssReader {
  private static final Pattern OPEN_POINT = Pattern.compile("(?i)(.+)_open");

  private final DssScript script;
  private final DssCircuit circuit;
  private final Notes notes;
  private final PowerDraft draft;
  private final List<DssSpan> spans = new ArrayList<>();
  private final Set<DssElement> switched = new HashSet<>();
  private final Set<DssElement> opened = new HashSet<>();
  private final Map<String, Bus> buses = new HashMap<>();

  private DssReader(DssScript script, Origin master, Notes notes) {
    this.script = script;
    this.notes = notes;
    circuit = script.circuit;
    draft = new PowerDraft(master, circuit.name, notes);
  }

  public static PowerDraft read(DssScript script, Origin master, Notes notes) {
    if (script.circuit.name.isEmpty()) {
      throw master.refuse(
          "the script defines no circuit", "Give the master file, which has New Circuit");
    }
    DssReader reader = new DssReader(script, master, notes);
    reader.draft.unbalanced(master);
    script.positions.lookBeside(master);
    script.circuit.all().forEach(reader::collect);
    reader.closeOpenPoints();
    reader.connect();
    return reader.draft;
  }

  private void list(DssElement element, String problem, String remedy) {
    notes.list(element.origin, element.id(), problem, remedy);
  }

  /** Gathers what joins buses, and what switches it. */
  private void collect(DssElement element) {
    switch (element.kind) {
      case "line" -> line(element);
      case "transformer" -> transformer(element);
      case "capacitor", "reactor" -> {
        DssReactive reactive = new DssReactive(element, script.hertz);
        if (reactive.isOnNeutral()) {
          onNeutral(element);
        } else if (reactive.isSeries()) {
          spans.add(reactive.span());
        }
      }
      case "swtcontrol", "relay", "recloser", "fuse" -> control(element);
      case "regcontrol" ->
          list(
              element,
              "voltage regulators do not regulate, and are plain branches",
              "Expect lower voltages behind them; a substation's voltagePu can stand in for one");
      default -> {
        if (DssVocabulary.DROPPED_CLASSES.contains(element.kind)) {
          notes.unsupported(element.origin, element.id());
        } else if (DssVocabulary.PASSIVE_CLASSES.contains(element.kind)) {
          notes.unused(element.origin, element.kind + " objects");
        }
      }
    }
  }

  private void onNeutral(DssElement element) {
    list(element, "left out, as they join only neutrals", "Phases are nodes 1 to 3 of a bus");
  }

  private void line(DssElement element) {
    DssLine line = new DssLine(element.settings, script.hertz);
    DssConductors phases = line.ohms(element.origin).keep(element.terminal("bus1")::isPhase);
    if (phases.size() == 0) {
      onNeutral(element);
      return;
    }
    spans.add(DssSpan.of(element, element.terminal("bus2"), phases, line.amps(), line.isSwitch));
    if (!line.hasImpedance) {
      list(element, "lines with no impedance have OpenDSS's default", "Give them a line code");
    } else if (line.isFromGeometry()) {
      list(
          element,
          "impedances from geometry use the modified Carson equations, with grounded neutrals",
          "Expect small differences from other earth models");
    }
    if (line.isSwitch && phases.size() < 3) {
      list(
          element,
          "switches of one or two phases can pass any load in a balanced network",
          "Give them a kva, or remove the ties that cannot feed three phases");
    } else if (!line.isSwitch) {
      draft.charging(element.id(), element.origin);
    }
    notes.warn(
        element.origin,
        "ratings are the emergency ones: a line's if the file states it, and for a transformer emerghkva or 150% of its kVA",
        "Set a branch's kva for another limit");
  }

  private void transformer(DssElement element) {
    DssTransformer transformer = new DssTransformer(element);
    spans.addAll(transformer.spans());
    if (transformer.hasTaps()) {
      draft.offNominal(element.id(), element.origin);
    }
    if (transformer.hasNoLoadLoss) {
      draft.charging(element.id(), element.origin);
    }
  }

  /** A fuse cannot be switched, but like the others it may be open. */
  private void control(DssElement control) {
    Optional<DssSetting> target =
        control.last("switchedobj").or(() -> control.last("monitoredobj"));
    if (!control.kind.equals("swtcontrol")) {
      list(
          control,
          "protection is not modelled, and gives a branch a switch only where it is open",
          "Add a switch to the branches that plans may operate");
    }
    if (target.isEmpty() || !control.isOn()) {
      return;
    }
    DssElement element = circuit.get(target.get().value(), target.get().origin());
    if (control.kind.equals("swtcontrol")) {
      switched.add(element);
    }
    control
        .last("state", "action")
        .or(() -> control.last("normal"))
        .filter(state -> state.lower().matches("[ot].*"))
        .ifPresent(state -> opened.add(element));
  }

  /** The IEEE feeders draw an open tie to bus 300 as a switch that ends at a bus 300_OPEN. */
  private void closeOpenPoints() {
    Multiset<String> uses = HashMultiset.create();
    spans.forEach(span -> uses.addAll(List.of(span.from().key(), span.to().key())));
    for (DssElement element : circuit.all()) {
      if (!element.kind.equals("line") && DssVocabulary.PROPERTIES.containsKey(element.kind)) {
        element.last("bus1").ifPresent(bus -> uses.add(DssTerminal.of(bus).key()));
      }
    }
    spans.replaceAll(
        span -> {
          Matcher name = OPEN_POINT.matcher(span.to().bus());
          if (!name.matches() || uses.count(span.to().key()) > 1) {
            return span;
          }
          DssTerminal real = new DssTerminal(name.group(1), span.to().nodes(), span.to().origin());
          if (!uses.contains(real.key())) {
            return span;
          }
          opened.add(span.element());
          notes.list(
              span.element().origin,
              span.id() + " to " + real.bus(),
              "branches that end at an unused bus X_OPEN are taken as open ties to bus X",
              "Remove any that is not a tie");
          return span.endingAt(real);
        });
  }

  private boolean isClosed(DssElement element) {
    return element.isOn() && !opened.contains(element);
  }

  private void connect() {
    Map<String, Double> sourceKv = new LinkedHashMap<>();
    List<DssElement> sources = circuit.all("vsource").stream().filter(this::isClosed).toList();
    for (DssElement source : sources) {
      double kv = source.last("basekv").map(DssSetting::positive).orElse(115.0);
      DssTerminal at = source.terminal("bus1");
      sourceKv.putIfAbsent(at.key(), at.lineKv(kv, source.phases(), false));
    }
    DssLevels levels = new DssLevels(sourceKv, spans, span -> isClosed(span.element()));
    sources.forEach(source -> source(source, levels));
    spans.forEach(span -> link(span, levels));
    for (DssElement element : circuit.all()) {
      switch (element.kind) {
        case "load" -> attach(element, levels, bus -> load(element, bus));
        case "generator", "pvsystem" -> attach(element, levels, bus -> generator(element, bus));
        case "capacitor", "reactor" -> shunt(new DssReactive(element, script.hertz), levels);
        case "vsource" -> attach(element, levels, bus -> {});
        default -> {}
      }
    }
  }

  /** Returns the bus, under the spelling that came first. */
  private Optional<Bus> bus(DssTerminal at, DssElement user, DssLevels levels) {
    Optional<DssLevels.Level> level = levels.of(at);
    if (level.isEmpty()) {
      list(
          user,
          "left out, as nothing joins their bus to a source",
          "Check the spelling of their buses");
    }
    return level.map(
        known ->
            buses.computeIfAbsent(
                at.key(),
                unused -> {
                  Bus bus = draft.addBus(at.bus(), known.kv(), at.origin());
                  script.positions.place(bus);
                  return bus;
                }));
  }

  private void source(DssElement source, DssLevels levels) {
    DssTerminal at = source.terminal("bus1");
    if (new DssReactive(source, script.hertz).isSeries()) {
      throw source.origin.refuse(source.id() + " is between two buses", "Ground its bus2");
    }
    Bus bus = bus(at, source, levels).orElseThrow();
    double pu = source.last("pu").map(DssSetting::positive).orElse(1.0);
    draft.add(new Infeed(source.id(), bus, Link.UNRATED, pu, source.origin));
    list(
        source,
        "sources hold their bus's voltage, and their own impedance is dropped",
        "Add a branch for a weak one");
  }

  private void link(DssSpan span, DssLevels levels) {
    DssElement element = span.element();
    Optional<Bus> from = bus(span.from(), element, levels);
    Optional<Bus> to = bus(span.to(), element, levels);
    if (from.isEmpty() || to.isEmpty()) {
      return;
    }
    double kv = from.get().kv;
    if (Math.abs(kv * span.ratio() / to.get().kv - 1) > 1e-3) {
      draft.offNominal(span.id(), element.origin);
    }
    boolean splitPhase = levels.of(span.from()).orElseThrow().splitPhase();
    draft.add(
        new Link(
                span.id(),
                from.get(),
                to.get(),
                span.ohms().apply(splitPhase).times(1 / (kv * kv)),
                span.kva().applyAsDouble(kv),
                Link.state(span.isSwitch() || switched.contains(element), !isClosed(element)),
                element.origin)
            .withPhases(
                span.from().nodes().isEmpty()
                    ? -1
                    : span.from().nodes().stream()
                        .limit(span.id().startsWith("Line") ? 3 : 1)
                        .map(node -> 1 << node)
                        .filter(bit -> bit > 1)
                        .sum()));
  }

  private void attach(DssElement element, DssLevels levels, Consumer<Bus> add) {
    if (isClosed(element)) {
      bus(element.terminal("bus1"), element, levels).ifPresent(add);
    } else {
      notes.outOfService(element.origin, element.id());
    }
  }

  private void load(DssElement load, Bus bus) {
    DssPower power = DssPower.ofLoad(load);
    boolean varies = load.last("status").map(each -> each.lower().startsWith("v")).orElse(true);
    double scale = varies ? circuit.loadMultiplier : 1;
    bus.draw(scale * power.kw(), scale * power.kvar());
    if (scale != 1) {
      notes.warn(
          load.origin,
          "loads are multiplied by the script's last LoadMult, " + Numbers.brief(scale),
          "Remove it to import the base load");
    }
    if (load.or("model", 1) != 1) {
      draft.voltageDependent(load.id(), load.origin);
    }
    if (Stream.of("yearly", "daily", "duty")
        .flatMap(
            use ->
                load
                    .last(use)
                    .flatMap(shape -> circuit.find("loadshape." + shape.value()))
                    .stream())
        .anyMatch(shape -> shape.last("useactual").filter(DssSetting::yes).isPresent())) {
      list(
          load,
          "loads whose shape is in actual kW keep their own kW, where OpenDSS takes the shape's peak",
          "Set their nodes' kw");
    }
    if (load.last("kw", "kva", "xfkva", "kwh").isEmpty()) {
      list(load, "loads with no size have OpenDSS's default of 10 kW", "Give their kW");
    }
  }

  private void generator(DssElement element, Bus bus) {
    boolean solar = element.kind.equals("pvsystem");
    DssPower power = solar ? DssPower.ofSolar(element) : DssPower.ofGenerator(element);
    double scale = solar ? 1 : circuit.generationMultiplier;
    draft.generate(bus, scale * power.kw(), scale * power.kvar(), element.id(), element.origin);
  }

  private void shunt(DssReactive reactive, DssLevels levels) {
    DssElement element = reactive.element();
    if (!reactive.isSeries() && !reactive.isOnNeutral()) {
      attach(
          element,
          levels,
          bus -> {
            DssPower power = reactive.drawnAt(bus.kv);
            draft.shunt(bus, power.kw(), power.kvar(), element.id(), element.origin);
          });
    }
  }
}
