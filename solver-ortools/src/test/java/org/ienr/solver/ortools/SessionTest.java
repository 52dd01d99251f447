package org.ienr.solver.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ienr.modeling.Algebra.constant;
import static org.ienr.modeling.Algebra.norm;
import static org.ienr.modeling.Algebra.sum;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.ienr.modeling.Constraint;
import org.ienr.modeling.ConstraintFamily;
import org.ienr.modeling.Curve;
import org.ienr.modeling.Expr;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Model;
import org.ienr.modeling.Var;
import org.ienr.modeling.diagnose.Duals;
import org.ienr.modeling.diagnose.Session;
import org.ienr.modeling.solve.Reason;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Status;
import org.ienr.modeling.solve.Tuning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SessionTest {
  private final Solver highs = Solver.named("highs");

  /** A linear program that changes at random, in units of up to 10 to a power either way. */
  private static final class Changing {
    final Model model = new Model("changing");
    private final Random random;
    private final int powers;
    private final double money;
    private final List<Column> columns = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();

    private static final class Column {
      final Var variable;
      final double unit;
      double cost;

      Column(Var variable, double unit) {
        this.variable = variable;
        this.unit = unit;
      }
    }

    private record Row(ConstraintFamily family, double unit, double limit, List<Double> entries) {}

    Changing(int seed, int powers) {
      random = new Random(seed);
      this.powers = powers;
      money = unit();
      addColumn("x");
      addColumn("y");
      addRow("first");
    }

    private double unit() {
      return Math.pow(10, random.nextInt(-powers, powers + 1));
    }

    void change(String name) {
      Column column = columns.get(random.nextInt(columns.size()));
      switch (random.nextInt(8)) {
        case 0, 1 -> addColumn(name);
        case 2, 3 -> addRow(name);
        case 4 -> addCost(name, column);
        case 5 -> {
          if (!rows.isEmpty()) {
            model.drop(rows.remove(random.nextInt(rows.size())).family());
          }
        }
        default ->
            column.variable.setBounds(
                random.nextInt(-3, 2) * column.unit, random.nextInt(1, 9) * column.unit);
      }
    }

    private void addColumn(String name) {
      double unit = unit();
      double most = random.nextInt(4) == 0 ? Double.POSITIVE_INFINITY : 9 * unit;
      Column column = new Column(model.continuous(name).between(0, most).scalar(), unit);
      for (Row row : rows) {
        row.entries().add(random.nextInt(-2, 6) * row.unit() / unit);
        row.family().addTerm(column.variable, row.entries().get(columns.size()));
      }
      columns.add(column);
      addCost(name, column);
    }

    private void addCost(String name, Column column) {
      double cost = random.nextInt(-3, 8) * money / column.unit;
      column.cost += cost;
      model.maximize(name, column.variable.times(cost));
    }

    private void addRow(String name) {
      double unit = unit();
      List<Double> entries = new ArrayList<>();
      Expr left = constant(0);
      for (int c = 0; c < columns.size(); c++) {
        entries.add(random.nextInt(-2, 6) * unit / columns.get(c).unit);
        left = left.plus(columns.get(c).variable.times(entries.get(c)));
      }
      double limit = random.nextInt(-1, 30) * unit;
      Constraint row = random.nextInt(6) == 0 ? left.eq(limit) : left.le(limit);
      rows.add(new Row(model.require(name, row), unit, limit, entries));
    }

    /** Returns the objective of the dual program, from this class's own record of the changes. */
    double dualObjective(Duals duals) {
      double total = rows.stream().mapToDouble(r -> duals.price(r.family()) * r.limit()).sum();
      for (int c = 0; c < columns.size(); c++) {
        Column column = columns.get(c);
        double reduced = column.cost;
        for (Row row : rows) {
          reduced -= duals.price(row.family()) * row.entries().get(c);
        }
        if (Math.abs(reduced) * column.unit > 1e-7 * money) {
          total +=
              reduced * (reduced > 0 ? column.variable.upperBound() : column.variable.lowerBound());
        }
      }
      return total;
    }
  }

  @ParameterizedTest
  @CsvSource({"highs, 0, 8", "highs, 6, 8", "scip, 6, 1", "glop, 6, 1"})
  void randomChangesGiveWhatFreshSolvesInPlainUnitsDo(String name, int powers, int seeds) {
    int optima = 0;
    for (int seed = 0; seed < seeds * Integer.getInteger("session.rounds", 1); seed++) {
      Changing program = new Changing(seed, powers);
      Changing plain = new Changing(seed, 0);
      try (Session session = Session.open(program.model, Solver.named(name))) {
        for (int step = 0; step < 25; step++) {
          for (int change = 0; change <= step % 2; change++) {
            program.change(step + "." + change);
            plain.change(step + "." + change);
          }
          Duals kept = session.solve();
          Solution fresh = highs.solve(plain.model);
          String place = "seed " + seed + ", step " + step;
          assertThat(kept.solution().status()).as(place).isEqualTo(fresh.status());
          assertThat(kept.solution().reason()).as(place).isEqualTo(Reason.PROVEN);
          if (fresh.hasPoint()) {
            optima++;
            var close = within(1e-5 * Math.max(1, Math.abs(fresh.objective())));
            assertThat(program.model.check(kept.solution().point())).as(place).isEmpty();
            assertThat(kept.hasPrices()).as(place).isTrue();
            assertThat(
                    new double[] {
                      kept.solution().objective() / program.money,
                      program.dualObjective(kept) / program.money
                    })
                .as(place)
                .containsExactly(new double[] {fresh.objective(), fresh.objective()}, close);
          }
        }
      }
    }
    assertThat(optima).isPositive();
  }

  @Test
  void goesOnFromTheLastBasisWithItsParametersAndLog() {
    Random random = new Random(1);
    var items = IndexSet.range("items", 1, 40);
    Model model = new Model("dense");
    var x = model.continuous("x").atLeast(0).over(items);
    var rows =
        model.forAll("rows", items, i -> sum(items, j -> x.at(j).times(random.nextInt(9))).le(100));
    model.maximize("gain", sum(x));
    List<String> log = new ArrayList<>();
    Solver tuned = highs.tuned(Tuning.none().withParameter("presolve", "off").withLog(log::add));
    try (Session session = Session.open(model, tuned)) {
      long first = iterations(session);
      assertThat(log).anyMatch(line -> line.contains("without presolve"));
      assertThat(iterations(session)).isZero();
      Var idle = model.continuous("idle").atLeast(0).scalar();
      rows.addTerms(idle, items, i -> i);
      model.require("slack", sum(x).le(1000));
      x.setBounds(0, 500);
      log.clear();
      assertThat(iterations(session)).isZero().isLessThan(first);
      assertThat(log).isNotEmpty();
    }
  }

  private static long iterations(Session session) {
    return session.solve().solution().effort().orElseThrow().iterations();
  }

  @ParameterizedTest
  @CsvSource({"1e-12", "1e16"})
  void numbersThatHighsDropsOrRefusesStillGetTheirPrice(double size) {
    Model model = new Model("far");
    Var x = model.continuous("x").between(0, 10).scalar();
    Var y = model.continuous("y").between(0, 10).scalar();
    model.maximize("gain", x.times(2).plus(y));
    try (Session session = Session.open(model, highs)) {
      assertThat(session.solve().solution().objective()).isEqualTo(30);
      ConstraintFamily row = model.require("row", x.plus(y).times(size).le(4 * size));
      Duals duals = session.solve();
      assertThat(duals.solution().objective()).isCloseTo(8, within(1e-6));
      assertThat(duals.price(row)).isCloseTo(2 / size, withinPercentage(1e-4));
    }
  }

  @Test
  void anOldSolutionHasNoValueForALaterVariable() {
    Model model = new Model("curved");
    Var x = model.continuous("x").between(0, 3).scalar();
    Var y = model.continuous("y").between(0, 9).scalar();
    model.require("curve", Curve.from(0, 0).to(1, 3).to(2, 4).to(3, 9).contains(x, y));
    model.maximize("gain", y);
    Solution old = highs.solve(model);
    Var later = model.continuous("later").between(5, 6).scalar();
    assertThat(old.point().has(later)).isFalse();
    assertThat(old.value(y)).isCloseTo(9, within(1e-6));
  }

  @Test
  void addedTermsThatCancelAreNoTerm() {
    Model model = new Model("cancelled");
    Var x = model.continuous("x").atLeast(0).scalar();
    var rows = model.forAll("rows", IndexSet.range("one", 0, 0), i -> constant(0).le(1));
    var coefficients = List.of(1.1, 2.2, -3.3).iterator();
    rows.addTerms(x, List.of(0, 0, 0), i -> coefficients.next());
    model.maximize("gain", x);
    assertThat(highs.solve(model).status()).isEqualTo(Status.UNBOUNDED);
  }

  @Test
  void whatIsNotLinearGetsAPlainSolveAndALimitItsReason() {
    Model model = new Model("mixed");
    Var x = model.integer("x").atLeast(0).scalar();
    model.require("limit", x.times(2).le(7));
    model.maximize("gain", x);
    Session session = Session.open(model, highs);
    try (session) {
      assertThat(session.solve().hasPrices()).isFalse();
      assertThat(session.solve().solution().objective()).isEqualTo(3);
      model.relaxIntegrality();
      assertThat(session.solve().solution().objective()).isEqualTo(3.5);
      Var y = model.continuous("y").atLeast(0).scalar();
      model.maximize("more", y);
      ConstraintFamily disc = model.require("disc", norm(x, y).le(Math.sqrt(2)));
      assertThat(session.solve().solution().objective()).isCloseTo(2, within(1e-3));
      Solution late =
          session.solve(SolveOptions.defaults().withTimeLimit(Duration.ZERO)).solution();
      assertThat(late.status()).isNotEqualTo(Status.OPTIMAL);
      assertThat(late.reason()).isEqualTo(Reason.TIME_LIMIT);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> disc.addTerm(x, 1))
          .withMessageContainingAll("disc", "linear rows");
    }
    assertThatIllegalStateException().isThrownBy(session::solve).withMessageContaining("closed");
  }
}
