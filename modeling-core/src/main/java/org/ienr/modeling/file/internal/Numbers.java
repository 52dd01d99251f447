package org.ienr.modeling.file.internal;

import com.google.common.base.CharMatcher;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as model files spell them. */
public final class Numbers {
  public static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double LEAST_INFINITE_LIMIT = 1e20;
  private static final CharMatcher DECIMAL = CharMatcher.anyOf("0123456789.+-eEdD").precomputed();

  private Numbers() {}

  /** Returns NaN for what is no number. Fortran's exponent, as in 1D3, is one. */
  public static double parse(String text) {
    if (!DECIMAL.matchesAllOf(text)) {
      return switch (text.toLowerCase(Locale.ROOT)) {
        case "inf", "+inf", "infinity", "+infinity" -> INFINITY;
        case "-inf", "-infinity" -> -INFINITY;
        default -> Double.NaN;
      };
    }
    try {
      return Double.parseDouble(text.replace('D', 'e').replace('d', 'e'));
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  public static double asLimit(double value) {
    return Math.abs(value) >= LEAST_INFINITE_LIMIT ? value * INFINITY : value;
  }

  /** Returns text that reads back as the same number. */
  public static String exact(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }

  /** Returns the nearest number that fits a field of at least 7 characters. */
  public static String within(int width, double value) {
    String text = exact(value);
    for (int digits = width; text.length() > width; digits--) {
      BigDecimal rounded =
          BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
      text = rounded.toPlainString().replaceFirst("^(-?)0\\.", "$1.");
      if (text.length() > width) {
        text = rounded.unscaledValue() + "E" + -rounded.scale();
      }
    }
    return text;
  }
}
