package org.ienr.benchmarks;

import static com.google.common.base.Preconditions.checkState;
import static com.google.common.collect.ImmutableList.toImmutableList;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One run of {@code ./ienr solve} in a process of its own.
 *
 * @param seconds wall time from the start of the process to its end
 * @param peakMegabytes the most resident memory, where Linux's /proc tells
 */
record Trial(JsonNode result, ImmutableList<Sample> trace, double seconds, long peakMegabytes) {
  /** A line of the trace; NaN stands for no verified plan, or no bound. */
  record Sample(double seconds, double service, double objective, double bound) {}

  /** Runs a case, unless the folder already holds that run, so that a benchmark can be resumed. */
  static Trial of(Path folder, Path input, String... flags)
      throws IOException, InterruptedException {
    Path usage = folder.resolve("usage.txt");
    if (!Files.exists(usage)) {
      Files.createDirectories(folder);
      List<String> command =
          new ArrayList<>(
              List.of(
                  "./ienr",
                  "solve",
                  input.toString(),
                  "--json",
                  "--out",
                  folder.toString(),
                  "--trace",
                  folder.resolve("trace.csv").toString()));
      command.addAll(List.of(flags));
      long began = System.nanoTime();
      Process process =
          new ProcessBuilder(command)
              .redirectOutput(folder.resolve("result.json").toFile())
              .redirectError(folder.resolve("log.txt").toFile())
              .start();
      long peak = 0;
      while (!process.waitFor(250, TimeUnit.MILLISECONDS)) {
        peak = Math.max(peak, peakKilobytes(process));
      }
      checkState(process.exitValue() <= 1, "The run failed; see %s", folder.resolve("log.txt"));
      Files.write(
          usage,
          List.of(Double.toString((System.nanoTime() - began) / 1e9), Long.toString(peak / 1024)));
    }
    List<String> used = Files.readAllLines(usage);
    return new Trial(
        new ObjectMapper().readTree(folder.resolve("result.json").toFile()),
        Files.readAllLines(folder.resolve("trace.csv")).stream()
            .skip(1)
            .map(Trial::sample)
            .collect(toImmutableList()),
        Double.parseDouble(used.get(0)),
        Long.parseLong(used.get(1)));
  }

  private static long peakKilobytes(Process process) {
    try {
      Matcher peak =
          Pattern.compile("VmHWM:\\s*(\\d+)")
              .matcher(Files.readString(Path.of("/proc", Long.toString(process.pid()), "status")));
      return peak.find() ? Long.parseLong(peak.group(1)) : 0;
    } catch (IOException e) {
      // The process has just ended, or this is not Linux.
      return 0;
    }
  }

  private static Sample sample(String line) {
    List<String> cells = Splitter.on(',').splitToList(line);
    IntToDoubleFunction number =
        k -> cells.get(k).isEmpty() ? Double.NaN : Double.parseDouble(cells.get(k));
    boolean verified = Boolean.parseBoolean(cells.get(4));
    return new Sample(
        number.applyAsDouble(0),
        verified ? number.applyAsDouble(1) : Double.NaN,
        number.applyAsDouble(2),
        number.applyAsDouble(3));
  }

  /** Returns the final plan's service, or NaN if there is no verified plan. */
  double service() {
    return result.path("verified").asBoolean()
        ? result.path("service").path("total").asDouble()
        : Double.NaN;
  }

  double figure(String key) {
    return result.path(key).asDouble(Double.NaN);
  }

  /** Returns when a verified plan first reached a service, or NaN if none did. */
  double secondsTo(double service) {
    return trace.stream()
        .filter(sample -> sample.service() >= service)
        .mapToDouble(Sample::seconds)
        .findFirst()
        .orElse(Double.NaN);
  }

  /** Returns the service of the best verified plan at a time, or NaN if there was none. */
  double serviceAt(double time) {
    return trace.stream()
        .filter(sample -> sample.seconds() <= time && !Double.isNaN(sample.service()))
        .mapToDouble(Sample::service)
        .max()
        .orElse(Double.NaN);
  }
}
