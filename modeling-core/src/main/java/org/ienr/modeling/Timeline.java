package org.ienr.modeling;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Ints;
import java.util.stream.IntStream;

/** Ordered time: the steps from 1 to some number. */
public final class Timeline extends IndexSet<Step> {
  private Timeline(int steps) {
    super("steps", IntStream.rangeClosed(1, steps).mapToObj(Step::new).toList());
  }

  /** Returns the steps from 1 to {@code steps}. */
  public static Timeline of(int steps) {
    checkArgument(steps >= 0, "A timeline cannot have %s steps", steps);
    return new Timeline(steps);
  }

  /** Returns the step of a number. */
  public Step at(int number) {
    return asList().get(indexOf(new Step(number)));
  }

  /** Returns every step but the first. */
  public IndexSet<Step> afterFirst() {
    return where(step -> step.number() > 1);
  }

  /** Returns every step but the last. */
  public IndexSet<Step> beforeLast() {
    return where(step -> step.number() < size());
  }

  /** Looks forward: returns {@code length} steps from {@code first} on, within the timeline. */
  public ImmutableList<Step> window(Step first, int length) {
    int from = Math.min(size(), Math.max(0, first.number() - 1));
    int to = (int) Math.min(size(), first.number() - 1L + length);
    return asList().subList(from, Math.max(from, to));
  }

  /** Looks back: returns {@code length} steps up to and with {@code last}, within the timeline. */
  public ImmutableList<Step> windowEndingAt(Step last, int length) {
    int to = Math.min(size(), Math.max(0, last.number()));
    return asList()
        .subList(
            Ints.constrainToRange(Ints.saturatedCast((long) last.number() - length), 0, to), to);
  }

  /** Returns the steps after one. */
  public ImmutableList<Step> after(Step step) {
    return asList().subList(indexOf(step) + 1, size());
  }

  /** Returns the steps before one. */
  public ImmutableList<Step> before(Step step) {
    return asList().subList(0, indexOf(step));
  }

  @Override
  public boolean contains(Step step) {
    return step.number() >= 1 && step.number() <= size();
  }

  @Override
  public int indexOf(Step step) {
    return contains(step) ? step.number() - 1 : super.indexOf(step);
  }
}
