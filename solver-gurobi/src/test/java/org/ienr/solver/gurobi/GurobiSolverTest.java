package org.ienr.solver.gurobi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.ienr.modeling.Algebra.norm;
import static org.ienr.modeling.Algebra.unless;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBException;
import org.ienr.modeling.Model;
import org.ienr.modeling.Var;
import org.ienr.modeling.problem.Affine;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.SolverUnavailableException;
import org.ienr.modeling.solve.Tuning;
import org.junit.jupiter.api.Test;

class GurobiSolverTest {
  private final Model model = new Model("m");
  private final Var on = model.binary("on").scalar();
  private final Var x = model.continuous("x").scalar();

  @Test
  void withoutALicenceOneSentenceSaysWhatToDo() {
    Throwable thrown = catchThrowable(() -> Solver.named("gurobi"));
    assumeTrue(thrown != null, "Gurobi has a licence here");
    assertThat(thrown)
        .isInstanceOf(SolverUnavailableException.class)
        .hasCauseInstanceOf(GRBException.class);
    assertThat(thrown.getMessage())
        .contains("No Gurobi license found", "licence", "GRB_LICENSE_FILE", "highs")
        .doesNotContain(". ", "\n")
        .endsWith(".");
    assertThatThrownBy(() -> new GurobiSolver().solve(model)).hasMessage(thrown.getMessage());
  }

  @Test
  void aSizeLimitIsALicenceMatter() {
    assertThat(Errors.failure(new GRBException("large", GRB.Error.SIZE_LIMIT_EXCEEDED)))
        .isInstanceOf(SolverUnavailableException.class)
        .hasMessageContaining("full licence");
  }

  @Test
  void anImplicationNeedsNoBound() {
    model.require("range", unless(on).then(x.plus(1).between(2, 5)));
    Form form = Translation.of(new GurobiSolver().lower(model.toProblem()).problem());
    Affine flow = Affine.ofColumn(x.column());
    assertThat(form.rows()).isEmpty();
    assertThat(form.indicators())
        .containsExactly(
            new Form.Switched(on.column(), 0, new Form.Row(flow.plus(-1), '>')),
            new Form.Switched(on.column(), 0, new Form.Row(flow.plus(-4), '<')));
  }

  @Test
  void aStartReachesTheAddedColumnsThatItDetermines() {
    model.require("cone", norm(x.times(2).plus(1)).le(on.times(9)));
    assertThat(Translation.of(model.toProblem()).extend(new double[] {Double.NaN, 3}))
        .containsExactly(Double.NaN, 3, 7, Double.NaN);
  }

  @Test
  void gurobiItselfChecksParametersWithoutALicence() {
    Solver gurobi = new GurobiSolver();
    Tuning good =
        Tuning.none()
            .withParameter("mip_gap", "0.5")
            .withParameter("Presolve", "0")
            .withParameter("NodefileDir", ".");
    assertThat(gurobi.tuned(good).name()).isEqualTo("gurobi");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> gurobi.tuned(good.withParameter("Presolv", "0")))
        .withMessageContaining("no parameter 'Presolv'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> gurobi.tuned(good.withParameter("Presolve", "0.5")))
        .withMessageContaining("'Presolve' cannot be '0.5'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> gurobi.tuned(good.withParameter("Presolve", "17")))
        .withMessageContaining("'Presolve' cannot be '17'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> gurobi.tuned(good.withParameter("cutoff", "0")))
        .withMessageContaining("leave it out");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> gurobi.tuned(good.withParameter("LogToConsole", "loud")))
        .withMessageContaining("'LogToConsole' cannot be 'loud'");
  }
}
