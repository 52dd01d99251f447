package org.ienr.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.ienr.bench.Bench;
import org.ienr.bench.RunResult;
import org.ienr.io.internal.AtomicFiles;
import org.ienr.jobs.Venue;
import org.ienr.jobs.Work;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Spark in this process. {@code app/ienr-spark/try-cluster} tries the jar, with real executors. */
@Timeout(300)
@Tag("slow")
class SparkVenueTest {
  private static JavaSparkContext context;

  @BeforeAll
  static void start() {
    context =
        new JavaSparkContext(
            new SparkConf()
                .setMaster("local[2,2]")
                .setAppName("test")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.ui.enabled", "false")
                .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer"));
  }

  @AfterAll
  static void stop() {
    context.close();
  }

  @Test
  void eachTaskIsReceivedOnceAndDrawnOnlyWhenNeeded() throws Exception {
    AtomicInteger drawn = new AtomicInteger();
    List<Integer> received = new ArrayList<>();
    Work<Integer, String> failingOnce =
        (task, retry) -> {
          if (task == 70 && !retry) {
            throw new IOException("a first try that is meant to fail");
          }
          return task + " " + retry;
        };

    SparkVenue.on(context)
        .run(
            failingOnce,
            Stream.generate(drawn::getAndIncrement).limit(200).iterator(),
            (task, result) -> {
              assertThat(result).isEqualTo(task + " " + (task == 70));
              assertThat(drawn.get() - received.size()).isLessThanOrEqualTo(2 * 64 + 1);
              received.add(task);
            });

    assertThat(received).hasSize(200).doesNotHaveDuplicates();
  }

  @Test
  void aTaskThatAlwaysFailsEndsTheBatchInOneLine() {
    Work<Integer, Integer> failing =
        (task, retry) -> {
          throw new IOException("a disk that is meant to be full");
        };

    assertThatIOException()
        .isThrownBy(() -> SparkVenue.on(context).run(failing, List.of(1).iterator(), (t, r) -> {}))
        .withMessageContainingAll("Spark gave up", "meant to be full")
        .withMessageNotContaining("\n");
  }

  @Test
  void anInterruptWhileAResultIsWrittenIsStillAnInterrupt(@TempDir Path folder) {
    Work<Integer, Integer> echo = (task, retry) -> task;
    Venue.Receiver<Integer, Integer> writing =
        (task, result) -> {
          Thread.currentThread().interrupt();
          AtomicFiles.write(folder.resolve("result"), out -> out.write(result.toString()));
        };

    assertThatThrownBy(() -> SparkVenue.on(context).run(echo, List.of(1).iterator(), writing))
        .isInstanceOf(InterruptedException.class);
  }

  @Test
  void aBenchTakesItsFilesAlong(@TempDir Path folder) throws Exception {
    Files.copy(
        Path.of(System.getProperty("project.root"), "examples/cases/small/one-repair.json"),
        folder.resolve("base.json"));
    Path good = Files.writeString(folder.resolve("good.yaml"), "format: 1\ninclude: base.json");
    Path bad = Files.writeString(folder.resolve("bad.json"), "{");

    List<RunResult> runs =
        Bench.of(List.of(good, bad))
            .withSolvers(List.of("highs"))
            .withThreads(1)
            .withVenue(SparkVenue.on(context))
            .run(folder)
            .results();

    assertThat(runs.get(0).service()).hasValueCloseTo(0.375, within(1e-9));
    assertThat(runs.get(1).note()).startsWith(bad.toString());
  }
}
