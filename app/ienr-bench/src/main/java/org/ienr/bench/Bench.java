package org.ienr.bench;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ienr.jobs.JobRunner;
import org.ienr.jobs.Venue;
import org.ienr.jobs.internal.ResultLog;
import org.ienr.modeling.file.ModelFiles;
import org.ienr.planner.PlanOptions.Method;
import org.ienr.variant.Variant;

/**
 * Runs model files and cases on several solvers, each run in its own process. Every solution is
 * checked outside that process. Each {@code with} method returns a changed copy.
 */
public final class Bench {
  private static final double MODEL_GAP = 1e-6;
  private static final double CASE_GAP = 1e-3;
  private static final Duration LONGEST = Duration.ofDays(3650);

  private final ImmutableSet<Path> files;
  private ImmutableSet<String> solvers = ImmutableSet.of("highs", "scip");
  private ImmutableSet<Method> methods = ImmutableSet.of(Method.SEARCH);
  private ImmutableSet<String> formulations = ImmutableSet.of("tight");
  private String variant = "";
  private ImmutableSet<Integer> seeds = ImmutableSet.of(0);
  private Duration timeLimit = Duration.ofSeconds(60);
  private Duration grace = Duration.ofSeconds(10);
  private OptionalDouble gap = OptionalDouble.empty();
  private int threads = Runtime.getRuntime().availableProcessors();
  private JobRunner jobs = JobRunner.likeThisJvm();
  private Venue venue = Venue.threads(1);
  private Consumer<RunResult> listener = result -> {};
  private BiConsumer<RunResult, RunDetails> detailListener = (result, details) -> {};
  private Tunings tunings = Tunings.NONE;
  private Consumer<String> solverLog = line -> {};
  private Consumer<String> warnings = warning -> {};

  private Bench(ImmutableSet<Path> files) {
    this.files = files;
  }

  /**
   * Returns a bench of HiGHS and SCIP, with seed 0 and 60 s a run. A file's name tells its kind.
   */
  public static Bench of(List<Path> files) {
    return new Bench(distinct("file", files.stream()));
  }

  /** Chooses the solvers by name. One that cannot run here is reported, and stops nothing. */
  public Bench withSolvers(List<String> names) {
    checkArgument(names.stream().noneMatch(String::isBlank), "A solver's name cannot be empty");
    checkArgument(
        names.stream().allMatch(name -> name.indexOf(Contender.SEPARATOR) < 0),
        "A solver's name has no colon; settings are given apart from it");
    Stream<String> tidied = names.stream().map(name -> name.strip().toLowerCase(Locale.ROOT));
    return with(copy -> copy.solvers = distinct("solver", tidied));
  }

  /** Gives every run these of its solver's own parameters, which each solver must know. */
  public Bench withParameters(Map<String, String> parameters) {
    return with(copy -> copy.tunings = tunings.withShared(parameters));
  }

  /**
   * Adds a named setting, whose parameters count over those of {@link #withParameters}. Each solver
   * then competes once with each setting and not without, so give the defaults as an empty one.
   */
  public Bench withSetting(String name, Map<String, String> parameters) {
    return with(copy -> copy.tunings = tunings.withSetting(name, parameters));
  }

  /** Passes on the solver's log as each run ends, after a line that names the run. */
  public Bench withLog(Consumer<String> lines) {
    return with(
        copy -> {
          copy.tunings = tunings.withLogs();
          copy.solverLog = lines;
        });
  }

  /** Chooses how cases are solved. The default is the search. */
  public Bench withMethods(List<Method> chosen) {
    return with(copy -> copy.methods = distinct("method", chosen.stream()));
  }

  /**
   * Chooses how cases are stated: {@code tight}, which is the default, {@code paper}, or the name
   * of a public class with a public constructor that is a {@code Supplier<Formulation>}.
   */
  public Bench withFormulations(List<String> names) {
    names.forEach(CaseSubject::formulation);
    return with(copy -> copy.formulations = distinct("formulation", names.stream()));
  }

