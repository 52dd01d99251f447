package org.ienr.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.ienr.modeling.solve.Effort;
import org.ienr.modeling.solve.Reason;
import org.ienr.modeling.solve.Status;
import org.jspecify.annotations.Nullable;

/** What a run's process tells the bench. It is written as it happens, so a crash loses nothing. */
final class Journal {
  static final ObjectMapper JSON = new ObjectMapper();

  enum Kind {
    READY,
    FOUND,
    FINISHED,
    /** The solver cannot run at all. */
    NO_SOLVER,
    /** The solver cannot run on this file, for want of a licence or of a capability. */
    NOT_THIS_FILE,
    BAD_INPUT
  }

  /** A line of the journal. NaN stands for no number, and an empty name for no new solution. */
  record Entry(
      Kind kind,
      double seconds,
      Status status,
      Reason reason,
      double objective,
      double bound,
      String solution,
      String message,
      @Nullable Effort effort) {}

  interface Saver {
    void saveTo(Path file) throws IOException;
  }

  /** The state of a solve. The saver is called only if there is an objective. */
  record Finding(
      Status status, Reason reason, OptionalDouble objective, OptionalDouble bound, Saver saver) {}

  private final Path folder;
  private long began = System.nanoTime();
  private OptionalDouble saved = OptionalDouble.empty();
  private int solutions;
  private @Nullable Effort effort;

  Journal(Path folder) {
    this.folder = folder;
  }

  /** Returns the whole lines of a journal. */
  static List<Entry> read(Path folder) throws IOException {
    List<Entry> entries = new ArrayList<>();
    if (Files.exists(fileIn(folder))) {
      String text = new String(Files.readAllBytes(fileIn(folder)), UTF_8);
      List<String> lines = Splitter.on('\n').splitToList(text);
      for (String line : lines.subList(0, lines.size() - 1)) {
        entries.add(JSON.readValue(line, Entry.class));
      }
    }
    return entries;
  }

  synchronized void startClock() {
    began = System.nanoTime();
  }

  synchronized void say(Kind kind, String message) {
    write(
        new Entry(
            kind,
            0,
            Status.NO_SOLUTION,
            Reason.UNKNOWN,
            Double.NaN,
            Double.NaN,
            "",
            message,
            null));
  }

  synchronized void count(Effort more) {
    effort = effort == null ? more : effort.plus(more);
  }

  void found(Finding finding) {
    enter(Kind.FOUND, finding);
  }

  void finished(Finding finding) {
    enter(Kind.FINISHED, finding);
  }

  private synchronized void enter(Kind kind, Finding finding) {
    double seconds = Math.rint((System.nanoTime() - began) / 1e6) / 1e3;
    String solution = "";
    OptionalDouble objective = finding.objective();
    if (objective.isPresent() && (kind == Kind.FINISHED || !objective.equals(saved))) {
      solution = "solution-" + ++solutions;
      saved = objective;
      try {
        finding.saver().saveTo(folder.resolve(solution));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    double bound = finding.bound().orElse(Double.NaN);
    write(
        new Entry(
            kind,
            seconds,
            finding.status(),
            finding.reason(),
            objective.orElse(Double.NaN),
            bound,
            solution,
            "",
            effort));
  }

  private void write(Entry entry) {
    try {
      Files.writeString(fileIn(folder), JSON.writeValueAsString(entry) + "\n", CREATE, APPEND);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path fileIn(Path folder) {
    return folder.resolve("journal.jsonl");
  }
}
