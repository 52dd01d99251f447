package org.ienr.planner.internal.dispatch;

import com.google.common.collect.ImmutableList;
import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ienr.modeling.Family;
import org.ienr.modeling.Model;
import org.ienr.modeling.Point;
import org.ienr.modeling.Selection;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;
import org.ienr.planner.internal.History;
import org.ienr.planner.internal.ModelSize;
import org.ienr.restoration.Restoration;

/**
 * Some steps of a dispatch that is too large to settle at once. A load can come on only if it stays
 * on, so slices are settled from the last one back. Each starts with what a relaxation left in the
 * stores, and hands on at least what the later slices count on.
 */
final class Slice {
  /** The variables of these steps. */
  final Selection inside;

  private final Selection later;

  private final Selection earlier;
  private final Model model;

  private Slice(Restoration r, int first, int last) {
    model = r.model;
    earlier = Selection.during(model, 1, first - 1);
    later = Selection.during(model, last + 1, r.steps.size());
    inside = Selection.all(model).except(earlier).except(later);
  }

  /** Returns slices of about equal width, the last first. The earliest also holds the past. */
  static ImmutableList<Slice> backwards(Restoration r, History history, boolean thorough) {
    int past = history.firstOpenStep() - 1;
    int open = r.steps.size() - past;
    int most = ModelSize.stepsAtOnce(r);
    // Slices lose some service at their seams, so a thorough dispatch does without two.
    int count =
        open <= (thorough ? 2 * most : most) ? 1 : IntMath.divide(open, most, RoundingMode.UP);
    ImmutableList.Builder<Slice> slices = ImmutableList.builder();
    for (int k = count; k >= 1; k--) {
      slices.add(
          new Slice(r, k == 1 ? 1 : past + (k - 1) * open / count + 1, past + k * open / count));
    }
    return slices.build();
  }

  /**
   * Returns the part of a linear problem that concerns these steps. Outside them, amounts are held
   * at {@code around}. Earlier decisions stay free, bound only by the rows among themselves, so
   * that a load counts for all the steps in which it may be on.
   */
  Problem of(Problem whole, Point around) {
    if (inside.size() == model.variableCount()) {
      return whole;
    }
    double[] values = around.toArray(model);
    Problem.Builder part = whole.toBuilder();
    for (int c = 0; c < values.length; c++) {
      if (later.containsColumn(c) || (earlier.containsColumn(c) && !whole.isInteger(c))) {
        part.bounds(c, values[c], values[c]);
      }
    }
    Rows rows = whole.rows();
    Rows.Builder kept = Rows.builder();
    kept.addAll(rows, row -> concerns(whole, row));
    Rows sliced = kept.build();
    IntStream.range(0, sliced.size())
        .flatMap(row -> levelsHandedOn(sliced, row))
        .filter(c -> !whole.isInteger(c))
        .forEach(c -> part.bounds(c, Math.min(values[c], whole.upper(c)), whole.upper(c)));
    return part.rows(sliced).build();
  }

  private boolean concerns(Problem whole, int row) {
    Rows rows = whole.rows();
    if (columns(rows, row).anyMatch(inside::containsColumn)) {
      return true;
    }
    return columns(rows, row).noneMatch(later::containsColumn)
        && (columns(rows, row).allMatch(whole::isInteger)
            || columns(rows, row).noneMatch(earlier::containsColumn));
  }

  /** A store's level is the one amount that a row ties to its own value in another step. */
  private IntStream levelsHandedOn(Rows rows, int row) {
    if (columns(rows, row).noneMatch(later::containsColumn)) {
      return IntStream.empty();
    }
    Set<Family> families =
        columns(rows, row)
            .filter(inside::containsColumn)
            .mapToObj(c -> model.variable(c).family())
            .collect(Collectors.toSet());
    return columns(rows, row)
        .filter(c -> later.containsColumn(c) && families.contains(model.variable(c).family()));
  }

  private static IntStream columns(Rows rows, int row) {
    return IntStream.range(rows.start(row), rows.start(row + 1)).map(rows::column);
  }
}
