package org.ienr.importers.internal;

import static java.util.Objects.requireNonNull;
import static org.ienr.cases.internal.UserText.quote;
import static org.ienr.importers.internal.Numbers.brief;
import static org.ienr.importers.internal.Numbers.tidy;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ienr.cases.Branch;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.Substation;

/** A balanced power network as a file gives it, and the steps that make it fit for planning. */
public final class PowerDraft {
  /** Per-unit data give the same flows at any voltage. */
  private static final double UNSTATED_KV = 100;

  public final Origin origin;
  public final String name;

  private final Notes notes;
  private final Map<String, Bus> buses = new LinkedHashMap<>();
  private final Map<String, Link> links = new LinkedHashMap<>();
  private final Map<Bus, Infeed> infeeds = new LinkedHashMap<>();

  /** By link id: the no-load voltage at its end over that at its start, where that is not 1. */
  private final Map<String, Double> boosts = new LinkedHashMap<>();

  public PowerDraft(Origin origin, String name, Notes notes) {
    this.origin = origin;
    this.name = name;
    this.notes = notes;
  }

  public Bus addBus(String id, double kv, Origin at) {
    Bus bus = new Bus(id, kv, at);
    if (buses.putIfAbsent(id, bus) != null) {
      throw at.refuse("bus " + quote(id) + " is listed twice", "Give each bus its own id");
    }
    return bus;
  }

  public Optional<Bus> bus(String id) {
    return Optional.ofNullable(buses.get(id));
  }

  public void add(Link link) {
    if (!Double.isFinite(link.z().abs())) {
      throw link.origin()
          .refuse(link.id() + " has no finite impedance", "Check its values for a zero or a slip");
    } else if (link.from().equals(link.to())) {
      notes.list(
          link.origin(), link.id(), "left out, as both ends are one bus", "Check their buses");
    } else if (links.putIfAbsent(link.id(), link) != null) {
      throw link.origin().refuse(link.id() + " is listed twice", "Give each its own id");
    }
  }

  /** Adds a transformer, whose impedance is on the side of its {@code to} bus. */
  public void add(Link link, double boost) {
    add(link);
    if (!(Math.abs(boost - 1) < 1e-6) && links.containsKey(link.id())) {
      boosts.put(link.id(), boost);
    }
  }

  /** Adds a substation. Several at one bus become one, at the first's voltage. */
  public void add(Infeed infeed) {
    infeeds.merge(
        infeed.bus(),
        infeed,
        (first, next) -> {
          notes.list(
              next.origin(),
              first.id(),
              "sources at one bus became one substation, at the first's voltage",
              "Split them in the case to damage them one by one");
          return new Infeed(
              first.id(), first.bus(), first.kva() + next.kva(), first.pu(), first.origin());
        });
  }

  public void generate(Bus bus, double kw, double kvar, String subject, Origin at) {
    bus.draw(-kw, -kvar);
    notes.list(
        at,
        subject,
        "generators have no fuel data and hold no voltage, so their stated output is netted off their node's load",
        "To dispatch one, restore that load and list it under power.generators or power.solar");
  }

  public void shunt(Bus bus, double kw, double kvar, String subject, Origin at) {
    bus.draw(kw, kvar);
    notes.list(
        at,
        subject,
        "capacitors and other shunts are added to their node's load, as constant power at 1 pu",
        "Expect small differences in voltage");
  }

  public void offNominal(String subject, Origin at) {
    notes.list(
        at,
        subject,
        "taps, off-nominal ratios and phase shifts are dropped",
        "Expect other voltages behind them; a substation's voltagePu can stand in for a tap");
  }

  public void charging(String subject, Origin at) {
    notes.list(
        at,
        subject,
        "line charging and no-load losses are dropped",
        "Where they matter, add them to the nodes' kw and kvar");
  }

  public void voltageDependent(String subject, Origin at) {
    notes.list(
        at,
        subject,
        "loads that vary with voltage are taken as constant power",
        "Expect slightly higher losses");
  }

  public void unbalanced(Origin at) {
    notes.warn(
        at,
        "the network is reduced to a balanced equivalent, with the phases of each bus summed",
        "The weakest phase can be lower, and the losses higher, than the case shows");
  }

  public PowerSystem build() {
    if (infeeds.isEmpty()) {
      throw origin.refuse(
          "the network has no source in service", "Give it a reference bus or an external grid");
    }
    foldBoosts();
    List<Link> merged = Loops.mergeParallel(links.values(), notes);
    FeederTree tree = new FeederTree(infeeds.values(), merged);
    double baseKv = baseKv();
    VoltageBand band = VoltageBand.fit(buses.values(), tree, origin, notes);
    PowerSystem.Builder system = PowerSystem.builder(baseKv, band.minPu(), band.maxPu());
    boolean placed = buses.values().stream().map(b -> List.of(b.x, b.y)).distinct().count() > 1;
    buses.values().forEach(bus -> system.add(node(bus, band, placed)));
    Loops.addSwitches(merged, tree, notes).forEach(link -> system.add(branch(link, baseKv)));
    double wholeLoad = buses.values().stream().mapToDouble(b -> Math.hypot(b.kw, b.kvar)).sum();
    infeeds.values().forEach(infeed -> system.add(substation(infeed, tree, wholeLoad)));
    warnOfUnserved(tree);
    return system.build();
  }

