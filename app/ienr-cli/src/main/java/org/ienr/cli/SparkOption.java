package org.ienr.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ServiceLoader;
import org.ienr.jobs.Venue;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --spark}. The command knows Spark only as a connector that may be on the class path. */
final class SparkOption {
  // spark-submit sets this property, so that its own --master is enough.
  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description = "Run on Apache Spark, such as 'local[2]' or spark://HOST:7077.")
  private @Nullable String master = System.getProperty("spark.master");

  boolean isWanted() {
    return master != null;
  }

  Venue connect(int coresPerTask) throws IOException {
    return ServiceLoader.load(Venue.Connector.class)
        .findFirst()
        .orElseThrow(
            () ->
                new CommandFailure(
                    ExitCode.BAD_INPUT,
                    "This copy of ienr holds no Spark support. Use ./ienr in a checkout, or give"
                        + " spark-submit the jar of ienr-spark, as docs/studies.md shows."))
        .connect(requireNonNull(master), coresPerTask);
  }
}
