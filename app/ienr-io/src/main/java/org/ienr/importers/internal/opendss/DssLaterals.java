package org.ienr.importers.internal.opendss;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.ienr.importers.internal.Impedance;
import org.ienr.importers.internal.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A node of a case has the mean voltage of its bus's phases, but a lateral starts from that of its
 * own. This finds the difference by a lossless flow of each phase, and gives a lateral on a weak
 * phase the resistance that drops as much at its base load. Like the real difference, that drop
 * vanishes with the load.
 */
final class DssLaterals {
  private static final double LEAST_PU = 0.005;
  private static final double LEAST_MW = 0.001;

  private final Map<String, Stop> stops = new HashMap<>();

  /** A bus on the paths from the sources. Its arrays go by node, from 1. */
  private static final class Stop {
    final Impedance[] mva = {Impedance.ZERO, Impedance.ZERO, Impedance.ZERO, Impedance.ZERO};
    final double[] dropPu = new double[4];
    final Set<Integer> phases = new TreeSet<>();
    final List<Feed> feeds = new ArrayList<>();
    @Nullable Stop parent;

    /** Whether other power than its own load's may pass, so that its load is no measure. */
    boolean passesMore;

    /** The most that capacitors, charging and cores behind it can draw with no load. */
    double idleMva;

    /** Whether it is behind a winding of one phase, whose nodes are not the source's phases. */
    boolean secondary;

    /** By how much the case's voltage is above the mean of its phases. */
    double excessPu;

    Impedance total() {
      return Arrays.stream(mva).reduce(Impedance.ZERO, Impedance::plus);
    }

    /** A resistance fitted to a small part of what flows would drop and lose far too much. */
    boolean carriesMostlyLoad() {
      Impedance load = total();
      return !passesMore && load.r() >= Math.max(LEAST_MW, Math.max(idleMva, Math.abs(load.x())));
    }

    double meanDrop(Set<Integer> nodes) {
      return nodes.stream().mapToDouble(node -> dropPu[node]).average().orElse(0);
    }

    /** Between two phases, the power falls on each 30 degrees aside. */
    void add(List<Integer> nodes, boolean across, Impedance power) {
      for (int i = 0; i < nodes.size(); i++) {
        int node = nodes.get(i);
        Impedance share =
            across
                ? turn(node % 3 + 1 == nodes.get(1 - i) ? -30 : 30).times(1 / Numbers.ROOT_3)
                : new Impedance(1.0 / nodes.size(), 0);
        mva[node] = mva[node].plus(power.times(share));
      }
    }
  }

  /** A span into a stop, with its phases at the parent and at the stop. */
  private record Feed(DssSpan span, List<Integer> near, List<Integer> far) {
    boolean keepsPhases() {
      return !span.mixesPhases && near.size() == far.size() && near.size() == span.phases;
    }
  }

