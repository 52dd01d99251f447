package org.ienr.modeling.diagnose;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ienr.modeling.ConstraintFamily;
import org.ienr.modeling.Model;
import org.ienr.modeling.Var;
import org.ienr.modeling.print.Printer;
import org.ienr.modeling.print.internal.Text;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;

/**
 * Constraints and bounds that cannot all hold, whatever else the model says. Throughout, integers
 * stay whole and binaries stay 0 or 1.
 *
 * @param bounded the variables whose bounds, or fixed values, take part
 * @param irreducible whether, for each constraint and each variable listed, a point was found that
 *     meets all the others
 */
public record Conflict(
    ImmutableList<Member> constraints, ImmutableList<Var> bounded, boolean irreducible) {
  /** One constraint, by family and index. */
  public record Member(String family, ImmutableList<Object> index) {
    @Override
    public String toString() {
      return Text.label(family, index);
    }
  }

  /**
   * Looks for a conflict. It is empty unless the model is proven infeasible within the options'
   * limits; if they end later, the conflict is true but may be larger than it need be.
   */
  public static Optional<Conflict> find(Model model, Solver solver, SolveOptions options) {
    return new ConflictSearch(model, solver, options).run();
  }

  /** Returns the constraints and bounds as algebra, one a line, given the model they came from. */
  public String describe(Model model) {
    Printer printer = Printer.text(model);
    ImmutableListMultimap<String, Member> byFamily = Multimaps.index(constraints, Member::family);
    List<ConstraintFamily> families =
        model.constraints().stream().filter(f -> byFamily.containsKey(f.name())).toList();
    checkArgument(
        families.size() == byFamily.keySet().size(),
        "The model '%s' lacks a family of this conflict; give the model that was searched",
        model);
    List<String> blocks = new ArrayList<>();
    for (ConstraintFamily family : families) {
      blocks.add(
          printer.members(
              family,
              byFamily.get(family.name()).stream()
                  .map(m -> family.member(m.index().toArray()))
                  .toList()));
    }
    return String.join("", blocks) + printer.variables(bounded);
  }

  @Override
  public String toString() {
    return constraints
        + (bounded.isEmpty() ? "" : " with the bounds of " + Text.plain(bounded.toString()))
        + (irreducible ? "" : ", perhaps more than is needed");
  }
}
