package org.ienr.importers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ienr.importers.Imports.assertLoad;
import static org.ienr.importers.Imports.assertOhms;
import static org.ienr.importers.Imports.branch;
import static org.ienr.importers.Imports.find;
import static org.ienr.importers.Imports.node;
import static org.ienr.importers.Imports.warnings;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.ienr.cases.BaseOutput;
import org.ienr.cases.Battery;
import org.ienr.cases.Branch;
import org.ienr.cases.Capacitor;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.SwitchState;
import org.ienr.cases.VoltageRegulator;
import org.ienr.physics.BaseFlow;
import org.ienr.physics.PowerFlowException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Scripts mean here what they mean in OpenDSS. In a table's script, {@code &} ends a line. */
class OpenDssFidelityTest {
  private static final String FEEDER =
      """
      New Circuit.t basekv=12.47 bus1=s
      New Line.a bus1=s bus2=b r1=0.3 x1=0.6 r0=0.6 x0=1.8 length=2
      """;

  private static final String REGULATED =
      """
      New Circuit.t basekv=12.47 bus1=s
      New Line.a bus1=s bus2=m r1=0.9 x1=0.9 r0=0.9 x0=0.9 length=3
      New Transformer.reg buses=[m mr] kvs=[12.47 12.47] kvas=[9000 9000] xhl=0.01 %loadloss=0.001
      New RegControl.reg transformer=reg winding=2 vreg=125 band=1 ptratio=60
      New Line.b bus1=mr bus2=town r1=0.9 x1=0.9 r0=0.9 x0=0.9 length=4
      New Load.town bus1=town kv=12.47 kw=1900 kvar=600
      """;

  @TempDir Path folder;

  private ImportedCase read(String script) {
    return Imports.read(folder.resolve("master.dss"), script.replace("&", "\n"));
  }

  private ImportedCase with(String commands) {
    return read(FEEDER + commands);
  }

  private static PowerSystem power(ImportedCase read) {
    return read.network().power();
  }

  private static BaseFlow flow(ImportedCase read) {
    return BaseFlow.of(read.network());
  }

  private static void assertPu(ImportedCase read, String node, double pu, double tolerance) {
    assertThat(flow(read).voltages().get(node)).as(node).isCloseTo(pu, within(tolerance));
  }

