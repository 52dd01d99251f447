package org.ienr.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ienr.io.Fixtures.edit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ienr.cases.AssetKind;
import org.ienr.cases.Case;
import org.ienr.cases.ColdLoad;
import org.ienr.cases.Damage;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.Regulator;
import org.ienr.cases.Shift;
import org.ienr.cases.Solar;
import org.ienr.cases.SwitchState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys of switching, mobile units, damage to any asset and real generator behaviour. */
class OptionalKeysTest {
  @TempDir Path folder;

  @Test
  void theStoredCaseMeansWhatItSays() {
    Case read = CaseFiles.read(Fixtures.EVERY_KEY);
    PowerSystem power = read.power();
    assertThat(power.branches().get(0).switchState()).contains(SwitchState.CLOSED);
    assertThat(power.nodes().get(0).x()).hasValue(-3.5);
    assertThat(power.coldLoad()).contains(new ColdLoad(1.5, 1));
    assertThat(power.maxSwitchOperations()).hasValue(4);
    assertThat(power.generators().get(0).gridForming()).isFalse();
    assertThat(power.solar()).containsExactly(new Solar("roof", "Peña", 55, "évening"));
    assertThat(power.mobileBatteries().get(0).shifts()).containsExactly(new Shift(0.5, 9));
    assertThat(read.gas().regulators())
        .containsExactly(new Regulator("station", "g1", "g3", 450, 0.7, 0.95, 90));
    assertThat(read.repair().damage().get(1))
        .isEqualTo(
            Damage.of("main", "trench", 0.4)
                .withKind(AssetKind.PIPE)
                .withSkill("pipes")
                .withFromStep(2)
                .revisedAt(3, List.of(0.2, 0.3)));
    assertThat(read.newsSteps()).containsExactly(2, 3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
    "switch": "closed"               | "switch": "shut"             | power.branches[0].switch: "shut" is not known
    , "y": 12                        | ``                           | power.nodes[0].y: is missing. Give both
    "x": 4,                          | ``                           | gas.nodes[0].x: is missing. Give both
    "factor": 2                      | "factor": 0.5                | power.nodes[0].coldLoad.factor: 0.5 is not between 1 and 20
    "factor": 1.5, "hours": 1        | "factor": 1.5, "hours": -1   | power.coldLoad.hours: -1 is negative
    "maxSwitchOperations": 4         | "maxSwitchOperations": -1    | power.maxSwitchOperations: -1 is negative
    "minKw": 40                      | "minKw": 420                 | power.generators[0].minKw: 420 is above the gas curve's last kw
    "idlePerHour": 9                 | "idlePerHour": 71            | power.generators[0].diesel.idlePerHour: 71 is above
    1.02, "profile": "évening"       | 1.02, "profile": "night"     | power.substations[0].profile: "night" is not in profiles
    10, "profile": "évening"         | 10, "profile": "night"       | gas.sources[0].profile: "night" is not in profiles
    "roof", "node": "Peña"           | "roof", "node": "g1"         | power.solar[0].node: "g1" is not in power.nodes
    "initial": 650                   | "initial": 750               | power.mobileGenerators[0].initial: 750 is above capacity
    "initialSoc": 1,                 | "initialSoc": 100,           | power.mobileBatteries[0].initialSoc: 100 is not between 0 and 1
    {"site": "yard", "node": "Peña"} | ``                           | power.connections: is empty
    "yard", "node": "Peña"           | "yard", "node": "yard"       | power.connections[0].node: "yard" is not in power.nodes
    "fromHour": 0, "toHour": 8       | "fromHour": 22, "toHour": 6  | repair.units[0].shifts[0].toHour: is before fromHour
    "fromHour": 0, "toHour": 12      | "fromHour": -1, "toHour": 6  | fuel.tankers[0].shifts[0].fromHour: -1 is negative
    "maxRatio": 0.95                 | "maxRatio": 1.2              | gas.regulators[0].maxRatio: 1.2 is not between 0 and 1
    "minRatio": 0.7                  | "minRatio": 0.99             | gas.regulators[0].minRatio: 0.99 is above maxRatio
    "g2", "maxSm3h": 350             | "g1", "maxSm3h": 350         | gas.valves[0].to: both ends are "g1"
    "kind": "pipe"                   | "kind": "valve"              | repair.damage[1].asset: "main" is not in gas.valves
    "kind": "pipe"                   | "kind": "tank"               | repair.damage[1].kind: "tank" is not known
    "main", "kind": "pipe"           | "1.10"                       | repair.damage[1].asset: "1.10" is already used
    "fromStep": 2                    | "fromStep": 0                | repair.damage[1].fromStep: 0 is not a step
    "fromStep": 3                    | "fromStep": 2                | repair.damage[1].revisions[0].fromStep: 2 is not a step after 2
    [0.2, 0.3]                       | []                           | repair.damage[1].revisions[0].progressPerHour: is empty
    "switchPenalty": 0.006           | "switchPenalty": -1          | objective.switchPenalty: -1 is negative
    "newsSteps": [2, 3]              | "newsSteps": [0]             | newsSteps[0]: 0 is not a step
    """)
  void oneSlipIsOneFault(String before, String after, String message) throws IOException {
    assertThat(
            Fixtures.faults(
                Files.writeString(
                    folder.resolve("c.json"), edit(Fixtures.everyKey(), before, after))))
        .singleElement()
        .asString()
        .contains(message);
  }

  @Test
  void aSkillThatNoCrewHasIsAWarning() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("c.json"),
            edit(Fixtures.everyKey(), "\"skill\": \"pipes\"", "\"skill\": \"gas\""));
    assertThat(CaseFiles.read(file).warnings())
        .singleElement()
        .asString()
        .contains("no unit has the skill \"gas\"");
  }
}
