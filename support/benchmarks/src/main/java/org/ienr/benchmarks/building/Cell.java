package org.ienr.benchmarks.building;

import static com.google.common.base.Preconditions.checkState;
import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ienr.modeling.solve.Limits;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/** The measurements of one contender on one model, in seconds and bytes; NaN until taken. */
final class Cell {
  final String model;
  final Contender contender;
  double process = NaN;
  double firstBuild = NaN;
  double allocated = NaN;
  double resident = NaN;
  double heap = NaN;
  double warm = NaN;
  double fastest = NaN;
  double slowest = NaN;
  int samples;

  Cell(String model, Contender contender) {
    this.model = model;
    this.contender = contender;
  }

  void runCold(List<String> flags) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(flags);
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(ColdRun.class.getName(), model, contender.name()));
    double start = Limits.now();
    Process child =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    try (BufferedReader output = child.inputReader(UTF_8)) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        if (line.equals(ColdRun.HANDED_OVER)) {
          process = Limits.now() - start;
        } else if (line.startsWith(ColdRun.FIGURES)) {
          double[] figures =
              Arrays.stream(line.split(" ")).skip(1).mapToDouble(Double::parseDouble).toArray();
          firstBuild = figures[0];
          allocated = figures[1];
          resident = figures[2];
          heap = figures[3] - figures[4];
        }
      }
    }
    checkState(child.waitFor() == 0, "%s failed on %s", contender.label, model);
  }

  void runWarm(List<String> flags, int warmUps, int measured) throws RunnerException {
    Options options =
        new OptionsBuilder()
            .include(WarmRun.class.getName())
            .param("model", model)
            .param("contender", contender.name())
            .forks(1)
            .jvmArgs(flags.toArray(String[]::new))
            .warmupIterations(warmUps)
            .measurementIterations(measured)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    Statistics times = new Runner(options).runSingle().getPrimaryResult().getStatistics();
    warm = times.getPercentile(50);
    fastest = times.getMin();
    slowest = times.getMax();
    samples = measured;
  }
}
