package org.ienr.study;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.Serializable;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.ienr.cases.internal.UserText;
import org.ienr.planner.PlanOptions;
import org.ienr.variant.Variant;

/**
 * How each scenario is solved.
 *
 * @param workLimit negative for none
 * @param variant its name; empty for none
 */
record Settings(
    String solver,
    PlanOptions.Method method,
    Duration timeLimit,
    long workLimit,
    double gap,
    int seed,
    String variant)
    implements Serializable {
  static final Duration LONGEST = Duration.ofDays(365);
  static final Settings DEFAULTS =
      new Settings("highs", PlanOptions.Method.SEARCH, Duration.ofSeconds(60), -1, 0.001, 0, "");

  Settings {
    solver = solver.strip().toLowerCase(Locale.ROOT);
    checkArgument(
        !timeLimit.isNegative() && timeLimit.compareTo(LONGEST) <= 0,
        "The time limit must lie between 0 and a year");
    checkArgument(gap >= 0 && gap <= 1, "The gap must be a fraction from 0 to 1");
    checkArgument(seed >= 0, "A seed cannot be negative");
  }

  boolean isRepeatable() {
    return workLimit >= 0;
  }

  Optional<Variant> foundVariant() {
    return Optional.of(variant).filter(name -> !name.isEmpty()).map(Variant::named);
  }

  PlanOptions planOptions() {
    PlanOptions options =
        PlanOptions.defaults()
            .withMethod(method)
            .withTimeLimit(timeLimit)
            .withGap(gap)
            .withSeed(seed)
            .withThreads(1);
    options = foundVariant().map(options::withVariant).orElse(options);
    return isRepeatable() ? options.withWorkLimit(workLimit) : options;
  }

  /** Results are known by this text, so it must not vary with the Java release. */
  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%s, %s, gap %s, seed %d, %s s%s a scenario%s",
        solver,
        method.name().toLowerCase(Locale.ROOT),
        UserText.number(gap),
        seed,
        UserText.number(timeLimit.toMillis() / 1e3),
        isRepeatable() ? " and a work limit of " + workLimit : "",
        variant.isEmpty() ? "" : ", under the variant " + variant);
  }
}
