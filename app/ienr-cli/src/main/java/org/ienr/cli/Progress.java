package org.ienr.cli;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.ienr.plan.Outcome;
import org.ienr.plan.Service;

/** Follows a solve on a thread of its own, and shows time, service, bound and gap. */
final class Progress implements AutoCloseable {
  private static final int TICK_MILLIS = 200;

  /** A log gets a line when the figures change, but no more often than this. */
  private static final double LOG_SECONDS = 2;

  private final Terminal terminal;
  private final Optional<PrintWriter> trace;
  // Java cannot tell whether standard error is a terminal, so the launcher says.
  private final boolean live = Boolean.getBoolean("ienr.terminal");
  private final long began;
  private final CountDownLatch ended = new CountDownLatch(1);
  private final Thread follower = new Thread(this::follow, "ienr-progress");
  private volatile Optional<Outcome> latest = Optional.empty();
  private String shown = "";
  private double shownAt = -LOG_SECONDS;

  Progress(Terminal terminal, Optional<Path> traceFile, long began) {
    this.terminal = terminal;
    this.began = began;
    trace = traceFile.map(Progress::openTrace);
    follower.setDaemon(true);
    follower.start();
  }

  private static PrintWriter openTrace(Path file) {
    try {
      PrintWriter writer = new PrintWriter(Files.newBufferedWriter(file), true);
      writer.println("seconds,service,objective,bound,verified");
      return writer;
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot write " + file + ". Give --trace a file in a folder that exists and is writable.",
          e);
    }
  }

  void accept(Outcome outcome) {
    latest = Optional.of(outcome);
    trace.ifPresent(
        writer ->
            writer.printf(
                Locale.ROOT,
                "%.3f,%s,%s,%s,%b%n",
                ManagementFactory.getRuntimeMXBean().getUptime() / 1e3,
                cell(service(outcome)),
                cell(outcome.objective()),
                cell(outcome.bound()),
                outcome.verified()));
  }

  private void follow() {
    while (!Uninterruptibles.awaitUninterruptibly(ended, TICK_MILLIS, TimeUnit.MILLISECONDS)) {
      show(latest.map(Progress::figures).orElse("looking for a first plan"));
    }
  }

  private void show(String figures) {
    double seconds = (System.nanoTime() - began) / 1e9;
    if (live || (!figures.equals(shown) && seconds >= shownAt + LOG_SECONDS)) {
      terminal
          .err()
          .printf(Locale.ROOT, live ? "\r%6.1f s  %-50s" : "%6.1f s  %s%n", seconds, figures)
          .flush();
      shown = figures;
      shownAt = seconds;
    }
  }

  private static String figures(Outcome outcome) {
    return "service "
        + number(service(outcome), 1, "%.4f")
        + "  bound "
        + number(outcome.bound(), 1, "%.4f")
        + "  gap "
        + number(outcome.gap(), 100, "%.2f%%");
  }

  private static OptionalDouble service(Outcome outcome) {
    return outcome.service().stream().mapToDouble(Service::total).findAny();
  }

  private static String number(OptionalDouble value, double scale, String format) {
    return value.isPresent()
        ? String.format(Locale.ROOT, format, scale * value.getAsDouble())
        : "-";
  }

  private static String cell(OptionalDouble value) {
    return value.isPresent() ? Double.toString(value.getAsDouble()) : "";
  }

  @Override
  public void close() {
    ended.countDown();
    Uninterruptibles.joinUninterruptibly(follower);
    trace.ifPresent(PrintWriter::close);
    if (live && !shown.isEmpty()) {
      terminal.err().printf("\r%60s\r", "").flush();
    }
  }
}