  /** A case has no turns ratios, but one that is all a source feeds can move into its set point. */
  private void foldBoosts() {
    Multiset<Bus> ends = HashMultiset.create();
    links.values().forEach(link -> ends.addAll(List.of(link.from(), link.to())));
    boosts.forEach(
        (id, boost) -> {
          Link link = requireNonNull(links.get(id));
          Infeed source = infeeds.get(link.from());
          if (source == null || ends.count(link.from()) > 1 || !(Math.abs(boost - 1) < 0.2)) {
            offNominal(id, link.origin());
            return;
          }
          double pu = tidy(source.pu() * boost);
          infeeds.put(
              link.from(),
              new Infeed(source.id(), source.bus(), source.kva(), pu, source.origin()));
          notes.list(
              link.origin(),
              id,
              "the tap of a transformer that is all its source feeds is moved into that substation's voltagePu",
              "Only the voltage at the source's own node differs from the file");
        });
  }

  /** Returns the level of most buses, but a primary level before any secondary one. */
  private double baseKv() {
    List<Double> levels =
        buses.values().stream().map(bus -> Numbers.round(bus.kv, 7)).filter(kv -> kv > 0).toList();
    double kv =
        Numbers.commonest(levels.stream().filter(level -> level >= 1))
            .filter(level -> levels.stream().filter(level::equals).count() * 10 >= levels.size())
            .or(() -> Numbers.commonest(levels.stream()))
            .orElse(UNSTATED_KV);
    if (levels.isEmpty()) {
      notes.warn(
          origin,
          "no bus has a base voltage, so " + brief(kv) + " kV is assumed",
          "Flows and per-unit voltages do not depend on it");
    } else if (levels.stream().distinct().count() > 1) {
      notes.warn(
          origin,
          "there are several voltage levels, and all impedances are referred to "
              + brief(kv)
              + " kV",
          "Refer any branch that you add to that voltage too");
    }
    return kv;
  }

  private static PowerNode node(Bus bus, VoltageBand band, boolean placed) {
    PowerNode.Builder node = PowerNode.builder(bus.id).kw(tidy(bus.kw)).kvar(tidy(bus.kvar));
    if (!Double.isNaN(bus.minPu) && bus.minPu != band.minPu()) {
      node.minPu(bus.minPu);
    }
    if (!Double.isNaN(bus.maxPu) && bus.maxPu != band.maxPu()) {
      node.maxPu(bus.maxPu);
    }
    if (placed && Double.isFinite(bus.x + bus.y)) {
      node.x(bus.x).y(bus.y);
    }
    return node.build();
  }

  private Branch branch(Link link, double baseKv) {
    Impedance ohm = link.z().times(baseKv * baseKv);
    if (ohm.r() < 0) {
      notes.list(
          link.origin(),
          link.id(),
          "negative resistances are set to 0",
          "Expect slightly higher losses");
    }
    return new Branch(
        link.id(),
        link.from().id,
        link.to().id,
        tidy(Math.max(0, ohm.r())),
        tidy(ohm.x()),
        link.kva() > 0 && link.kva() < 1e8
            ? OptionalDouble.of(Numbers.round(link.kva(), 7))
            : OptionalDouble.empty(),
        link.state());
  }

  private Substation substation(Infeed infeed, FeederTree tree, double wholeLoad) {
    double kva = infeed.kva();
    if (!(kva < 1e8 && kva > 0 && kva >= tree.kvaInto(infeed.bus()))) {
      String given = kva < 1e8 && kva > 0 ? "a limit below their own load" : "no rating";
      kva = Numbers.round(Math.max(1000, 2 * wholeLoad), 2);
      notes.list(
          infeed.origin(),
          infeed.id(),
          "substations with " + given + " are given " + brief(kva) + " kVA, ample for every load",
          "Set kva to the real rating");
    }
    return Substation.of(infeed.id(), infeed.bus().id, Numbers.round(kva, 7))
        .withVoltagePu(infeed.pu());
  }

  private void warnOfUnserved(FeederTree tree) {
    for (Bus bus : buses.values()) {
      if (bus.kw != 0 && !tree.reaches(bus)) {
        notes.list(
            bus.origin,
            bus.id,
            "no closed path leads from a substation to the loads at these nodes",
            "Check for a missing branch or an open switch");
      }
      tree.linkInto(bus)
          .filter(link -> link.kva() > 0 && tree.kvaInto(bus) > link.kva())
          .ifPresent(
              link ->
                  notes.list(
                      link.origin(),
                      link.id(),
                      "the undamaged network, run radially, exceeds the file's ratings, so plans will leave some load off",
                      "Raise their kva if they may be overloaded"));
    }
  }
}
