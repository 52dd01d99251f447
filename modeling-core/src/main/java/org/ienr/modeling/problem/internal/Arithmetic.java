package org.ienr.modeling.problem.internal;

/** What counts as no limit, and what counts as zero. */
public final class Arithmetic {
  /** A tree is solved to this share of the wanted gap, since mending its point costs a little. */
  public static final double GAP_SHARE = 0.9;

  /** A limit of this size is none, as in every solver. */
  public static final double NO_LIMIT = 1e20;

  /** The share of its terms by which a sum of rounded numbers may be off. */
  public static final double ROUNDING = 1e-14;

  // A few units in the last place: what the decimals of the terms lost on the way in.
  private static final double CANCELLED = 4 * Math.ulp(1.0);

  private Arithmetic() {}

  /** Returns a lower limit, or minus infinity for a huge one. */
  public static double lower(double atLeast, double atMost) {
    return atLeast <= -NO_LIMIT && atMost > -NO_LIMIT ? Double.NEGATIVE_INFINITY : atLeast;
  }

  /** Returns an upper limit, or infinity for a huge one. */
  public static double upper(double atLeast, double atMost) {
    return atMost >= NO_LIMIT && atLeast < NO_LIMIT ? Double.POSITIVE_INFINITY : atMost;
  }

  /** Returns a sum, or 0 if it is only what rounding left of terms whose sizes add up to that. */
  public static double net(double sum, double gross) {
    boolean exact = gross <= 0x1p53 && sum == Math.rint(sum);
    return Math.abs(sum) <= CANCELLED * gross && Double.isFinite(gross) && !exact ? 0 : sum;
  }

  /** Returns {@code a + b}, or 0 if they cancel. */
  public static double plus(double a, double b) {
    return net(a + b, Math.abs(a) + Math.abs(b));
  }

  /** Returns the greatest power of two up to a positive number. Scaling by it changes no digit. */
  public static double powerOfTwo(double size) {
    return Math.scalb(1.0, Math.getExponent(size));
  }
}
