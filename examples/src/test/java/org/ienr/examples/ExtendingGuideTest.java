package org.ienr.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;
import static org.ienr.modeling.Algebra.sum;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.ienr.audit.Audit;
import org.ienr.blocks.Formulation;
import org.ienr.cases.Case;
import org.ienr.cases.Data;
import org.ienr.cases.InvalidCaseException;
import org.ienr.cases.News;
import org.ienr.io.CaseFiles;
import org.ienr.io.PlanFiles;
import org.ienr.modeling.Violation;
import org.ienr.modeling.solve.Solver;
import org.ienr.plan.Outcome;
import org.ienr.plan.Plan;
import org.ienr.plan.Series;
import org.ienr.planner.PlanOptions;
import org.ienr.planner.Planner;
import org.ienr.planner.Replan;
import org.ienr.restoration.Block;
import org.ienr.variant.BlockTrial;
import org.ienr.variant.Variant;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The code of {@code docs/extending.md} and {@code docs/embedding.md}, and worked answers. */
class ExtendingGuideTest {
  private static final Path FOLDER = ExampleCases.FOLDER.resolve("extending");

  private final Planner planner = Planner.on(Solver.named("highs"));
  private final Case clinic = CaseFiles.read(FOLDER.resolve("diesel-budget.yaml"));
  private final Case village = CaseFiles.read(FOLDER.resolve("gas-relighting.yaml"));

  @Test
  void aFirstVariant() {
    PlanOptions options = PlanOptions.defaults().withVariant(new DieselBudget());
    Outcome outcome = Planner.on(Solver.named("highs")).plan(clinic, options);

    assertThat(outcome.verified()).isTrue();
    assertThat(ExampleCases.service(outcome)).isCloseTo(5.0 / 6, within(1e-9));
    assertThat(outcome.variant().orElseThrow().figures().get("diesel burned (L)"))
        .isCloseTo(40, within(1e-3));

    Plan unlimited = planner.plan(clinic).plan().orElseThrow();
    assertThat(new DieselBudget().audit(Audit.standard()).violations(clinic, unlimited))
        .first()
        .hasToString("diesel budget[generators, 3]: the budget is spent");
  }

  @Test
  void aBlockAlone() {
    BlockTrial trial = BlockTrial.of(clinic, new DieselBudget()::declare);
    var r = trial.restoration();
    var diesel = r.fuel.modes.asList().get(0);
    trial.set(r.fuel.burned.at(diesel, r.steps.at(1)), 25);
    assertThat(trial.violations()).isEmpty();
    trial.set(r.fuel.burned.at(diesel, r.steps.at(2)), 25);
    assertThat(trial.violations()).extracting(Violation::family).containsExactly("diesel budget");
  }

  @Test
  void aTrialSetsTheBlocksOwnVariablesByName() {
    BlockTrial trial = BlockTrial.of(SmallStorm.build(), new BusDepot("town", 1));
    assertThat(trial.set("bus kW[8]", 100).violations())
        .singleElement()
        .returns("bus charge", Violation::family);
    assertThat(trial.set("bus kWh[8]", 100).violations()).isEmpty();
    assertThat(trial.set("bus kW[8]", 200).set("bus kWh[8]", 200).violations())
        .extracting(Violation::family)
        .containsExactly("bus kW");
    assertThatThrownBy(() -> trial.set("bus kW[9]", 1)).hasMessageContaining("bus kW[1]");
  }

  @Test
  void dataGivenInJava() {
    Case stricter = clinic.toBuilder().data("diesel-budget", Data.of(Map.of("litres", 25))).build();
    PlanOptions options = ExampleCases.UNHURRIED.withVariant(Variant.named("diesel-budget"));
    assertThat(ExampleCases.service(planner.plan(stricter, options)))
        .isCloseTo(4.0 / 6, within(1e-9));
    assertThatThrownBy(() -> planner.plan(SmallStorm.build(), options))
        .isInstanceOf(InvalidCaseException.class)
        .hasMessageContaining("variants.diesel-budget.litres: is missing");
  }

  @Test
  void gasComesBackOnlyAfterAVisit() {
    for (Formulation base : List.of(Formulation.tight(), Formulation.paper())) {
      Outcome outcome =
          planner.plan(
              village,
              ExampleCases.UNHURRIED.withVariant(new GasRelighting()).withFormulation(base));
      assertThat(outcome.verified()).isTrue();
      assertThat(outcome.service().orElseThrow().gas()).hasValueCloseTo(0.5625, within(1e-9));
      assertThat(outcome.variant().orElseThrow().figures())
          .containsExactly(entry("nodes relit", 2.0), entry("last relit after (h)", 5.0));
    }
  }

