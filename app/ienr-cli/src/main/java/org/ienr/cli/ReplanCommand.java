package org.ienr.cli;

import com.google.common.base.Strings;
import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.ienr.cases.Case;
import org.ienr.cases.News;
import org.ienr.io.NewsFiles;
import org.ienr.io.PlanFiles;
import org.ienr.plan.Order;
import org.ienr.plan.Outcome;
import org.ienr.plan.Plan;
import org.ienr.planner.Replan;
import org.ienr.variant.Variant;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "replan",
    description = "Plan again from a step on, keeping what has happened and taking news.",
    sortOptions = false)
final class ReplanCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "CASE",
      description = "The case that the plan was made for.")
  Path caseFile = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "PLAN",
      description = "The plan that has been followed so far.")
  Path planFile = Path.of("");

  @Option(
      names = "--at",
      paramLabel = "STEP",
      required = true,
      description = "The first step that may change, counted from 1.")
  int step;

  @Option(
      names = "--update",
      paramLabel = "FILE",
      description = "News: damage, slower repairs, lost or new vehicles, forecasts.")
  @Nullable Path update;

  @Mixin PlanJob job = new PlanJob();

  @Mixin Terminal terminal = new Terminal();

  @Override
  public Integer call() {
    Case before = job.settings.variant.readToModel(caseFile, terminal);
    if (step < 1 || step > before.horizon().steps()) {
      throw new CommandFailure(
          ExitCode.BAD_INPUT, "--at takes a step from 1 to " + before.horizon().steps() + ".");
    }
    Plan earlier = followedPlan(before);
    News news = update == null ? News.none() : NewsFiles.read(update, before, step, terminal::warn);
    Case after = news.applyTo(before, step);
    return job.run(
        terminal,
        caseFile,
        after,
        (planner, options) -> {
          // Both come first, since each better plan is saved as it is found.
          Backups.keep(job.planFile(), terminal);
          Path saved = job.saveCase(after, terminal);
          return described(planner.replan(before, earlier, step, news, options), step, saved);
        });
  }

  private Plan followedPlan(Case before) {
    Outcome saved = PlanFiles.read(planFile, terminal::warn);
    Optional<Variant> variant = job.settings.variant.chosen();
    VariantOption.lacking(variant, saved)
        .ifPresent(
            made -> {
              throw new CommandFailure(
                  ExitCode.BAD_INPUT,
                  planFile + " was made under a variant. Give --variant " + made + ".");
            });
    Plan plan =
        saved
            .plan()
            .orElseThrow(
                () ->
                    new CommandFailure(
                        ExitCode.BAD_INPUT, planFile + " holds no plan. Make one with solve."));
    VariantOption.audit(variant).violations(before, plan).stream()
        .filter(fault -> fault.step().orElse(0) < step)
        .findFirst()
        .ifPresent(
            fault -> {
              throw new CommandFailure(
                  ExitCode.BAD_INPUT,
                  planFile
                      + " does not fit "
                      + caseFile
                      + " before step "
                      + step
                      + ": "
                      + fault
                      + ". Give the case that it was made for; after an earlier replan, that is the case.json beside it.");
            });
    return plan;
  }

  private static Planned described(Replan again, int step, Path savedCase) {
    SummaryClock clock = new SummaryClock(again.input().horizon());
    Function<Order, String> line =
        order ->
            Strings.padEnd(clock.start(order.step()), 9, ' ')
                + " "
                + order.asset()
                + ": "
                + order.action();
    SummaryPage page = new SummaryPage();
    page.shortened(
        "Orders withdrawn", Lists.transform(again.withdrawn(), line::apply), "--json lists all");
    page.shortened(
        "New orders", Lists.transform(again.issued(), line::apply), "the report has every order");
    if (again.outcome().plan().isPresent()
        && again.withdrawn().isEmpty()
        && again.issued().isEmpty()) {
      page.section("Orders", List.of("None has changed."));
    }
    List<String> lines = new ArrayList<>(page.toString().lines().toList());
    lines.addAll(List.of("", "The case with the news is in " + savedCase + "."));
    return new Planned(
        again.input(),
        again.outcome(),
        lines,
        Json.object()
            .put("case", savedCase.toString())
            .putPOJO("withdrawn", again.withdrawn())
            .putPOJO("issued", again.issued()),
        step);
  }
}
