package org.ienr.physics;

import java.util.Optional;
import org.ienr.physics.internal.power.Complex;
import org.ienr.plan.PowerPlan;

/** What a variant's resource puts into one node. Its ratings are not known. */
final class UnratedSource extends Source {
  private final String node;
  private final PowerPlan.Flow flow;

  UnratedSource(String node, PowerPlan.Flow flow) {
    this.node = node;
    this.flow = flow;
  }

  @Override
  Optional<String> node(int step) {
    return Optional.of(node);
  }

  @Override
  Complex planned(int step) {
    return new Complex(flow.kw().at(step), flow.kvar().at(step));
  }

  @Override
  boolean formsGrid(int step) {
    return flow.kw().at(step) > NOISE;
  }

  @Override
  double spare(int step) {
    return 0;
  }

  @Override
  void deliver(int step, Complex actual, Readings readings) {}
}
