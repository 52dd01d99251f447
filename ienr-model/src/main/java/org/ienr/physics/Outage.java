package org.ienr.physics;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ienr.cases.ColdLoad;
import org.ienr.cases.Horizon;
import org.ienr.physics.Cause.Reason;
import org.ienr.plan.Flags;

/**
 * Explains one load's steps without service from the last to the first, since once on it stays on.
 */
final class Outage {
  private static final ImmutableSet<Reason> DISCONNECTED =
      Sets.immutableEnumSet(
          Reason.CUT_OFF, Reason.SWITCH_OPEN, Reason.SWITCH_LIMIT, Reason.NO_GRID_FORMING);

  final boolean gas;
  private final Flags mayDrop;
  private final String node;
  private final Flags served;
  private final IntToDoubleFunction demand;
  private final double surge;
  private final int surgeSteps;
  private final Deque<UnservedLoad.Spell> spells = new ArrayDeque<>();
  private final Reserves reserves = new Reserves();
  private OptionalInt connectedFrom = OptionalInt.empty();

  /** Why the load could not stay on, were it picked up before the steps seen so far. */
  private Optional<Cause> later = Optional.empty();

  /** The first of the steps seen so far in which the load would fit but its surge would not. */
  private Optional<Cause> laterSurge = Optional.empty();

  private double missed;

  Outage(
      Horizon horizon,
      Flags mayDrop,
      boolean gas,
      String node,
      Flags served,
      IntToDoubleFunction demand,
      Optional<ColdLoad> coldLoad) {
    this.mayDrop = mayDrop;
    this.gas = gas;
    this.node = node;
    this.served = served;
    this.demand = demand;
    surge = coldLoad.map(ColdLoad::factor).orElse(1.0);
    surgeSteps = coldLoad.map(cold -> horizon.stepsAtLeast(cold.hours())).orElse(0);
  }

  boolean missesAny() {
    return IntStream.rangeClosed(1, served.steps())
        .anyMatch(step -> !served.at(step) && demand.applyAsDouble(step) > 0);
  }

  void stepBack(int step, Supplier<? extends Headroom> room) {
    if (served.at(step)) {
      connectedFrom = OptionalInt.of(step);
      markDropped(step + 1);
    } else {
      note(step, cause(step, room.get()));
    }
    // A load may be dropped at news, so nothing from then on holds it off before.
    if (served.at(step) || mayDrop.at(step)) {
      later = Optional.empty();
      laterSurge = Optional.empty();
      reserves.clear();
    }
  }

  private void note(int step, Cause cause) {
    if (demand.applyAsDouble(step) > 0) {
      missed += demand.applyAsDouble(step);
      UnservedLoad.Spell next = spells.peekFirst();
      boolean continues = next != null && next.first() == step + 1 && next.cause().equals(cause);
      spells.addFirst(
          new UnservedLoad.Spell(step, continues ? spells.removeFirst().last() : step, cause));
    }
  }

  private void markDropped(int step) {
    UnservedLoad.Spell next = spells.peekFirst();
    if (next != null && next.first() == step && mayDrop.at(step)) {
      Optional<Cause> behind =
          Optional.of(spells.removeFirst().cause())
              .filter(cause -> cause.reason() != Reason.NONE_FOUND);
      spells.addFirst(
          new UnservedLoad.Spell(
              step, next.last(), Cause.of(Reason.DROPPED, step).withBehind(behind)));
    }
  }

  private Cause cause(int step, Headroom room) {
    Optional<Cause> obstacle = room.obstacle(node, 1);
    if (obstacle.isPresent()) {
      later = Optional.of(Cause.of(Reason.MUST_STAY_ON, step));
    } else if (later.isEmpty() && !room.book(node, reserves)) {
      later = Optional.of(Cause.of(Reason.MUST_STAY_ON));
    }
    if (obstacle.isPresent() && DISCONNECTED.contains(obstacle.get().reason())) {
      return obstacle.get().withStep(connectedFrom);
    }
    connectedFrom = OptionalInt.of(step);
    return obstacle
        .or(() -> coldLoad(step, room))
        .or(() -> later)
        .orElse(Cause.of(Reason.NONE_FOUND));
  }

  /** Returns what the surge would meet, were the load picked up in this step. */
  private Optional<Cause> coldLoad(int step, Headroom room) {
    if (surgeSteps == 0) {
      return Optional.empty();
    }
    Optional<Cause> now = room.obstacle(node, surge);
    if (now.isPresent()) {
      laterSurge = Optional.of(Cause.of(Reason.COLD_LOAD, step).withBehind(now));
    }
    int lastOff = step - 1;
    while (lastOff >= 1 && served.at(lastOff)) {
      lastOff--;
    }
    int lastCold = lastOff >= 1 ? lastOff + surgeSteps : 0;
    return laterSurge
        .filter(cause -> cause.step().orElseThrow() <= lastCold)
        .map(cause -> now.isPresent() ? cause.withStep(OptionalInt.empty()) : cause);
  }

  UnservedLoad explained() {
    return new UnservedLoad(gas, node, missed, ImmutableList.copyOf(spells));
  }
}
