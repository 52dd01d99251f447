package org.ienr.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import java.io.Serializable;
import java.nio.file.Path;
import java.time.Duration;

/**
 * What one run is asked to do.
 *
 * @param file the model file or case, as it was named
 * @param digest a hash of the file's content, and of any parameters of the solver
 * @param contender how it is solved
 * @param seed the seed of every random choice
 * @param timeLimit in seconds
 * @param gapLimit the gap that counts as optimal
 * @param threads the most threads to use
 */
public record Trial(
    String file,
    String digest,
    Contender contender,
    int seed,
    double timeLimit,
    double gapLimit,
    int threads)
    implements Serializable {
  /** Returns the run's name in the results. It changes with the file and with every setting. */
  public String id() {
    String all =
        String.join(
            "\n",
            file,
            digest,
            contender.toString(),
            seed + " " + timeLimit + " " + gapLimit + " " + threads);
    return "r" + Hashing.sha256().hashString(all, UTF_8).toString().substring(0, 15);
  }

  Trial on(Path copy) {
    return new Trial(copy.toString(), digest, contender, seed, timeLimit, gapLimit, threads);
  }

  Duration duration() {
    return Duration.ofMillis(Math.round(timeLimit * 1000));
  }
}
