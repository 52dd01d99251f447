package org.ienr.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ienr.modeling.Algebra.constant;
import static org.ienr.modeling.Algebra.norm;
import static org.ienr.modeling.Algebra.sum;
import static org.ienr.modeling.Algebra.when;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.ienr.modeling.Curve;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Model;
import org.ienr.modeling.Point;
import org.ienr.modeling.Step;
import org.ienr.modeling.Timeline;
import org.ienr.modeling.Vars1;
import org.ienr.modeling.Vars2;
import org.ienr.modeling.Violation;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Status;
import org.junit.jupiter.api.Test;

/** The code of docs/dsl.md, in its order. */
class DslGuideTest {
  @Test
  void theGuidesModelGivesWhatItSays() {
    // sets
    record Site(String name, String zone, double kw) {
      @Override
      public String toString() {
        return name;
      }
    }
    Site clinic = new Site("clinic", "north", 30);
    Site school = new Site("school", "north", 20);
    IndexSet<Site> sites = IndexSet.of("sites", List.of(clinic, school));
    Timeline steps = Timeline.of(4);
    var inZone = sites.groupBy(Site::zone);

    // variables
    Model model = new Model("backup");
    Vars2<Site, Step> lit = model.binary("lit").over(sites, steps).initially(0);
    Vars1<Step> kw = model.continuous("kw").between(0, 50).over(steps);
    Vars1<Step> burn = model.continuous("burn").atLeast(0).over(steps);
    Vars1<Step> tank = model.continuous("tank").atLeast(0).over(steps).initially(48);

    // constraints
    model.forAll("tank", steps, t -> tank.at(t).eq(tank.before(t).minus(burn.at(t))));
    model.forAll("stays lit", sites, steps, (s, t) -> lit.at(s, t).ge(lit.before(s, t)));
    model.forAll(
        "load", steps, t -> kw.at(t).eq(sum(inZone.get("north"), s -> lit.at(s, t).times(s.kw()))));
    model.maximize("served", sum(steps, kw::at)).minus("fuel", sum(steps, burn::at).times(0.1));

    Map<Site, Integer> opens = Map.of(clinic, 1, school, 2);
    model.forAll(
        "shut", sites, s -> steps.before(steps.at(opens.get(s))), (s, t) -> lit.at(s, t).eq(0));

    // beyond
    Curve fuel = Curve.from(0, 0).to(20, 10).to(50, 16);
    model.forAll("fuel", steps, t -> fuel.contains(kw.at(t), burn.at(t)));
    model.forAll("rating", steps, t -> norm(kw.at(t), constant(25)).le(60));
    model.forAll("clinic first", steps, t -> when(lit.at(school, t)).then(kw.at(t).ge(50)));

    // solving
    SolveOptions options = SolveOptions.defaults().withTimeLimit(Duration.ofMinutes(5));
    Solution solution = Solver.named("highs").solve(model, options);
    boolean litAtOnce = solution.point().isOn(lit.at(clinic, steps.at(1)));
    double served = solution.value(model.objectiveTerms().get("served"));

    // checking
    Point tampered = solution.point().toBuilder().set(tank.at(steps.at(4)), 1).build();
    List<Violation> violations = model.check(tampered);

    // results
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(litAtOnce).isFalse();
    assertThat(served).isCloseTo(150, within(1e-4));
    assertThat(violations).map(Violation::toString).containsExactly("tank[4] is off by 0.0625");
  }
}