  /**
   * Plans and checks every case under the {@linkplain Variant#named variant of a name}, which the
   * runs' processes must find too.
   *
   * @throws IllegalArgumentException if it is not installed, or no file is a case
   */
  public Bench withVariant(String name) {
    checkArgument(
        !files.stream().allMatch(ModelFiles::isModelFile),
        "A variant needs a case among the files");
    return with(copy -> copy.variant = Contender.VARIANT_MARK + Variant.named(name).name());
  }

  /** Repeats every run with each seed. */
  public Bench withSeeds(List<Integer> values) {
    checkArgument(values.stream().allMatch(seed -> seed >= 0), "A seed cannot be negative");
    return with(copy -> copy.seeds = distinct("seed", values.stream()));
  }

  /** Gives each solve that much wall time. */
  public Bench withTimeLimit(Duration limit) {
    checkArgument(isSensible(limit), "The time limit must lie between 0 and ten years");
    return with(copy -> copy.timeLimit = limit);
  }

  /** Kills a run that overstays its time limit by that much. The default is 10 s. */
  public Bench withGrace(Duration extra) {
    checkArgument(isSensible(extra), "The grace must lie between 0 and ten years");
    return with(copy -> copy.grace = extra);
  }

  /** Stops a solve at that gap. The default is 1e-6 for model files and 0.001 for cases. */
  public Bench withGap(double fraction) {
    checkArgument(fraction >= 0 && fraction <= 1, "The gap must be a fraction from 0 to 1");
    return with(copy -> copy.gap = OptionalDouble.of(fraction));
  }

  /** Lets each solve use at most that many threads. The default is every core. */
  public Bench withThreads(int count) {
    checkArgument(count >= 1 && count <= 1024, "A solve takes 1 to 1024 threads");
    return with(copy -> copy.threads = count);
  }

  /** Starts the runs' processes with another class path or other options than this JVM's. */
  public Bench withRunner(JobRunner runner) {
    return with(copy -> copy.jobs = runner);
  }

  /**
   * Chooses where the runs are made. The default is one at a time on this machine; runs that share
   * a machine disturb each other's times. On a cluster, a runner from {@link #withRunner} is not
   * used.
   */
  public Bench withVenue(Venue place) {
    return with(copy -> copy.venue = place);
  }

  /** Passes on each result once it is on disk, those of an earlier attempt too. */
  public Bench withListener(Consumer<RunResult> receiver) {
    return with(copy -> copy.listener = receiver);
  }

  /** As {@link #withListener}, with each run's parameters, counts and solution file. */
  public Bench withDetailListener(BiConsumer<RunResult, RunDetails> receiver) {
    return with(copy -> copy.detailListener = receiver);
  }

  /** Passes on what the readers find doubtful in a file. */
  public Bench withWarnings(Consumer<String> receiver) {
    return with(copy -> copy.warnings = receiver);
  }

