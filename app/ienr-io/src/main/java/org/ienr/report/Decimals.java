package org.ienr.report;

import java.math.BigDecimal;

/** Rounds numbers for files. A large plan has a million, too many for {@code String.format}. */
final class Decimals {
  private Decimals() {}

  /** Returns a number with at most so many decimals, and no zeros after the last. */
  static String of(double value, int decimals) {
    if (!(Math.abs(value) < 1e12)) {
      return Double.toString(value);
    }
    long digits = Math.round(value * Math.pow(10, decimals));
    int scale = decimals;
    while (scale > 0 && digits % 10 == 0) {
      digits /= 10;
      scale--;
    }
    return BigDecimal.valueOf(digits, scale).toPlainString();
  }
}