  private static Impedance turn(double degrees) {
    return new Impedance(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)));
  }

  private static List<Integer> phases(DssTerminal at) {
    return at.nodes().isEmpty()
        ? List.of(1, 2, 3)
        : at.nodes().stream().filter(DssTerminal::isPhase).toList();
  }

  private Stop stop(DssTerminal at) {
    return stops.computeIfAbsent(at.key(), unused -> new Stop());
  }

  void draw(DssTerminal ends, int phases, double kw, double kvar) {
    stop(ends)
        .add(
            phases(ends),
            phases == 1 && ends.isAcrossPhases(),
            new Impedance(kw, kvar).times(1e-3));
  }

  /** Notes what a shunt draws with all its steps on. */
  void shunt(DssTerminal at, double kva) {
    stop(at).idleMva += kva / 1000;
  }

  void supply(DssTerminal at) {
    stop(at).passesMore = true;
  }

  /** Sets {@link DssSpan#lateralPu}. Call it once, when all loads are drawn. */
  void fit(List<DssSource> sources, List<DssSpan> spans, DssLevels levels) {
    List<Stop> order = grow(sources, spans);
    Lists.reverse(order).forEach(stop -> gather(stop, levels));
    order.forEach(stop -> drop(stop, levels));
  }

  private List<Stop> grow(List<DssSource> sources, List<DssSpan> spans) {
    ListMultimap<Stop, DssSpan> closed = ArrayListMultimap.create();
    for (DssSpan span : spans) {
      for (Stop end : List.of(stop(span.from), stop(span.to))) {
        if (span.closed) {
          closed.put(end, span);
        } else {
          end.passesMore = true;
        }
      }
    }
    List<Stop> order = new ArrayList<>();
    for (DssSource source : sources) {
      if (stop(source.at()).phases.isEmpty()) {
        stop(source.at()).phases.addAll(phases(source.at()));
        order.add(stop(source.at()));
      }
    }
    for (int next = 0; next < order.size(); next++) {
      Stop here = order.get(next);
      for (DssSpan span : closed.get(here)) {
        boolean forwards = stop(span.from).equals(here);
        DssTerminal far = forwards ? span.to : span.from;
        Stop there = stop(far);
        if (there.phases.isEmpty() && there.parent == null) {
          there.parent = here;
          order.add(there);
        }
        if (here.equals(there.parent)) {
          there.feeds.add(new Feed(span, phases(forwards ? span.from : span.to), phases(far)));
          there.phases.addAll(phases(far));
        } else if (!there.equals(here.parent)) {
          here.passesMore = true;
        }
      }
    }
    return order;
  }

  /** Returns a feed's share of the power on one phase of a stop. */
  private static Impedance carried(Stop stop, int node) {
    long circuits = stop.feeds.stream().filter(feed -> feed.far.contains(node)).count();
    return stop.mva[node].times(1.0 / circuits);
  }

  private static void gather(Stop stop, DssLevels levels) {
    Stop parent = stop.parent;
    if (parent == null) {
      return;
    }
    parent.passesMore |= stop.passesMore;
    for (Feed feed : stop.feeds) {
      double kv = levels.baseKv(feed.span.to);
      stop.idleMva += Math.hypot(feed.span.kwPerKv2, feed.span.kvarPerKv2) * kv * kv / 1000;
      if (feed.keepsPhases()) {
        for (int i = 0; i < feed.far.size(); i++) {
          parent.add(List.of(feed.near.get(i)), false, carried(stop, feed.far.get(i)));
        }
      } else {
        boolean across = feed.span.phases == 1 && feed.near.size() == 2;
        parent.add(feed.near, across, stop.total().times(1.0 / stop.feeds.size()));
      }
    }
    parent.idleMva += stop.idleMva;
  }

  private static void drop(Stop stop, DssLevels levels) {
    Stop parent = stop.parent;
    if (parent == null) {
      return;
    }
    stop.secondary =
        parent.secondary
            || stop.feeds.stream().anyMatch(f -> f.span.phases == 1 && !f.keepsPhases());
    Set<Integer> tapped = new TreeSet<>();
    stop.feeds.forEach(feed -> tapped.addAll(feed.near));
    // Regulators of one phase each bring their phases level again.
    if (parent.secondary
        || stop.feeds.stream().anyMatch(f -> f.span.regulator != null && f.span.phases == 1)) {
      return;
    }
    for (Feed feed : stop.feeds) {
      double kv = levels.baseKv(feed.span.to);
      for (int i = 0; i < feed.far.size(); i++) {
        stop.dropPu[feed.far.get(i)] =
            (feed.keepsPhases() ? parent.dropPu[feed.near.get(i)] : parent.meanDrop(tapped))
                + 3 * ownDrop(stop, feed, i) / (kv * kv);
      }
    }
    stop.excessPu = parent.excessPu + parent.meanDrop(tapped) - parent.meanDrop(parent.phases);
    double mw = stop.total().r();
    if (tapped.size() < parent.phases.size()
        && stop.excessPu > LEAST_PU
        && stop.carriesMostlyLoad()) {
      for (Feed feed : stop.feeds) {
        feed.span.lateralPu = stop.feeds.size() * stop.excessPu / mw;
        feed.span.element.warnings.add(DssWarning.WEAK_PHASE);
      }
      stop.excessPu = 0;
    }
  }

  /** Returns ohm times MW, for one conductor: by its own current and those beside it. */
  private static double ownDrop(Stop stop, Feed feed, int conductor) {
    DssSpan span = feed.span;
    DssConductors matrix = span.matrix;
    double sum = 0;
    for (int other = 0; other < feed.far.size(); other++) {
      Impedance z =
          matrix != null && feed.keepsPhases()
              ? matrix.at(conductor, other)
              : span.ohms.apply(false).times(other == conductor ? span.phases / 3.0 : 0);
      Impedance power = carried(stop, feed.far.get(other));
      sum +=
          z.times(new Impedance(power.r(), -power.x()))
              .times(turn(120 * (feed.far.get(conductor) - feed.far.get(other))))
              .r();
    }
    return sum;
  }
}
