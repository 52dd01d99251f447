package org.ienr.physics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.ienr.cases.Branch;
import org.ienr.cases.Case;
import org.ienr.physics.internal.Forest;
import org.ienr.physics.internal.power.Islands;
import org.ienr.plan.Flags;
import org.ienr.plan.Plan;

/** The open switches of one step, as ways from dead islands to live ones. */
final class Ties {
  private final Plan plan;
  private final int step;
  private final List<Branch> open;
  private final int[] from;
  private final int[] to;

  /** Each island's switch towards the nearest live one; -1 if it is live or there is no way. */
  private final int[] towards;

  private final int operationsLeft;

  Ties(Case study, Plan plan, int step, PlannedGrid grid, List<Boolean> live) {
    this.plan = plan;
    this.step = step;
    Islands islands = grid.islands(step);
    open =
        islands.openBranches().stream()
            .filter(branch -> branch.isOperable() && grid.availability.inService(branch, step))
            .toList();
    // The live islands count as one, the root of the search.
    int root = live.size();
    IntUnaryOperator merged = island -> live.get(island) ? root : island;
    from = open.stream().mapToInt(each -> islands.of(each.from())).map(merged).toArray();
    to = open.stream().mapToInt(each -> islands.of(each.to())).map(merged).toArray();
    Forest forest = new Forest(root + 1, from, to, link -> true, root);
    towards = new int[root + 1];
    Arrays.setAll(
        towards,
        island -> forest.part[island] == forest.part[root] ? forest.parentLink[island] : -1);
    operationsLeft =
        study.power().maxSwitchOperations().isEmpty()
            ? Integer.MAX_VALUE
            : study.power().maxSwitchOperations().getAsInt()
                - study.power().branches().stream().mapToInt(each -> operations(each, false)).sum();
  }

  /** Returns the fewest switches that would join an island to a live one, its own first. */
  List<Branch> toLiveIsland(int island) {
    List<Branch> way = new ArrayList<>();
    for (int at = island; towards[at] >= 0; at = from[towards[at]] + to[towards[at]] - at) {
      way.add(open.get(towards[at]));
    }
    return way;
  }

  /** Returns whether the allowed operations cover keeping these closed from this step on. */
  boolean mayClose(List<Branch> way) {
    return operationsLeft == Integer.MAX_VALUE
        || way.stream().mapToInt(each -> operations(each, true) - operations(each, false)).sum()
            <= operationsLeft;
  }

  private int operations(Branch branch, boolean closedFromNow) {
    Flags planned = plan.power().switches().get(branch.id());
    boolean closed = !branch.startsOpen();
    int count = 0;
    for (int each = 1; planned != null && each <= plan.steps(); each++) {
      boolean next = planned.at(each) || (closedFromNow && each >= step);
      count += next == closed ? 0 : 1;
      closed = next;
    }
    return count;
  }
}
