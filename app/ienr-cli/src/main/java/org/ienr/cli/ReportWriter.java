package org.ienr.cli;

import static java.util.Objects.requireNonNull;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.ienr.cases.Case;
import org.ienr.physics.internal.explained.Diagnosis;
import org.ienr.report.PlanReport;

/** Makes a solve's report on another core. Whatever goes wrong with it is only a warning. */
final class ReportWriter {
  /** The command is to end within 2 s of Ctrl-C. */
  private static final Duration PATIENCE = Duration.ofMillis(1500);

  /** Below this many nodes times steps, a report is quick even the first time. */
  private static final int LARGE = 100_000;

  private final Case input;
  private final Path planFile;
  private final Path folder;
  private final Consumer<String> warn;
  private volatile OptionalLong deadline = OptionalLong.empty();
  private CompletableFuture<PlanReport> made = new CompletableFuture<>();

  ReportWriter(Case input, Path planFile, Path folder, Consumer<String> warn) {
    this.input = input;
    this.planFile = planFile;
    this.folder = folder;
    this.warn = warn;
  }

  /** Starts on a report. Nothing is written yet. */
  void begin(Diagnosis diagnosis) {
    made =
        CompletableFuture.supplyAsync(
            () -> {
              PlanReport report = PlanReport.of(diagnosis);
              report.html();
              return report;
            },
            task -> {
              Thread thread = new Thread(task, "ienr-report");
              thread.setDaemon(true);
              thread.start();
            });
  }

  private boolean isLarge() {
    return (long) input.power().nodes().size() * input.horizon().steps() >= LARGE;
  }

  /** Returns whether the user has asked to stop, and the case is too large to explain in time. */
  boolean isPressed() {
    return deadline.isPresent() && isLarge();
  }

  /** Notes that the user asked to stop. */
  void hurry() {
    deadline = OptionalLong.of(System.nanoTime() + PATIENCE.toNanos());
  }

  /** Writes the report that was begun, and returns its page. */
  Optional<Path> finish() {
    long wait =
        deadline.isPresent() ? deadline.getAsLong() - System.nanoTime() : Long.MAX_VALUE / 2;
    String trouble;
    try {
      PlanReport report = Uninterruptibles.getUninterruptibly(made, wait, TimeUnit.NANOSECONDS);
      return Optional.of(requireNonNull(report).write(folder));
    } catch (TimeoutException e) {
      trouble = "the report was not waited for.";
    } catch (UncheckedIOException e) {
      trouble = String.valueOf(e.getMessage());
    } catch (ExecutionException e) {
      trouble = "the report failed: " + e.getCause() + ".";
    }
    warn.accept(
        trouble
            + " The plan is saved, but any report in "
            + folder
            + " may be of an earlier one. Make it with: ienr report CASE "
            + planFile);
    return Optional.empty();
  }
}
