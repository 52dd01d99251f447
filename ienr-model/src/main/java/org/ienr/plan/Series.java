package org.ienr.plan;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** An immutable number for each step. */
public final class Series implements Iterable<Double> {
  private final double[] values;

  private Series(double[] values) {
    this.values = values;
  }

  /** Returns the series of a function's values in steps 1 to {@code steps}. */
  public static Series of(int steps, IntToDoubleFunction valueAtStep) {
    double[] values = new double[Math.max(0, steps)];
    for (int step = 1; step <= steps; step++) {
      // Adding 0.0 turns a solver's -0.0 into 0.0, so that equal plans compare and print alike.
      values[step - 1] = valueAtStep.applyAsDouble(step) + 0.0;
    }
    return new Series(values);
  }

  /** Returns the series of these values, the first being that of step 1. */
  public static Series copyOf(double... values) {
    return of(values.length, t -> values[t - 1]);
  }

  /** Returns the number of steps. */
  public int steps() {
    return values.length;
  }

  /** Returns the value in a step, counted from 1. */
  public double at(int step) {
    return values[Steps.index(step, values.length)];
  }

  /** Returns a copy of the values, the first being that of step 1. */
  public double[] toArray() {
    return values.clone();
  }

  @Override
  public Iterator<Double> iterator() {
    return Doubles.asList(values).iterator();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Series that && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return Arrays.toString(values);
  }
}
