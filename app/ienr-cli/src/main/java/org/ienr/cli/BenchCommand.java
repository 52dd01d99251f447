package org.ienr.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.ienr.bench.Bench;
import org.ienr.bench.BenchReport;
import org.ienr.bench.Ending;
import org.ienr.bench.RunResult;
import org.ienr.bench.Trial;
import org.ienr.jobs.Venue;
import org.ienr.planner.PlanOptions;
import org.ienr.variant.Variant;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "bench",
    description = "Compare solvers on model files and cases. The same command again resumes.",
    sortOptions = false)
final class BenchCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Models (.mps, .lp, .cbf, also .gz) and cases.")
  List<Path> files = List.of();

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      split = ",",
      defaultValue = "highs,scip",
      description = "The solvers (default: ${DEFAULT-VALUE}).")
  List<String> solvers = List.of();

  @Mixin TuningOptions tuning = new TuningOptions();

  @Option(
      names = "--setting",
      paramLabel = "NAME[:KEY=VALUE]",
      description = "Compare named sets of parameters. Repeat a name to add to its set.")
  List<String> settings = List.of();

  @Option(
      names = "--method",
      paramLabel = "search|direct",
      split = ",",
      defaultValue = "search",
      description = "For cases (default: ${DEFAULT-VALUE}).")
  List<PlanOptions.Method> methods = List.of();

  @Option(
      names = "--formulation",
      paramLabel = "NAME",
      split = ",",
      defaultValue = "tight",
      description = "For cases: tight, paper or a class (default: ${DEFAULT-VALUE}).")
  List<String> formulations = List.of();

  @Mixin VariantOption variant = new VariantOption();

  @Option(
      names = "--seed",
      paramLabel = "N",
      split = ",",
      defaultValue = "0",
      description = "Repeat each run with these seeds (default: ${DEFAULT-VALUE}).")
  List<Integer> seeds = List.of();

  @Option(names = "--time-limit", paramLabel = "SECONDS", description = "A run (default: 60).")
  double seconds = 60;

  @Option(
      names = "--grace",
      paramLabel = "SECONDS",
      description = "Kill a run this long after its time limit (default: 10).")
  double grace = 10;

  @Option(
      names = "--gap",
      paramLabel = "G",
      description = "The gap that counts as optimal (default: 1e-6 for models, 0.001 for cases).")
  @Nullable Double gap;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "A run (default: every core; on Spark, 1).")
  @Nullable Integer threads;

  @Mixin SparkOption spark = new SparkOption();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where results go (default: a folder for this bench under out).")
  @Nullable Path out;

  @Mixin Terminal terminal = new Terminal();

  @Spec @Nullable CommandSpec command;

  @Override
  public Integer call() {
    // The profiles need no screen, and a stale DISPLAY must not stop them.
    System.setProperty("java.awt.headless", "true");
    Bench bench = bench();
    return Batches.run(() -> run(bench), terminal);
  }

  private int run(Bench bench) throws IOException, InterruptedException {
    List<Trial> trials;
    try {
      trials = bench.trials();
    } catch (IllegalArgumentException e) {
      throw new CommandFailure(ExitCode.BAD_INPUT, e.getMessage() + ".");
    }
    // A bench that resumes keeps the log of its earlier runs.
    tuning.openLog(StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    Path folder = out != null ? out : folderFor(trials);
    BenchDisplay display = new BenchDisplay(terminal, trials, folder);
    BenchReport report;
    try (Venue venue = spark.isWanted() ? spark.connect(threads()) : Venue.threads(1)) {
      report = bench.withVenue(venue).withDetailListener(display::show).run(folder);
    } finally {
      tuning.closeLog(terminal);
    }
    report.writeTables(folder);
    display.summary(report, profiles(report, folder)).forEach(summaryStream()::println);
    return exitCode(report);
  }

  /** This machine's cores say nothing of an executor's. */
  private int threads() {
    if (threads != null) {
      return threads;
    }
    return spark.isWanted() ? 1 : Runtime.getRuntime().availableProcessors();
  }

  /** With --json, standard output is for the runs alone. */
  private PrintWriter summaryStream() {
    CommandLine line = requireNonNull(command).commandLine();
    return line.getParseResult().matchedOptionValue("--json", false)
        ? line.getErr()
        : line.getOut();
  }

  private Bench bench() {
    try {
      Bench bench =
          Bench.of(files)
              .withSolvers(solvers)
              .withMethods(methods)
              .withFormulations(formulations)
              .withSeeds(seeds)
              .withTimeLimit(Batches.duration(seconds))
              .withGrace(Batches.duration(grace))
              .withThreads(threads())
              .withParameters(tuning.parameters())
              .withWarnings(terminal::warn);
      for (Map.Entry<String, Map<String, String>> setting : namedSettings().entrySet()) {
        bench = bench.withSetting(setting.getKey(), setting.getValue());
      }
      bench = variant.chosen().map(Variant::name).map(bench::withVariant).orElse(bench);
      bench = tuning.logFile == null ? bench : bench.withLog(tuning::write);
      return gap == null ? bench : bench.withGap(gap);
    } catch (IllegalArgumentException e) {
      throw new CommandFailure(ExitCode.BAD_INPUT, e.getMessage() + ".");
    }
  }

  private Map<String, Map<String, String>> namedSettings() {
    Map<String, Map<String, String>> named = new LinkedHashMap<>();
    for (String setting : settings) {
      List<String> parts = Splitter.on(':').limit(2).splitToList(setting);
      Map<String, String> own = named.computeIfAbsent(parts.get(0), name -> new LinkedHashMap<>());
      if (parts.size() == 2) {
        TuningOptions.put(own, parts.get(1), "--setting takes KEY=VALUE after its name and colon");
      }
    }
    return named;
  }

  /** The same bench on the same build finds its folder again; any other starts afresh. */
  private static Path folderFor(List<Trial> trials) {
    Hasher hash = Hashing.sha256().newHasher();
    trials.forEach(trial -> hash.putString(trial.id(), UTF_8));
    for (String jar :
        Splitter.on(File.pathSeparator).split(System.getProperty("java.class.path"))) {
      hash.putLong(new File(jar).lastModified());
    }
    return Path.of("out", "bench-" + hash.hash().toString().substring(0, 8));
  }

  private List<Path> profiles(BenchReport report, Path folder) {
    try {
      return report.drawProfiles(folder);
    } catch (IOException e) {
      terminal.warn(String.valueOf(e.getMessage()));
      return List.of();
    }
  }

  private static int exitCode(BenchReport report) {
    List<Ending> endings = report.results().stream().map(RunResult::ending).toList();
    if (endings.contains(Ending.BAD_INPUT)) {
      return ExitCode.BAD_INPUT;
    }
    if (endings.stream().allMatch(ending -> ending == Ending.UNAVAILABLE)) {
      return ExitCode.SOLVER_UNAVAILABLE;
    }
    boolean wrong = endings.contains(Ending.REJECTED) || !report.contradictions().isEmpty();
    return wrong || !endings.contains(Ending.FINISHED) ? ExitCode.FAILED : ExitCode.DONE;
  }
}
