package org.ienr.modeling.print;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ienr.modeling.ConstraintFamily;
import org.ienr.modeling.Family;
import org.ienr.modeling.Model;
import org.ienr.modeling.Statement;
import org.ienr.modeling.Var;
import org.ienr.modeling.print.internal.Text;
import org.ienr.modeling.problem.Affine;

/** A model's size by family, as stated and before any lowering. It prints as two tables. */
public record Sizes(ImmutableList<Variables> variables, ImmutableList<Constraints> constraints) {
  /**
   * The size of a family of variables.
   *
   * @param binary the integers whose bounds lie within 0 and 1
   * @param integer the other integers
   * @param fixed the variables of any kind whose bounds are equal
   */
  public record Variables(String family, int continuous, int binary, int integer, int fixed) {}

  /**
   * The size of a family of constraints.
   *
   * @param members those that state anything
   * @param parabolas the equations {@code x² = y}, which are not counted as cones
   * @param nonzeros the coefficients in all of these
   */
  public record Constraints(
      String family,
      int members,
      int rows,
      int cones,
      int parabolas,
      int implications,
      int curves,
      int nonzeros) {}

  /** Counts a model. */
  public static Sizes of(Model model) {
    return new Sizes(
        model.families().stream().map(Sizes::count).collect(toImmutableList()),
        model.constraints().stream().map(f -> count(model, f)).collect(toImmutableList()));
  }

  private static Variables count(Family family) {
    int binary = 0;
    int fixed = 0;
    for (int member = 0; member < family.size(); member++) {
      Var v = family.member(member);
      binary += family.isInteger() && v.lowerBound() >= 0 && v.upperBound() <= 1 ? 1 : 0;
      fixed += v.lowerBound() == v.upperBound() ? 1 : 0;
    }
    int whole = family.isInteger() ? family.size() : 0;
    return new Variables(family.name(), family.size() - whole, binary, whole - binary, fixed);
  }

  private static Constraints count(Model model, ConstraintFamily family) {
    List<Statement> all = model.statements(family);
    return new Constraints(
        family.name(),
        all.size(),
        total(all, s -> s.rows().size()),
        total(all, s -> s.cones().size() - s.parabolas().size()),
        total(all, s -> s.parabolas().size()),
        total(all, s -> s.indicators().size()),
        total(all, s -> s.curves().size()),
        total(all, Sizes::nonzeros));
  }

  private static int nonzeros(Statement statement) {
    return statement.rows().entries()
        + total(statement.cones(), cone -> total(cone.sums(), Affine::size))
        + total(statement.indicators(), indicator -> 1 + indicator.body().size())
        + total(statement.curves(), curve -> curve.x().size() + curve.y().size());
  }

  private static <T> int total(List<T> items, ToIntFunction<T> count) {
    return items.stream().mapToInt(count).sum();
  }

  @Override
  public String toString() {
    return table(
            List.of("variables", "continuous", "binary", "integer", "fixed"),
            variables.stream()
                .map(v -> row(v.family(), v.continuous(), v.binary(), v.integer(), v.fixed())))
        + "\n"
        + table(
            List.of(
                "constraints",
                "members",
                "rows",
                "cones",
                "parabolas",
                "implications",
                "curves",
                "nonzeros"),
            constraints.stream()
                .map(
                    c ->
                        row(
                            c.family(),
                            c.members(),
                            c.rows(),
                            c.cones(),
                            c.parabolas(),
                            c.implications(),
                            c.curves(),
                            c.nonzeros())));
  }

  private record Row(String name, List<Integer> counts) {
    List<String> cells() {
      return Stream.concat(Stream.of(name), counts.stream().map(String::valueOf)).toList();
    }
  }

  private static Row row(String name, Integer... counts) {
    return new Row(name, List.of(counts));
  }

  private static String table(List<String> heads, Stream<Row> body) {
    List<Row> rows = body.toList();
    List<Integer> totals =
        IntStream.range(0, heads.size() - 1)
            .mapToObj(place -> total(rows, row -> row.counts().get(place)))
            .toList();
    List<List<String>> cells = new ArrayList<>(List.of(heads));
    rows.forEach(row -> cells.add(row.cells()));
    cells.add(new Row("total", totals).cells());
    return Text.table(cells);
  }
}
