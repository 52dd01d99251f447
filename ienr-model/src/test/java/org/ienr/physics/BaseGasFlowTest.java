package org.ienr.physics;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.ienr.cases.Compressor;
import org.ienr.cases.GasNode;
import org.ienr.cases.GasSource;
import org.ienr.cases.GasSystem;
import org.ienr.cases.Pipe;
import org.ienr.cases.Regulator;
import org.ienr.physics.internal.gas.DrivenFlow;
import org.ienr.physics.internal.gas.GasFlow;
import org.ienr.physics.internal.gas.GasNetwork;
import org.ienr.physics.internal.gas.GasSetting;
import org.junit.jupiter.api.Test;

class BaseGasFlowTest {
  private static final int SIDE = 20;

  /** A square of streets on hills, with 361 loops and a source at one corner. */
  private static GasSystem.Builder mesh() {
    SplittableRandom random = new SplittableRandom(1);
    GasSystem.Builder gas = GasSystem.builder(100, 200).add(GasSource.of("gate", "0", 1e4));
    for (int i = 0; i < SIDE * SIDE; i++) {
      gas.add(
          GasNode.builder("" + i)
              .sm3h(random.nextDouble(2))
              .heightM(random.nextDouble(90))
              .build());
      for (int other : new int[] {i % SIDE > 0 ? i - 1 : -1, i - SIDE}) {
        if (other >= 0) {
          gas.add(
              new Pipe(
                  other + "-" + i,
                  "" + other,
                  "" + i,
                  Math.pow(10, random.nextDouble(-6, -1)),
                  1e4));
        }
      }
    }
    return gas;
  }

  /** A source at s, at up to 1,000 kPa, and a load of 100 Sm³/h at d, at up to 20 kPa behind r. */
  private static GasSystem.Builder town() {
    return GasSystem.builder(10, 20)
        .add(GasNode.builder("s").maxKpa(1000).build(), GasNode.of("r"))
        .add(GasNode.builder("d").sm3h(100).build())
        .add(GasSource.of("gate", "s", 500))
        .add(new Pipe("main", "r", "d", 0.0144, 500));
  }

  private static double at(Map<String, Double> values, String id) {
    return requireNonNull(values.get(id));
  }

  @Test
  void aMeshWithTwoSourcesObeysEveryEquation() {
    GasSystem gas = mesh().add(GasSource.of("far", "399", 1e4)).build();
    BaseGasFlow flow = BaseGasFlow.of(gas);
    Map<String, Double> surplus = new HashMap<>();
    gas.nodes().forEach(node -> surplus.put(node.id(), -node.sm3h()));
    for (GasSource source : gas.sources()) {
      surplus.merge(source.node(), at(flow.supplies(), source.id()), Double::sum);
      assertThat(at(flow.pressures(), source.node())).isCloseTo(200, within(1e-9));
    }
    for (Pipe pipe : gas.pipes()) {
      double sm3h = at(flow.pipeFlows(), pipe.id());
      double rise =
          gas.nodes().get(Integer.parseInt(pipe.to())).heightM()
              - gas.nodes().get(Integer.parseInt(pipe.from())).heightM();
      double r = Math.exp(rise / 14_000);
      assertThat(
              Math.pow(at(flow.pressures(), pipe.from()), 2) / r
                  - r * Math.pow(at(flow.pressures(), pipe.to()), 2))
          .isCloseTo(pipe.weymouth() * sm3h * Math.abs(sm3h), within(1e-6));
      surplus.merge(pipe.from(), -sm3h, Double::sum);
      surplus.merge(pipe.to(), sm3h, Double::sum);
    }
    assertThat(surplus.values()).allMatch(each -> Math.abs(each) < 1e-6);
  }

  @Test
  void theReplayFindsTheSameFlowRoundManyLoops() {
    GasNetwork network = new GasNetwork(mesh().build());
    double[] injection = DrivenFlow.baseDemand(network);
    DrivenFlow driven = DrivenFlow.holding(network, injection.clone()).orElseThrow();
    Arrays.setAll(injection, node -> -injection[node]);
    GasFlow.State replayed =
        new GasFlow(GasSetting.intact(network))
            .solve(injection, new double[driven.flow.length])
            .orElseThrow();
    assertThat(replayed.squaredKpa).containsExactly(driven.squaredKpa, within(1e-3));
  }

  @Test
  void aRegulatorHoldsTheTopOfItsOutletsBandIfItsRatioAllows() {
    assertThat(
            at(
                BaseGasFlow.of(town().add(Regulator.of("reg", "s", "r", 500)).build()).pressures(),
                "d"))
        .isCloseTo(16, within(1e-9));
    assertThat(
            at(
                BaseGasFlow.of(town().add(new Regulator("reg", "s", "r", 500, 0, 0.015)).build())
                    .pressures(),
                "d"))
        .isCloseTo(9, within(1e-9));
  }

  @Test
  void aFullRegulatorLeavesTheRestToAnother() {
    BaseGasFlow flow =
        BaseGasFlow.of(
            town()
                .add(Regulator.of("reg", "s", "r", 500), Regulator.of("near", "s", "d", 30))
                .build());
    assertThat(at(flow.pipeFlows(), "main")).isCloseTo(70, within(1e-6));
  }

  @Test
  void aTwoWayRegulatorShutsWhenAPipeBesideItGivesMore() {
    GasSystem gas =
        town()
            .add(new Regulator("reg", "s", "r", 500, 0, 1, 500))
            .add(new Pipe("by", "s", "r", 36, 500))
            .build();
    assertThat(at(BaseGasFlow.of(gas).pressures(), "r")).isCloseTo(800, within(1e-6));
  }

  @Test
  void aCompressorBoostsBackwardsOnlyIfItCan() {
    for (boolean boosts : new boolean[] {false, true}) {
      GasSystem gas =
          GasSystem.builder(10, 100)
              .add(GasNode.builder("s").maxKpa(50).build(), GasNode.builder("d").sm3h(5).build())
              .add(GasSource.of("gate", "s", 500))
              .add(new Compressor("k", "d", "s", "bus", 500, 1, 1.5, 0, 0, 500, boosts))
              .build();
      assertThat(at(BaseGasFlow.of(gas).pressures(), "d"))
          .isCloseTo(boosts ? 75 : 50, within(1e-9));
    }
  }

  @Test
  void aTwoWayCompressorRestsWhenNothingLiesBehindIt() {
    GasSystem gas =
        GasSystem.builder(10, 60)
            .add(GasNode.builder("s").maxKpa(50).build(), GasNode.of("r"), GasNode.of("spur"))
            .add(GasSource.of("gate", "s", 500))
            .add(new Pipe("main", "s", "r", 0.01, 500))
            .add(new Compressor("k", "spur", "r", "bus", 500, 1, 1.5, 0, 0, 500, false))
            .build();
    assertThat(at(BaseGasFlow.of(gas).pressures(), "spur")).isCloseTo(50, within(1e-6));
  }

  @Test
  void aLoadThatCannotBeServedIsNamed() {
    assertThatThrownBy(() -> BaseGasFlow.of(town().add(Regulator.of("reg", "r", "s", 500)).build()))
        .isInstanceOf(GasFlowException.class)
        .hasMessageContaining("\"d\" has a load but no path");
    assertThatThrownBy(
            () -> BaseGasFlow.of(town().add(new Regulator("reg", "s", "r", 500, 0, 0.01)).build()))
        .hasMessageContaining("no pressure is left at node \"d\"");
  }
}
