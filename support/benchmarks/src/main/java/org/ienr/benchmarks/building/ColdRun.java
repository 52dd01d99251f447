package org.ienr.benchmarks.building;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Builds one model in a fresh process, says so at once, and then weighs what is left. */
public final class ColdRun {
  static final String HANDED_OVER = "handed over";
  static final String FIGURES = "figures ";

  private ColdRun() {}

  /** Takes the names of a workload and a contender. */
  public static void main(String[] args) throws IOException {
    Workload workload = Workload.named(args[0]);
    Contender contender = Contender.valueOf(args[1]);
    contender.prepare(workload);
    try {
      String figures = buildAndWeigh(workload, contender);
      System.out.println(FIGURES + figures + " " + liveHeap());
    } finally {
      Reference.reachabilityFence(workload);
    }
  }

  private static String buildAndWeigh(Workload workload, Contender contender) throws IOException {
    long start = System.nanoTime();
    Built built = contender.build(workload);
    double seconds = (System.nanoTime() - start) / 1e9;
    System.out.println(HANDED_OVER);
    long allocated =
        ((ThreadMXBean) ManagementFactory.getThreadMXBean()).getCurrentThreadAllocatedBytes();
    try {
      return seconds + " " + allocated + " " + peakResidentBytes() + " " + liveHeap();
    } finally {
      // Native memory is left to the end of the process, which frees it sooner.
      Reference.reachabilityFence(built);
    }
  }

  private static long liveHeap() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  /** Returns NaN where the system does not say. */
  private static double peakResidentBytes() throws IOException {
    Path status = Path.of("/proc/self/status");
    if (!Files.exists(status)) {
      return Double.NaN;
    }
    try (Stream<String> lines = Files.lines(status)) {
      return lines
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToDouble(line -> 1024 * Double.parseDouble(line.replaceAll("\\D", "")))
          .findAny()
          .orElse(Double.NaN);
    }
  }
}
