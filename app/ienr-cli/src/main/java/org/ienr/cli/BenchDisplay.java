package org.ienr.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.ienr.bench.BenchReport;
import org.ienr.bench.Ending;
import org.ienr.bench.RunDetails;
import org.ienr.bench.RunResult;
import org.ienr.bench.Standing;
import org.ienr.bench.Trial;
import org.ienr.cases.internal.UserText;
import org.ienr.modeling.solve.Effort;
import org.jspecify.annotations.Nullable;

/** Shows a bench: a line as each run ends, then the standings. */
final class BenchDisplay {
  private final Terminal terminal;
  private final Path folder;
  private final int total;
  private final String runLayout;
  private final String standingLayout;
  private int shown;

  BenchDisplay(Terminal terminal, List<Trial> trials, Path folder) {
    this.terminal = terminal;
    this.folder = folder;
    total = trials.size();
    String contender = column(trials, "contender", Trial::contender);
    runLayout =
        "%"
            + (2 * Integer.toString(total).length() + 1)
            + "s  "
            + column(trials, "file", Trial::file)
            + contender
            + "%4s  %-11s %15s %9s %8s %8s %9s %11s";
    standingLayout = contender + "%5s %7s %7s %9s %9s %9s %16s";
  }

  void show(RunResult run, RunDetails details) {
    Trial trial = run.trial();
    List<String> lines = new ArrayList<>();
    if (shown++ == 0) {
      lines.add(
          line(
              runLayout,
              "run",
              "file",
              "contender",
              "seed",
              "status",
              "objective",
              "gap",
              "first s",
              "seconds",
              "nodes",
              "iterations"));
    }
    lines.add(
        line(
            runLayout,
            shown + "/" + total,
            UserText.printable(trial.file()),
            trial.contender(),
            trial.seed(),
            run.ending() == Ending.FINISHED ? run.status() : run.ending(),
            figure("%.9g", run.objective()),
            percent(run.gap()),
            figure("%.2f", run.firstSeconds()),
            line("%.2f", run.seconds()),
            details.effort().<Object>map(Effort::nodes).orElse("-"),
            details.effort().<Object>map(Effort::iterations).orElse("-")));
    terminal.result(json(run, details), lines);
    if (!run.note().isEmpty() && run.ending() != Ending.UNAVAILABLE) {
      terminal.warn(run.note());
    }
  }

  List<String> summary(BenchReport report, List<Path> profiles) {
    List<String> lines = new ArrayList<>(List.of(""));
    if (!report.standings().isEmpty()) {
      lines.add(
          line(
              standingLayout,
              "contender",
              "runs",
              "solved",
              "failed",
              "seconds",
              "first s",
              "gap",
              "primal integral"));
      report.standings().forEach(standing -> lines.add(line(standing)));
      lines.add("Times are geometric means, shifted by 1 s; an unsolved run counts as its limit.");
      lines.add("");
    }
    report
        .unavailable()
        .forEach(
            (name, why) -> lines.add(name + " is unavailable" + scope(report, name) + ". " + why));
    report.contradictions().forEach(sentence -> lines.add("Contradiction in " + sentence));
    if (report.resumed() > 0) {
      lines.add(
          line(
              "%d of %d runs were made earlier. To measure them again, choose another --out.",
              report.resumed(), total));
    }
    lines.add("The results are in " + folder.resolve("results.csv") + ".");
    profiles.forEach(file -> lines.add("Performance profiles are in " + file + "."));
    return lines.stream().map(UserText::printable).toList();
  }

  private static String scope(BenchReport report, String solver) {
    boolean ran =
        report.standings().stream().anyMatch(each -> each.contender().adapter().equals(solver));
    return ran ? " for some files" : "";
  }

  private String line(Standing standing) {
    return line(
        standingLayout,
        standing.contender(),
        standing.runs(),
        standing.solved(),
        standing.failed(),
        line("%.2f", standing.seconds()),
        figure("%.2f", standing.firstSeconds()),
        percent(standing.gap()),
        line("%.3f", standing.primalIntegral()));
  }

  private static String line(String layout, Object... cells) {
    return String.format(Locale.ROOT, layout, cells);
  }

  private static ObjectNode json(RunResult run, RunDetails details) {
    Trial trial = run.trial();
    return Json.object()
        .put("file", trial.file())
        .put("solver", trial.contender().adapter())
        .put("status", run.status().name())
        .put("reason", run.reason().name())
        .put("objective", orNull(run.objective()))
        .put("bound", orNull(run.bound()))
        .put("seconds", run.seconds())
        .put("gap", orNull(run.gap()))
        .put("firstSeconds", orNull(run.firstSeconds()))
        .put("service", orNull(run.service()))
        .put("verified", run.verified())
        .put("method", orNull(trial.contender().method()))
        .put("formulation", orNull(trial.contender().formulation()))
        .put("seed", trial.seed())
        .put("ending", run.ending().name())
        .put("note", orNull(run.note()))
        .put("setting", orNull(trial.contender().setting()))
        .putPOJO("parameters", details.parameters())
        .put("nodes", details.effort().map(Effort::nodes).orElse(null))
        .put("iterations", details.effort().map(Effort::iterations).orElse(null))
        .put("solution", details.solution().map(Path::toString).orElse(null));
  }

  private static String column(List<Trial> trials, String heading, Function<Trial, Object> cell) {
    int width =
        trials.stream()
            .mapToInt(trial -> UserText.printable(cell.apply(trial).toString()).length())
            .reduce(heading.length(), Math::max);
    return "%-" + width + "s  ";
  }

  private static String figure(String layout, OptionalDouble value) {
    return value.isPresent() ? line(layout, value.getAsDouble()) : "-";
  }

  private static String percent(OptionalDouble share) {
    return figure("%.3f%%", share.stream().map(value -> 100 * value).findAny());
  }

  private static @Nullable Double orNull(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }

  private static @Nullable String orNull(String text) {
    return text.isEmpty() ? null : text;
  }
}
