package org.ienr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import org.ienr.io.PlanFiles;
import org.ienr.plan.Outcome;
import org.junit.jupiter.api.Test;

class PlanSaverTest {
  private static final Outcome STORED =
      PlanFiles.read(
          Path.of(
              System.getProperty("project.root"),
              "app/ienr-io/src/test/resources/format-1/plan.json"));

  private final BlockingQueue<Double> begun = new LinkedBlockingQueue<>();
  private final List<String> warnings = new ArrayList<>();

  private static Outcome worth(double objective) {
    return new Outcome(
        STORED.status(),
        STORED.plan(),
        STORED.service(),
        OptionalDouble.of(objective),
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        Duration.ZERO,
        ImmutableList.of(),
        ImmutableList.of());
  }

  @Test
  void plansFoundDuringASaveDoNotWaitAndOnlyTheLastIsSaved() throws InterruptedException {
    CountDownLatch disk = new CountDownLatch(1);
    try (PlanSaver saver =
        new PlanSaver(
            outcome -> {
              begun.add(outcome.objective().orElseThrow());
              Uninterruptibles.awaitUninterruptibly(disk);
            },
            warnings::add)) {
      saver.accept(worth(1));
      assertThat(begun.take()).isEqualTo(1);
      saver.accept(worth(2));
      saver.accept(worth(3));
      disk.countDown();

      assertThat(begun.take()).isEqualTo(3);
    }
    assertThat(begun).isEmpty();
  }

  @Test
  void closingBreaksOffASaveWithoutAWarning() throws InterruptedException {
    try (PlanSaver saver =
        new PlanSaver(
            outcome -> {
              begun.add(outcome.objective().orElseThrow());
              while (!Thread.currentThread().isInterrupted()) {
                Thread.onSpinWait();
              }
              throw new UncheckedIOException(new IOException("interrupted"));
            },
            warnings::add)) {
      saver.accept(worth(1));
      assertThat(begun.take()).isEqualTo(1);
    }
    assertThat(warnings).isEmpty();
  }
}
