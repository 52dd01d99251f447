package org.ienr.spark;

import com.google.common.annotations.Beta;
import java.io.IOException;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.ienr.cases.internal.UserText;
import org.ienr.jobs.Venue;

/** Starts a Spark context for the command's {@code --spark}. Settings given to Spark come first. */
@Beta
public final class SparkConnector implements Venue.Connector {
  /** For {@link java.util.ServiceLoader}. */
  public SparkConnector() {}

  @Override
  public Venue connect(String master, int cores) throws IOException {
    SparkConf conf =
        new SparkConf()
            .setMaster(master)
            .setAppName("ienr")
            .setIfMissing("spark.task.cpus", Integer.toString(cores))
            // Results are written as they come, so their sum needs no limit.
            .setIfMissing("spark.driver.maxResultSize", "0")
            .setIfMissing("spark.ui.showConsoleProgress", "false")
            // Spark's own history would otherwise grow with the study, even with no UI.
            .setIfMissing("spark.ui.retainedJobs", "10")
            .setIfMissing("spark.ui.retainedStages", "10")
            .setIfMissing("spark.ui.retainedTasks", "1000");
    if (master.startsWith("local")) {
      conf.setIfMissing("spark.driver.host", "127.0.0.1").setIfMissing("spark.ui.enabled", "false");
    }
    try {
      return new SparkVenue(new JavaSparkContext(conf), true);
    } catch (Exception e) {
      // Scala throws checked exceptions without declaring them.
      throw new IOException(
          "Spark did not start on "
              + UserText.quote(master)
              + ": "
              + Waves.headline(e)
              + " Give a master that is running, such as local[2] or spark://HOST:7077.",
          e);
    }
  }
}
