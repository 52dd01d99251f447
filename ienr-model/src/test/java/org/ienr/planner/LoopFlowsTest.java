package org.ienr.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import org.ienr.cases.Case;
import org.ienr.cases.GasNode;
import org.ienr.cases.GasSource;
import org.ienr.cases.GasSystem;
import org.ienr.cases.Horizon;
import org.ienr.cases.Pipe;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.modeling.Point;
import org.ienr.modeling.Step;
import org.ienr.modeling.Var;
import org.ienr.planner.internal.model.LoopFlows;
import org.ienr.restoration.Restoration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LoopFlowsTest {
  /** The larger flow has a drop in squared pressure of 5,600² kPa², as a transmission line may. */
  @ParameterizedTest
  @ValueSource(doubles = {90, 84_001})
  void parallelPipesShareByTheRootsOfTheirConstantsAndAnIdleLoopStaysIdle(double sm3h) {
    Pipe wide = new Pipe("wide", "s", "d", 0.01, 1e5);
    Pipe thin = new Pipe("thin", "d", "s", 0.04, 1e5);
    Pipe out = new Pipe("out", "d", "e", 0.01, 1e5);
    Pipe back = new Pipe("back", "e", "d", 0.02, 1e5);
    GasSystem gas =
        GasSystem.builder(14, 7000)
            .add(GasNode.of("s"), GasNode.of("d"), GasNode.of("e"))
            .add(wide, thin, out, back)
            .add(GasSource.of("gate", "s", 1e5))
            .build();
    PowerSystem power = PowerSystem.builder(4.8, 0.95, 1.05).add(PowerNode.of("a")).build();
    Case input = Case.builder(Horizon.of(1, 1), power).gas(gas).build();
    Restoration r = Restoration.build(input, List.of());
    Step t = r.steps.at(1);
    Function<Pipe, Var> flow = pipe -> r.gas.flow.at(pipe, t);
    Point.Builder relaxed = Point.builder(r.model);
    relaxed.set(flow.apply(wide), sm3h).set(flow.apply(thin), 0);
    relaxed.set(flow.apply(out), 7).set(flow.apply(back), 7);

    LoopFlows loops = new LoopFlows(r);
    Point exact = loops.simulate(relaxed.build());

    assertThat(exact.value(flow.apply(wide))).isCloseTo(sm3h * 2 / 3, within(1e-9));
    assertThat(exact.value(flow.apply(thin))).isCloseTo(-sm3h / 3, within(1e-9));
    assertThat(exact.isOn(r.gas.forward.at(thin, t))).isFalse();
    assertThat(exact.value(flow.apply(out))).isZero();
    assertThat(exact.isOn(r.gas.forward.at(out, t))).isTrue();
    assertThat(loops.tangents(exact))
        .singleElement()
        .satisfies(sum -> assertThat(sum.at(exact.toArray(r.model))).isCloseTo(0, within(1e-9)));
  }
}
