package org.ienr.importers.internal;

import static org.ienr.cases.internal.UserText.quote;
import static org.ienr.importers.internal.Numbers.brief;
import static org.ienr.importers.internal.Numbers.tidy;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ienr.cases.Branch;
import org.ienr.cases.Capacitor;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.Substation;
import org.ienr.cases.SwitchState;
import org.ienr.cases.internal.UserText;

/** A balanced power network as a file gives it, and the steps that make it fit for planning. */
public final class PowerDraft {
  /** Per-unit data give the same flows at any voltage. */
  private static final double UNSTATED_KV = 100;

  public final Origin origin;
  public final String name;
  public final LocalSources sources;

  private final Notes notes;
  private final Map<String, Bus> buses = new LinkedHashMap<>();
  private final Map<String, Link> links = new LinkedHashMap<>();
  private final Map<Bus, Infeed> infeeds = new LinkedHashMap<>();

  private final List<Capacitor> capacitors = new ArrayList<>();

  public PowerDraft(Origin origin, String name, Notes notes) {
    this.origin = origin;
    this.name = name;
    this.notes = notes;
    sources = new LocalSources(notes);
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
    } else if (!(link.ratio >= 0.5 && link.ratio <= 1.5)) {
      throw link.origin()
          .refuse(
              link.id() + " has a ratio of " + brief(link.ratio) + " to its buses' base voltages",
              "Check its windings' voltages and taps against those of its buses");
    } else if (link.from().equals(link.to())) {
      notes.list(
          link.origin(), link.id(), "left out, as both ends are one bus", "Check their buses");
    } else if (links.putIfAbsent(link.id(), link) != null) {
      throw link.origin().refuse(link.id() + " is listed twice", "Give each its own id");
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
              first.id(),
              first.bus(),
              first.kva() + next.kva(),
              first.pu(),
              first.origin(),
              first.maxKw() + next.maxKw());
        });
  }

  /** Adds a capacitor, or with negative kvar a reactor. One with no switch is fixed. */
  public void capacitor(String id, Bus bus, double kvar, Optional<SwitchState> state, Origin at) {
    if (!Double.isFinite(kvar)) {
      throw at.refuse(id + " has no finite kvar", "Check its values for a zero or a slip");
    } else if (kvar != 0) {
      Capacitor capacitor = new Capacitor(id, bus.id, tidy(kvar), state);
      capacitors.add(capacitor);
      bus.shuntKvar += capacitor.startsOn() ? kvar : 0;
    }
  }

  /** Adds a fixed shunt by what it draws at 1 pu. */
  public void shunt(Bus bus, double kw, double kvar, String subject, Origin at) {
    capacitor(subject, bus, -kvar, Optional.empty(), at);
    if (kw != 0) {
      bus.draw(kw, 0);
      notes.minor(
          at,
          subject,
          "the kW of these shunts are added to their node's load, as constant power",
          "Expect small differences in losses");
    }
  }

  public void voltageDependent(String subject, Origin at) {
    notes.minor(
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

  /** Returns the flow of what has been added so far, with more capacitors' kvar at some buses. */
  public FeederTree trial(Map<Bus, Double> kvar) {
    kvar.forEach((bus, more) -> bus.shuntKvar += more);
    FeederTree tree = new FeederTree(infeeds.values(), Loops.pair(links.values(), new Notes()));
    kvar.forEach((bus, more) -> bus.shuntKvar -= more);
    return tree;
  }

  public PowerSystem build() {
    if (infeeds.isEmpty()) {
      throw origin.refuse(
          "the network has no source in service", "Give it a reference bus or an external grid");
    }
    List<Link> merged = Loops.pair(links.values(), notes);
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
    sources.addTo(system);
    return system.capacitors(capacitors).build();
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
    label(bus.name).ifPresent(node::name);
    label(bus.area).ifPresent(node::area);
    if (bus.customers > 0) {
      node.customers(bus.customers);
    }
    return node.build();
  }

  private static Optional<String> label(String text) {
    String plain =
        UserText.tidy(
            Ascii.truncate(text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", " "), 200, ""));
    return plain.isEmpty() ? Optional.empty() : Optional.of(plain);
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
    Branch.Builder branch =
        Branch.builder(link.id(), link.from().id, link.to().id)
            .rOhm(tidy(Math.max(0, ohm.r())))
            .xOhm(tidy(ohm.x()))
            .ratio(tidy(link.ratio))
            .locked(link.locked && link.state().isPresent())
            .noLoadKw(Numbers.round(link.noLoadKw, 7))
            .chargingKvar(Numbers.round(link.chargingKvar, 7));
    if (link.kva() > 0 && link.kva() < 1e8) {
      branch.kva(Numbers.round(link.kva(), 7));
    }
    if (link.amps < 1e7 && link.to().kv > 0) {
      branch.amps(Numbers.round(link.amps * link.to().kv / baseKv, 7));
    }
    link.state().ifPresent(branch::switchState);
    link.parallelTo.ifPresent(branch::parallelTo);
    link.regulator.ifPresent(
        taps ->
            branch.regulator(
                taps.withCompensation(
                    tidy(taps.rOhm() * baseKv * baseKv), tidy(taps.xOhm() * baseKv * baseKv))));
    return branch.build();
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
    if (infeed.maxKw() < tree.kwInto(infeed.bus())) {
      notes.serious(
          infeed.origin(),
          infeed.id(),
          "these sources may give fewer kW than their load, so plans will leave some off",
          "Raise the substation's maxKw if the file's limit is not a real one");
    }
    Substation substation =
        Substation.of(infeed.id(), infeed.bus().id, Numbers.round(kva, 7))
            .withVoltagePu(infeed.pu());
    return infeed.maxKw() < kva
        ? substation.withMaxKw(tidy(Math.max(0, infeed.maxKw())))
        : substation;
  }

  private void warnOfUnserved(FeederTree tree) {
    for (Bus bus : buses.values()) {
      if (bus.kw != 0 && !tree.reaches(bus)) {
        notes.serious(
            bus.origin,
            bus.id,
            "no closed path leads from a substation to the loads at these nodes",
            "Check for a missing branch or an open switch");
      }
      tree.linkInto(bus)
          .filter(link -> tree.isOverloaded(bus))
          .ifPresent(
              link ->
                  notes.serious(
                      link.origin(),
                      link.id(),
                      "the undamaged network, run radially, exceeds the file's ratings, so plans will leave some load off",
                      "Raise their kva or amps if they may be overloaded"));
    }
  }
}
