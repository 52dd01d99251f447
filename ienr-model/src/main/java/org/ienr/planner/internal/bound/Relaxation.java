package org.ienr.planner.internal.bound;

import static org.ienr.modeling.Algebra.constant;
import static org.ienr.modeling.Algebra.sum;

import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ienr.cases.Asset;
import org.ienr.cases.Case;
import org.ienr.modeling.Expr;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Model;
import org.ienr.modeling.Vars2;
import org.ienr.planner.internal.reduce.LocalSource;
import org.ienr.planner.internal.reduce.Sections;
import org.ienr.planner.internal.schedule.Jobs;

/**
 * A linear program whose optimum no plan of the built-in model exceeds. It has no routes and no
 * flows, and every switch is closed. By each step the crews have had only so much time, of which
 * each repair takes at least its {@link Effort}. A load is served if the grid reaches it; or if a
 * local source does, as far as such sources go. Gas needs a way from a supply, and beyond some
 * amount a compressor with power. The penalties are left out.
 */
final class Relaxation {
  final Model model = new Model("relaxation");

  private final Jobs jobs;
  private final IndexSet<Period> periods;
  private final Vars2<Integer, Period> done;

  Relaxation(Bound data, List<Period> cuts, boolean whole) {
    jobs = data.jobs;
    periods = IndexSet.of("periods", cuts);
    var all = IndexSet.range("jobs", 0, jobs.count - 1);
    done =
        (whole ? model.binary("done") : model.continuous("done").between(0, 1))
            .over(all, periods)
            .atMost((j, p) -> data.efforts.get(j).allows(p.last()) ? 1 : 0);
    var later = IndexSet.range("later periods", 1, cuts.size() - 1);
    model.forAll(
        "stays done",
        all,
        later,
        (j, k) -> done.at(j, cuts.get(k - 1)).le(done.at(j, cuts.get(k))));
    crewTime(data.efforts, all);
    gas(data, power(data));
  }

  /** There is a row for all crews, and one for each set of them that some job is kept to. */
  private void crewTime(List<Effort> efforts, IndexSet<Integer> all) {
    BitSet everyone = new BitSet();
    everyone.set(0, jobs.crews);
    Set<BitSet> pools = new LinkedHashSet<>(List.of(everyone));
    efforts.forEach(effort -> pools.add(effort.crews));
    model.forAll(
        "crew time",
        IndexSet.of("pools", pools),
        periods,
        (pool, p) -> {
          int step = p.last() - 1;
          double onDuty =
              pool.stream()
                  .mapToDouble(
                      crew ->
                          (double)
                              IntStream.rangeClosed(jobs.presentFrom(crew), step)
                                  .filter(t -> jobs.onDutyFrom(crew, t) == t)
                                  .count())
                  .sum();
          return sum(
                  all.where(j -> efforts.get(j).crews.stream().allMatch(pool::get)),
                  j -> spentBefore(j, efforts.get(j), p))
              .le(onDuty);
        });
  }

  /** A job that is done in a later period has taken what it would have at that period's end. */
  private Expr spentBefore(int job, Effort effort, Period period) {
    List<Period> cuts = periods.asList();
    IntToDoubleFunction spent =
        k -> k < cuts.size() ? effort.spent(cuts.get(k).last() - period.last()) : 0;
    return sum(
        IntStream.range(periods.indexOf(period), cuts.size())
            .takeWhile(k -> spent.applyAsDouble(k) > 0)
            .boxed()
            .toList(),
        k -> done.at(job, cuts.get(k)).times(spent.applyAsDouble(k) - spent.applyAsDouble(k + 1)));
  }

  private Expr works(int job, Period p) {
    return job == Sections.WHOLE || p.first() < jobs.damage(job).fromStep()
        ? constant(1)
        : done.at(job, p);
  }

