package org.ienr.planner;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.ienr.cases.Asset;
import org.ienr.cases.Branch;
import org.ienr.cases.PowerNode;
import org.ienr.modeling.Step;
import org.ienr.restoration.Network;
import org.ienr.restoration.PowerSide;
import org.ienr.restoration.Restoration;

/**
 * Sets the switches for some repair times, with no solver. In each step the islands that the grid
 * feeds grow through the switch that is electrically nearest, which keeps them radial and short.
 */
final class SwitchOrders {
  /** A switch is left as it is unless another path is much shorter. */
  private static final double RELUCTANCE = 2;

  private final Restoration r;
  private final History history;
  private final BiPredicate<Asset, Step> inService;

  private record Reach(PowerNode node, Optional<Branch> by, double ohms, double rank) {}

  SwitchOrders(Restoration r, History history, BiPredicate<Asset, Step> inService) {
    this.r = r;
    this.history = history;
    this.inService = inService;
  }

  /**
   * Returns the ids of the closed switches, by step. Under a limit on operations it uses fewer
   * ties.
   */
  ImmutableMap<Step, Set<String>> closed() {
    int most = r.input.power().maxSwitchOperations().orElse(Integer.MAX_VALUE);
    for (int ties = Math.min(most, r.power.switches.size()); ; ties--) {
      ImmutableMap.Builder<Step, Set<String>> closed = ImmutableMap.builder();
      Set<String> used = new HashSet<>();
      Set<String> before = ids(PowerSide::startsClosed);
      int operations = 0;
      for (Step t : r.steps) {
        Set<String> now =
            history.isPast(t)
                ? ids(b -> entry(history.plan().orElseThrow().power().switches(), b).at(t.number()))
                : r.power.switches.size() == 0 ? before : grow(before, used, ties, t);
        operations += Sets.symmetricDifference(before, now).size();
        closed.put(t, now);
        before = now;
      }
      if (operations <= most || ties == 0) {
        return closed.buildOrThrow();
      }
    }
  }

  private Set<String> ids(Predicate<Branch> chosen) {
    return r.power.switches.stream().filter(chosen).map(Branch::id).collect(toImmutableSet());
  }

  private Set<String> grow(Set<String> before, Set<String> used, int ties, Step t) {
    // A broken branch's switch makes no difference, so it is not touched.
    Set<String> closed = new HashSet<>(ids(b -> before.contains(b.id()) && !inService.test(b, t)));
    Set<String> reached = new HashSet<>();
    Queue<Reach> frontier = new PriorityQueue<>(Comparator.comparingDouble(Reach::rank));
    r.power
        .substations
        .where(s -> inService.test(s, t))
        .forEach(s -> frontier.add(new Reach(r.power.node(s.node()), Optional.empty(), 0, 0)));
    for (Iterator<PowerNode> others = r.power.nodes.iterator();
        !frontier.isEmpty() || others.hasNext(); ) {
      Reach next =
          frontier.isEmpty()
              ? new Reach(others.next(), Optional.empty(), Double.POSITIVE_INFINITY, 0)
              : frontier.remove();
      Optional<String> shut = next.by().filter(b -> b.switchState().isPresent()).map(Branch::id);
      boolean newTie = shut.filter(id -> !before.contains(id) && !used.contains(id)).isPresent();
      if ((newTie && used.size() >= ties) || !reached.add(next.node().id())) {
        continue;
      }
      shut.ifPresent(closed::add);
      shut.filter(id -> newTie).ifPresent(used::add);
      spread(next, before, t, frontier);
    }
    return closed;
  }

  /**
   * Branches with no switch go first, since they conduct anyway. Away from the grid nothing is
   * newly closed.
   */
  private void spread(Reach from, Set<String> before, Step t, Queue<Reach> frontier) {
    Network<PowerNode, Branch> network = r.power.network;
    for (Branch b : Iterables.concat(network.outOf(from.node()), network.into(from.node()))) {
      boolean operated = b.switchState().isPresent() && !before.contains(b.id());
      if (inService.test(b, t) && !(operated && Double.isInfinite(from.ohms()))) {
        double ohms = from.ohms() + Math.hypot(b.rOhm(), b.xOhm());
        frontier.add(
            new Reach(
                network.node(b.from().equals(from.node().id()) ? b.to() : b.from()),
                Optional.of(b),
                ohms,
                b.switchState().isEmpty() ? 0 : 1 + ohms * (operated ? RELUCTANCE : 1)));
      }
    }
  }
}
