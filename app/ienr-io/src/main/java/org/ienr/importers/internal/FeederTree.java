package org.ienr.importers.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.ienr.cases.VoltageRegulator;
import org.jspecify.annotations.Nullable;

/** The paths of least impedance from the substations, and the flow of the full load along them. */
public final class FeederTree {
  private static final int MOST_SWEEPS = 50;
  private static final double COLLAPSED_PU = 0.5;
  private static final double MOST_IDLE_PU = 1.9;

  /** Parents come before their children. */
  private final Map<Bus, Stop> stops = new LinkedHashMap<>();

  private final boolean converged;

  private static final class Stop {
    final Bus bus;
    final Infeed infeed;
    final @Nullable Stop parent;
    final Optional<Link> link;

    /** With the closed circuits beside the link. */
    final Optional<Link> circuits;

    final Impedance z;

    final double distance;
    final boolean regulated;
    double mw;
    double mvar;
    double squaredPu;
    double idlePu;

    Stop(
        Bus bus,
        Infeed infeed,
        @Nullable Stop parent,
        Optional<Link> link,
        Optional<Link> circuits) {
      this.circuits = circuits;
      this.bus = bus;
      this.infeed = infeed;
      this.parent = parent;
      this.link = link;
      z = circuits.map(Link::z).orElse(Impedance.ZERO);
      regulated =
          parent != null && (parent.regulated || link.flatMap(by -> by.regulator).isPresent());
      distance = parent == null ? 0 : parent.distance + z.abs() + 1e-12;
      squaredPu = infeed.pu() * infeed.pu();
    }

    /** Returns the squared voltage that its link gives it, after some fall in the impedance. */
    double behind(double above, double fall) {
      Link by = circuits.orElseThrow();
      if (!by.to().equals(bus)) {
        return (above - fall) / (by.ratio * by.ratio);
      }
      double sent = above * by.ratio * by.ratio;
      if (by.regulator.isEmpty()) {
        return sent - fall;
      }
      VoltageRegulator taps = by.regulator.get();
      double held = Math.pow(taps.voltagePu(), 2) + 2 * (taps.rOhm() * mw + taps.xOhm() * mvar);
      return Math.max(
              sent * Math.pow(taps.minRatio(), 2),
              Math.min(sent * Math.pow(taps.maxRatio(), 2), held + fall))
          - fall;
    }
  }

  FeederTree(Collection<Infeed> infeeds, List<Link> links) {
    ListMultimap<Bus, Link> closed = ArrayListMultimap.create();
    Map<String, Link> corridors = new HashMap<>();
    for (Link link : links) {
      if (!link.isOpen()) {
        if (!corridors.containsKey(link.parallelTo.orElse(link.id()))) {
          closed.put(link.from(), link);
          closed.put(link.to(), link);
        }
        corridors.merge(link.parallelTo.orElse(link.id()), link, Link::merged);
      }
    }
    PriorityQueue<Stop> queue = new PriorityQueue<>(Comparator.comparingDouble(s -> s.distance));
    infeeds.forEach(
        infeed ->
            queue.add(new Stop(infeed.bus(), infeed, null, Optional.empty(), Optional.empty())));
    while (!queue.isEmpty()) {
      Stop stop = queue.remove();
      if (stops.putIfAbsent(stop.bus, stop) == null) {
        for (Link link : closed.get(stop.bus)) {
          queue.add(
              new Stop(
                  link.otherEnd(stop.bus),
                  stop.infeed,
                  stop,
                  Optional.of(link),
                  Optional.ofNullable(corridors.get(link.parallelTo.orElse(link.id())))));
        }
      }
    }
    List<Stop> order = List.copyOf(stops.values());
    sweep(order, 0, false);
    // After a slip of units, no-load losses and charging alone can send the voltage anywhere.
    order.forEach(
        stop ->
            stop.idlePu =
                Math.sqrt(
                    Math.max(
                        COLLAPSED_PU * COLLAPSED_PU,
                        Math.min(MOST_IDLE_PU * MOST_IDLE_PU, stop.squaredPu))));
    boolean holds = true;
    for (int round = 0; round < MOST_SWEEPS && holds; round++) {
      holds = sweep(order, 1, true);
    }
    converged = holds;
    if (!converged) {
      sweep(order, 1, false);
    }
  }

