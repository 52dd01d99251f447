package org.ienr.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ienr.cases.Case;
import org.ienr.importers.NetworkFiles;
import org.ienr.io.CaseFiles;
import org.ienr.plan.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an OpenDSS script says of locks and local sources holds in a plan. */
class OpenDssStormTest {
  /** The crew drives for an hour and works for two, so Line.L1 is back for the last step. */
  private static final String STORM =
      """
      horizon: {steps: 4}
      repair:
        units: [{id: crew, start: depot}]
        damage: [{asset: Line.L1, site: A, progressPerHour: [0.5]}]
      travel: {defaultHours: 1}
      """;

  private static final String FEEDER =
      """
      New Circuit.t basekv=12.47 bus1=s
      New Line.L1 bus1=s bus2=a r1=0.1 x1=0.1
      New Load.a bus1=a kw=100 kvar=0
      """;

  @TempDir Path scratch;

  private void assertService(String commands, String changes, double service) throws IOException {
    Path script = Files.writeString(scratch.resolve("master.dss"), FEEDER + commands);
    Case storm =
        CaseFiles.change(
            NetworkFiles.read(script).network(), STORM + changes, scratch.resolve("storm.yaml"));
    Outcome outcome = ExampleCases.plan(storm, ExampleCases.UNHURRIED);
    assertThat(outcome.verified()).isTrue();
    assertThat(outcome.service().orElseThrow().power()).isCloseTo(service, within(1e-6));
  }

  @Test
  void lockedTieStaysOpen() throws IOException {
    String tie =
        """
        New Line.L2 bus1=s bus2=b r1=0.1 x1=0.1
        New Line.Tie bus1=a bus2=b switch=yes
        New SwtControl.tag SwitchedObj=Line.Tie Normal=open State=open""";
    assertService(tie + " Lock=yes", "", 0.25);
    assertService(tie, "", 1);
  }

  @Test
  void inverterCarriesNoIslandUnlessTheScriptSaysSo() throws IOException {
    String store = "New Storage.s bus1=a kwrated=200 kwhrated=1000";
    assertService("New PVSystem.pv bus1=a kva=100 pmpp=100", "", 0.25);
    assertService(store, "", 0.25);
    assertService(store + " ControlMode=GFM", "", 1);
  }

  @Test
  void generatorGivesNothingUntilItHasFuel() throws IOException {
    String generator = "New Generator.g bus1=a kw=500 pf=1";
    assertService(generator, "", 0.25);
    assertService(
        generator, "fuel: {tanks: [{id: Generator.g-tank, capacity: 1000, initial: 1000}]}", 1);
  }
}
