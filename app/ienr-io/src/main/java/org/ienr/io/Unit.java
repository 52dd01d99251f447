package org.ienr.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What the numbers of a column are given in. */
enum Unit {
  /** The unit of the key itself, and no other. */
  PLAIN(1, ""),
  SHARE(1, "share|fraction|p\\.?u\\.?|(share|1)?(/| ?per )h(our)?"),
  PERCENT(100, "(%|percent)( ?(/|per ) ?h(our)?)?"),
  HOURS(1, "h|hrs?|hours?|h?h:mm(:ss)?"),
  MINUTES(60, "mins?|minutes?"),
  SECONDS(3600, "s|secs?|seconds?");

  private final int divisor;
  private final String spellings;

  Unit(int divisor, String spellings) {
    this.divisor = divisor;
    this.spellings = spellings;
  }

  static Unit ofKey(String key) {
    if (key.matches("progressPerHour|\\w+(Soc|Efficiency|Share)")) {
      return SHARE;
    }
    return key.equals("hours") ? HOURS : PLAIN;
  }

  /** Returns the unit of the same quantity that a word names; with no word, this one. */
  Optional<Unit> orNamed(String word) {
    List<Unit> kin =
        switch (this) {
          case PLAIN -> List.of();
          case SHARE, PERCENT -> List.of(SHARE, PERCENT);
          case HOURS, MINUTES, SECONDS -> List.of(HOURS, MINUTES, SECONDS);
        };
    return word.isEmpty()
        ? Optional.of(this)
        : kin.stream()
            .filter(unit -> word.toLowerCase(Locale.ROOT).matches(unit.spellings))
            .findFirst();
  }

  /** Divides in decimal, so that 33.3% is the number that 0.333 is. */
  double toCaseUnit(double value) {
    return BigDecimal.valueOf(value)
        .divide(BigDecimal.valueOf(divisor), MathContext.DECIMAL128)
        .doubleValue();
  }
}
