package org.ienr.modeling.lower;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import org.ienr.modeling.Model;
import org.ienr.modeling.Var;
import org.ienr.modeling.lower.internal.Reduction;
import org.ienr.modeling.lower.internal.Tightening;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShrunkRowsTest {
  @ParameterizedTest
  @ValueSource(doubles = {1, 3, 7, 1000})
  void anIdleRowLeavesItsBinaryFree(double held) {
    Model model = new Model("idle");
    Var free = model.binary("free").scalar();
    Var fixed = model.integer("fixed").between(held, held).scalar();
    model.require("idle", free.times(held).le(fixed));
    model.maximize("o", free);

    Reduction small =
        Reduction.strictly(Tightening.of(model.toProblem(), OptionalDouble.empty())).orElseThrow();

    assertThat(small.expand(new double[] {1})[0]).isEqualTo(1);
  }
}
