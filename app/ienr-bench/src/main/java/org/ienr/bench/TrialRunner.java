package org.ienr.bench;

import com.google.common.base.Stopwatch;
import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ienr.io.InvalidFileException;
import org.ienr.jobs.JobExit;
import org.ienr.jobs.JobRunner;
import org.ienr.jobs.internal.Workspace;
import org.jspecify.annotations.Nullable;

/** Runs trials one after another, each in its own process. It holds one file at a time. */
final class TrialRunner {
  private static final Duration START_UP = Duration.ofSeconds(60);

  private final JobRunner jobs;
  private final Duration grace;
  private final Tunings tunings;
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, String> unavailable = new HashMap<>();

  private String heldFile = "";
  private @Nullable Subject held;
  private String refusal = "";
  private Duration readingTime = Duration.ZERO;

  TrialRunner(JobRunner jobs, Duration grace, Tunings tunings) {
    this.tunings = tunings;
    this.jobs = jobs;
    this.grace = grace;
  }

  TrialWork.Reply run(Trial trial) throws IOException, InterruptedException {
    warnings.clear();
    hold(trial);
    Subject subject = held;
    if (subject == null) {
      return notRun(trial, Ending.BAD_INPUT, refusal);
    }
    String solver = trial.contender().adapter();
    String missing = unavailable.get(solver);
    if (missing != null) {
      return notRun(trial, Ending.UNAVAILABLE, missing);
    }
    try (Workspace workspace = Workspace.create()) {
      SolveJob.assign(trial, tunings, workspace.folder());
      Duration preparation = START_UP.plus(readingTime.multipliedBy(5));
      JobExit exit = jobs.run(SolveJob.class, workspace, preparation, trial.duration().plus(grace));
      byte[] log =
          exit.kind() == JobExit.Kind.DONE ? new byte[0] : Files.readAllBytes(workspace.log());
      List<Journal.Entry> journal = Journal.read(workspace.folder());
      journal.stream()
          .filter(entry -> entry.kind() == Journal.Kind.NO_SOLVER)
          .forEach(entry -> unavailable.put(solver, entry.message()));
      Referee referee = new Referee(trial, subject);
      RunResult result = referee.judge(journal, workspace.folder(), exit);
      return new TrialWork.Reply(
          ResultRows.row(result, referee.effort()),
          log,
          SolveJob.solverLog(workspace.folder()),
          referee.solution(),
          ImmutableList.copyOf(warnings));
    }
  }

  private TrialWork.Reply notRun(Trial trial, Ending ending, String note) {
    byte[] none = {};
    return new TrialWork.Reply(
        ResultRows.row(RunResult.notRun(trial, ending, note), Optional.empty()),
        none,
        none,
        none,
        ImmutableList.copyOf(warnings));
  }

  private void hold(Trial trial) {
    String file = trial.file();
    if (file.equals(heldFile)) {
      return;
    }
    heldFile = file;
    held = null;
    Stopwatch clock = Stopwatch.createStarted();
    try {
      held = Subject.read(trial, warnings::add);
    } catch (IllegalArgumentException | InvalidFileException | UncheckedIOException e) {
      refusal = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
    } catch (OutOfMemoryError e) {
      refusal = file + " does not fit in memory. Give Java more, as with -Xmx8g.";
    }
    readingTime = clock.elapsed();
  }
}
