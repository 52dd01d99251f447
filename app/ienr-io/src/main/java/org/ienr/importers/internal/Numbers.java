package org.ienr.importers.internal;

import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.Multiset;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.ienr.cases.internal.UserText;

/** Rounding, so that a converted value reads as one that a person would type. */
public final class Numbers {
  public static final double ROOT_3 = Math.sqrt(3);

  private Numbers() {}

  /** Drops the noise of arithmetic, and nothing that a file states. */
  public static double tidy(double value) {
    return round(value, 10);
  }

  /** Returns a value as a warning shows it. */
  public static String brief(double value) {
    return UserText.number(round(value, 5));
  }

  static double round(double value, int digits) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
        : value;
  }

  /** Returns the most frequent value, and of several the first. */
  static <T> Optional<T> commonest(Stream<T> values) {
    return values.collect(ImmutableMultiset.toImmutableMultiset()).entrySet().stream()
        .max(Comparator.comparingInt(Multiset.Entry::getCount))
        .map(Multiset.Entry::getElement);
  }
}