  /** Returns where any power reaches. */
  private Reach power(Bound data) {
    Sections sections = data.power;
    Reach fed = new Reach(model, "fed", sections, Set.of(Sections.SUPPLY), periods, this::works);
    var loads = IndexSet.of("loads", sections.loads);
    fromTheGrid(data, loads, fed);
    Set<Integer> roots = new HashSet<>(Set.of(Sections.SUPPLY));
    data.sources.forEach(source -> source.nodes().forEach(node -> roots.add(sections.of(node))));
    if (roots.size() == 1) {
      return fed;
    }
    Reach live = new Reach(model, "live", sections, roots, periods, this::works);
    var islanded = model.continuous("islanded").between(0, 1).over(loads, periods);
    model.forAll(
        "islanded where live",
        loads,
        periods,
        (i, p) -> islanded.at(i, p).plus(fed.at(i.section(), p)).le(live.at(i.section(), p)));
    model.forAll(
        "local supply",
        periods,
        p ->
            sum(loads, i -> islanded.at(i, p).times(demand(sections, i, p)))
                .le(
                    sum(
                        data.sources,
                        k ->
                            k.nodes().size() == 1
                                ? constant(1)
                                    .minus(fed.at(sections.of(k.nodes().get(0)), p))
                                    .times(k.kw())
                                : constant(k.kw()))));
    model.maximize(
        "from local sources",
        sum(loads, periods, (i, p) -> islanded.at(i, p).times(worth(sections, i, p))));
    return live;
  }

  /** Where all sources together fall short of the demand, only so much of it is carried. */
  private void fromTheGrid(Bound data, IndexSet<Sections.Load> loads, Reach fed) {
    Sections sections = data.power;
    var tight =
        periods.where(
            p -> loads.stream().mapToDouble(i -> demand(sections, i, p)).sum() > supply(data, p));
    var shed = model.continuous("shed").between(0, 1).over(loads, tight);
    model.forAll(
        "shed where fed", loads, tight, (i, p) -> shed.at(i, p).le(fed.at(i.section(), p)));
    model.forAll(
        "supply",
        tight,
        p ->
            sum(
                    loads,
                    i -> fed.at(i.section(), p).minus(shed.at(i, p)).times(demand(sections, i, p)))
                .le(supply(data, p)));
    model.maximize(
        "from the grid",
        sum(loads, periods, (i, p) -> fed.at(i.section(), p).times(worth(sections, i, p)))
            .minus(sum(loads, tight, (i, p) -> shed.at(i, p).times(worth(sections, i, p)))));
  }

  /** Returns the mean kW of all substations and local sources. */
  private double supply(Bound data, Period p) {
    Case input = jobs.input;
    return data.sources.stream().mapToDouble(LocalSource::kw).sum()
        + p.steps()
            .mapToDouble(
                t ->
                    input.power().substations().stream()
                        .mapToDouble(s -> s.limitKw() * input.multiplier(s.profile(), t))
                        .sum())
            .average()
            .orElseThrow();
  }

  private static double demand(Sections sections, Sections.Load load, Period p) {
    return p.steps().mapToDouble(t -> sections.demand(load, t)).average().orElseThrow();
  }

  private void gas(Bound data, Reach live) {
    Sections sections = data.gas;
    Reach supplied =
        new Reach(model, "supplied", sections, Set.of(Sections.SUPPLY), periods, this::works);
    Map<Asset, Integer> jobOf = Sections.jobsOf(jobs.input);
    var compressors = IndexSet.of("compressors", jobs.input.gas().compressors());
    var running = model.continuous("running").between(0, 1).over(compressors, periods);
    var service =
        model
            .continuous("gas service")
            .atLeast(0)
            .over(periods)
            .atMost(p -> total(data.ceiling.boosted, p));
    model.forAll(
        "compressor",
        compressors,
        periods,
        (k, p) ->
            running
                .at(k, p)
                .le(live.at(data.power.of(k.powerNode()), p))
                .and(running.at(k, p).le(works(jobOf.getOrDefault(k, Sections.WHOLE), p))));
    model.forAll(
        "gas service",
        periods,
        p -> {
          double unboosted = total(data.ceiling.unboosted, p);
          Expr boost =
              sum(compressors, k -> running.at(k, p))
                  .times(total(data.ceiling.boosted, p) - unboosted);
          return service
              .at(p)
              .le(boost.plus(unboosted))
              .and(
                  service
                      .at(p)
                      .le(
                          sum(
                              sections.loads,
                              i -> supplied.at(i.section(), p).times(worth(sections, i, p)))));
        });
    model.maximize("gas", sum(periods, service::at));
  }

  private static double total(double[] byStep, Period p) {
    return p.steps().mapToDouble(t -> byStep[t]).sum();
  }

  private static double worth(Sections sections, Sections.Load load, Period p) {
    return p.steps().mapToDouble(t -> sections.worth(load, t)).sum();
  }
}
