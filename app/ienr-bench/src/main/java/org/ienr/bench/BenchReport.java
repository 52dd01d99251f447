package org.ienr.bench;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static com.google.common.collect.ImmutableMap.toImmutableMap;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Multimaps;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.ienr.jobs.internal.ResultLog;

/** The results of a bench, and what follows from comparing them. */
public final class BenchReport {
  private final ImmutableList<RunResult> results;
  private final int resumed;
  private final Scores scores;

  /** The runs on files that could be read, by contenders that could run at all. */
  private final ImmutableList<RunResult> compared;

  BenchReport(List<RunResult> results, int resumed) {
    this.results = ImmutableList.copyOf(results);
    this.resumed = resumed;
    scores = new Scores(results);
    List<Trial> measured =
        results.stream().filter(run -> run.ending().isMeasured()).map(RunResult::trial).toList();
    Set<String> files = measured.stream().map(Trial::file).collect(Collectors.toSet());
    Set<Contender> able = measured.stream().map(Trial::contender).collect(Collectors.toSet());
    compared =
        results.stream()
            .filter(run -> files.contains(run.trial().file()))
            .filter(run -> able.contains(run.trial().contender()))
            .collect(toImmutableList());
  }

  /** Returns every run, in the order of {@link Bench#trials()}. */
  public ImmutableList<RunResult> results() {
    return results;
  }

  /** Returns how many of the runs were taken from an earlier attempt. */
  public int resumed() {
    return resumed;
  }

  /** Returns the solvers that could not make some or all of their runs, each with the remedy. */
  public ImmutableMap<String, String> unavailable() {
    return results.stream()
        .filter(run -> run.ending() == Ending.UNAVAILABLE)
        .collect(
            toImmutableMap(
                run -> run.trial().contender().adapter(), RunResult::note, (one, other) -> one));
  }

  /** Returns a sentence for each bound or status that another run on the same file refutes. */
  public ImmutableList<String> contradictions() {
    ImmutableList.Builder<String> sentences = ImmutableList.builder();
    for (RunResult run : results) {
      Trial trial = run.trial();
      String who = trial.file() + ": " + trial.contender() + " with seed " + trial.seed();
      scores
          .contradiction(run)
          .or(() -> scores.dispute(run))
          .ifPresent(what -> sentences.add(who + " " + what + "."));
    }
    return sentences.build();
  }

  /** Returns a line for each contender that could run. Model files and cases are kept apart. */
  public ImmutableList<Standing> standings() {
    return Multimaps.asMap(Multimaps.index(compared, run -> run.trial().contender()))
        .entrySet()
        .stream()
        .map(own -> scores.standing(own.getKey(), own.getValue()))
        .collect(toImmutableList());
  }

  /**
   * Returns the integral over time of how far a run's solution was from the best that any run found
   * on that file, in seconds. The distance is {@code |best − objective| / max(|best|, |objective|,
   * 0.01)}, at most 1, and 1 with no solution. The integral ends at the proof or the time limit.
   */
  public double primalIntegral(RunResult run) {
    return scores.primalIntegral(run);
  }

  /** Writes {@code summary.csv}, by contender, and {@code integrals.csv}, by run, in a folder. */
  public void writeTables(Path folder) throws IOException {
    ResultLog.write(
        folder.resolve("summary.csv"),
        List.of(
            "contender",
            "runs",
            "solved",
            "failed",
            "seconds",
            "firstSeconds",
            "gap",
            "primalIntegral"),
        standings().stream().map(BenchReport::cells).toList());
    ResultLog.write(
        folder.resolve("integrals.csv"),
        List.of("file", "contender", "seed", "best", "primalIntegral", "run"),
        compared.stream().map(this::cells).toList());
  }

  /**
   * Draws the performance profiles of time and of primal integral in a folder, as {@code
   * profile-models.png} and {@code profile-cases.png}, and returns those that had runs to show.
   */
  @CanIgnoreReturnValue
  public ImmutableList<Path> drawProfiles(Path folder) throws IOException {
    ImmutableList.Builder<Path> drawn = ImmutableList.builder();
    for (String kind : List.of("models", "cases")) {
      List<RunResult> runs =
          compared.stream()
              .filter(run -> run.trial().contender().plansCases() == kind.equals("cases"))
              .toList();
      if (!runs.isEmpty()) {
        Path file = folder.resolve("profile-" + kind + ".png");
        ProfilePlot.write(
            ImmutableMap.of(
                "Time to proof on " + kind, timeProfile(runs),
                "Primal integral on " + kind, Profile.of(runs, this::integralIfAny)),
            file);
        drawn.add(file);
      }
    }
    return drawn.build();
  }

  Profile timeProfile(List<RunResult> runs) {
    return Profile.of(runs, run -> scores.isSolved(run) ? run.seconds() : Double.POSITIVE_INFINITY);
  }

  private double integralIfAny(RunResult run) {
    return run.verified() || scores.isSolved(run) ? primalIntegral(run) : Double.POSITIVE_INFINITY;
  }

  private static List<Object> cells(Standing standing) {
    return List.of(
        standing.contender(),
        standing.runs(),
        standing.solved(),
        standing.failed(),
        standing.seconds(),
        standing.firstSeconds(),
        standing.gap(),
        standing.primalIntegral());
  }

  private List<Object> cells(RunResult run) {
    Trial trial = run.trial();
    return List.of(
        trial.file(),
        trial.contender(),
        trial.seed(),
        scores.leader(run).map(RunResult::objective).orElse(OptionalDouble.empty()),
        primalIntegral(run),
        trial.id());
  }
}