  /**
   * Returns the runs, in order.
   *
   * @throws IOException if a file is missing or cannot be opened
   * @throws IllegalArgumentException naming a parameter that a solver refuses
   */
  public ImmutableList<Trial> trials() throws IOException {
    contenders(true).forEach(tunings::check);
    ImmutableList.Builder<Trial> trials = ImmutableList.builder();
    for (Path file : files) {
      if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
        throw new IOException(file + " is not a file that can be read. Check its name.");
      }
      String digest = InputFile.digest(file);
      boolean isModel = ModelFiles.isModelFile(file);
      double gapLimit = gap.orElse(isModel ? MODEL_GAP : CASE_GAP);
      double seconds = timeLimit.toMillis() / 1e3;
      for (int seed : seeds) {
        for (Contender each : contenders(isModel)) {
          String content = digest(digest, tunings.of(each));
          trials.add(new Trial(file.toString(), content, each, seed, seconds, gapLimit, threads));
        }
      }
    }
    return trials.build();
  }

  /**
   * Makes the runs that {@code results.csv} in a folder still lacks, and adds a row for each.
   *
   * @throws IOException if a file is missing, or the results cannot be read or written
   * @throws InterruptedException if this thread is interrupted; calling this again resumes
   */
  public BenchReport run(Path folder) throws IOException, InterruptedException {
    ImmutableList<Trial> trials = trials();
    RunFiles kept = new RunFiles(folder, tunings, solverLog);
    Map<String, Trial> byId = new HashMap<>();
    trials.forEach(trial -> byId.put(trial.id(), trial));
    Map<Trial, RunResult> earlier = new HashMap<>();
    Map<Trial, RunDetails> details = new HashMap<>();
    Consumer<Map<String, String>> remember =
        row -> {
          Trial trial = byId.get(row.get("run"));
          if (trial != null) {
            earlier.put(trial, ResultRows.result(trial, row));
            details.put(trial, kept.details(trial, row));
          }
        };
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Map<Trial, RunResult> results = new HashMap<>();
    Set<String> warned = new HashSet<>();
    Path table = folder.resolve("results.csv");
    List<String> columns = ResultRows.columnsOf(table);
    try (ResultLog log = ResultLog.open(table, columns, remember::accept)) {
      results.putAll(Maps.filterValues(earlier, logged -> logged.ending().isMeasured()));
      int resumed = results.size();
      Consumer<RunResult> tell =
          listener.andThen(run -> detailListener.accept(run, details.get(run.trial())));
      trials.stream().map(results::get).filter(Objects::nonNull).forEach(tell);
      List<Trial> missing = trials.stream().filter(trial -> !results.containsKey(trial)).toList();
      venue.run(
          new TrialWork(
              missing.stream().map(Trial::file).collect(toImmutableSet()), grace, tunings, jobs),
          missing.iterator(),
          (trial, reply) -> {
            reply.warnings().stream().filter(warned::add).forEach(warnings);
            RunResult result = kept.unpack(trial, reply);
            details.put(trial, kept.details(trial, reply.row()));
            RunResult logged = earlier.get(trial);
            if (logged == null || logged.ending() != result.ending()) {
              log.append(ResultRows.cells(result, details.get(trial)).subList(0, columns.size()));
            }
            results.put(trial, result);
            tell.accept(result);
          });
      return new BenchReport(
          trials.stream().map(trial -> requireNonNull(results.get(trial))).toList(), resumed);
    }
  }

  private static String digest(String ofFile, Map<String, String> parameters) {
    return parameters.isEmpty()
        ? ofFile
        : Hashing.sha256().hashString(ofFile + new TreeMap<>(parameters), UTF_8).toString();
  }

  private List<Contender> contenders(boolean isModel) {
    List<Contender> contenders = new ArrayList<>();
    for (String solver : Iterables.concat(Iterables.transform(solvers, tunings::variantsOf))) {
      if (isModel) {
        contenders.add(new Contender(solver, "", ""));
        continue;
      }
      for (Method method : methods) {
        String how = method.name().toLowerCase(Locale.ROOT);
        formulations.forEach(name -> contenders.add(new Contender(solver, how, name + variant)));
      }
    }
    return contenders;
  }

  private static boolean isSensible(Duration time) {
    return !time.isNegative() && time.compareTo(LONGEST) <= 0;
  }

  private static <T> ImmutableSet<T> distinct(String what, Stream<T> values) {
    ImmutableSet<T> set = values.collect(ImmutableSet.toImmutableSet());
    checkArgument(!set.isEmpty(), "A bench needs at least one %s", what);
    return set;
  }

  private Bench with(Consumer<Bench> change) {
    Bench copy = new Bench(files);
    copy.solvers = solvers;
    copy.methods = methods;
    copy.formulations = formulations;
    copy.variant = variant;
    copy.seeds = seeds;
    copy.timeLimit = timeLimit;
    copy.grace = grace;
    copy.gap = gap;
    copy.threads = threads;
    copy.jobs = jobs;
    copy.venue = venue;
    copy.listener = listener;
    copy.detailListener = detailListener;
    copy.tunings = tunings;
    copy.solverLog = solverLog;
    copy.warnings = warnings;
    change.accept(copy);
    return copy;
  }
}
