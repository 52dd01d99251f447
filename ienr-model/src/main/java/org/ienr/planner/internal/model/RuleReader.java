package org.ienr.planner.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ienr.blocks.Assembly;
import org.ienr.cases.Damage;
import org.ienr.modeling.Step;
import org.ienr.modeling.lower.internal.Implications;
import org.ienr.modeling.problem.Affine;
import org.ienr.modeling.problem.Problem;
import org.ienr.planner.internal.History;
import org.ienr.planner.internal.schedule.JobRules;
import org.ienr.planner.internal.schedule.Jobs;
import org.ienr.restoration.Restoration;

/** Finds in a variant's rows, bounds, advice and objective what they ask of a schedule. */
public final class RuleReader {
  private final Assembly assembly;
  private final Restoration r;
  private final Jobs jobs;

  /** The cell of {@link JobRules} for each column that a schedule settles. */
  private final Map<Integer, Integer> cells = new LinkedHashMap<>();

  private final Problem own;

  /** The model must hold the history's past already. */
  public RuleReader(Assembly assembly, History history) {
    this.assembly = assembly;
    r = assembly.restoration();
    jobs = new Jobs(r.input, history);
    int[][] teams = jobs.teams(history.parked(r.input, r.repair.fleet.units.asList()));
    Problem.Builder stated =
        r.model.toProblem((family, member) -> assembly.ownRows().contains(family)).toBuilder();
    for (int job = 0; job < jobs.count; job++) {
      Damage i = jobs.damage(job);
      for (Step t : r.steps) {
        int crews = r.repair.crews.at(i, t).column();
        if (history.isPast(t)) {
          stated.bounds(crews, teams[job][t.number()], teams[job][t.number()]);
          continue;
        }
        cells.put(crews, JobRules.crewsCell(jobs.steps, job, t.number()));
        if (t.number() >= i.fromStep()) {
          cells.put(
              r.repair.working.at(i, t).column(),
              JobRules.workingCell(jobs.steps, job, t.number()));
        }
      }
    }
    own = Implications.lower(stated.build());
  }

  public JobRules rules() {
    Projection projection = new Projection(own, cells::containsKey);
    projection.add(own.rows());
    r.repair.advice().forEach(projection::add);
    List<Affine> sums = new ArrayList<>(projection.sums());
    for (int column : cells.keySet()) {
      if (own.lower(column) > 0) {
        sums.add(Affine.ofColumn(column).times(-1).plus(own.lower(column)));
      }
      sums.add(Affine.ofColumn(column).plus(-own.upper(column)));
    }
    double[] gains = new double[JobRules.cells(jobs.steps, jobs.count)];
    if (assembly.keepsObjective()) {
      Problem terms = ownTerms();
      cells.forEach((column, cell) -> gains[cell] = terms.cost(column));
    }
    return new JobRules(
        jobs.steps,
        sums.stream()
            .filter(sum -> sum.max(column -> 0, this::most) > Problem.TOLERANCE)
            .map(this::byCell)
            .toList(),
        gains);
  }

  /** Returns whether the scheduler aims at the variant's whole objective. */
  public boolean readsWholeObjective() {
    Problem terms = ownTerms();
    return assembly.keepsObjective()
        && IntStream.range(0, terms.columns())
            .allMatch(
                c ->
                    terms.cost(c) == 0 || cells.containsKey(c) || terms.lower(c) == terms.upper(c));
  }

  private Problem ownTerms() {
    return r.model.withObjective(own, assembly.ownTerms()).build();
  }

  /** Returns the most that any schedule makes of a column, whatever its bounds. */
  private double most(int column) {
    return r.model.variable(column).family().equals(r.repair.crews) ? jobs.crews : 1;
  }

  private Affine byCell(Affine sum) {
    return Affine.of(
        IntStream.range(0, sum.size()).map(k -> requireNonNull(cells.get(sum.column(k)))).toArray(),
        IntStream.range(0, sum.size()).mapToDouble(sum::coefficient).toArray(),
        sum.size(),
        sum.constant());
  }
}
