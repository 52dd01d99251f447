package org.ienr.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.ImmutableSet;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ienr.audit.Audit;
import org.ienr.cases.Case;
import org.ienr.cases.Travel;
import org.ienr.io.CaseFiles;
import org.ienr.io.PlanFiles;
import org.ienr.jobs.Venue;
import org.ienr.modeling.solve.SolverUnavailableException;
import org.ienr.planner.PlanOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole studies, with real solves. */
class StudyTest {
  private static final List<Storms.Storm> STORMS =
      List.of(
          Fixtures.storm("calm"),
          Fixtures.storm("mill cut off", "river"),
          Fixtures.storm("both", "valley", "river"));

  @TempDir Path folder;

  private static Study study(int storms) {
    Case village = Fixtures.village();
    return Study.of(
            List.of(
                Option.of("as it is", village),
                new Option("cable", village, ImmutableSet.of("river"))),
            Storms.listed(STORMS.subList(0, storms)))
        .withMethod(PlanOptions.Method.DIRECT)
        .withWorkLimit(1000);
  }

  @Test
  void everyScenarioHasARowAndAPlanThatFitsItsCase() throws Exception {
    StudyReport report = study(2).withVenue(Venue.threads(2)).run(folder);

    // An hour's drive and two of work leave the mill's 40 kW, of a weighted 420, off for 3 of 6
    // hours.
    StudyReport.OptionSummary baseline = report.options().get(0);
    assertThat(baseline.unservedKwh().max()).isCloseTo(120, within(1e-6));
    assertThat(baseline.service().min()).isCloseTo(1 - 120.0 / (420 * 6), within(1e-9));
    assertThat(report.options().get(1).service().min()).isEqualTo(1);
    assertThat(report.worstStorms().get(0).storm().name()).isEqualTo("mill cut off");
    assertThat(Fixtures.rows(folder))
        .map(row -> row.substring(0, 9))
        .containsExactly("s00001-o1", "s00001-o2", "s00002-o1", "s00002-o2");
    assertThat(
            Audit.check(
                CaseFiles.read(folder.resolve("cases/s00002-o1.json")),
                PlanFiles.read(folder.resolve("plans/s00002-o1.json")).plan().orElseThrow()))
        .isEmpty();
  }

  @Test
  void aStoppedStudyResumesToTheSameRows() throws Exception {
    study(3).withVenue(Venue.threads(2)).run(folder.resolve("whole"));
    Path stopped = folder.resolve("stopped");
    Thread caller = Thread.currentThread();
    Study stopping =
        study(3)
            .withVenue(Venue.threads(1))
            .withListener(
                progress -> {
                  if (progress.done() == 2) {
                    caller.interrupt();
                  }
                });
    assertThatThrownBy(() -> stopping.run(stopped)).isInstanceOf(InterruptedException.class);
    List<String> before = Files.readAllLines(stopped.resolve("results.csv"));
    Files.writeString(
        stopped.resolve("results.csv"), "s00003-o2,both,cable,OPTI", StandardOpenOption.APPEND);

    StudyReport report = study(3).run(stopped);

    assertThat(report.resumed()).isEqualTo(before.size() - 1).isBetween(2, 5);
    assertThat(Files.readAllLines(stopped.resolve("results.csv"))).containsAll(before);
    assertThat(Fixtures.rows(stopped)).isEqualTo(Fixtures.rows(folder.resolve("whole")));
  }

  @Test
  void aDeletedRowIsSolvedAgainAndReturnsToItsPlace() throws Exception {
    study(2).run(folder);
    List<String> rows = Fixtures.rows(folder);
    List<String> lines = new ArrayList<>(Files.readAllLines(folder.resolve("results.csv")));
    lines.remove(1);
    Files.write(folder.resolve("results.csv"), lines);

    assertThat(study(2).run(folder).resumed()).isEqualTo(3);
    assertThat(Fixtures.rows(folder)).isEqualTo(rows);
  }

  @Test
  void aStudyMayGrowButNotChange() throws Exception {
    study(1).run(folder);
    assertThat(study(2).run(folder).resumed()).isEqualTo(2);
    String results = Files.readString(folder.resolve("results.csv"));
    Case slower = Fixtures.village().toBuilder().travel(Travel.uniform(2)).build();
    Study same = study(2);
    UnaryOperator<Study> alike = other -> other.solving(same.settings);

    for (Study changed :
        List.of(
            study(1),
            same.withGap(0.5),
            alike.apply(
                Study.of(
                    List.of(Option.of("as it is", slower), same.options().get(1)), same.storms())),
            alike.apply(
                Study.of(
                    same.options(),
                    Storms.listed(
                        List.of(STORMS.get(0), Fixtures.storm("mill cut off", "hill"))))))) {
      assertThatIOException()
          .isThrownBy(() -> changed.run(folder))
          .withMessageContaining("has changed");
    }
    assertThat(folder.resolve("results.csv")).hasContent(results);
  }

  @Test
  void aFailedSolveIsARowWithItsReason() throws Exception {
    Storms storms =
        Storms.listed(List.of(STORMS.get(1), Fixtures.storm("elsewhere", "no such line")));

    String bands = "power: {nodes: [{id: grid, maxPu: 0.96}, {id: centre, minPu: 1.04}]}";
    Option impossible =
        Option.of("impossible", CaseFiles.change(Fixtures.village(), bands, folder));

    StudyReport report =
        Study.of(List.of(impossible), storms)
            .withMethod(PlanOptions.Method.DIRECT)
            .run(folder.resolve("a"));
    study(1).withSolver("throw").run(folder.resolve("b"));

    assertThat(report.failed()).isEqualTo(2);
    assertThat(Fixtures.rows(folder.resolve("a")).get(0)).contains("INFEASIBLE", "No plan exists");
    assertThat(Fixtures.rows(folder.resolve("a")).get(1)).contains("NO_SOLUTION", "no such line");
    assertThat(Fixtures.rows(folder.resolve("b")))
        .hasSize(2)
        .allMatch(row -> row.contains("The solve failed"));
    assertThat(folder.resolve("b/report.html")).content().contains("The solve failed");
  }

  @Test
  void afterADeathTheSuspectCannotKillTheStudyAgain() throws Exception {
    Files.writeString(folder.resolve(".running"), "1");

    Study.of(study(1).options().subList(0, 1), study(1).storms())
        .withMethod(PlanOptions.Method.DIRECT)
        .withSolver("crash")
        .run(folder);

    assertThat(Fixtures.rows(folder)).singleElement().asString().contains("The process died");
    assertThat(folder.resolve(".running")).doesNotExist();
  }

  @Test
  void aMissingSolverIsNoResult() throws Exception {
    assertThatThrownBy(() -> study(2).withSolver("unlicensed").run(folder))
        .isInstanceOf(SolverUnavailableException.class)
        .hasMessage("Get a licence.");

    assertThat(Fixtures.rows(folder)).isEmpty();
  }

  @Test
  void namesStayText() throws Exception {
    String name = "=1+1</script><b>";
    Study.of(
            List.of(Option.of(name, Fixtures.village())),
            Storms.listed(List.of(Fixtures.storm(name))))
        .withName(name)
        .run(folder);

    assertThat(Files.readString(folder.resolve("report.html")).contains("</script><b>")).isFalse();
    assertThat(Fixtures.rows(folder).get(0)).contains("'" + name);
    assertThat(folder.resolve("summary.csv")).content().contains("'" + name);
  }
}
