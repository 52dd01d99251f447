package org.ienr.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ienr.cases.Case;
import org.ienr.plan.Outcome;

class RoundTripTest {
  @Property(tries = 150, seed = "1")
  void casesSurviveWritingAndReading(@ForAll long seed, @ForAll boolean yaml) throws IOException {
    Case written = new RandomCases(new Random(seed)).next();
    Path file = Files.createTempFile("case", yaml ? ".yaml" : ".json");
    try {
      CaseFiles.write(written, file);
      assertThat(CaseFiles.read(file)).isEqualTo(written);
      assertThat(CaseFiles.fromJson(CaseFiles.toJson(written))).isEqualTo(written);
    } finally {
      Files.delete(file);
    }
  }

  @Property(tries = 20, seed = "1")
  void aCaseChangedByItselfOrByNothingIsTheSame(@ForAll long seed) {
    Case base = new RandomCases(new Random(seed)).next();
    assertThat(CaseFiles.change(base, CaseFiles.toJson(base), Path.of("same"))).isEqualTo(base);
    assertThat(CaseFiles.change(base, "{}", Path.of("none"))).isEqualTo(base);
  }

  @Property(tries = 100, seed = "1")
  void plansSurviveWritingAndReading(@ForAll long seed, @ForAll boolean yaml) throws IOException {
    Outcome written = new RandomOutcomes(new Random(seed), 1 + Math.floorMod(seed, 4)).next();
    Path file = Files.createTempFile("plan", yaml ? ".yaml" : ".json");
    try {
      PlanFiles.write(written, file);
      assertThat(PlanFiles.read(file)).isEqualTo(written);
      PlanFormat.write(written, file, new Limits(0, 0));
      assertThat(PlanFiles.read(file)).isEqualTo(written);
    } finally {
      Files.delete(file);
    }
  }
}
