package org.ienr.study;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableList;
import com.google.common.hash.Hashing;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.ienr.cases.Damage;

/** The storms that every option of a study meets. A storm is the damage that it does. */
public final class Storms {
  /** The most storms in a study. */
  public static final int MOST = 1_000_000;

  /**
   * One storm.
   *
   * @param name what results call it
   * @param damage what it breaks, in the place of the case's own damage
   */
  public record Storm(String name, ImmutableList<Damage> damage) {}

  /**
   * Damage that a storm may do.
   *
   * @param damage what breaks, and how it is repaired
   * @param probability the chance of it in one storm
   */
  public record Hazard(Damage damage, double probability) {
    /** Checks the probability. */
    public Hazard {
      checkArgument(
          probability >= 0 && probability <= 1,
          "The probability of damage to %s must lie between 0 and 1",
          damage);
    }
  }

  private final int count;
  private final boolean sampled;
  private final IntFunction<Storm> source;

  private Storms(int count, boolean sampled, IntFunction<Storm> source) {
    checkArgument(count >= 1 && count <= MOST, "A study takes 1 to %s storms", MOST);
    this.count = count;
    this.sampled = sampled;
    this.source = source;
  }

  /** Returns these storms, which count as equally likely. Their names must differ. */
  public static Storms listed(List<Storm> storms) {
    ImmutableList<Storm> copy = ImmutableList.copyOf(storms);
    checkArgument(
        copy.stream().map(Storm::name).distinct().count() == copy.size(),
        "Give each storm its own name");
    return new Storms(copy.size(), false, copy::get);
  }

  /**
   * Returns storms in which assets fail independently. A draw depends on the seed, the storm's
   * number and the asset alone, so more storms or other hazards leave the rest as they were.
   */
  public static Storms sampled(List<Hazard> hazards, int count, long seed) {
    ImmutableList<Hazard> copy = ImmutableList.copyOf(hazards);
    checkArgument(
        copy.stream().map(hazard -> hazard.damage().key()).distinct().count() == copy.size(),
        "Give each asset one hazard");
    return new Storms(
        count,
        true,
        index ->
            new Storm(
                "storm " + (index + 1),
                copy.stream()
                    .filter(hazard -> uniform(seed, index, hazard) < hazard.probability())
                    .map(Hazard::damage)
                    .collect(toImmutableList())));
  }

  private static double uniform(long seed, int storm, Hazard hazard) {
    long bits =
        Hashing.sipHash24(seed, storm).hashString(hazard.damage().key(), UTF_8).asLong() >>> 11;
    return bits * 0x1p-53;
  }

  /** Returns how many there are. */
  public int count() {
    return count;
  }

  /** Returns a storm, counted from 0. Sampled storms are drawn when asked for, and not kept. */
  public Storm get(int index) {
    return source.apply(Objects.checkIndex(index, count));
  }

  /** Returns whether they are a random sample. */
  public boolean isSampled() {
    return sampled;
  }
}
