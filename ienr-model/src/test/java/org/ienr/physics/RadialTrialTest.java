package org.ienr.physics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.ienr.cases.Branch;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.physics.Cause.Reason;
import org.ienr.physics.internal.power.Complex;
import org.ienr.physics.internal.power.Island;
import org.ienr.physics.internal.power.Islands;
import org.ienr.physics.internal.power.Phasors;
import org.junit.jupiter.api.Test;

class RadialTrialTest {
  private final Random random = new Random(1);

  @Test
  void itFindsWhatTheTrialOfTheWholeCircuitFinds() {
    Set<Optional<Reason>> seen = new HashSet<>();
    for (int tree = 0; tree < 300; tree++) {
      int size = 1 + random.nextInt(30);
      PowerSystem power = tree(size);
      Island island = Islands.split(power, branch -> false).get(0);
      Set<Integer> pinned = random.nextBoolean() ? Set.of() : Set.of(random.nextInt(size));
      Phasors flow = new Phasors(size - 1);
      for (int branch = 0; branch < size - 1; branch++) {
        flow.set(branch, upTo(74));
      }
      double[] squaredPu = random.doubles(size, 0.92, 1.08).toArray();
      NetworkTrial whole = new NetworkTrial(power, island, pinned, flow, squaredPu);
      NetworkTrial radial = new RadialTrial(power, island, pinned, flow, squaredPu);

      for (int trial = 0; trial < 10; trial++) {
        Map<Integer, Complex> injected = new HashMap<>();
        random.ints(3, 0, size).forEach(node -> injected.put(node, upTo(20)));
        Optional<Cause> found = radial.obstacle(injected);
        assertThat(found).isEqualTo(whole.obstacle(injected));
        seen.add(found.map(Cause::reason));
      }
    }
    assertThat(seen)
        .containsExactlyInAnyOrder(
            Optional.empty(), Optional.of(Reason.BRANCH_RATING), Optional.of(Reason.VOLTAGE));
  }

  private Complex upTo(double most) {
    return new Complex(random.nextDouble(-most, most), random.nextDouble(-most, most));
  }

  private PowerSystem tree(int size) {
    PowerSystem.Builder power = PowerSystem.builder(1, 0.95, 1.05).add(PowerNode.of("0"));
    for (int node = 1; node < size; node++) {
      power.add(PowerNode.builder("" + node).maxPu(random.nextDouble(1.04, 1.1)).build());
      String parent = "" + random.nextInt(node);
      boolean outward = random.nextBoolean();
      power.add(
          Branch.builder("b" + node, outward ? parent : "" + node, outward ? "" + node : parent)
              .rOhm(random.nextDouble())
              .xOhm(random.nextDouble())
              .kva(100)
              .build());
    }
    return power.build();
  }
}
