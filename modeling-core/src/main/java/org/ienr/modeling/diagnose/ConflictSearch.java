package org.ienr.modeling.diagnose;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ienr.modeling.ConstraintFamily;
import org.ienr.modeling.Model;
import org.ienr.modeling.Var;
import org.ienr.modeling.problem.Indicator;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Status;

/**
 * Drops whatever leaves the model infeasible: first families, then their members, then bounds. A
 * part goes only on a proof of infeasibility, and counts as needed only once a point is found that
 * meets all the rest. Later drops leave such a point feasible, so one pass is enough.
 */
final class ConflictSearch {
  private static final int QUICK_NODES = 200;
  private static final int PATIENT_NODES = 20_000;

  private final Model model;
  private final Solver solver;
  private final SolveOptions options;
  private final Limits limits;
  private final Limits quick;
  private final Limits patient;
  private boolean irreducible = true;

  private record Part(ConstraintFamily family, int member) {}

  ConflictSearch(Model model, Solver solver, SolveOptions options) {
    Domains.requireUnrelaxed(model);
    this.model = model;
    this.solver = solver;
    this.options = options;
    Limits given = options.startClock().forPart(Limits.Focus.BALANCED);
    limits = given.withNodes(Math.max(given.nodes(), QUICK_NODES));
    quick = limits.withNodes(QUICK_NODES);
    patient = limits.withNodes(options.workLimit().orElse(PATIENT_NODES));
  }

  Optional<Conflict> run() {
    solver.requireAvailable();
    if (Trial.solve(solver, with((family, member) -> true), limits).status() != Status.INFEASIBLE) {
      return Optional.empty();
    }
    List<ConstraintFamily> families =
        shrink(
            model.constraints(),
            kept -> with((family, m) -> kept.contains(family)),
            new HashSet<>());
    List<Part> all =
        families.stream()
            .flatMap(f -> IntStream.range(0, f.size()).mapToObj(member -> new Part(f, member)))
            .toList();
    List<Part> parts = minimize(all, this::withOnly);
    Problem core = withOnly(ImmutableSet.copyOf(parts));
    List<Var> candidates = boundedVariables(core);
    List<Var> bounded = minimize(candidates, kept -> loosened(core, candidates, kept));
    return Optional.of(
        new Conflict(
            parts.stream()
                .map(p -> new Conflict.Member(p.family().name(), p.family().index(p.member())))
                .collect(toImmutableList()),
            bounded.stream().collect(toImmutableList()),
            irreducible));
  }

  /** Shrinks, then spends more nodes on each part that is neither dropped nor known as needed. */
  private <T> List<T> minimize(List<T> parts, Function<Set<T>, Problem> problem) {
    Set<T> needed = new HashSet<>();
    List<T> kept = shrink(parts, problem, needed);
    for (int place = kept.size() - 1; place >= 0 && !Trial.isOver(limits); place--) {
      if (!needed.contains(kept.get(place)) && patient.nodes() > quick.nodes()) {
        tryDropping(kept, place, place + 1, problem, needed, patient);
      }
    }
    irreducible &= needed.containsAll(kept);
    return kept;
  }

  /** Tries to drop ever smaller runs, from the end, so that a conflict in time is an early one. */
  private <T> List<T> shrink(List<T> parts, Function<Set<T>, Problem> problem, Set<T> needed) {
    List<T> kept = new ArrayList<>(parts);
    for (int run = Integer.highestOneBit(kept.size()); run > 0; run /= 2) {
      for (int end = kept.size(); end > 0 && !Trial.isOver(limits); end -= run) {
        int from = Math.max(0, end - run);
        if (kept.subList(from, end).stream().noneMatch(needed::contains)) {
          tryDropping(kept, from, end, problem, needed, quick);
        }
      }
    }
    return kept;
  }

  private <T> void tryDropping(
      List<T> kept,
      int from,
      int to,
      Function<Set<T>, Problem> problem,
      Set<T> needed,
      Limits effort) {
    Set<T> rest =
        ImmutableSet.copyOf(Iterables.concat(kept.subList(0, from), kept.subList(to, kept.size())));
    Result result = Trial.solve(solver, problem.apply(rest), effort);
    if (result.status() == Status.INFEASIBLE) {
      kept.subList(from, to).clear();
    } else if (result.point().isPresent() && to - from == 1) {
      needed.add(kept.get(from));
    }
  }

  private Problem withOnly(Set<Part> kept) {
    return with((family, member) -> kept.contains(new Part(family, member)));
  }

  private Problem with(BiPredicate<ConstraintFamily, Integer> kept) {
    return options.restrict(model, model.toProblem(kept)).withoutCosts();
  }

  /** Returns the variables that have a bound to lose, and are used or can take no value at all. */
  private List<Var> boundedVariables(Problem core) {
    BitSet columns = new BitSet();
    IntStream.range(0, core.rows().entries()).map(core.rows()::column).forEach(columns::set);
    core.indicators().forEach(indicator -> columns.set(indicator.column()));
    Streams.concat(
            core.cones().stream().flatMap(cone -> cone.sums().stream()),
            core.indicators().stream().map(Indicator::body),
            core.curves().stream().flatMap(curve -> Stream.of(curve.x(), curve.y())))
        .forEach(sum -> IntStream.range(0, sum.size()).map(sum::column).forEach(columns::set));
    IntStream.range(0, core.columns())
        .filter(c -> (core.isInteger(c) ? Math.ceil(core.lower(c)) : core.lower(c)) > core.upper(c))
        .forEach(columns::set);
    return columns.stream()
        .mapToObj(model::variable)
        .filter(
            v ->
                core.lower(v.column()) > Domains.lowest(v)
                    || core.upper(v.column()) < Domains.highest(v))
        .toList();
  }

  private static Problem loosened(Problem core, List<Var> candidates, Set<Var> kept) {
    Problem.Builder loose = core.toBuilder();
    candidates.stream()
        .filter(v -> !kept.contains(v))
        .forEach(v -> loose.bounds(v.column(), Domains.lowest(v), Domains.highest(v)));
    return loose.build();
  }
}
