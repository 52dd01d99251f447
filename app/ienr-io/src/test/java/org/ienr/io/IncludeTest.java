package org.ienr.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ienr.io.Fixtures.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ienr.cases.Branch;
import org.ienr.cases.Case;
import org.ienr.cases.Damage;
import org.ienr.cases.Horizon;
import org.ienr.cases.PowerNode;
import org.ienr.cases.RepairUnit;
import org.ienr.cases.Route;
import org.ienr.cases.Travel;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IncludeTest {
  static final String NETWORK =
      """
      format: 1
      horizon: {steps: 2, stepHours: 1}
      power:
        baseKv: 4.8
        minPu: 0.95
        maxPu: 1.05
        nodes:
          - {id: source}
          - {id: town, kw: 200}
          - {id: hospital, kw: 100}
        branches:
          - {id: a, from: source, to: town, rOhm: 0.1, xOhm: 0.2, kva: 900}
          - {id: b, from: town, to: hospital, rOhm: 0.1, xOhm: 0.2}
        substations: [{id: grid, node: source, kva: 5000}]
      """;
  private static final String CREWS =
      """
      include: network.yaml
      repair:
        units: [{id: one, start: depot}, {id: two, start: depot}]
        damage: [{asset: a, site: pole, progressPerHour: [0.5, 1]}]
      travel: {defaultHours: 1, routes: [{from: depot, to: pole, hours: 2}]}
      profiles: {Day: [1, 1], day: [2, 2]}
      """;

  private Folder folder;

  @BeforeEach
  void writeTheNetwork(@TempDir Path path) {
    folder = new Folder(path);
    folder.write("network.yaml", NETWORK);
    folder.write("crews.yaml", CREWS);
  }

  private Case storm(String include, String text) {
    return CaseFiles.read(
        folder.write("storm.yaml", "format: 1\ninclude: " + include + "\n" + text));
  }

  @Test
  void laterValuesWinAndListsMergeById() {
    Case read =
        storm(
            "network.yaml",
            """
            Horizon: {steps: 3}
            profiles: {ward: [1, 2, 3]}
            power:
              nodes: [{id: hospital, Weight: 10, profile: ward}, {id: farm, kw: 50}]
              branches: [{id: c, from: town, to: farm, rOhm: 1, xOhm: 1}, {id: a, kva: null}]
              substations:
            """);
    assertThat(read.horizon()).isEqualTo(Horizon.of(3, 1));
    assertThat(read.power().nodes())
        .extracting(PowerNode::id)
        .containsExactly("source", "town", "hospital", "farm");
    assertThat(read.power().nodes().get(2))
        .isEqualTo(PowerNode.builder("hospital").kw(100).weight(10).profile("ward").build());
    assertThat(read.power().branches().get(0))
        .isEqualTo(Branch.builder("a", "source", "town").rOhm(0.1).xOhm(0.2).build());
    assertThat(read.power().substations()).hasSize(1);
  }

  @Test
  void damageMergesByAssetAndRoutesByTheirEnds() {
    Case read =
        storm(
            "crews.yaml",
            """
            repair: {damage: [{asset: a, progressPerHour: [0.1]}]}
            travel: {routes: [{from: pole, to: depot, hours: 3}]}
            profiles: {day: [3, 3]}
            """);
    assertThat(read.repair().damage()).containsExactly(Damage.of("a", "pole", 0.1));
    assertThat(read.travel().routes()).containsExactly(new Route("pole", "depot", 3));
    assertThat(read.profiles())
        .isEqualTo(Map.of("Day", List.of(1.0, 1.0), "day", List.of(3.0, 3.0)));
  }

  @Test
  void damageOfAnotherKindIsAnotherDamage() {
    folder.write(
        "both.yaml",
        """
        include: crews.yaml
        power: {substations: [{id: a, node: town, kva: 900}]}
        repair:
          damage: [{asset: a, kind: branch}, {asset: a, kind: substation, site: yard, progressPerHour: [1]}]
        """);
    assertThat(
            storm("both.yaml", "repair: {damage: [{asset: a, kind: branch, remove: true}]}")
                .repair()
                .damage())
        .extracting(Damage::key)
        .containsExactly("substation a");
    assertThat(folder.faults(() -> storm("both.yaml", "repair: {damage: [{asset: a, site: x}]}")))
        .singleElement()
        .asString()
        .contains("Add its \"kind\"");
    assertThat(
            folder.faults(
                () ->
                    storm(
                        "crews.yaml",
                        "power: {substations: [{id: a, node: town, kva: 900}]}\nrepair: {damage: [{asset: a, kind: substation, site: yard, progressPerHour: [1]}]}")))
        .singleElement()
        .asString()
        .startsWith("crews.yaml:4: repair.damage[0].asset")
        .contains("Add \"kind\"");
  }

  @Test
  void entriesListsAndProfilesCanBeRemoved() {
    Case read =
        storm(
            "crews.yaml",
            """
            repair:
              units: [{remove: all}, {id: two, start: yard}]
              damage: [{asset: a, remove: true}, {asset: a, site: tree, progressPerHour: [1]}]
            travel: {routes: null}
            profiles: {Day: null}
            """);
    assertThat(read.repair().units()).containsExactly(new RepairUnit("two", "yard"));
    assertThat(read.repair().damage()).containsExactly(Damage.of("a", "tree", 1));
    assertThat(read.travel()).isEqualTo(Travel.uniform(1));
    assertThat(read.profiles()).containsOnlyKeys("day");
  }

  @Test
  void pathsStartFromTheIncludingFileAndEachFileIsLaidOnce() {
    folder.write(
        "parts/weights.json", "{\"include\": \"..\\\\network.yaml\", \"power\": {\"minPu\": 0.9}}");
    Case read = storm("[parts/weights.json, crews.yaml]", "");
    assertThat(read.power().minPu()).isEqualTo(0.9);
    assertThat(read.repair().units()).hasSize(2);
  }

  @Test
  void faultsNameTheirOwnFileLineAndPosition() {
    folder.write("network.yaml", edit(NETWORK, "kw: 100", "kw: 100, kvar: many"));
    String text =
        """
        power:
          nodes:
            - {id: hospital, weight: -1}
          branches: [{id: b, rOhm: 1, rOhm: 2}]
        repair:
          damage: [{asset: b, site: pole, progressPerHour: [1]}]
        """;
    assertThat(folder.faults(() -> storm("crews.yaml", text)))
        .satisfiesExactly(
            fault -> assertThat(fault).startsWith("network.yaml:10: power.nodes[2].kvar: \"many\""),
            fault -> assertThat(fault).startsWith("storm.yaml:5: power.nodes[0].weight: -1"),
            fault ->
                assertThat(fault)
                    .startsWith(
                        "storm.yaml:6: power.branches[0].rOhm: is repeated; it is also on line 6"),
            fault ->
                assertThat(fault)
                    .startsWith(
                        "storm.yaml:8: repair.damage[0].site: \"pole\" is already used at repair.damage[0].site (crews.yaml:4)"));
  }

  @Test
  void warningsNameTheirOwnFile() {
    folder.write("network.yaml", edit(edit(NETWORK, "kw: 200", "kw: 0.2"), "kw: 100", "kw: 0.1"));
    List<String> warnings = new ArrayList<>();
    CaseFiles.read(
        folder.write(
            "storm.yaml",
            "format: 1\ninclude: network.yaml\npower: {nodes: [{id: town, weight: 2}]}"),
        warning -> warnings.add(folder.shown(warning)));
    assertThat(warnings).singleElement().asString().startsWith("network.yaml:7: power.nodes: ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    network.yaml | power: {nodes: [{id: hosptal, weight: 9}]}         | storm.yaml:3: power.nodes[0].id: "hosptal" is in no earlier file, and nothing is joined to it. Did you mean "hospital"?
    crews.yaml   | repair: {units: [{id: twoo, skills: [gas]}]}       | storm.yaml:3: repair.units[0].start: is missing. Add the key or, to change an earlier entry, name it exactly: did you mean "two"?
    crews.yaml   | repair: {units: [{id: twoo, remove: true}]}        | storm.yaml:3: repair.units[0]: no earlier file leaves "twoo" to be removed. Did you mean "two"?
    crews.yaml   | repair: {units: [{remove: true}]}                  | storm.yaml:3: repair.units[0]: does not say what to remove
    crews.yaml   | repair: {units: [{id: one, remove: all}]}          | storm.yaml:3: repair.units[0].remove: "all" must stand alone
    crews.yaml   | repair: {units: [{id: one, remove: maybe}]}        | storm.yaml:3: repair.units[0].remove: "maybe" is neither
    crews.yaml   | repair: {units: [{id: one}, {id: one, start: x}]}  | storm.yaml:3: repair.units[1].id: "one" is already used
    network.yaml | power: {nodes: [{id: hospital, remove: true}]}     | network.yaml:13: power.branches[1].to: "hospital" is not in
    network.yaml | Include: crews.yaml                                | storm.yaml:3: include: is repeated
    network.yaml | includes: crews.yaml                               | storm.yaml:3: includes: is not a known key. Did you mean "include"?
    absent.yaml  | name: x                                            | storm.yaml:2: include: there is no file absent.yaml
    [.]          | name: x                                            | storm.yaml:2: include[0]: . is a folder
    {a: b}       | name: x                                            | storm.yaml:2: include: is an object. Give the name of a file
    feeder.m     | name: x                                            | storm.yaml:2: include: a network in another program's format
    damage.csv   | name: x                                            | storm.yaml:2: include: a table cannot be included
    broken.json  | name: x                                            | broken.json:2: the file ends too early
    newer.yaml   | name: x                                            | newer.yaml:1: format: format 2 is newer
    loop.yaml    | name: x                                            | loop.yaml:1: include: the files include each other: storm.yaml > loop.yaml > ./storm.yaml
    """)
  void oneSlipIsOneFault(String include, String text, String message) {
    folder.write("feeder.m", "");
    folder.write("damage.csv", "");
    folder.write("broken.json", "{\n\"name\":");
    folder.write("newer.yaml", "format: 2");
    folder.write("loop.yaml", "include: ./storm.yaml");
    assertThat(folder.faults(() -> storm(include, text)))
        .singleElement()
        .asString()
        .startsWith(message);
  }

  @Test
  void depthNumberAndSizeAreBounded() {
    for (int i = 0; i < Limits.FILES; i++) {
      folder.write(
          "deep" + i + ".yaml", "include: " + (i == 0 ? "network" : "deep" + (i - 1)) + ".yaml");
      folder.write("wide" + i + ".yaml", "name: x");
    }
    assertThat(storm("deep13.yaml", "").power().nodes()).hasSize(3);
    assertThat(folder.faults(() -> storm("deep14.yaml", "")))
        .singleElement()
        .asString()
        .contains("limit of 16 files");
    String wide =
        IntStream.range(0, Limits.FILES).mapToObj(i -> "wide" + i + ".yaml").toList().toString();
    assertThat(folder.faults(() -> storm(wide, "")))
        .singleElement()
        .asString()
        .contains("include[99]", "limit of 100 files");
    folder.write("a.json", "{}" + " ".repeat(17 << 20));
    folder.write("b.json", "{}" + " ".repeat(17 << 20));
    assertThat(folder.faults(() -> storm("[a.json, b.json]", "")))
        .singleElement()
        .asString()
        .contains("include[1]", "32 MB");
  }

  @Test
  void changingACaseIsIncludingIt() {
    Case base = storm("crews.yaml", "");
    folder.write("options/more.csv", "id,start\nthree,depot");
    String changes = "{repair: {units: more.csv}, power: {nodes: [{id: town, weight: 3}]}}";
    Path file = folder.write("options/third.yaml", changes);
    Case included = storm("[crews.yaml, options/third.yaml]", "");
    assertThat(included.repair().units()).hasSize(3);
    assertThat(CaseFiles.change(base, file)).isEqualTo(included);
    assertThat(CaseFiles.change(base, changes, file.resolveSibling("study.json")))
        .isEqualTo(included);
    assertThat(
            CaseFiles.change(
                base, "{\n\t\"include\": \"third.yaml\"}", file.resolveSibling("study.yaml")))
        .isEqualTo(included);
  }

  @Test
  void faultsOfAChangeNameItsOrigin() {
    Case base = storm("crews.yaml", "");
    String changes =
        "horizon: {steps: 1}\nprofiles: {day: [1]}\npower: {nodes: [{id: town, weight: -1}]}";
    assertThat(folder.faults(() -> CaseFiles.change(base, changes, Path.of("study.yaml"))))
        .satisfiesExactly(
            fault -> assertThat(fault).startsWith("study.yaml:3: power.nodes[0].weight: -1"),
            fault -> assertThat(fault).startsWith("study.yaml: profiles.Day: has 2 values"));
  }

  @Test
  void aCaseFromTextOpensNoFile() {
    String json = CaseFiles.toJson(storm("network.yaml", ""));
    String include = "{\"include\": \"crews.yaml\", \"profiles\": \"loads.csv\",";
    assertThat(folder.faults(() -> CaseFiles.fromJson(include + json.substring(1))))
        .satisfiesExactly(
            fault -> assertThat(fault).contains("include: is not a known key"),
            fault -> assertThat(fault).contains("profiles: is \"loads.csv\""));
  }
}
