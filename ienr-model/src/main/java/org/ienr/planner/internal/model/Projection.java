package org.ienr.planner.internal.model;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ienr.modeling.problem.Affine;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;

/**
 * What some linear rows imply for a few of their columns. The others are eliminated: by an equation
 * where there is one, and otherwise as Fourier did. Rows may be lost, but each that is left is
 * true.
 */
final class Projection {
  /** Of a column's rows on each side, so many are paired. The rest meet only its bound. */
  private static final int MOST_PAIRED = 4;

  /** The work ends once rows of so many entries have been made. */
  private static final int MOST_ENTRIES = 500_000;

  /** In a row with more columns to eliminate, they all go to their bounds at once. */
  private static final int MOST_OTHERS = 8;

  private static final double NOISE = 1e-9;

  /** Its body is at most 0, or else equal to it. */
  private record Row(Affine body, boolean equation) {}

  private final Problem bounds;
  private final IntPredicate kept;
  private final Set<Row> rows = new LinkedHashSet<>();
  private final ListMultimap<Integer, Row> rowsOf = ArrayListMultimap.create();
  private final NavigableSet<Integer> due = new TreeSet<>();
  private int entries;

  Projection(Problem bounds, IntPredicate kept) {
    this.bounds = bounds;
    this.kept = kept;
  }

  void add(Rows given) {
    for (int row = 0; row < given.size(); row++) {
      Affine body = withoutFixed(given.body(row));
      if (given.lower(row) == given.upper(row)) {
        add(body.plus(-given.upper(row)), true);
      } else {
        between(given.lower(row), body, given.upper(row));
      }
    }
  }

  private void between(double lower, Affine body, double upper) {
    if (Double.isFinite(lower)) {
      add(body.times(-1).plus(lower), false);
    }
    if (Double.isFinite(upper)) {
      add(body.plus(-upper), false);
    }
  }

  private void add(Affine body, boolean equation) {
    int[] others =
        IntStream.range(0, body.size()).map(body::column).filter(kept.negate()).toArray();
    if (others.length > MOST_OTHERS) {
      IntPredicate stays = k -> kept.test(body.column(k));
      Affine rest = part(body, stays.negate(), -body.constant());
      between(
          equation ? -rest.max(bounds::lower, bounds::upper) : Double.NEGATIVE_INFINITY,
          part(body, stays, 0),
          -rest.min(bounds::lower, bounds::upper));
      return;
    }
    boolean idle =
        body.size() == 0
            || (!equation && others.length > 0 && body.max(bounds::lower, bounds::upper) <= NOISE);
    Row row = new Row(body, equation);
    if (!idle && rows.add(row)) {
      Arrays.stream(others).forEach(column -> rowsOf.put(column, row));
      if (others.length < body.size()) {
        entries += body.size();
        Arrays.stream(others).forEach(due::add);
      }
    }
  }

  /** Returns sums of the kept columns alone, each of which is at most 0. */
  List<Affine> sums() {
    while (!due.isEmpty() && entries < MOST_ENTRIES) {
      eliminate(requireNonNull(due.pollFirst()));
    }
    return rows.stream()
        .filter(row -> IntStream.range(0, row.body().size()).map(row.body()::column).allMatch(kept))
        .flatMap(
            row ->
                row.equation()
                    ? Stream.of(row.body(), row.body().times(-1))
                    : Stream.of(row.body()))
        .toList();
  }

  private void eliminate(int column) {
    List<Row> own = rowsOf.removeAll(column).stream().filter(rows::remove).toList();
    Affine variable = Affine.ofColumn(column);
    Optional<Row> definition = own.stream().filter(Row::equation).findFirst();
    if (definition.isPresent()) {
      Affine equation = definition.get().body();
      own.forEach(row -> add(cancel(column, row.body(), equation), row.equation()));
      between(bounds.lower(column), cancel(column, variable, equation), bounds.upper(column));
      return;
    }
    List<Affine> above =
        own.stream().map(Row::body).filter(body -> factor(body, column) > 0).toList();
    List<Affine> below =
        own.stream().map(Row::body).filter(body -> factor(body, column) < 0).toList();
    for (Affine one : Iterables.limit(above, MOST_PAIRED)) {
      Iterables.limit(below, MOST_PAIRED).forEach(other -> add(cancel(column, one, other), false));
    }
    for (Row row : own) {
      double lenient = factor(row.body(), column) > 0 ? bounds.lower(column) : bounds.upper(column);
      if (Double.isFinite(lenient)) {
        add(cancel(column, row.body(), variable.plus(-lenient)), false);
      }
    }
  }

  /** Returns one sum plus the multiple of another that rids it of a column. */
  private static Affine cancel(int column, Affine one, Affine other) {
    Affine sum = one.plus(-factor(one, column) / factor(other, column), other);
    return part(sum, k -> sum.column(k) != column && Math.abs(sum.coefficient(k)) > NOISE, 0);
  }

  private Affine withoutFixed(Affine sum) {
    IntPredicate fixed =
        k ->
            !kept.test(sum.column(k)) && bounds.lower(sum.column(k)) == bounds.upper(sum.column(k));
    return part(
        sum,
        fixed.negate(),
        IntStream.range(0, sum.size())
            .filter(fixed)
            .mapToDouble(k -> sum.coefficient(k) * bounds.lower(sum.column(k)))
            .sum());
  }

  private static Affine part(Affine sum, IntPredicate terms, double addend) {
    int[] left = IntStream.range(0, sum.size()).filter(terms).toArray();
    return Affine.of(
        Arrays.stream(left).map(sum::column).toArray(),
        Arrays.stream(left).mapToDouble(sum::coefficient).toArray(),
        left.length,
        sum.constant() + addend);
  }

  private static double factor(Affine sum, int column) {
    return IntStream.range(0, sum.size())
        .filter(k -> sum.column(k) == column)
        .mapToDouble(sum::coefficient)
        .sum();
  }
}
