package org.ienr.modeling.lower;

import com.google.common.annotations.Beta;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ienr.modeling.problem.Affine;
import org.ienr.modeling.problem.Cone;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;

/**
 * Splits cones of many terms, which would need very many cuts. {@code ‖w‖² ≤ u v} becomes {@code Σ
 * φᵢ ≤ u} with {@code wᵢ² ≤ φᵢ v}; a plain cone is the case {@code v = u}. What is left are plain
 * cones of at most two terms and rotated cones of at most one. A long {@code wᵢ} gets a column of
 * its own, so that one row holds it and not every cut.
 */
@Beta
public final class SplitCones {
  private static final int LONGEST_TERM = 16;

  /** An engine reads a tiny coefficient as 0, and refuses a huge one. */
  private static final Range<Double> SAFE_SIZES = Range.closed(1e-7, 1e7);

  private SplitCones() {}

  /** Returns the problem with small cones only. */
  public static Lowered lower(Problem problem) {
    if (problem.cones().stream().allMatch(SplitCones::isSmall)) {
      return Lowered.unchanged(problem);
    }
    Problem.Builder lowered = problem.toBuilder();
    Rows.Builder rows = Rows.builder();
    List<Cone> cones = new ArrayList<>();
    List<Lowered.Auxiliary> auxiliaries = new ArrayList<>();
    for (Cone cone : problem.cones()) {
      if (isSmall(cone)) {
        cones.add(cone);
        continue;
      }
      Affine factor = cone.factor().orElse(cone.limit());
      double most = Math.max(0, cone.limit().max(problem::lower, problem::upper));
      List<Affine> terms = new ArrayList<>();
      for (Affine term : cone.terms()) {
        Affine held = term.size() <= LONGEST_TERM ? term : part(term, true);
        if (held.size() <= LONGEST_TERM) {
          terms.add(term);
          continue;
        }
        double least = held.min(problem::lower, problem::upper);
        Affine own =
            Affine.ofColumn(
                lowered.addColumn(least, held.max(problem::lower, problem::upper), false));
        auxiliaries.add(new Lowered.Auxiliary(-1, held::at));
        rows.add(0, held.plus(-1, own), 0);
        terms.add(own.plus(1, part(term, false)));
      }
      for (Affine term : terms) {
        int share = lowered.addColumn(0, most, false);
        auxiliaries.add(
            new Lowered.Auxiliary(
                -1, p -> factor.at(p) <= 0 ? 0 : Math.pow(term.at(p), 2) / factor.at(p)));
        cones.add(new Cone(ImmutableList.of(term), Affine.ofColumn(share), Optional.of(factor)));
        rows.term(share, 1);
      }
      rows.addNonPositive(cone.limit().times(-1));
    }
    return new Lowered(lowered.cones(cones).addRows(rows.build()).build(), auxiliaries);
  }

  /** Returns what a row can hold of a sum, or else the rest: a cut can be scaled to fit that. */
  private static Affine part(Affine sum, boolean held) {
    int[] places =
        IntStream.range(0, sum.size())
            .filter(k -> SAFE_SIZES.contains(Math.abs(sum.coefficient(k))) == held)
            .toArray();
    return Affine.of(
        IntStream.of(places).map(sum::column).toArray(),
        IntStream.of(places).mapToDouble(sum::coefficient).toArray(),
        places.length,
        held ? sum.constant() : 0);
  }

  private static boolean isSmall(Cone cone) {
    return cone.terms().size() <= (cone.factor().isPresent() ? 1 : 2);
  }
}
