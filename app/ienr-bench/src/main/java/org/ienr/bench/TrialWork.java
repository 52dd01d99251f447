package org.ienr.bench;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.UnaryOperator;
import org.ienr.jobs.JobRunner;
import org.ienr.jobs.Work;
import org.ienr.jobs.internal.Workspace;

/** A bench's runs as work for any venue. When it is sent to another machine, its files go along. */
final class TrialWork implements Work<Trial, TrialWork.Reply> {
  private static final long serialVersionUID = 1;

  /**
   * What comes back from a run.
   *
   * @param row the result, by column
   * @param log what a process that failed had printed; otherwise empty
   * @param solverLog empty unless it was asked for
   * @param solution the file of the best checked solution; empty if there is none
   * @param warnings what the reader found doubtful in the file
   */
  @SuppressWarnings("ArrayRecordComponent") // Replies are never compared.
  record Reply(
      ImmutableMap<String, String> row,
      byte[] log,
      byte[] solverLog,
      byte[] solution,
      ImmutableList<String> warnings)
      implements Serializable {}

  private final ImmutableSet<String> files;
  private final Duration grace;
  private final Tunings tunings;

  /** A runner holds one file, so each thread needs its own. */
  private final transient ThreadLocal<TrialRunner> runners;

  TrialWork(ImmutableSet<String> files, Duration grace, Tunings tunings, JobRunner jobs) {
    this.tunings = tunings;
    this.files = files;
    this.grace = grace;
    runners = ThreadLocal.withInitial(() -> new TrialRunner(jobs, grace, tunings));
  }

  @Override
  public Reply perform(Trial trial, boolean retry) throws IOException, InterruptedException {
    return runners.get().run(trial);
  }

  private Object writeReplace() throws ObjectStreamException {
    ImmutableMap.Builder<String, InputFile> contents = ImmutableMap.builder();
    for (String file : files) {
      try {
        contents.put(file, InputFile.read(Path.of(file)));
      } catch (IOException e) {
        throw new InvalidObjectException(file + " can no longer be read. Run the bench again.");
      }
    }
    return new Shipped(contents.buildOrThrow(), grace, tunings);
  }

  /** The work on a machine that has neither the files nor the sender's class path. */
  private record Shipped(ImmutableMap<String, InputFile> contents, Duration grace, Tunings tunings)
      implements Work<Trial, Reply> {
    @Override
    public Reply perform(Trial trial, boolean retry) throws IOException, InterruptedException {
      try (Workspace workspace = Workspace.create()) {
        InputFile input = requireNonNull(contents.get(trial.file()));
        Path copy = Files.write(workspace.folder().resolve(input.name()), input.bytes());
        Reply reply = new TrialRunner(JobRunner.likeThisJvm(), grace, tunings).run(trial.on(copy));
        UnaryOperator<String> renamed = text -> text.replace(copy.toString(), trial.file());
        return new Reply(
            ImmutableMap.copyOf(Maps.transformValues(reply.row(), renamed::apply)),
            reply.log(),
            reply.solverLog(),
            reply.solution(),
            input.isCase()
                ? input.warnings()
                : reply.warnings().stream().map(renamed).collect(toImmutableList()));
      }
    }
  }
}
