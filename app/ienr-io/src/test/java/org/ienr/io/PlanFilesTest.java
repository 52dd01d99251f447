package org.ienr.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.ienr.io.Fixtures.edit;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ienr.cases.FuelType;
import org.ienr.plan.FuelPlan;
import org.ienr.plan.Itinerary;
import org.ienr.plan.Outcome;
import org.ienr.plan.Plan;
import org.ienr.plan.PlanStatus;
import org.ienr.plan.Series;
import org.ienr.plan.Violation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanFilesTest {
  private static final Path STORED = Fixtures.FOLDER.resolve("plan.json");
  private static final Path PACKED =
      Fixtures.FOLDER.resolveSibling("format-2").resolve("plan.json");

  @TempDir Path folder;

  private InvalidFileException refusal(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("plan.json"), text);
    return catchThrowableOfType(InvalidFileException.class, () -> PlanFiles.read(file));
  }

  @Test
  void opensTheStoredPlan() {
    Outcome outcome = PlanFiles.read(STORED);
    Plan plan = outcome.plan().orElseThrow();
    assertThat(outcome.status()).isEqualTo(PlanStatus.FEASIBLE);
    assertThat(outcome.elapsed()).isEqualTo(Duration.ofMillis(1250));
    assertThat(outcome.violations()).extracting(Violation::rule).containsExactly("7c");
    assertThat(plan.power().generators().get("dual").fuel())
        .containsExactly(FuelType.DIESEL, FuelType.GAS, FuelType.GAS);
    assertThat(plan.repair().units().get("crew").at(1))
        .isEqualTo(new Itinerary.Position("pole", false));
    assertThat(plan.fuel().tankers().get("truck").transfers())
        .containsExactly(new FuelPlan.Transfer(3, "no", false, 130));
    assertThat(plan.gas().pipes().get("main")).isEqualTo(Series.copyOf(240, 332.5, 362.5));
    assertThat(plan.power().switches().get("1.10").at(2)).isFalse();
    assertThat(plan.gas().valves().get("bypass").sm3h()).isEqualTo(Series.copyOf(-12, 0, 0));
    assertThat(plan.resources()).extracting(resource -> resource.kw(3)).containsExactly(60.5, 0.0);
  }

  @Test
  void writesTheStoredPlanAgainAsItIs() {
    PlanFiles.write(PlanFiles.read(STORED), folder.resolve("plan.json"));
    assertThat(folder.resolve("plan.json"))
        .usingCharset(UTF_8)
        .hasSameTextualContentAs(STORED, UTF_8);
  }

  @Test
  void anOutcomeWithNoPlanSurvives() {
    Outcome none =
        new Outcome(
            PlanStatus.INFEASIBLE,
            Optional.empty(),
            Optional.empty(),
            OptionalDouble.empty(),
            OptionalDouble.of(Double.NEGATIVE_INFINITY),
            OptionalDouble.empty(),
            Duration.ZERO,
            ImmutableList.of(),
            ImmutableList.of("\"gate\" has nowhere to send its gas."));
    PlanFiles.write(none, folder.resolve("plan.json"));
    assertThat(PlanFiles.read(folder.resolve("plan.json"))).isEqualTo(none);
  }

  @Test
  void decodesAsCasesAre() throws IOException {
    String text = edit(Files.readString(STORED), "FEASIBLE", " feasible").replace("\n", "\r\n");
    assertThat(
            PlanFiles.read(
                Files.writeString(folder.resolve("plan.json"), text, Charset.forName("UTF-16"))))
        .isEqualTo(PlanFiles.read(STORED));
  }

  @Test
  void faultsAreLocated() throws IOException {
    String stored = Files.readString(STORED);
    assertThat(
            refusal(edit(edit(stored, "[240, 332.5", "[NaN, 332.5"), "\"soc\"", "\"sco\""))
                .faults())
        .extracting(fault -> fault.fault().path().toString())
        .containsExactly("plan.power.batteries.cell.sco", "plan.gas.pipes.main[0]");
    long line = stored.substring(0, stored.indexOf("[240, 332.5")).lines().count();
    assertThat(refusal(edit(stored, "[240, 332.5", "[332.5")))
        .hasMessageContaining(":" + line + ": plan.gas.pipes.main: has 2 values for 3 steps");
    assertThat(refusal(edit(stored, "[90, 75, 55]", "[90]")))
        .hasMessageContaining("plan.resources[1].figures.on board (Sm³): has 1 values for 3 steps");
    assertThat(refusal(edit(stored, "\"format\": 1", "\"format\": 3")))
        .hasMessageContaining("newer");
  }

  @Test
  void format1IsKeptUpToItsLimits() throws IOException {
    Outcome outcome = PlanFiles.read(STORED);
    Path file = folder.resolve("plan.json");
    int values = 0;
    try (JsonParser parser = new JsonFactory().createParser(STORED.toFile())) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        values += token.isStructEnd() ? 0 : 1;
      }
    }

    PlanFormat.write(outcome, file, new Limits(1, values));
    assertThat(Files.readString(file)).contains("\"format\": 1,");
    for (Limits tooTight : List.of(new Limits(1, values - 1), new Limits(0, values))) {
      PlanFormat.write(outcome, file, tooTight);
      assertThat(Files.readString(file)).contains("\"format\": 2,");
      assertThat(PlanFiles.read(file)).isEqualTo(outcome);
    }
  }

  @Test
  void opensAndWritesTheStoredPlanOfFormat2() {
    PlanFormat.write(PlanFiles.read(STORED), folder.resolve("plan.json"), new Limits(0, 0));

    assertThat(PlanFiles.read(PACKED)).isEqualTo(PlanFiles.read(STORED));
    assertThat(folder.resolve("plan.json"))
        .usingCharset(UTF_8)
        .hasSameTextualContentAs(PACKED, UTF_8);
  }

  @ParameterizedTest
  @CsvSource({
    "7*2, has 2 values for 3 steps",
    "7*2000000000, no possible length",
    "7*0 1*3, no possible length",
    "seven*3, is not a number",
    "base64:AAAA, 8 bytes",
    "base64:!, 8 bytes",
    "base64:AAAAAAAA+H8=, holds NaN"
  })
  void faultsOfFormat2AreLocated(String series, String problem) throws IOException {
    String text =
        Files.readString(PACKED).replaceFirst("\"main\": \"[^\"]*", "\"main\": \"" + series);

    assertThat(refusal(text)).hasMessageContainingAll("plan.gas.pipes.main: ", problem);
  }

  @Test
  void aCaseAndAPlanAreToldApart() throws IOException {
    assertThat(refusal(Fixtures.everyKey())).hasMessageContaining("this is a case, not a plan");
    assertThat(Fixtures.faults(STORED))
        .singleElement()
        .asString()
        .contains("this is a plan, not a case");
  }
}
