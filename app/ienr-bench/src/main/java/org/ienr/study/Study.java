package org.ienr.study;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.ienr.io.FileFault;
import org.ienr.io.internal.AtomicFiles;
import org.ienr.jobs.Venue;
import org.ienr.planner.PlanOptions;
import org.ienr.variant.Variant;

/**
 * Compares options over many storms. Every option meets every storm; each such scenario is solved
 * on one thread, and audited. Each {@code with} method returns a changed copy.
 */
public final class Study {
  static final int MOST_OPTIONS = 50;

  /**
   * How far a study has come.
   *
   * @param done the scenarios that have a row
   * @param total all scenarios
   * @param resumed those of the done that an earlier attempt solved
   * @param failed those of the done that have no plan
   */
  public record Progress(int done, int total, int resumed, int failed) {}

  final ImmutableList<Option> options;
  final Storms storms;
  String name = "Study";
  Settings settings = Settings.DEFAULTS;
  private Venue venue = Venue.threads(Math.min(1024, Runtime.getRuntime().availableProcessors()));
  private boolean isolated;
  private Consumer<Progress> listener = progress -> {};

  private Study(ImmutableList<Option> options, Storms storms) {
    this.options = options;
    this.storms = storms;
  }

  /** Returns a study on HiGHS, with 60 s a scenario. The first option is the baseline. */
  public static Study of(List<Option> options, Storms storms) {
    checkArgument(
        !options.isEmpty() && options.size() <= MOST_OPTIONS,
        "A study takes 1 to %s options",
        MOST_OPTIONS);
    checkArgument(
        options.stream().map(Option::name).distinct().count() == options.size(),
        "Give each option its own name");
    return new Study(ImmutableList.copyOf(options), storms);
  }

  /**
   * Reads a study file, and the case that it names.
   *
   * @param warnings receives what is allowed but probably not meant
   * @throws InvalidFileException with all faults, if a file is missing, unreadable or invalid
   */
  public static Study read(Path file, Consumer<FileFault> warnings) {
    return StudyFile.read(file, warnings);
  }

  /** Returns the options, with the baseline first. */
  public ImmutableList<Option> options() {
    return options;
  }

  /** Returns the storms. */
  public Storms storms() {
    return storms;
  }

  /** Gives the report its title. */
  public Study withName(String title) {
    return with(copy -> copy.name = title);
  }

  /** Chooses the solver by name. */
  public Study withSolver(String solver) {
    Settings s = settings;
    return solving(
        new Settings(
            solver, s.method(), s.timeLimit(), s.workLimit(), s.gap(), s.seed(), s.variant()));
  }

  /** Chooses how each scenario is solved. The default is the search. */
  public Study withMethod(PlanOptions.Method method) {
    Settings s = settings;
    return solving(
        new Settings(
            s.solver(), method, s.timeLimit(), s.workLimit(), s.gap(), s.seed(), s.variant()));
  }

  /** Gives each scenario that much wall time. */
  public Study withTimeLimit(Duration limit) {
    Settings s = settings;
    return solving(
        new Settings(s.solver(), s.method(), limit, s.workLimit(), s.gap(), s.seed(), s.variant()));
  }

  /**
   * Limits each solve as {@link PlanOptions#withWorkLimit} does. The rows are then the same
   * wherever they are solved, unless the time limit comes first.
   */
  public Study withWorkLimit(long units) {
    checkArgument(units >= 0, "The work limit cannot be negative");
    Settings s = settings;
    return solving(
        new Settings(s.solver(), s.method(), s.timeLimit(), units, s.gap(), s.seed(), s.variant()));
  }

  /** Stops a solve at that proven gap. The default is 0.001. */
  public Study withGap(double fraction) {
    Settings s = settings;
    return solving(
        new Settings(
            s.solver(), s.method(), s.timeLimit(), s.workLimit(), fraction, s.seed(), s.variant()));
  }

  /**
   * Seeds the planner's random choices, alike in every scenario. The storms have their own seed.
   */
  public Study withSeed(int seed) {
    Settings s = settings;
    return solving(
        new Settings(
            s.solver(), s.method(), s.timeLimit(), s.workLimit(), s.gap(), seed, s.variant()));
  }

  /**
   * Plans and audits every scenario under the {@linkplain Variant#named variant of a name}, which
   * must be found wherever they are solved.
   *
   * @throws IllegalArgumentException if it is not installed
   */
  public Study withVariant(String variant) {
    Settings s = settings;
    String found = Variant.named(variant).name();
    return solving(
        new Settings(
            s.solver(), s.method(), s.timeLimit(), s.workLimit(), s.gap(), s.seed(), found));
  }

  /** Chooses where scenarios are solved. The default is a thread for each core of this machine. */
  public Study withVenue(Venue place) {
    return with(copy -> copy.venue = place);
  }

  /** Gives each solve a process of its own, so that even a native crash costs only its row. */
  public Study withIsolation(boolean wanted) {
    return with(copy -> copy.isolated = wanted);
  }

  /** Passes on the progress at the start and after each row, from one thread at a time. */
  public Study withListener(Consumer<Progress> receiver) {
    return with(copy -> copy.listener = receiver);
  }

  /**
   * Solves the scenarios that {@code results.csv} in a folder still lacks, then writes the report
   * and its tables there.
   *
   * @throws IOException if the folder cannot be written, is in use, or holds another study's rows
   * @throws InterruptedException if this thread is interrupted; calling this again resumes
   * @throws SolverUnavailableException if the solver cannot run; calling this again resumes
   */
  public StudyReport run(Path folder) throws IOException, InterruptedException {
    StudyRun run = new StudyRun(new Scenarios(options, storms, settings), folder, listener);
    try {
      Results results = new Results(this, run.complete(settings, venue, isolated));
      StudyReport report = results.report(run.resumed());
      ReportTables.write(report, folder);
      String page = new ReportPage(results, report).html();
      AtomicFiles.write(folder.resolve("report.html"), out -> out.write(page));
      return report;
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  Study solving(Settings chosen) {
    return with(copy -> copy.settings = chosen);
  }

  private Study with(Consumer<Study> change) {
    Study copy = new Study(options, storms);
    copy.name = name;
    copy.settings = settings;
    copy.venue = venue;
    copy.isolated = isolated;
    copy.listener = listener;
    change.accept(copy);
    return copy;
  }
}
