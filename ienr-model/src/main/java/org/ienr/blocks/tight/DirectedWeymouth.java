package org.ienr.blocks.tight;

import static org.ienr.modeling.Algebra.constant;
import static org.ienr.modeling.Algebra.square;
import static org.ienr.modeling.Algebra.sum;

import java.util.List;
import org.ienr.cases.Pipe;
import org.ienr.modeling.Constraint;
import org.ienr.modeling.Expr;
import org.ienr.modeling.Function3;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Step;
import org.ienr.restoration.Block;
import org.ienr.restoration.Restoration;

/**
 * (9) with each pipe's flow and drop split by direction. A direction with flow f, drop d and binary
 * y has {@code K f² ≤ d y}, {@code d ≤ K f fₘₐₓ} and {@code f ≤ fₘₐₓ y}: its convex hull.
 */
public final class DirectedWeymouth implements Block {
  private enum Direction {
    FORWARD,
    BACKWARD
  }

  @Override
  public void declare(Restoration r) {}

  /** The limits on flows come from whole balances. */
  @Override
  public void close(Restoration r) {
    var model = r.model;
    var gas = r.gas;
    var pipes = gas.pipes;
    FlowLimits.narrowGas(r);
    var directions = IndexSet.of("directions", List.of(Direction.values()));
    Function3<Pipe, Direction, Step, Double> most =
        (p, d, t) ->
            d == Direction.FORWARD
                ? gas.flow.at(p, t).upperBound()
                : -gas.flow.at(p, t).lowerBound();
    var flow =
        model.continuous("directed flow").atLeast(0).over(pipes, directions, r.steps).atMost(most);
    var drop =
        model
            .continuous("directed drop")
            .atLeast(0)
            .over(pipes, directions, r.steps)
            .atMost((p, d, t) -> p.weymouth() * Math.pow(most.apply(p, d, t), 2));
    // With no flow either direction will do, so a pipe that cannot flow one way is set the other.
    gas.forward
        .atLeast((p, t) -> most.apply(p, Direction.BACKWARD, t) == 0 ? 1 : 0)
        .atMost(
            (p, t) ->
                most.apply(p, Direction.FORWARD, t) == 0 && most.apply(p, Direction.BACKWARD, t) > 0
                    ? 0
                    : 1);

    model
        .forAll(
            "9a",
            pipes,
            r.steps,
            (p, t) -> square(gas.flow.at(p, t)).times(p.weymouth()).eq(gas.drop.at(p, t)))
        .markLazy();

    model.forAll(
        "9c, 9d",
        pipes,
        r.steps,
        (p, t) ->
            gas.flow
                .at(p, t)
                .eq(flow.at(p, Direction.FORWARD, t).minus(flow.at(p, Direction.BACKWARD, t)))
                .and(gas.drop.at(p, t).eq(sum(directions, d -> drop.at(p, d, t))))
                .and(
                    gas.fall(p, t)
                        .eq(
                            drop.at(p, Direction.FORWARD, t)
                                .minus(drop.at(p, Direction.BACKWARD, t)))));

    model.forAll(
        "9e",
        pipes,
        directions,
        r.steps,
        (p, d, t) -> {
          double limit = most.apply(p, d, t);
          Expr chosen =
              d == Direction.FORWARD
                  ? gas.forward.at(p, t)
                  : constant(1).minus(gas.forward.at(p, t));
          return limit == 0
              ? Constraint.none()
              : square(flow.at(p, d, t))
                  .times(p.weymouth())
                  .le(drop.at(p, d, t), chosen)
                  .and(drop.at(p, d, t).le(flow.at(p, d, t).times(p.weymouth() * limit)))
                  .and(flow.at(p, d, t).le(chosen.times(limit)));
        });
  }
}