  @Test
  void withNoGasOrNoFitterNobodyIsRelit() {
    PlanOptions options = ExampleCases.UNHURRIED.withVariant(new GasRelighting());
    Case unstaffed =
        village.toBuilder().data("gas-relighting", Data.of(Map.of("fitters", List.of()))).build();
    for (Case input : List.of(clinic, unstaffed)) {
      Outcome outcome = planner.plan(input, options);
      assertThat(ExampleCases.service(outcome)).isEqualTo(1);
      assertThat(outcome.variant().orElseThrow().figures()).containsEntry("nodes relit", 0.0);
    }
  }

  @Test
  void aFitterCannotTravelFasterThanTheCaseAllows() {
    Variant relighting = new GasRelighting();
    Plan plan =
        planner.plan(village, ExampleCases.UNHURRIED.withVariant(relighting)).plan().orElseThrow();
    Case farther =
        CaseFiles.change(
            village, "travel: {routes: [{from: Mill Road, to: Long Lane, hours: 2}]}", FOLDER);
    assertThat(relighting.audit(Audit.standard()).violations(farther, plan))
        .singleElement()
        .asString()
        .startsWith("mobility[van");
  }

  @Test
  void everyOutcomeRecordsTheVariant() {
    List<Outcome> outcomes = new CopyOnWriteArrayList<>();
    PlanOptions options =
        ExampleCases.UNHURRIED.withVariant(new GasRelighting()).withListener(outcomes::add);
    Outcome first = planner.plan(village, options.withAcSafety(true));
    Replan again = planner.replan(village, first.plan().orElseThrow(), 5, News.none(), options);
    Replan rolled = planner.roll(village, 6, 3, options);

    assertThat(outcomes).isNotEmpty().allMatch(each -> each.variant().isPresent());
    assertThat(List.of(first, again.outcome(), rolled.outcome()))
        .allMatch(Outcome::verified)
        .allMatch(each -> each.variant().orElseThrow().figures().containsKey("nodes relit"));
  }

  /** The patrols feed nothing, so only their being decisions can keep those of the past. */
  @Test
  void planningAgainHoldsWhatAResourceDecided() {
    Plan early = patrolling(2, 1, null);
    assertThat(patrols(early)).containsExactly(1.0, 1.0, 0.0, 0.0, 0.0, 0.0);
    assertThat(patrols(patrolling(3, -1, early))).containsExactly(1.0, 1.0, 0.0, 0.0, 0.0, 1.0);
  }

  private static Series patrols(Plan plan) {
    return plan.resources().get(0).figures().values().asList().get(0);
  }

  /** Plans patrols, early for a sign of 1 and late for −1; from step 3, if there is a past. */
  private Plan patrolling(int count, int sign, @Nullable Plan past) {
    Block patrols =
        r -> {
          var out = r.model.binary("patrol out").over(r.steps);
          r.addResource("patrol", "north").decides("out", out::at);
          r.model.require("patrol count", sum(r.steps, out::at).eq(count));
          r.model.maximize(
              "patrols", sum(r.steps, t -> out.at(t).times(-0.01 * sign * t.number())));
        };
    Audit.Rule counted =
        (input, plan, breaches) -> {
          if (Math.round(Arrays.stream(patrols(plan).toArray()).sum()) != count) {
            breaches.accept(org.ienr.plan.Violation.at("patrol", "north", 6, "the count is wrong"));
          }
        };
    PlanOptions options =
        ExampleCases.UNHURRIED
            .withGap(0)
            .withFormulation(Formulation.tight().with("patrols", patrols))
            .withAudit(Audit.standard().with("patrol", counted));
    Outcome outcome =
        past == null
            ? planner.plan(clinic, options)
            : planner.replan(clinic, past, 3, News.none(), options).outcome();
    return outcome.plan().orElseThrow();
  }

  @Test
  void stringsAndStreams() throws IOException {
    InputStream request =
        new ByteArrayInputStream(Files.readAllBytes(FOLDER.resolve("diesel-budget.yaml")));
    ByteArrayOutputStream response = new ByteArrayOutputStream();

    Case input = CaseFiles.readFrom(request);
    Outcome outcome = planner.plan(input);
    PlanFiles.writeTo(outcome, response);
    double[] kw = outcome.plan().orElseThrow().power().generators().get("set").kw().toArray();

    assertThat(input).isEqualTo(clinic);
    assertThat(kw).containsExactly(new double[] {50, 50, 50, 0, 0, 0}, within(1e-3));
    assertThat(PlanFiles.readFrom(new ByteArrayInputStream(response.toByteArray())))
        .isEqualTo(outcome);
    assertThat(PlanFiles.fromJson(PlanFiles.toJson(outcome))).isEqualTo(outcome);
  }
}
