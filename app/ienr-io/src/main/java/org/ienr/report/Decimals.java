package org.ienr.report;

import com.google.common.math.LongMath;

/** Rounds numbers for files. A large plan has a million, too many for {@code String.format}. */
final class Decimals {
  private Decimals() {}

  /** Returns a number with at most so many decimals, and no zeros after the last. */
  static String of(double value, int decimals) {
    if (!(Math.abs(value) < 1e12)) {
      return Double.toString(value);
    }
    long one = LongMath.pow(10, decimals);
    long digits = Math.round(value * one);
    StringBuilder text = new StringBuilder(digits < 0 ? "-" : "").append(Math.abs(digits) / one);
    long fraction = Math.abs(digits) % one;
    if (fraction > 0) {
      // The leading 1 keeps the fraction's zeros, and then makes way for the point.
      int point = text.length();
      text.append(one + fraction).setCharAt(point, '.');
      while (text.charAt(text.length() - 1) == '0') {
        text.setLength(text.length() - 1);
      }
    }
    return text.toString();
  }
}
