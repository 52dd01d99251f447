package org.ienr.benchmarks.building;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.ienr.modeling.solve.Limits;
import org.openjdk.jmh.runner.RunnerException;

/** Measures every contender on every model, one process at a time, within a budget of time. */
public final class BuildSpeed {
  private static final int FEWEST_BUILDS = 3;
  private static final int QUICK_BUILDS = 8;
  private static final double QUICK_SECONDS = 1.5;
  private static final int MOST_BUILDS = 30;
  private static final int NONZEROS_PER_FORK = 6_000_000;
  private static final double HURRY_SECONDS = 60;

  private final List<Tables.Subject> subjects = new ArrayList<>();
  private final List<Cell> cells = new ArrayList<>();
  private final Map<String, Integer> nonzeros = new HashMap<>();
  private final List<String> coldFlags;
  private final List<String> warmFlags;
  private final double deadline;

  private BuildSpeed(double seconds, Path folder) {
    deadline = Limits.now() + seconds;
    coldFlags = List.of("-Xmx8g", "-Djava.io.tmpdir=" + folder, "-Dshut.up.ojAlgo=true");
    warmFlags = new ArrayList<>(coldFlags);
    warmFlags.addAll(List.of("-XX:+UseParallelGC", "-Xms6g", "-Xmn3g"));
    if (System.getProperty("os.name").equals("Linux")) {
      warmFlags.add("-XX:+UseTransparentHugePages");
    }
  }

  /**
   * Takes the seconds that it may use, a folder for scratch files, the sizes of the grid and of the
   * facility model and, optionally, a case file.
   */
  public static void main(String[] args)
      throws IOException, InterruptedException, ExecutionException {
    Path folder = Path.of(args[1]).toAbsolutePath();
    BuildSpeed run = new BuildSpeed(Double.parseDouble(args[0]), folder);
    int side = Integer.parseInt(args[2]);
    int sites = Integer.parseInt(args[3]);
    run.add("grid-" + side, "grid-" + Math.round(side / Math.sqrt(10)), false);
    run.add("fac-" + sites, "fac-" + Math.round(sites / Math.cbrt(10)), true);
    if (args.length > 4) {
      Path file = Path.of(args[4]);
      Path copy = folder.resolve("case");
      Workload.Size size = RecordedCase.record(file, copy).size();
      run.add(
          new Tables.Subject(MoreFiles.getNameWithoutExtension(file), copy.toString(), size, ""),
          true);
    }
    run.measureUntilDeadline();
    System.out.print(new Tables(run.subjects, run.cells).markdown());
    // JMH's threads outlive a run that was cut short.
    System.exit(0);
  }

  private void add(String model, String tenth, boolean hasCones) {
    add(new Tables.Subject(model, model, Workload.named(model).size(), tenth), hasCones);
    nonzeros.put(tenth, Workload.named(tenth).size().nonzeros());
    Tables.GROWING.forEach(contender -> cells.add(new Cell(tenth, contender)));
  }

  private void add(Tables.Subject subject, boolean hasCones) {
    subjects.add(subject);
    nonzeros.put(subject.model(), subject.size().nonzeros());
    for (Contender contender : Contender.values()) {
      if (hasCones || contender != Contender.DSL_HIGHS_CUTS) {
        cells.add(new Cell(subject.model(), contender));
      }
    }
  }

  private void measureUntilDeadline() throws InterruptedException, ExecutionException {
    FutureTask<Boolean> task = new FutureTask<>(this::measure);
    new Thread(task, "measurements").start();
    try {
      task.get((long) (deadline - Limits.now()), TimeUnit.SECONDS);
    } catch (TimeoutException e) {
      System.err.println("Out of time: what was not measured shows as –");
      task.cancel(true);
      ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    }
  }

  private boolean measure() throws IOException, InterruptedException, RunnerException {
    for (Cell cell : cells) {
      cell.runCold(coldFlags);
      report(cell, "process", cell.process);
    }
    // The slow cells come last, so that running out of time costs the fewest figures.
    List<Cell> waiting = new ArrayList<>(cells);
    waiting.sort(Comparator.comparingDouble(cell -> cell.firstBuild));
    for (Cell cell : waiting) {
      int builds = builds(cell);
      cell.runWarm(warmFlags, builds / 2, builds - builds / 2);
      report(cell, builds + " builds", cell.warm);
    }
    return true;
  }

  /** A small model needs more builds before its code is compiled. */
  private int builds(Cell cell) {
    if (deadline - Limits.now() < HURRY_SECONDS) {
      return FEWEST_BUILDS;
    }
    int wanted = NONZEROS_PER_FORK / Math.max(1, nonzeros.getOrDefault(cell.model, 0));
    int fewest = cell.firstBuild < QUICK_SECONDS ? QUICK_BUILDS : FEWEST_BUILDS;
    return Math.min(MOST_BUILDS, Math.max(fewest, wanted));
  }

  private void report(Cell cell, String what, double seconds) {
    System.err.printf(
        Locale.ROOT,
        "%3.0f s left: %s, %s, %s: %.3f s%n",
        deadline - Limits.now(),
        Path.of(cell.model).getFileName(),
        cell.contender.label,
        what,
        seconds);
  }
}
