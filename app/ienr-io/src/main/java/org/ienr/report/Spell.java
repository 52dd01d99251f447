package org.ienr.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Consecutive steps, both ends included, in which something stays the same. */
record Spell<T>(int first, int last, T value) {
  /** Splits steps 1 to {@code steps} wherever the value changes. */
  static <T> List<Spell<T>> of(int steps, IntFunction<T> valueAt) {
    List<Spell<T>> spells = new ArrayList<>();
    int first = 1;
    T value = valueAt.apply(1);
    for (int step = 2; step <= steps; step++) {
      T next = valueAt.apply(step);
      if (!next.equals(value)) {
        spells.add(new Spell<>(first, step - 1, value));
        first = step;
        value = next;
      }
    }
    spells.add(new Spell<>(first, steps, value));
    return spells;
  }

  IntStream steps() {
    return IntStream.rangeClosed(first, last);
  }
}
