package org.ienr.importers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ienr.importers.Imports.assertLoad;
import static org.ienr.importers.Imports.assertOhms;
import static org.ienr.importers.Imports.assertRefused;
import static org.ienr.importers.Imports.branch;
import static org.ienr.importers.Imports.node;
import static org.ienr.importers.Imports.warnings;

import java.nio.file.Path;
import java.util.Optional;
import org.ienr.cases.Branch;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.Substation;
import org.ienr.cases.SwitchState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatpowerTest {
  /** One per unit is 10 ohm. A statement added at the end is on line 15. */
  static final String CASE =
      """
      function mpc = three
      mpc.baseMVA = 10;
      mpc.bus = [
        1 3 0   0   0 0 1 1 0 10 1 1   1;
        2 1 0.4 0.3 0 0 1 1 0 10 1 1.1 0.9;
        3 1 0.2 0.1 0 0 1 1 0 10 1 1.1 0.9;
      ];
      mpc.gen = [1 0 0 3 -3 1 10 1 4 0];
      mpc.branch = [
        1 2 0.01 0.02 0 2 0 0 0 0 1;
        2 3 0.03 0.04 0 0 0 0 0 0 1;
        1 3 0.50 0.60 0 0 0 0 0 0 0;
      ];
      define_constants;
      """;

  @TempDir Path folder;

  private ImportedCase with(String statements) {
    return Imports.read(folder.resolve("three.m"), CASE + statements);
  }

  @Test
  void plainCaseIsReadWithNoWarning() {
    ImportedCase read = with("");
    assertThat(read.warnings()).isEmpty();
    assertLoad(node(read, "2"), 400, 300);
    assertOhms(branch(read, "branch-1-2"), 0.1, 0.2);
    assertThat(branch(read, "branch-1-2").kva()).hasValue(2000);
    assertThat(branch(read, "branch-2-3").kva()).isEmpty();
    assertThat(branch(read, "branch-1-3").switchState()).hasValue(SwitchState.OPEN);
    assertThat(read.network().power().substations())
        .containsExactly(Substation.of("substation-1", "1", 5000).withVoltagePu(1).withMaxKw(4000));
    assertThat(read.network().power().minPu(node(read, "1"))).isEqualTo(0.9);
  }

  @Test
  void statementsAfterTheTablesAreApplied() {
    ImportedCase read =
        with(
            """
            [a, b, c, d, e, f, P, ...
               Q] = idx_bus;
            pf = 0.8;
            mpc.bus(:, Q) = mpc.bus(:, P) * sin(acos(pf));
            mpc.bus(:, P) = mpc.bus(:, P) .* pf;
            %{
            mpc.bus(:, P) = 0;
            %}
            mpc.branch(2:end, [BR_R BR_X]) = mpc.branch(2:end, [BR_R, BR_X]) / (10^2 / mpc.baseMVA);
            mpc.bus_name = {'a%;'; 'b''s'; 'c'};
            """);
    assertLoad(node(read, "2"), 320, 240);
    assertOhms(branch(read, "branch-1-2"), 0.1, 0.2);
    assertOhms(branch(read, "branch-2-3"), 0.03, 0.04);
    assertThat(warnings(read)).contains("not used: mpc.bus_name");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[1 -2]|1|-2",
        "[3 - 2, 1-2]|1|-1",
        "[1/4    -1/4]|0.25|-0.25",
        "[-2^2 2^-1]|-4|0.5",
        "[(1 -2) sqrt(4)]|-1|2",
        "[1.e0; .5D1]'|1|5",
        "1./[2 4]|0.5|0.25",
        "2^3^0 : 2 : 4|1|3"
      },
      quoteCharacter = '"')
  void cellsFollowMatlabsRules(String cells, double mw, double mvar) {
    assertLoad(node(with("mpc.bus(3, [PD QD]) = " + cells + ";"), "3"), 1000 * mw, 1000 * mvar);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mpc = scale_load(2, mpc);|scale_load",
        "if true, mpc.baseMVA = 1; end|cannot be run",
        "mpc.bus(mpc.bus(:, PD) > 0, PD) = 1;|not understood",
        "mpc.bus(4, PD) = 1;|outside 1 to 3",
        "mpc.branch(3, :) = [];|differ in size",
        "mpc.bus = mpc.bus * mpc.bus;|one number",
        "x = 1:1e12;|30 million",
        "x = [1 2|never ends",
        "mpc.baseMVA = 0;|positive"
      })
  void whatCannotBeAppliedIsRefusedByLine(String statement, String words) {
    assertRefused(folder.resolve("three.m"), CASE + statement, 15, words);
  }

  @Test
  void faultyRowsAreRefusedByLine() {
    Path file = folder.resolve("three.m");
    assertRefused(file, CASE.replace("0.2 0.1", "0,2 0.1"), 6, "14 values");
    assertRefused(file, CASE.replace("2 3 0.03", "2 7 0.03"), 11, "7 is not in the bus table");
    assertRefused(file, CASE.replace("0.4 0.3", "NaN 0.3"), 5, "PD");
    assertRefused(file, CASE + "x = " + "(".repeat(10_000), 15, "nested");
  }

  @Test
  void firstVersionOfTheFormatIsRead() {
    String old = CASE.replace("function mpc", "function [baseMVA, bus, gen, branch]");
    assertLoad(node(Imports.read(folder.resolve("old.m"), old.replace("mpc.", "")), "2"), 400, 300);
  }

  @Test
  void loopGetsASwitchInItsLongestBranch() {
    ImportedCase read = with("mpc.branch(3, BR_STATUS) = 1;");
    assertThat(read.network().power().branches())
        .extracting(Branch::switchState)
        .containsExactly(Optional.empty(), Optional.empty(), Optional.of(SwitchState.CLOSED));
    assertThat(warnings(read)).contains("meshed", "branch-1-3");
  }

  @Test
  void parallelCircuitsStayApart() {
    ImportedCase read = with("mpc.branch = [mpc.branch; 2 1 0.03 0.06 0 5 0 0 0 0 1];");
    assertOhms(branch(read, "branch-1-2"), 0.1, 0.2);
    assertThat(branch(read, "branch-2-1").parallelTo()).hasValue("branch-1-2");
    assertThat(warnings(read)).contains("branch-2-1 beside branch-1-2", "only the first");
  }

  @Test
  void whatIsApproximatedIsAWarning() {
    ImportedCase read =
        with(
            """
            mpc.gen = [mpc.gen; 3 0.05 0.02 0 0 1 1 1 1 0; 2 9 9 0 0 1 1 0 1 0];
            mpc.bus(2, BS) = 0.1;
            mpc.branch(2, [BR_B TAP]) = [0.01 1.02];
            mpc.branch(1, RATE_A) = 0.1;
            mpc.bus(3, VMIN) = 0.9999;
            """);
    assertLoad(node(read, "3"), 200, 100);
    assertThat(read.network().power().generators().get(0).id()).isEqualTo("gen-2");
    assertThat(branch(read, "branch-2-3").chargingKvar()).isEqualTo(100);
    assertLoad(node(read, "2"), 400, 300);
    assertThat(read.network().power().capacitors().get(0).kvar()).isEqualTo(100);
    assertThat(node(read, "3").minPu().orElseThrow()).isCloseTo(1 / 1.02, within(1e-3));
    assertThat(warnings(read)).contains("fuel", "out of service", "ratings", "breaks");
  }

  @Test
  void whatIsNotKnownIsNamed() {
    assertThat(with("mpc.gencost = [2 0 0 2 1 0];").warnings()).isEmpty();
    assertThat(
            warnings(
                with("mpc.gen = [1 0 0 3 -3 1 10 1 4 0 7]; mpc.scale = 2; mpc.dcline = [1 2];")))
        .contains("column 11 of mpc.gen", "mpc.scale", "mpc.dcline");
  }

  @Test
  void aDispatchableLoadIsDemand() {
    assertLoad(
        node(with("mpc.gen = [mpc.gen; 3 -0.1 -0.05 0 -0.05 1 1 1 0 -0.1];"), "3"), 300, 150);
  }

  @ParameterizedTest
  @CsvSource({"-0.1 -0.1", "0 0"})
  void aGeneratorThatOnlyDrawsPowerIsDemand(String limits) {
    assertLoad(
        node(with("mpc.gen = [mpc.gen; 3 -0.1 -0.05 0 0 1 1 1 " + limits + "];"), "3"), 300, 150);
  }

  @Test
  void aTapIsItsBranchsRatio() {
    ImportedCase read = with("mpc.branch = mpc.branch(1:2, :); mpc.branch(1, TAP) = 1 / 1.04;");
    assertThat(branch(read, "branch-1-2").ratio()).isEqualTo(1.04);
  }

  @Test
  void limitsThatWouldLeaveNoPlanAreMended() {
    ImportedCase read = with("mpc.gen(1, [VG PMAX QMAX]) = [1.15 0.1 0]; mpc.bus(2, VMIN) = 1.1;");
    PowerSystem power = read.network().power();
    assertThat(power.nodes())
        .allMatch(each -> power.maxPu(each) == 1.15 && power.minPu(each) == 0.9);
    assertThat(power.substations().get(0).kva()).isGreaterThan(722);
    assertThat(warnings(read)).contains("no room", "set point", "below their own load");
  }
}