  @Test
  void voltagesArePerUnitOfTheScriptsBases() {
    ImportedCase read =
        read(
            """
            New Circuit.t basekv=69 bus1=hv
            New Transformer.sub buses=[hv s] kvs=[67 13.2] kvas=[10000 10000] xhl=8
            New Line.a bus1=s bus2=b r1=0.3 x1=0.6 r0=0.6 x0=1.8 length=2
            New Load.x bus1=b kv=12.47 kw=1000 kvar=300 vmaxpu=1.2
            Set voltagebases=[69 12.47]
            """);
    assertPu(read, "b", 1.081, 1e-3);
    assertThat(warnings(read)).doesNotContain("Load.x");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "kvs=[12.47 0.48] taps=[1 1.025];1.025",
        "kvs=[12.47 0.48] wdg=1 tap=0.95;1.052632",
        "kvs=[12.47 (0.24 2 *)]&set voltagebases=[12.47 0.46];1.043478",
        "kvs=[12.47 0.48]&set voltagebases=[12.47];1",
        "kvs=[12.47 0.48]&setkvbase bus=c kvll=0.5;0.96",
        "kvs=[12.47 0.48]&new regcontrol.r t 2 tapnum=8 maxtapchange=0;1.05",
        "kvs=[12.47 0.48] tap=1.05&new regcontrol.r t 2 ptratio=2.31&set controlmode=off;1.05",
        "kvs=[12.47 0.48]&new regcontrol.r t 2 ptratio=60;1.1"
      })
  void tapsAndBasesGiveTheVoltageAtNoLoad(String settings, double pu) {
    assertPu(with("new transformer.t buses=[b c] " + settings), "c", pu, 1e-4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "solve&set controlmode=off",
        "edit transformer.reg buses=[mr m]&regcontrol.reg.winding=1",
        "regcontrol.reg.tapwinding=1"
      })
  void regulatorHoldsItsWinding(String more) {
    ImportedCase read = read(REGULATED + more);
    assertPu(read, "town", 0.98, 0.005);
    assertPu(read, "m", 0.950, 1e-3);
  }

  /** Both compensate for 1.5 + 3j V at 350 A behind a ratio of 40. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "b.1.2 r.1.2;b.3.2 r.3.2;12.47;r=-0.201 x=3.348;r=2.799 x=1.848;0.098974",
        "b.1 r.1;b.2 r.2;7.2;r=1.5 x=3;r=1.5 x=3;0.257143"
      })
  void bankOfRegulatorsIsOneBranch(
      String one, String other, double kv, String first, String second, double ohm) {
    double ratio = kv * 1000 / 120;
    ImportedCase read =
        with(
            """
            new transformer.one phases=1 buses=[%s] kvs=[%s %s] xhl=1
            new transformer.other like=one buses=[%s]
            new regcontrol.one one 2 120 2 %s %s %s
            new regcontrol.other like=one transformer=other %s
            """
                    .formatted(one, kv, kv, other, ratio, 350 * ratio / 40, first, second)
                + (kv > 10 ? "new line.jumper b.2 r.2 phases=1 r1=0.001 x1=0" : ""));
    assertThat(power(read).branches()).hasSize(2);
    VoltageRegulator taps = branch(read, "Transformer.one").regulator().orElseThrow();
    assertThat(taps.voltagePu()).isCloseTo(1, within(1e-3));
    assertThat(taps.rOhm()).isCloseTo(ohm, within(1e-4));
    assertThat(taps.xOhm()).isCloseTo(2 * ohm, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "kva=1000 pf=0.9&edit load.x kvar=500;900;500",
        "kva=1000 pf=0.8&~ kw=400;400;300",
        "kw=40 kvar=30 pf=1;40;30",
        "xfkva=100 pf=1;44;0",
        "pf=1 xfkva=100&set allocationfactors=0.8;80;0",
        "kw=70 pf=1&set allocationfactors=0.8;70;0",
        "pf=1 kwh=720&set cfactors=2;2;0",
        "kw=100 pf=1&set year=3 %growth=10;121;0",
        "pf=0.8 yearly=actual;900;675",
        "kw=5 daily=actual;900;0",
        "pf=1 yearly=actual kw=5;5;0",
        "duty=pair;70;20",
        "duty=column;8;0",
        "duty=packed;12;0",
        "kw=5 pf=1 yearly=multipliers;5;0"
      })
  void loadsAreSizedInTheOrderOfTheirSettings(String settings, double kw, double kvar)
      throws IOException {
    Imports.write(folder.resolve("pq.csv"), "30, 40\n70, 20\n90, 0\n");
    Imports.write(folder.resolve("table.csv"), "hour,kw\n100,8\n200,3\n");
    Files.write(
        folder.resolve("kw.sng"),
        ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN).putFloat(12).putFloat(4).array());
    ImportedCase read =
        with(
            """
            new loadshape.actual 3 1 [400 900 600] useactual=yes
            new loadshape.pair npts=2 pqcsvfile=PQ.csv useactual=yes
            new loadshape.column npts=2 mult=(file=table.csv, col=2, header=yes) useactual=yes
            new loadshape.packed npts=2 mult=(sngfile=kw.sng) useactual=yes
            new loadshape.multipliers npts=2 mult=(file=absent.csv) useactual=yes action=normalize
            new load.x bus1=b\s"""
                + settings);
    assertLoad(node(read, "b"), kw, kvar);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "var @z=1.5&new line.v b c r1=(0.2 @z *) x1=0.6",
        "var @z=(1 2 +) @r=(@z 10 /)&new line.v b c r1=@r x1=(@Z 5 /)",
        "var @n=v @to=c&new line.@n b @to.1.2.3 rmatrix=[0.3|0 0.3|0 0 0.3] xmatrix=[0.6|0 0.6|0 0 0.6]"
      })
  void variablesStandAnywhere(String commands) {
    assertOhms(branch(with(commands), "Line.v"), 0.3, 0.6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "new recloser.r Line.tie 1 state=open;OPEN;false",
        "new relay.r Line.a 1 Line.tie 2 action=trip;OPEN;false",
        "new fuse.f Line.tie state=[open open open];OPEN;false",
        "new recloser.r switchedobj=Line.a monitoredobj=Line.tie act=o;OPEN;false",
        "new swtcontrol.c Line.tie 1 open;OPEN;false",
        "new swtcontrol.c SwitchedObj=Line.tie Normal=open State=open Lock=yes;OPEN;true",
        "new swtcontrol.c Line.tie lock=yes state=open;CLOSED;true",
        "new swtcontrol.c Line.tie normal=open state=closed lock=yes&~ reset=yes;OPEN;false",
        "new swtcontrol.c Line.tie state=open&close line.tie 1;CLOSED;false",
        "open line.tie 1&new swtcontrol.c Line.tie;OPEN;false",
        "open line.tie 2&close line.tie 1;OPEN;false",
        "open line.tie 1 2&close line.tie 1 2;CLOSED;false",
        "new recloser.r Line.tie normal=open reset=15;CLOSED;false"
      })
  void switchesAreAsTheScriptLeavesThem(String commands, SwitchState state, boolean locked) {
    ImportedCase read = with("new line.tie b c switch=y&new load.y bus1=c kw=700&" + commands);
    assertThat(branch(read, "Line.tie").switchState()).hasValue(state);
    assertThat(branch(read, "Line.tie").locked()).isEqualTo(locked);
    assertThat(branch(read, "Line.a").switchState()).isEmpty();
    if (state == SwitchState.OPEN) {
      assertThatThrownBy(() -> flow(read)).isInstanceOf(PowerFlowException.class);
    }
  }

  @Test
  void openTertiaryLeavesTheOtherWindings() {
    ImportedCase read =
        with("new transformer.t windings=3 buses=[b m n] kvs=[12.47 4 1]&open transformer.t 3");
    assertThat(power(read).branches())
        .filteredOn(Branch::startsOpen)
        .extracting(Branch::id)
        .containsExactly("Transformer.t-3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"bus2=star.4.4.4", "bus2=b.4.4.4", "bus2=g.0.0.0", "conn=delta", ""})
  void shuntCapacitorGivesItsKvarHoweverItsStarIsTied(String settings) {
    ImportedCase read =
        with("new load.x bus1=b kw=1000 kvar=900&new capacitor.c bus1=b kvar=900 " + settings);
    assertThat(power(read).nodes()).hasSize(2);
    assertThat(flow(read).lossKw()).isCloseTo(3.89, within(0.005));
  }

  /** The load draws 600 kvar, and about 53 A at 119 V with the capacitor off. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1 1;type=current;0",
        "1 1;type=current&set controlmode=off;900",
        "0 0;type=current ctratio=1 on=50 off=20;450",
        "1 1;type=kvar on=400 off=-100;450",
        "0 0;type=kvar on=100 off=-400;900",
        "0 0;terminal=2 type=voltage on=119.2 off=125;450",
        "1 1;type=kvar on=0 off=-900 voltoverride=y vmax=100;0",
        "1 1;type=pf on=0.9 off=-0.99;450",
        "1 1;type=time on=6 off=22;0"
      })
  void capacitorsStartAsTheirControlsLeaveThem(String states, String control, double kvar) {
    ImportedCase read =
        with(
            "new load.x bus1=b kw=1000 kvar=600&new capacitor.c b kvar=900 numsteps=2 states=["
                + states
                + "]&new capcontrol.c line.a 1 c "
                + control);
    assertThat(power(read).capacitors()).allMatch(each -> each.switchState().isPresent());
    assertThat(
            power(read).capacitors().stream()
                .filter(Capacitor::startsOn)
                .mapToDouble(Capacitor::kvar)
                .sum())
        .isCloseTo(kvar, within(1e-6));
  }

  @Test
  void nodesAboveThreeMayBePhases() {
    ImportedCase read =
        with(
            """
            new line.up b p.5.6.7 r1=0.3 x1=0.6
            new line.on p.5.6.7 c r1=0.3 x1=0.6
            new load.x bus1=c kw=1000
            """);
    assertThat(flow(read).loadKw()).isEqualTo(1000);
    assertThat(power(read).nodes()).extracting(PowerNode::id).containsExactly("s", "b", "p", "c");
  }

  @Test
  void twoCircuitsOnAPoleStayApart() {
    ImportedCase read =
        with(
            """
            new line.both b.1.2.3.1.2.3 p.1.2.3.5.6.7 phases=6 r1=0.3 x1=0.6
            new load.low bus1=p kw=10
            new load.high bus1=p.5.6.7 kw=20
            """);
    assertThat(node(read, "p").kw()).isEqualTo(10);
    assertThat(node(read, "p.5").kw()).isEqualTo(20);
    assertOhms(branch(read, "Line.both-2"), 0.3, 0.6);
  }

  @Test
  void parallelCircuitsStayApartAndThePhasesOfABankDoNot() {
    ImportedCase read =
        with(
            """
            new line.second s b r1=0.3 x1=0.6 length=2
            new line.x b.1 c.1 phases=1 r1=1 x1=1 normamps=100
            new line.y like=x bus1=b.2 bus2=c.2
            new line.z like=x bus1=c.3 bus2=b.3
            """);
    assertThat(branch(read, "Line.second").parallelTo()).hasValue("Line.a");
    assertThat(power(read).branches()).hasSize(3);
    assertOhms(branch(read, "Line.x"), 1, 1);
    assertThat(branch(read, "Line.x").amps().orElseThrow()).isCloseTo(100, within(1e-3));
  }

  /** Alone on its phase, the load sees the line's self impedance, 0.8 + 2j ohm, at 7.2 kV. */
  @Test
  void lateralStartsFromItsOwnPhase() {
    ImportedCase read =
        with("new line.spur b.2 c.2 phases=1 r1=1e-4 x1=0&new load.x 1 c.2 7.2 500 kvar=200");
    assertPu(read, "c", 1 - (0.8 * 0.5 + 2 * 0.2) / (7.2 * 7.2), 5e-4);
    assertThat(warnings(read)).contains("weaker than the mean", "Line.spur");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "kw=1 & New Capacitor.c bus1=c.1 phases=1 kv=7.2 kvar=200",
        "kw=1 & New Capacitor.c bus1=c.1 phases=1 kv=7.2 kvar=200 states=0",
        "kw=1 kvar=200",
        "kw=0.01",
        "kw=1.5 & New Transformer.t phases=1 buses=[c.1 d.1] kvs=[7.2 0.24] kvas=[500 500] %imag=2"
      })
  void lateralThatCarriesLittleLoadKeepsItsResistance(String rest) {
    ImportedCase read =
        with(
            """
            New Load.big bus1=b.1 phases=1 kv=7.2 kw=1500 kvar=500
            New Line.lateral phases=1 bus1=b.1 bus2=c.1 r1=0.3 x1=0.3
            New Load.small bus1=c.1 phases=1 kv=7.2\s"""
                + rest);
    assertThat(branch(read, "Line.lateral").rOhm()).isCloseTo(0.9, within(1e-6));
    assertPu(read, "c", 0.99, 0.01);
  }

  @Test
  void negativeLoadHidesNoDemand() {
    ImportedCase read =
        with("New Load.clinic bus1=b kw=400 pf=1 & New Load.roof bus1=b kw=-500 kvar=-50");
    assertLoad(node(read, "b"), 400, 0);
    assertThat(power(read).generators())
        .singleElement()
        .satisfies(roof -> assertThat(roof.gridForming()).isFalse());
    assertThat(power(read).baseOutputs())
        .containsExactly(new BaseOutput("Load.roof", "b", 500, 50));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "state=open & Close Line.a 1 & Edit SwtControl.k lock=yes",
        "normal=open & Edit SwtControl.k normal=closed"
      })
  void switchThatIsClosedAgainStaysClosed(String rest) {
    ImportedCase read = with("New SwtControl.k switchedobj=Line.a " + rest);
    assertThat(branch(read, "Line.a").switchState()).contains(SwitchState.CLOSED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          New Load.x bus1=b kvar=10 kw=1000            | discards a kvar that comes before kW: Load.x
          New Generator.g bus1=b kva=200               | or their inverter: Generator.g
          New PVSystem.p bus1=b pmpp=2000              | or their inverter: Pvsystem.p
          New PVSystem.p bus1=b pmpp=200 irradiance=0  | give nothing in the script: Pvsystem.p
          New Capacitor.c bus1=b & New CapControl.k Vsource.source 1 c kvar | left out: Capcontrol.k
          New Transformer.r phases=1 buses=[b.1 c.1] kvs=[7.2 7.2] & New RegControl.r r 2 \
            & New Line.j phases=2 bus1=b.2.3 bus2=c.2.3 r1=0.001 | move them all: Transformer.r
          """)
  void whatAnAuthorSeldomMeansIsNamed(String commands, String words) {
    assertThat(warnings(with(commands))).contains(words);
  }

  @Test
  void ordinaryInvertersAndEditsDrawNoFalseAlarm() {
    ImportedCase read =
        with(
            """
            New Generator.g bus1=b kw=200 model=7
            New PVSystem.p bus1=b pmpp=200 %pminnovars=0 %pminkvarmax=0
            New Load.x bus1=b kw=100 kvar=30
            Edit Load.x kw=200
            """);
    assertThat(warnings(read)).doesNotContain("not honoured", "default of", "discards");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "New Storage.s bus1=b %effcharge=0.9",
        "New Storage.s bus1=b %effdischarge=110",
        "New Storage.s bus1=b %reserve=-5",
        "New RegControl.r r 2 band=120",
        "New RegControl.r r 2 & Edit Transformer.r wdg=2 mintap=1.2"
      })
  void valueOutOfRangeIsRefusedByItsLine(String command) {
    assertThatThrownBy(() -> with("New Transformer.r buses=[b c] & " + command))
        .hasMessageContaining("master.dss:4:");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "Edit Line.a c1=0 c0=0"})
  void lineTooLongEvenWithNoLoadIsNamed(String more) {
    ImportedCase read =
        with(
            """
            Edit Line.a length=52800
            New Transformer.t buses=[b c] kvs=[12.47 0.48] kvas=[2500 2500] %noloadloss=0.3 %imag=1
            New Load.x bus1=c kv=0.48 kw=1000
            """
                + more);
    assertThat(warnings(read)).contains("cannot carry its load");
  }

  @Test
  void chargingAndNoLoadLossesAreKept() {
    ImportedCase read =
        with(
            """
            new line.cable b c r1=0.1 x1=0.1 c1=300 c0=100 length=4
            new transformer.t buses=[c d] kvs=[12.47 0.48] kva=500 %noloadloss=0.2 %imag=1
            """);
    assertThat(branch(read, "Line.cable").chargingKvar()).isCloseTo(70.35, within(0.01));
    assertThat(branch(read, "Transformer.t").noLoadKw()).isEqualTo(1);
    assertThat(branch(read, "Transformer.t").chargingKvar()).isEqualTo(-5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"r1=1 x1=4", "z1=[1 4]", "mvasc3=37.714", "isc3=1746.1", "puz1=[0.6431 2.5723]"})
  void weakSourceStandsBehindItsImpedance(String settings) {
    ImportedCase read = with("new load.x bus1=s kw=1000 kvar=500&edit vsource.source " + settings);
    assertPu(read, "s", 0.98005, 1e-4);
  }

  @Test
  void sourcesStayApartFromDemand() {
    ImportedCase read =
        with(
            """
            new load.clinic bus1=b kw=400 pf=1 numcust=40
            new load.shop bus1=b kw=0
            new generator.g bus1=b kw=500 pf=1
            new pvsystem.p bus1=b pmpp=100 irradiance=0.8 kva=70
            new storage.s bus1=b kwrated=50 kwhrated=200 %stored=60 state=charging %charge=50
            new storage.island like=s bus1=b controlmode=GFM state=idling
            """);
    assertLoad(node(read, "b"), 400, 0);
    assertThat(node(read, "b").customers()).hasValue(41);
    assertThat(power(read).generators()).hasSize(1);
    assertThat(find(power(read).solar(), "Pvsystem.p").kw()).isEqualTo(70);
    Battery store = find(power(read).batteries(), "Storage.s");
    assertThat(store.initialSoc()).isEqualTo(0.6);
    assertThat(store.gridForming()).isFalse();
    assertThat(find(power(read).batteries(), "Storage.island").gridForming()).isTrue();
    assertThat(power(read).baseOutputs())
        .extracting(output -> output.kw())
        .containsExactly(500.0, 70.0, -25.0, -0.5);
  }

  /** At 50 degrees the panels give 0.9 of 100 kW, and at that load the inverter passes 0.94. */
  @Test
  void solarFollowsItsCurves() {
    ImportedCase read =
        with(
            """
            new xycurve.heat npts=3 xarray=[0 25 75] yarray=[1.2 1 0.8]
            new xycurve.losses npts=2 points=(0.1, 0.86, 0.5, 0.9)
            new pvsystem.p bus1=b pmpp=100 kva=100 temperature=50 p-tcurve=heat effcurve=losses
            """);
    assertThat(find(power(read).solar(), "Pvsystem.p").kw()).isEqualTo(84.6);
  }

  @Test
  void statedVoltageLimitsAreKept() {
    PowerSystem power = power(with("set normvminpu=0.97 normvmaxpu=1.04 emergvminpu=0.92"));
    assertThat(power.minPu()).isEqualTo(0.92);
    assertThat(power.maxPu()).isEqualTo(1.04);
  }

  @Test
  void duplicatesAreEditsUnlessAllowed() {
    String twice = "new load.x bus1=b kw=1 pf=1&new load.x bus1=b kw=2 pf=1";
    assertLoad(node(with(twice), "b"), 2, 0);
    assertLoad(node(with("set allowduplicates=yes&" + twice), "b"), 3, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "new load.x bus1=b.1 phases=1 kw=5;another voltage",
        "new line.x b.1 c.1 phases=1 r1=1&new load.x bus1=c kw=5;phase that nothing feeds",
        "new load.x bus1=b kw=5 yearly=absent;not defined: Load.x",
        "new load.x bus1=b yearly=\"\" kw=5;empty value",
        "new load.x bus1=b kw=5 vminemerg=0.8;vminemerg is not honoured",
        "new linecode.c r1=1 units=km&new line.x b c c 90 units=m c1=0;not converted",
        "new linecode.c r1=1 units=km&new line.x b c c 90 units=m&new line.y c d like=x;Line.y",
        "new linecode.c 1 rmatrix=1 xmatrix=1&new line.x b c c c1=0;default impedance",
        "new linecode.c 1 rmatrix=1 xmatrix=1&new line.x b c c phases=3;in spite of phases",
        "new transformer.t buses=[b c] kvs=[12.47 4] windings=2;before windings",
        "new transformer.t buses=[b c]&new regcontrol.r t 2 bus=far;bus is not honoured",
        "new capacitor.c b numsteps=2 kvar=[100 300];each of the first's kvar",
        "new load.x bus1=b.5.6.7 kw=5;phase that nothing feeds",
        "new transformer.t buses=[b c]&new regcontrol.r t;towards the source",
        "new vsource.other bus1=b basekv=12.47 angle=5;in phase",
        "new linecode.c r1=1 units=km&new linecode.d like=c&new line.x b c d;does not copy",
        "open line.a 1 2;some of its phases",
        "new isource.i bus1=b amps=5;no equivalent",
        "new invcontrol.i mode=voltvar;controls are left out",
        "set loadmul=1 lodmult=2;lodmult=2",
        "solve mode=daily;mode=daily",
        "allocateloads;are not run"
      })
  void whatDiffersFromOpenDssIsNamed(String commands, String words) {
    assertThat(warnings(with(commands))).contains(words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "new recloser.r line.a stat=ajar",
        "new recloser.r line.a staet=open",
        "new regcontrol.r vrge=120",
        "new storage.s bus1=b kwhrate=5 kwhr8ed=5",
        "new monitor.m elemnt=line.a",
        "new capacitor.x bus1=b conn=star",
        "batchedit laod..* kw=1",
        "batchedit load..* where kw>5 kw=1"
      })
  void unknownWordsAreRefused(String command) {
    assertThatThrownBy(() -> with(command)).hasMessageContaining("master.dss:3: ");
  }

  /** Only the two assumptions that no script can settle remain. */
  @Test
  void ordinaryScriptDrawsNoFalseAlarm() {
    ImportedCase read =
        with(
            """
            new load.x bus1=b kv=12.47 kw=10000 kvar=300 vminpu=0.9 class=2 spectrum=defaultload
            new capacitor.c bus1=b kv=12.47 kvar=300 basefreq=60
            new recloser.r line.a 1 phasetrip=400 shots=3
            new energymeter.m line.a 1
            new monitor.m line.a 1 mode=1 ppolar=no
            set voltagebases=[12.47] maxiterations=50 mode=snapshot controlmode=static year=0
            calcv
            solve
            show voltages
            """);
    assertThat(read.warnings()).hasSize(2);
    assertThat(warnings(read)).contains("no voltage limits", "no rating");
    assertThat(branch(read, "Line.a").switchState()).isEqualTo(Optional.of(SwitchState.CLOSED));
  }

  @Test
  void poleTransformerIsNoSlipOfUnits() {
    String pole = "new load.x bus1=b kw=10000&new transformer.p 1 buses=[b.1 h.1] kvs=[7.2 0.24] ";
    String house = "&new load.h 1 h.1 0.24 3";
    assertThat(warnings(with(pole + "kva=5" + house))).doesNotContain("multiply by 1000");
    assertThat(warnings(with(pole + "kva=0.005" + house))).contains("multiply by 1000");
  }
}
