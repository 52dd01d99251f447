package org.ienr.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import org.ienr.modeling.solve.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
class ResumeTest {
  @TempDir Path folder;

  /** A bench whose second run hangs at the gate. */
  static final class Doomed {
    public static void main(String[] args) throws Exception {
      Path folder = Path.of(args[0]);
      Fixtures.bench(folder.resolve("knapsack.mps"), "highs", "gate")
          .withRunner(Fixtures.runner("-Dgate=" + folder.resolve("gate")))
          .run(folder);
    }

    private Doomed() {}
  }

  @Test
  void aKilledBenchLeavesNoProcessAndResumes() throws Exception {
    Bench bench = Fixtures.bench(Fixtures.knapsack(folder), "highs", "gate");
    Path gate = Files.createFile(folder.resolve("gate"));
    Path csv = folder.resolve("results.csv");
    Process doomed =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dproject.root=" + System.getProperty("project.root"),
                "-cp",
                System.getProperty("java.class.path"),
                Doomed.class.getName(),
                folder.toString())
            .start();
    try {
      awaitGate(doomed::isAlive);
      assertThatIOException().isThrownBy(() -> bench.run(folder)).withMessageContaining("in use");
    } finally {
      doomed.destroyForcibly().waitFor();
    }
    // The hanging run holds this lock for as long as it lives.
    try (FileChannel channel = FileChannel.open(gate, StandardOpenOption.WRITE)) {
      assertThat(channel.lock().isValid()).isTrue();
    }
    List<String> before = Files.readAllLines(csv);
    assertThat(before).hasSize(2);
    Files.writeString(csv, "\"knapsack.mps\",gate,,,0,FINI", StandardOpenOption.APPEND);

    BenchReport resumed = bench.run(folder);

    assertThat(resumed.resumed()).isEqualTo(1);
    assertThat(resumed.results()).extracting(RunResult::status).containsOnly(Status.OPTIMAL);
    assertThat(Files.readAllLines(csv)).hasSize(3).startsWith(before.get(0), before.get(1));

    BenchReport again = bench.run(folder);
    assertThat(again.resumed()).isEqualTo(2);
    assertThat(again.results()).isEqualTo(resumed.results());
  }

  @Test
  void anInterruptKillsTheRunAndRecordsNothing() throws Exception {
    Bench bench =
        Fixtures.bench(Fixtures.knapsack(folder), "gate")
            .withRunner(Fixtures.runner("-Dgate=" + Files.createFile(folder.resolve("gate"))));
    FutureTask<BenchReport> task = new FutureTask<>(() -> bench.run(folder));
    Thread thread = new Thread(task);
    thread.start();
    awaitGate(thread::isAlive);

    thread.interrupt();

    assertThatThrownBy(task::get)
        .isInstanceOf(ExecutionException.class)
        .hasCauseInstanceOf(InterruptedException.class);
    assertThat(ProcessHandle.current().descendants()).isEmpty();
    assertThat(Files.readAllLines(folder.resolve("results.csv"))).hasSize(1);
  }

  @Test
  void anUnavailableSolverIsTriedAgainButListedOnce() throws Exception {
    Bench bench = Fixtures.bench(Fixtures.knapsack(folder), "abacus").withSeeds(List.of(0, 1));
    bench.run(folder);

    BenchReport again = bench.run(folder);

    assertThat(again.resumed()).isZero();
    assertThat(again.unavailable()).containsOnlyKeys("abacus");
    assertThat(Files.readAllLines(folder.resolve("results.csv"))).hasSize(3);
  }

  private void awaitGate(BooleanSupplier running) throws InterruptedException {
    while (!Files.exists(folder.resolve("gate.reached"))) {
      assertThat(running.getAsBoolean()).as("the bench still runs").isTrue();
      Thread.sleep(20);
    }
  }
}
