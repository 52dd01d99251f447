package org.ienr.benchmarks;

import static com.google.common.base.Preconditions.checkState;
import static org.ienr.modeling.Algebra.constant;

import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ienr.modeling.ConstraintFamily;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Model;
import org.ienr.modeling.Var;
import org.ienr.modeling.diagnose.Duals;
import org.ienr.modeling.diagnose.Session;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;

/** Times column generation for a seeded cutting-stock problem, in a session and by reloading. */
public final class ColumnGeneration {
  private static final int ROLL = 1000;

  private final int[] width;
  private final IndexSet<Integer> items;
  private final Model model = new Model("cutting");
  private final ConstraintFamily orders;

  private record Timing(int rounds, double rolls, double seconds) {
    String cell() {
      return String.format(Locale.ROOT, "%.2f s, %d rounds", seconds, rounds);
    }
  }

  private ColumnGeneration(int count) {
    Random random = new Random(1);
    width = random.ints(ROLL / 10, ROLL / 2).distinct().limit(count).toArray();
    items = IndexSet.range("items", 0, count - 1);
    orders = model.forAll("orders", items, i -> constant(0).ge(random.nextInt(10, 100)));
    for (int item : items) {
      int[] pattern = new int[count];
      pattern[item] = ROLL / width[item];
      add(pattern);
    }
  }

  /** Prints a Markdown table. */
  public static void main(String[] args) {
    Solver highs = Solver.named("highs");
    // A small run of each warms Java up.
    run(highs, 40, true);
    run(highs, 40, false);
    System.out.println("| Widths | Session | Reloaded | Times as fast |\n|---|---|---|---|");
    for (int count : new int[] {150, 400}) {
      Timing kept = run(highs, count, true);
      Timing reloaded = run(highs, count, false);
      checkState(Math.abs(kept.rolls() / reloaded.rolls() - 1) < 1e-5, "The optima differ");
      System.out.printf(
          Locale.ROOT,
          "| %d | %s | %s | %.1f |%n",
          count,
          kept.cell(),
          reloaded.cell(),
          reloaded.seconds() / kept.seconds());
    }
  }

  private static Timing run(Solver solver, int count, boolean keep) {
    ColumnGeneration problem = new ColumnGeneration(count);
    if (!keep) {
      return problem.generate(() -> Duals.solve(problem.model, solver, SolveOptions.defaults()));
    }
    try (Session session = Session.open(problem.model, solver)) {
      return problem.generate(session::solve);
    }
  }

  private Timing generate(Supplier<Duals> master) {
    double start = Limits.now();
    for (int round = 1; ; round++) {
      Duals duals = master.get();
      if (!addsAPattern(duals.prices(orders, items))) {
        return new Timing(round, duals.solution().objective(), Limits.now() - start);
      }
    }
  }

  /** Finds the pattern of most worth by a knapsack recursion, and adds it if it beats a roll. */
  private boolean addsAPattern(Function<Integer, Double> prices) {
    double[] worth = new double[ROLL + 1];
    int[] last = new int[ROLL + 1];
    for (int item : items) {
      double price = prices.apply(item);
      for (int room = width[item]; room <= ROLL; room++) {
        if (worth[room - width[item]] + price > worth[room]) {
          worth[room] = worth[room - width[item]] + price;
          last[room] = item;
        }
      }
    }
    if (worth[ROLL] < 1 + 1e-6) {
      return false;
    }
    int[] pattern = new int[width.length];
    for (int room = ROLL; worth[room] > 0; room -= width[last[room]]) {
      pattern[last[room]]++;
    }
    add(pattern);
    return true;
  }

  private void add(int[] pattern) {
    Var rolls = model.continuous("pattern " + model.variableCount()).atLeast(0).scalar();
    orders.addTerms(rolls, items, item -> pattern[item]);
    model.minimize(rolls.toString(), rolls);
  }
}
