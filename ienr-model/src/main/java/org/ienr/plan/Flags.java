package org.ienr.plan;

import com.google.common.primitives.Booleans;
import java.util.Arrays;
import java.util.Iterator;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** An immutable yes or no for each step. */
public final class Flags implements Iterable<Boolean> {
  private final boolean[] values;

  private Flags(boolean[] values) {
    this.values = values;
  }

  /** Returns the flags of a predicate's values in steps 1 to {@code steps}. */
  public static Flags of(int steps, IntPredicate valueAtStep) {
    boolean[] values = new boolean[steps];
    for (int step = 1; step <= steps; step++) {
      values[step - 1] = valueAtStep.test(step);
    }
    return new Flags(values);
  }

  /** Returns the number of steps. */
  public int steps() {
    return values.length;
  }

  /** Returns the value in a step, counted from 1. */
  public boolean at(int step) {
    return values[Steps.index(step, values.length)];
  }

  /** Returns the first step whose flag is set, if any. */
  public OptionalInt first() {
    int index = Booleans.indexOf(values, true);
    return index < 0 ? OptionalInt.empty() : OptionalInt.of(index + 1);
  }

  /** Returns a copy of the values, the first being that of step 1. */
  public boolean[] toArray() {
    return values.clone();
  }

  @Override
  public Iterator<Boolean> iterator() {
    return Booleans.asList(values).iterator();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Flags that && Arrays.equals(values, that.values);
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
