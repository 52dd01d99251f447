package org.ienr.conformance;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.ienr.conformance.Checks.assertOptimal;

import org.ienr.modeling.Model;
import org.ienr.modeling.Var;
import org.ienr.modeling.solve.Tuning;
import org.ienr.modeling.solve.UnsupportedModelException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an adapter declares, and what it refuses. */
interface AdapterTests extends Topic {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  default void aKindOfVariableIsHonouredOrRefusedByName(boolean integer) {
    Model model = new Model("kinds");
    Var x = (integer ? model.integer("first") : model.continuous("first")).between(0, 5).scalar();
    Var y = (integer ? model.integer("other") : model.continuous("other")).between(0, 5).scalar();
    model.require("one", x.times(3).plus(y).le(4));
    model.require("two", x.plus(y.times(3)).le(6));
    model.maximize("gain", x.plus(y));
    if (integer ? solver().takesIntegers() : solver().takesContinuous()) {
      assertThatNoException().isThrownBy(() -> assertOptimal(solve(model), integer ? 2 : 2.5));
    } else {
      assertThatExceptionOfType(UnsupportedModelException.class)
          .isThrownBy(() -> solve(model))
          .withMessageContainingAll(solver().name(), "first");
    }
  }

  @Test
  default void anUnknownParameterIsRefusedByName() {
    Tuning tuning = Tuning.none().withParameter("no_such_parameter", "1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solver().tuned(tuning))
        .withMessageContaining("no_such_parameter");
  }
}
