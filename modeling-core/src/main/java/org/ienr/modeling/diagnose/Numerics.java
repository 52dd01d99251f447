package org.ienr.modeling.diagnose;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ienr.modeling.Model;
import org.ienr.modeling.Var;
import org.ienr.modeling.print.internal.Text;

/**
 * The sizes of a model's numbers, by family. It needs no solver, and prints as tables.
 *
 * @param bigMs the ten largest, from the largest down
 * @param warnings a sentence for each family with numbers of a kind that troubles solvers
 */
public record Numerics(
    ImmutableList<Constraints> constraints,
    ImmutableList<Variables> variables,
    ImmutableList<BigM> bigMs,
    ImmutableList<String> warnings) {

  /** The least and the greatest size among numbers that are finite and not 0, with their places. */
  public record Span(
      double least,
      ImmutableList<Object> leastAt,
      double greatest,
      ImmutableList<Object> greatestAt) {
    @Override
    public String toString() {
      return least == greatest ? brief(least) : brief(least) + " to " + brief(greatest);
    }
  }

  /**
   * The numbers of a family of constraints.
   *
   * @param constants right sides, the constants in cones, and the points of curves
   */
  public record Constraints(String family, Optional<Span> coefficients, Optional<Span> constants) {}

  /** The numbers of a family of variables. */
  public record Variables(String family, Optional<Span> costs, Optional<Span> bounds) {}

  /**
   * How far a binary moves a constraint.
   *
   * @param value the binary's coefficient; for an implication, the M that follows from the bounds,
   *     which is infinite where one is missing
   * @param enough the least M that the variables' bounds show to do as well
   */
  public record BigM(
      String family, ImmutableList<Object> index, Var binary, double value, double enough) {}

  /** Surveys a model. */
  public static Numerics of(Model model) {
    return new Survey(model).run();
  }

  static String brief(double number) {
    return Text.number(number, 3);
  }

  @Override
  public String toString() {
    List<List<String>> rows = headed("constraints", "coefficients", "constants");
    constraints.forEach(
        c -> rows.add(List.of(c.family(), cell(c.coefficients()), cell(c.constants()))));
    List<List<String>> columns = headed("variables", "costs", "bounds");
    variables.forEach(v -> columns.add(List.of(v.family(), cell(v.costs()), cell(v.bounds()))));
    List<List<String>> largest = headed("largest big-Ms", "binary", "M", "enough");
    for (BigM m : bigMs) {
      String place = Text.label(m.family(), m.index());
      largest.add(List.of(place, m.binary().toString(), brief(m.value()), brief(m.enough())));
    }
    return Text.table(rows)
        + "\n"
        + Text.table(columns)
        + (bigMs.isEmpty() ? "" : "\n" + Text.table(largest))
        + (warnings.isEmpty()
            ? ""
            : warnings.stream().collect(Collectors.joining("\n", "\n", "\n")));
  }

  private static List<List<String>> headed(String... heads) {
    return new ArrayList<>(List.of(List.of(heads)));
  }

  private static String cell(Optional<Span> span) {
    return span.map(Span::toString).orElse("-");
  }
}
