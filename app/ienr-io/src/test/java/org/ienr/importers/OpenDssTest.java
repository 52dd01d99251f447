package org.ienr.importers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ienr.importers.Imports.assertLoad;
import static org.ienr.importers.Imports.assertOhms;
import static org.ienr.importers.Imports.assertRefused;
import static org.ienr.importers.Imports.branch;
import static org.ienr.importers.Imports.node;
import static org.ienr.importers.Imports.warnings;

import java.nio.file.Path;
import java.util.List;
import org.ienr.cases.Branch;
import org.ienr.cases.Capacitor;
import org.ienr.cases.PowerNode;
import org.ienr.cases.SwitchState;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpenDssTest {
  /** A command added at the end is on line 6. */
  static final String CIRCUIT =
      """
      New object=circuit.town basekv=10 bus1=S pu=1.02
      New LineCode.three nphases=3 units=km ! per km
      ~ rmatrix=[0.4 | 0.1 0.4 | 0.1 0.1 0.4] xmatrix=(0.9 | 0.4 0.9 | 0.4 0.4 0.9)
      New Line.Main s A linecode=three length=2000 units=m
      New Load.first bus1=a.1.2.3 kW=100 kvar=50
      """;

  /** The spacing and wires of the IEEE 4-node feeder, whose impedance Kersting tabulates. */
  static final String WIRES =
      """
      set earthmodel=carson
      new wiredata.phase Runits=mi Rac=0.306 GMRunits=ft GMRac=0.0244 Radunits=in Diam=0.721
      new wiredata.neutral Runits=mi Rac=0.592 GMRunits=ft GMRac=0.00814 Radunits=in Diam=0.563
      new linegeometry.pole nconds=4 nphases=3 reduce=yes
      ~ cond=1 wire=phase units=ft x=-4 h=28
      ~ cond=2 wire=phase x=-1.5 h=28
      ~ cond=3 wire=phase x=3 h=28
      ~ cond=4 wire=neutral x=0 h=24
      new linespacing.arm nconds=4 nphases=3 x=[-48 -18 36 0] h=[336 336 336 288] units=in
      new line.g a g geometry=pole length=1 units=mi
      new line.h a h spacing=arm wires=[phase phase phase neutral] length=5.28 units=kft
      """;

  @TempDir Path folder;

  private ImportedCase with(String commands) {
    return Imports.read(folder.resolve("master.dss"), CIRCUIT + commands);
  }

  @Test
  void busesKeepTheirFirstSpellingAndUnitsAreConverted() {
    ImportedCase read = with("");
    assertThat(read.network().power().nodes()).extracting(PowerNode::id).containsExactly("S", "A");
    assertOhms(branch(read, "Line.Main"), 0.6, 1);
    assertThat(branch(read, "Line.Main").kva()).isEmpty();
    assertThat(read.network().power().substations().get(0).voltagePu()).hasValue(1.02);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "like=main bus1=a bus2=b len=(0.25 2 *);0.15;0.25",
        "a b r1=0.2 x1=0.3 length=2 units=mi;0.4;0.6",
        "a b units=ft linecode=three length={1 0.3048 /};0.0003;0.0005",
        "a.1 b.1 phases=1 rmatrix=[0.5] xmatrix=[0.2];1.5;0.6",
        "a.1.3 b.1.3 phases=2 rmatrix=[1 | 0.2 1] xmatrix=[2 1 | 1 2];1.35;2.25",
        "a.1.0 b.1.0 phases=2 rmatrix=[1 | 0.5 1] xmatrix=[0 | 0 0];2.25;0",
        "a b linecode=three length=9 switch=y;0.001;0.001"
      })
  void linesBecomeTheirBalancedEquivalent(String settings, double r, double x) {
    assertOhms(branch(with("new line.x " + settings), "Line.x"), r, x);
  }

  @Test
  void geometryGivesTheTextbookImpedance() {
    ImportedCase read = with(WIRES);
    for (String id : List.of("Line.g", "Line.h")) {
      assertThat(branch(read, id).rOhm()).isCloseTo(0.3061, within(5e-4));
      assertThat(branch(read, id).xOhm()).isCloseTo(0.6270, within(5e-4));
    }
  }

  /** The expected values are the IEEE 13-node feeder's configurations 606 and 607. */
  @Test
  void cablesGiveThePublishedImpedance() {
    ImportedCase read =
        with(
            """
            set earthmodel=carson
            new cndata.cn k=13 diastrand=0.0641 gmrstrand=0.00208 rstrand=14.8722 diacable=1.29
            ~ rac=0.41 gmrac=0.0171 runits=mi radunits=in gmrunits=ft
            new linegeometry.duct nconds=3 nphases=3 units=ft
            ~ cond=1 cncable=cn x=-0.5 h=-4 cond=2 cncable=cn x=0 h=-4 cond=3 cncable=cn x=0.5 h=-4
            new line.cn a b geometry=duct length=1 units=mi
            new tsdata.ts diashield=0.88 tapelayer=0.005 tapelap=50 rac=0.97 gmrac=0.0111
            ~ runits=mi radunits=in gmrunits=ft
            new wiredata.cu rac=0.607 gmrac=0.01113 runits=mi gmrunits=ft
            new linegeometry.one nconds=2 nphases=1 units=in
            ~ cond=1 tscable=ts x=0 h=-40 cond=2 wire=cu x=1 h=-40
            new line.ts a.1 c.1 geometry=one length=1 units=mi
            """);
    assertThat(branch(read, "Line.cn").rOhm()).isCloseTo(0.4874, within(0.002));
    assertThat(branch(read, "Line.cn").xOhm()).isCloseTo(0.4151, within(0.002));
    assertThat(branch(read, "Line.ts").rOhm() / 3).isCloseTo(1.3425, within(0.02));
    assertThat(branch(read, "Line.ts").xOhm() / 3).isCloseTo(0.5124, within(0.02));
  }

  @Test
  void transformersAreReferredToTheCommonestLevel() {
    ImportedCase read =
        with(
            """
            new transformer.t xhl=(8 2 /)
            ~ wdg=1 bus=a kv=10 kva=500 %r=0.5
            more wdg=2 bus=low kv=0.4 %r=0.5
            new line.low low far r1=0.0016 x1=0 normamps=100 emergamps=200
            new transformer.ra phases=1 buses=(a.1 r.1) kvs="5.773503 5.773503" kvas=[100, 100] xhl=3 %loadloss=0
            new transformer.rb like=ra buses=[a.2 r.2]
            new transformer.rc like=ra buses=[a.3 r.3]
            new regcontrol.c transformer=ra winding=2 vreg=122 ptratio=48
            """);
    assertOhms(branch(read, "Transformer.t"), 2, 8);
    assertThat(branch(read, "Transformer.t").kva()).hasValue(750);
    assertOhms(branch(read, "Line.low"), 1, 0);
    assertThat(branch(read, "Line.low").amps().orElseThrow()).isCloseTo(8, within(1e-3));
    assertOhms(branch(read, "Transformer.ra"), 0, 10);
    assertThat(branch(read, "Transformer.ra").kva()).hasValue(450);
    assertThat(warnings(read)).contains("Transformer.rc into Transformer.ra");
  }

  /** The service carries its power at 240 V, out along one conductor and back along the other. */
  @Test
  void splitPhaseServiceKeepsItsLosses() {
    ImportedCase read =
        with(
            """
            new xfmrcode.ct phases=1 windings=3 kvs=[5.7735027 .12 .12] kvas=[25 25 25] %Rs=[.6 1.2 1.2] xhl=2.04 xht=2.04 xlt=1.36
            new transformer.pole xfmrcode=ct buses=[a.2 x.1.0 x.0.2]
            new line.drop x.1.2 house.1.2 phases=2 rmatrix=[.02 | .005 .02] xmatrix=[0 | 0 0]
            """);
    assertOhms(branch(read, "Transformer.pole"), 0.012 * 4000, 0.017 * 4000);
    assertOhms(branch(read, "Line.drop"), 2 * 0.015 * Math.pow(10 / 0.24, 2), 0);
  }

  @Test
  void threeWindingsBecomeAStar() {
    ImportedCase read =
        with(
            """
            new line.more a b
            new transformer.t windings=3 buses=[a m n] kvs=[10 4 1] kvas=[1000 500 500] %rs=[1 2 3] xhl=6 xht=8 xlt=10
            """);
    assertOhms(branch(read, "Transformer.t-1"), 1, 2);
    assertOhms(branch(read, "Transformer.t-2"), 2, 4);
    assertOhms(branch(read, "Transformer.t-3"), 3, 6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "new load.x bus1=s kw=80 pf=0.8;80;60",
        "new load.x 3 s 10 80 -0.8;80;-60",
        "new load.x bus1=s kva=100 pf=0.6;60;80",
        "new load.x bus1=s xfkva=100 pf=1 allocationfactor=0.3;30;0",
        "new load.x bus1=s kwh=7200 pf=1;40;0",
        "new load.x bus1=s kw=40 kvar=30\\nload.x.kw=80;80;60",
        "new load.x bus1=s kw=40 pf=1\\nset loadmult=2;80;0",
        "new load.x bus1=s kw=40 pf=1 status=fixed\\nsolve loadmult=2;40;0",
        "new load.x bus1=s kw=40 pf=1\\nbatchedit load.^X kw=7;7;0",
        "var @size=12 @at=s\\nnew load.x bus1=@at.1 kw=@size pf=1;12;0",
        "new load.x bus1=s kw=40\\ndisable load.x;0;0",
        "/* off\\nnew load.x bus1=s kw=40\\n*/;0;0",
        "new capacitor.c bus1=s kv=20 kvar=[400 400] states=[1 0];0;-100",
        "new capacitor.c bus1=s.1.2 phases=1 conn=delta kv=10 kvar=50;0;-50",
        "new capacitor.c bus1=s.1.2 phases=1 kv=10 kvar=60;0;-20",
        "new capacitor.c bus1=s.1 phases=1 kv=(10 3 sqrt /) kvar=50;0;-50",
        "new capacitor.c bus1=s.1 bus2=s.2 phases=1 kv=10 kvar=50;0;-50",
        "new reactor.r bus1=s x=1000;0;100",
        "new reactor.r bus1=s z=[500 1] x=500;100;100",
        "new reactor.r bus1=s x=1000 rp=2000;50;100"
      })
  void powerIsReadInEachOfItsForms(String commands, double kw, double kvar) {
    ImportedCase read = with(commands.replace("\\n", "\n"));
    assertLoad(
        node(read, "S"),
        kw,
        kvar + read.network().power().capacitors().stream().mapToDouble(Capacitor::kvar).sum());
  }

  @Test
  void seriesReactorIsABranch() {
    assertOhms(branch(with("new reactor.r bus1=a bus2=b r=0.1 x=(1 2 +)"), "Reactor.r"), 0.1, 3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "s b enabled=no",
        "s b\nopen Line.TIE 2",
        "s b\nnew swtcontrol.c switchedobj=line.tie action=open",
        "s b_OPEN switch=yes"
      })
  void openTiesAreKept(String settings) {
    Branch tie = branch(with("new line.on a b\nnew line.tie " + settings), "Line.tie");
    assertThat(tie.to()).isEqualTo("b");
    assertThat(tie.switchState()).hasValue(SwitchState.OPEN);
  }

  @Test
  void filesAreFoundAsOnWindows() {
    Imports.write(folder.resolve("Parts/Loads.DSS"), "redirect ..\\more");
    Imports.write(folder.resolve("More.dss"), "new load.x bus1=s kw=5 pf=1");
    Imports.write(folder.resolve("xy.csv"), "s, 1, 2\nA 3 4\nnonsense\n");
    ImportedCase read = with("Redirect (parts\\loads.dss)\nbuscoords XY.CSV");
    assertLoad(node(read, "S"), 5, 0);
    assertThat(node(read, "A").y()).hasValue(4);
    assertThat(warnings(read)).contains("xy.csv:3");
  }

  @Test
  void bandIsWidenedUntilTheLoadFits() {
    assertThat(with("").network().power().minPu()).isEqualTo(0.95);
    // 1.02² − 2 × 0.006 × 15 leaves 0.928 pu before losses, and 0.909 with them.
    assertThat(with("load.first.kw=15000 kvar=0").network().power().minPu()).isEqualTo(0.89);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "redirect master.dss;redirects to itself",
        "redirect nowhere.dss;not found",
        "new line.x a b lenght=2;Did you mean \"length\"",
        "new line.x a b length=0,5;comma",
        "new line.x a b length=(1 2);one number",
        "new line.x a b units=yards;is not none",
        "new line.x a b linecode=four;not defined",
        "new line.x a b rmatrix=[1 | 2 3];matrix for 3",
        "new line.x bus1=a;no bus2",
        "new autotrans.x;cannot be imported",
        "reduce;changes the circuit",
        "nwe load.x;not an OpenDSS command",
        "batchedit load.(a*)*b kw=1;simple pattern"
      })
  void whatCannotBeReadIsRefusedByLine(String command, String words) {
    assertRefused(folder.resolve("master.dss"), CIRCUIT + command, 6, words);
  }

  @Test
  @Tag("slow")
  void scriptsThatMultiplyThemselvesAreStopped() {
    assertThatThrownBy(() -> with("~ kw=1\n".repeat(3000) + "new load.x like=first\n".repeat(1700)))
        .hasMessageContaining("5 million");
    for (int i = 0; i < 20; i++) {
      Imports.write(folder.resolve(i + ".dss"), ("redirect " + (i + 1) + ".dss\n").repeat(2));
    }
    Imports.write(folder.resolve("20.dss"), "");
    assertThatThrownBy(() -> with("redirect 0.dss")).hasMessageContaining("10,000 files");
  }
}