  /**
   * One round of DistFlow, with loads and capacitors all on or all off. Returns false if the
   * voltage collapses.
   */
  private static boolean sweep(List<Stop> order, int on, boolean withLosses) {
    for (Stop stop : order) {
      double squared = withLosses ? stop.squaredPu : 1;
      stop.mw = on * stop.bus.kw / 1000;
      stop.mvar = on * (stop.bus.kvar - squared * stop.bus.shuntKvar) / 1000;
      stop.circuits.ifPresent(
          by -> {
            stop.mw += squared * by.noLoadKw / 1000;
            stop.mvar -= squared * by.chargingKvar / 1000;
          });
    }
    for (Stop stop : Lists.reverse(order)) {
      if (stop.parent != null) {
        double current2 = withLosses ? squaredMva(stop) / stop.squaredPu : 0;
        stop.mw += stop.z.r() * current2;
        stop.mvar += stop.z.x() * current2;
        stop.parent.mw += stop.mw;
        stop.parent.mvar += stop.mvar;
      }
    }
    for (Stop stop : order) {
      if (stop.parent != null) {
        double above = stop.parent.squaredPu;
        stop.squaredPu =
            stop.behind(
                above,
                2 * (stop.z.r() * stop.mw + stop.z.x() * stop.mvar)
                    - (withLosses ? Math.pow(stop.z.abs(), 2) * squaredMva(stop) / above : 0));
        if (withLosses && !(stop.squaredPu > COLLAPSED_PU * COLLAPSED_PU && stop.squaredPu < 4)) {
          return false;
        }
      }
    }
    return true;
  }

  private static double squaredMva(Stop stop) {
    return stop.mw * stop.mw + stop.mvar * stop.mvar;
  }

  /** Returns whether the tree can carry its load. If not, flows are lossless and voltages void. */
  public boolean converged() {
    return converged;
  }

  public boolean reaches(Bus bus) {
    return stops.containsKey(bus);
  }

  boolean holds(Link link) {
    return Stream.of(link.from(), link.to())
        .anyMatch(end -> linkInto(end).filter(link::equals).isPresent());
  }

  Optional<Link> linkInto(Bus bus) {
    return Optional.ofNullable(stops.get(bus)).flatMap(stop -> stop.link);
  }

  /** The methods below take a bus that the tree reaches. */
  double kvaInto(Bus bus) {
    return 1000 * Math.sqrt(squaredMva(requireNonNull(stops.get(bus))));
  }

  double kwInto(Bus bus) {
    return 1000 * requireNonNull(stops.get(bus)).mw;
  }

  boolean isOverloaded(Bus bus) {
    return requireNonNull(stops.get(bus))
        .circuits
        .filter(by -> kvaInto(bus) > by.limitKva())
        .isPresent();
  }

  /** Returns the voltage with every load and capacitor off. */
  double idlePu(Bus bus) {
    return requireNonNull(stops.get(bus)).idlePu;
  }

  /** Returns whether a regulator lies between a bus and its substation. */
  boolean isRegulated(Bus bus) {
    return requireNonNull(stops.get(bus)).regulated;
  }

  /** Returns the kW and kvar that go from a bus to its neighbour; none if that is off the tree. */
  public Impedance sent(Bus from, Bus to) {
    for (int way : new int[] {1, -1}) {
      Stop far = stops.get(way > 0 ? to : from);
      if (far != null && far.parent != null && far.parent.bus.equals(way > 0 ? from : to)) {
        return new Impedance(far.mw, far.mvar).times(1000.0 * way);
      }
    }
    return Impedance.ZERO;
  }

  public double pu(Bus bus) {
    return Math.sqrt(requireNonNull(stops.get(bus)).squaredPu);
  }
}
