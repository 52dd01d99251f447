package org.ienr.importers.internal;

import java.util.List;

/** A complex impedance, in whatever unit its user keeps. */
public record Impedance(double r, double x) {
  public static final Impedance ZERO = new Impedance(0, 0);

  public Impedance plus(Impedance other) {
    return new Impedance(r + other.r, x + other.x);
  }

  public Impedance minus(Impedance other) {
    return plus(other.times(-1));
  }

  public Impedance times(double factor) {
    return new Impedance(r * factor, x * factor);
  }

  public Impedance times(Impedance other) {
    return new Impedance(r * other.r - x * other.x, r * other.x + x * other.r);
  }

  public Impedance over(Impedance other) {
    return times(new Impedance(other.r, -other.x)).times(1 / Math.pow(other.abs(), 2));
  }

  Impedance parallel(Impedance other) {
    return abs() == 0 || other.abs() == 0 ? ZERO : times(other).over(plus(other));
  }

  public double abs() {
    return Math.hypot(r, x);
  }

  /** Returns the three arms of the star that has these impedances between its ends. */
  public static List<Impedance> star(Impedance z12, Impedance z13, Impedance z23) {
    Impedance half = z12.plus(z13).plus(z23).times(0.5);
    return List.of(half.minus(z23), half.minus(z13), half.minus(z12));
  }
}
