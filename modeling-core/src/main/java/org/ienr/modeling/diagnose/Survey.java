package org.ienr.modeling.diagnose;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.Comparators;
import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.ienr.modeling.ConstraintFamily;
import org.ienr.modeling.Family;
import org.ienr.modeling.Model;
import org.ienr.modeling.Statement;
import org.ienr.modeling.Var;
import org.ienr.modeling.diagnose.Numerics.BigM;
import org.ienr.modeling.diagnose.Numerics.Span;
import org.ienr.modeling.print.internal.Text;
import org.ienr.modeling.problem.Affine;
import org.ienr.modeling.problem.Indicator;
import org.ienr.modeling.problem.Piecewise;
import org.ienr.modeling.problem.Problem;

/** Walks a model for its {@link Numerics}. */
final class Survey {
  private static final int MOST_BIG_MS = 10;
  private static final double READ_AS_ZERO = 1e-9;
  private static final double LARGE = 1e9;
  private static final double WIDE = 1 / Problem.TOLERANCE;
  private static final Comparator<BigM> BY_SIZE = Comparator.comparingDouble(BigM::value);

  private final Model model;
  private final Problem columns;
  private final List<BigM> bigMs = new ArrayList<>();
  private final ImmutableList.Builder<String> warnings = ImmutableList.builder();

  Survey(Model model) {
    this.model = model;
    columns = model.toProblem((family, member) -> false);
  }

  Numerics run() {
    return new Numerics(
        model.constraints().stream().map(this::survey).collect(toImmutableList()),
        model.families().stream().map(this::survey).collect(toImmutableList()),
        bigMs.stream().sorted(BY_SIZE.reversed()).limit(MOST_BIG_MS).collect(toImmutableList()),
        warnings.build());
  }

  private Numerics.Constraints survey(ConstraintFamily family) {
    String name = family.name();
    List<Statement> statements = model.statements(family);
    Extremes coefficients = new Extremes();
    Extremes constants = new Extremes();
    Extremes spreads = new Extremes();
    for (Statement statement : statements) {
      int member = statement.member();
      for (Affine sum : sums(statement)) {
        Extremes own = new Extremes();
        for (int k = 0; k < sum.size(); k++) {
          coefficients.add(sum.coefficient(k), member);
          own.add(sum.coefficient(k), member);
        }
        spreads.add(own.greatest / own.least, member);
      }
      constantsOf(statement).forEach(constant -> constants.add(constant, member));
    }
    Optional<Span> span = coefficients.span(family::index);
    span.filter(s -> s.least() < READ_AS_ZERO)
        .ifPresent(
            s ->
                warn(
                    name,
                    s.leastAt(),
                    "has a coefficient of %s, which solvers read as 0; rescale it",
                    s.least()));
    warnIfLarge(name, span, "coefficient");
    warnIfLarge(name, constants.span(family::index), "constant");
    spreads
        .span(family::index)
        .filter(s -> s.greatest() > WIDE)
        .ifPresent(
            s ->
                warn(
                    name,
                    s.greatestAt(),
                    "has coefficients that differ by a factor of %s, so the least may be lost in the tolerance; change units",
                    s.greatest()));
    surveyBigMs(family, statements);
    return new Numerics.Constraints(name, span, constants.span(family::index));
  }

  private void surveyBigMs(ConstraintFamily family, List<Statement> statements) {
    BigMs finder = new BigMs(model, columns, family);
    List<BigM> largest =
        statements.stream()
            .flatMap(statement -> finder.in(statement).stream())
            .collect(
                Comparators.greatest(
                    MOST_BIG_MS, BY_SIZE.thenComparing(m -> -m.binary().column())));
    bigMs.addAll(largest);
    if (!largest.isEmpty() && largest.get(0).value() >= WIDE) {
      BigM worst = largest.get(0);
      warn(
          family.name(),
          worst.index(),
          Double.isInfinite(worst.value())
              ? "has a big-M of %s, which only a solver with implications of its own can take; bound its variables"
              : "has a big-M of %s, so a binary that is nearly whole can loosen it by 1 or more; narrow it",
          worst.value());
    }
  }

  private Numerics.Variables survey(Family family) {
    Extremes costs = new Extremes();
    Extremes bounds = new Extremes();
    for (int member = 0; member < family.size(); member++) {
      Var variable = family.member(member);
      costs.add(columns.cost(variable.column()), member);
      bounds.add(variable.lowerBound(), member);
      bounds.add(variable.upperBound(), member);
    }
    IntFunction<ImmutableList<Object>> index = member -> family.member(member).index();
    warnIfLarge(family.name(), bounds.span(index), "bound");
    return new Numerics.Variables(family.name(), costs.span(index), bounds.span(index));
  }

  private static List<Affine> sums(Statement statement) {
    List<Affine> sums = new ArrayList<>();
    for (int row = 0; row < statement.rows().size(); row++) {
      sums.add(statement.rows().body(row));
    }
    statement.cones().forEach(cone -> sums.addAll(cone.sums()));
    statement.indicators().forEach(indicator -> sums.add(indicator.body()));
    statement.curves().forEach(curve -> sums.addAll(List.of(curve.x(), curve.y())));
    return sums;
  }

  private static List<Double> constantsOf(Statement statement) {
    List<Double> constants = new ArrayList<>();
    for (int row = 0; row < statement.rows().size(); row++) {
      constants.addAll(List.of(statement.rows().lower(row), statement.rows().upper(row)));
    }
    // The factor 1 of square(..).le(u) is not the user's number.
    statement.cones().stream()
        .flatMap(
            cone ->
                cone.sums().stream()
                    .limit(
                        cone.terms().size()
                            + (cone.factor().equals(Optional.of(Affine.of(1))) ? 1L : 2L)))
        .forEach(sum -> constants.add(sum.constant()));
    for (Indicator indicator : statement.indicators()) {
      constants.add(indicator.lower() - indicator.body().constant());
      constants.add(indicator.upper() - indicator.body().constant());
    }
    for (Piecewise curve : statement.curves()) {
      constants.addAll(List.of(curve.x().constant(), curve.y().constant()));
      constants.addAll(curve.xs().asList());
      constants.addAll(curve.ys().asList());
    }
    return constants;
  }

  private void warnIfLarge(String family, Optional<Span> span, String kind) {
    span.filter(s -> s.greatest() > LARGE)
        .ifPresent(
            s ->
                warn(
                    family,
                    s.greatestAt(),
                    "has a "
                        + kind
                        + " of %s, whose rounding nears the tolerance; use larger units",
                    s.greatest()));
  }

  private void warn(String family, List<Object> index, String sentence, double number) {
    warnings.add(
        Text.label(family, index) + " " + sentence.replace("%s", Numerics.brief(number)) + ".");
  }

  /** The least and the greatest size seen, with the first member that had each. */
  private static final class Extremes {
    double least = Double.POSITIVE_INFINITY;
    double greatest;
    private int leastAt;
    private int greatestAt;

    void add(double number, int member) {
      double size = Math.abs(number);
      if (size > 0 && size < least) {
        least = size;
        leastAt = member;
      }
      if (Double.isFinite(size) && size > greatest) {
        greatest = size;
        greatestAt = member;
      }
    }

    Optional<Span> span(IntFunction<ImmutableList<Object>> index) {
      return greatest == 0
          ? Optional.empty()
          : Optional.of(new Span(least, index.apply(leastAt), greatest, index.apply(greatestAt)));
    }
  }
}
