package org.ienr.planner.internal.search;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multimaps;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ienr.blocks.Assembly;
import org.ienr.blocks.Formulation;
import org.ienr.modeling.Step;
import org.ienr.modeling.Var;
import org.ienr.modeling.diagnose.Conflict;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;
import org.ienr.restoration.Restoration;

/** Says in sentences which assets leave a case with no plan. */
public final class ConflictReport {
  private static final int MOST_NAMED = 12;
  private static final int PAPER_NODES = 200;
  private static final ImmutableMap<String, String> RULES =
      ImmutableMap.of(
          "7a", "the balance of active power",
          "7b", "the balance of reactive power",
          "7c", "the voltage drop",
          "7e", "the branch rating",
          "8a", "the gas balance",
          "8d", "the compression ratio",
          "8f", "the compressor's bypass",
          "9a", "the Weymouth equation",
          "9c", "the pressure drop",
          "9d", "the pressure drop");

  private ConflictReport() {}

  /** The paper's rows go first: they have no derived bounds, so a reader finds each in the case. */
  public static ImmutableList<String> of(
      Assembly assembly, Solver solver, Supplier<SolveOptions> options) {
    Restoration infeasible = assembly.restoration();
    return Optional.of(assembly)
        .filter(Assembly::onlyRestricts)
        .flatMap(
            unused ->
                Conflict.find(
                    Formulation.paper().build(infeasible.input).model,
                    solver,
                    options.get().withWorkLimit(PAPER_NODES)))
        .or(() -> Conflict.find(infeasible.model, solver, options.get()))
        .map(ConflictReport::sentences)
        .orElse(
            ImmutableList.of(
                "The time ran out before the conflict was found. Raise the time limit to have it named."));
  }

  private static ImmutableList<String> sentences(Conflict conflict) {
    ImmutableList.Builder<String> sentences = ImmutableList.builder();
    Multimaps.index(conflict.bounded(), variable -> variable.family().name())
        .asMap()
        .forEach(
            (family, variables) ->
                sentences.add(
                    "The limits on "
                        + family
                        + " hold for "
                        + some(variables.stream().map(ConflictReport::limits))
                        + "."));
    Multimaps.index(conflict.constraints(), Conflict.Member::family)
        .asMap()
        .forEach(
            (family, members) ->
                sentences.add(
                    "Rule "
                        + family
                        + (RULES.containsKey(family) ? ", " + RULES.get(family) + "," : "")
                        + " holds for "
                        + some(members.stream().map(member -> place(member.index())))
                        + "."));
    return sentences
        .add(
            "These cannot all be met. Widen one of the limits, or correct the case at these assets.")
        .build();
  }

  private static String limits(Var variable) {
    return place(variable.index())
        + " ("
        + number(variable.lowerBound())
        + " to "
        + number(variable.upperBound())
        + ")";
  }

  private static String number(double limit) {
    return Double.isFinite(limit)
        ? new BigDecimal(limit).round(new MathContext(6)).stripTrailingZeros().toPlainString()
        : "any";
  }

  private static String place(List<Object> index) {
    return index.isEmpty()
        ? "the whole plan"
        : index.stream()
            .map(part -> part instanceof Step ? "in step " + part : part.toString())
            .collect(Collectors.joining(" "));
  }

  private static String some(Stream<String> places) {
    List<String> all = places.toList();
    return String.join(", ", Iterables.limit(all, MOST_NAMED))
        + (all.size() > MOST_NAMED ? " and " + (all.size() - MOST_NAMED) + " more" : "");
  }
}
