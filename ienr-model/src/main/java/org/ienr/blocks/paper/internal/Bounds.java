package org.ienr.blocks.paper.internal;

import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.ienr.cases.Battery;
import org.ienr.cases.Compressor;
import org.ienr.cases.GasNode;
import org.ienr.cases.GasSource;
import org.ienr.cases.GasSystem;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.modeling.Step;
import org.ienr.modeling.Vars2;

/**
 * The equations that only bound a variable. They are applied as the shared variables are declared,
 * because every big-M is derived from them whichever blocks a variant drops.
 */
public final class Bounds {
  private Bounds() {}

  /** (3k) A store or a tanker holds at most its capacity. */
  public static <A> void capacity(Vars2<A, Step> fuel, ToDoubleFunction<A> capacity) {
    fuel.atLeast((i, t) -> 0).atMost((i, t) -> capacity.applyAsDouble(i));
  }

  /** (4e) A battery's state of charge stays within its limits. */
  public static void stateOfCharge(Vars2<Battery, Step> soc) {
    soc.atLeast((k, t) -> k.minSoc()).atMost((k, t) -> k.maxSoc());
  }

  /** (7d) The voltage stays within its band. */
  public static void voltage(Vars2<PowerNode, Step> u2, PowerSystem power) {
    u2.atLeast((i, t) -> Math.pow(power.minPu(i), 2)).atMost((i, t) -> Math.pow(power.maxPu(i), 2));
  }

  /** (8c) Gas passes a compressor up to its capacity, which backwards is 0 in the paper. */
  public static void compressorFlow(Vars2<Compressor, Step> flow) {
    flow.atLeast((k, t) -> 0 - k.backSm3h()).atMost((k, t) -> k.maxSm3h());
  }

  /** (8i) The pressure stays within its band. */
  public static void pressure(Vars2<GasNode, Step> pi2, GasSystem gas) {
    pi2.atLeast((i, t) -> Math.pow(gas.minKpa(i), 2)).atMost((i, t) -> Math.pow(gas.maxKpa(i), 2));
  }

  /** (8j) A source's output stays within its limits. */
  public static void sourceOutput(
      Vars2<GasSource, Step> output,
      BiFunction<GasSource, Step, Double> least,
      BiFunction<GasSource, Step, Double> most) {
    output.atLeast(least).atMost(most);
  }
}
