package org.ienr.cli;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.ienr.jobs.Venue;
import org.ienr.study.Study;
import org.ienr.study.StudyReport;
import org.ienr.variant.Variant;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "study",
    description = "Compare options over many storms. The same command again resumes.",
    sortOptions = false)
final class StudyCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The study, in YAML or JSON.")
  Path file = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where results, plans and the report go (default: out/study-FILE).")
  @Nullable Path out;

  @Option(
      names = {"--jobs", "--threads"},
      paramLabel = "N",
      description = "Solve this many scenarios at a time (default: one for each core).")
  @Nullable Integer jobs;

  @Mixin SparkOption spark = new SparkOption();

  @Option(names = "--solver", paramLabel = "NAME", description = "In place of the file's solver.")
  @Nullable String solver;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "In place of the file's, for each scenario.")
  @Nullable Double seconds;

  @Option(names = "--work-limit", paramLabel = "N", description = "In place of the file's.")
  @Nullable Long workLimit;

  @Option(names = "--gap", paramLabel = "G", description = "In place of the file's.")
  @Nullable Double gap;

  @Mixin VariantOption variant = new VariantOption();

  @Option(
      names = "--isolate",
      description = "Give each solve its own process, so that a native crash costs only its row.")
  boolean isolate;

  @Mixin Terminal terminal = new Terminal();

  @Override
  public Integer call() {
    Study study = Study.read(file, terminal::warn);
    Path folder =
        out != null ? out : Path.of("out", "study-" + MoreFiles.getNameWithoutExtension(file));
    return Batches.run(
        () -> {
          Study chosen = withFlags(study);
          try (Venue venue = venue();
              StudyProgress progress = new StudyProgress(terminal.err())) {
            StudyReport report = chosen.withVenue(venue).withListener(progress::show).run(folder);
            progress.clear();
            StudyDisplay.show(terminal, report, folder);
            boolean anyPlan = report.options().stream().anyMatch(option -> option.planned() > 0);
            return anyPlan ? ExitCode.DONE : ExitCode.FAILED;
          }
        },
        terminal);
  }

  private Study withFlags(Study read) {
    if (jobs != null && (jobs < 1 || jobs > 1024)) {
      throw new CommandFailure(ExitCode.BAD_INPUT, "--jobs takes a number from 1 to 1024.");
    }
    if (jobs != null && spark.isWanted()) {
      throw new CommandFailure(
          ExitCode.BAD_INPUT, "Spark decides how many solves run at a time. Leave out --jobs.");
    }
    try {
      Study study = read.withIsolation(isolate);
      study = solver == null ? study : study.withSolver(solver);
      study = seconds == null ? study : study.withTimeLimit(Batches.duration(seconds));
      study = workLimit == null ? study : study.withWorkLimit(workLimit);
      study = variant.chosen().map(Variant::name).map(study::withVariant).orElse(study);
      return gap == null ? study : study.withGap(gap);
    } catch (IllegalArgumentException e) {
      throw new CommandFailure(ExitCode.BAD_INPUT, e.getMessage() + ".");
    }
  }

  private Venue venue() throws IOException {
    return spark.isWanted()
        ? spark.connect(1)
        : Venue.threads(jobs != null ? jobs : Runtime.getRuntime().availableProcessors());
  }
}
