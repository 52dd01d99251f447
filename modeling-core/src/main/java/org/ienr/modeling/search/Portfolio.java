package org.ienr.modeling.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/**
 * Chooses neighbourhoods by what they have lately gained for their cost, and adapts their sizes.
 */
final class Portfolio {
  private static final double FIRST_SIZE = 0.25;
  private static final double LEAST_SIZE = 0.005;
  private static final double GROWTH = 1.2;

  /** The share of its record that an arm keeps at each move. */
  private static final double MEMORY = 0.7;

  /** A neighbourhood with its record so far. */
  static final class Arm {
    final String name;
    final Neighborhood neighborhood;
    volatile double size = FIRST_SIZE;
    private double gain;
    private double cost;
    private double spent;

    private Arm(String name, Neighborhood neighborhood) {
      this.name = name;
      this.neighborhood = neighborhood;
    }

    private double payoff() {
      return cost == 0 ? 0 : gain / cost;
    }
  }

  private final List<Arm> arms = new ArrayList<>();

  Portfolio(Map<String, Neighborhood> neighborhoods) {
    neighborhoods.forEach((name, neighborhood) -> arms.add(new Arm(name, neighborhood)));
  }

  /** Half the choices go by payoff; the rest go to the arm that has had the least effort. */
  synchronized Arm choose(RandomGenerator random) {
    double total = arms.stream().mapToDouble(Arm::payoff).sum();
    if (total > 0 && random.nextBoolean()) {
      double ticket = random.nextDouble(total);
      for (Arm arm : arms) {
        ticket -= arm.payoff();
        if (ticket < 0) {
          return arm;
        }
      }
    }
    return Collections.min(arms, Comparator.comparingDouble(arm -> arm.spent));
  }

  /** A move that was too hard shrinks its neighbourhood; one that was easy and futile grows it. */
  synchronized void record(Arm arm, double gain, double cost, boolean easy, boolean finished) {
    arm.gain = MEMORY * arm.gain + gain;
    arm.cost = MEMORY * arm.cost + cost;
    arm.spent += cost;
    if (!finished) {
      arm.size = Math.max(LEAST_SIZE, arm.size / (GROWTH * GROWTH));
    } else if (easy) {
      arm.size = Math.min(1, arm.size * GROWTH);
    } else {
      arm.size = Math.max(LEAST_SIZE, arm.size / Math.sqrt(GROWTH));
    }
  }
}
