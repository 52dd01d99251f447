package org.ienr.benchmarks.building;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The JMH benchmark: one build an iteration, each on a heap cleared of the one before. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
public class WarmRun {
  /** The name of a {@link Workload}. */
  @Param("grid-100")
  public String model = "";

  /** The name of a {@link Contender}. */
  @Param("DSL_HIGHS")
  public String contender = "";

  private @Nullable Workload workload;
  private @Nullable Built built;

  /** Reads the input and loads the native libraries. */
  @Setup
  public void prepare() {
    workload = Workload.named(model);
    Contender.valueOf(contender).prepare(workload);
  }

  /** Builds the model and hands it over. */
  @Benchmark
  public void build() {
    built = Contender.valueOf(contender).build(requireNonNull(workload));
  }

  /** Frees the model, outside the timing. */
  @TearDown(Level.Iteration)
  public void release() {
    requireNonNull(built).close();
    built = null;
    System.gc();
  }
}
