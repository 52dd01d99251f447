package org.ienr.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ienr.cases.Case;
import org.ienr.cases.Damage;
import org.ienr.cases.FuelType;
import org.ienr.cases.News;
import org.ienr.cases.RepairUnit;
import org.ienr.cases.Route;
import org.ienr.cases.Tanker;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NewsFilesTest {
  private static final Path STORED = Fixtures.FOLDER.resolve("news.json");

  private final Case known = CaseFiles.read(Fixtures.EVERY_KEY);
  private Folder folder;

  @BeforeEach
  void chooseTheFolder(@TempDir Path path) {
    folder = new Folder(path);
  }

  @Test
  void opensTheStoredNews() {
    News news = NewsFiles.read(STORED, known, 2);
    assertThat(news.damage())
        .extracting(News.DamageReport::site)
        .containsExactly(Optional.empty(), Optional.of("shed"));
    assertThat(news.lost()).containsExactly("truck");
    assertThat(news.units()).containsExactly(new RepairUnit("relief", "camp"));
    assertThat(news.tankers())
        .containsExactly(new Tanker("hired", FuelType.DIESEL, "camp", 900, 800, 700, 600));
    assertThat(news.routes()).containsExactly(new Route("camp", "shed", 2));
    assertThat(news.profiles()).isEqualTo(Map.of("évening", List.of(1.0, 1.2, 1.3)));
  }

  @Test
  void aPartOfACaseIsTheSameNews() {
    folder.write("loads.csv", "évening\n1\n1,2\n1,3");
    folder.write("roads.csv", "minutes,shed\ncamp,120");
    Path file =
        folder.write(
            "news.yaml",
            """
            name: Second front
            Repair:
              damage:
                - {asset: 1.10, progressPerHour: [0.1]}
                - {asset: edc, kind: Compressor, site: shed, progressPerHour: [0.5, 0.6], skill: pipes}
              units: [{id: relief, start: camp}]
            fuel:
              tankers:
                - {id: hired, fuel: diesel, start: camp, capacity: 900, initial: 800,
                   loadPerHour: 700, unloadPerHour: 600}
            lost: truck
            travel: roads.csv
            profiles: loads.csv
            """);
    assertThat(NewsFiles.read(file)).isEqualTo(NewsFiles.read(STORED));
  }

  @Test
  void everyKeyIsOptionalAndATableIsDamage() {
    assertThat(NewsFiles.read(folder.write("none.json", "{}"))).isEqualTo(News.none());
    assertThat(NewsFiles.read(folder.write("none.yaml", "repair:\nlost:\n")))
        .isEqualTo(News.none());
    assertThat(NewsFiles.read(folder.write("found.csv", "asset;site;progress\nedc;shed;25%")))
        .isEqualTo(News.none().withDamage(Damage.of("edc", "shed", 0.25)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    lots: [truck]                                              | :2: lots: is not a known key. Did you mean "lost"?
    format: 2                                                  | :2: format: format 2 is newer
    horizon: {steps: 1}                                        | :2: this is a case, not a news file
    fuel: {tanks: []}                                          | :2: fuel.tanks: is not a key of news
    repair: []                                                 | :2: repair: is a list
    {damage: [], repair: {damage: []}}                         | :2: damage: is repeated
    damage: [{asset: edc}]                                     | :2: damage[0].progressPerHour: is missing
    damage: [{asset: edc, progressPerHour: [1]}]               | :2: damage[0].site: is missing
    repair: {damage: [{asset: 1.1, progressPerHour: [1]}]}     | :2: damage[0].asset: "1.1" is not in
    lost: [trukc]                                              | :2: lost[0]: "trukc" is not in
    profiles: {évening: [1]}                                   | :2: profiles.évening: has 1 values
    routes: [{from: a, to: b, hours: 1}, {from: b, to: a, hours: 2}] | :2: routes[1].hours: an earlier route
    """)
  void faultsAreLocated(String text, String message) {
    Path file = folder.write("news.yaml", "# from the field\n" + text);
    assertThat(folder.faults(() -> NewsFiles.read(file, known, 2)))
        .singleElement()
        .asString()
        .startsWith("news.yaml" + message);
  }

  @Test
  void aTripWithNoTimeAsksForARoute() {
    Case timed =
        CaseFiles.read(
            folder.write(
                "case.yaml", IncludeTest.NETWORK + "repair: {units: [{id: crew, start: depot}]}"));
    Path file = folder.write("news.yaml", "damage: [{asset: a, site: pole, progressPerHour: [1]}]");
    assertThat(folder.faults(() -> NewsFiles.read(file, timed, 2)))
        .singleElement()
        .asString()
        .startsWith("news.yaml:1: routes: ")
        .endsWith("Add that route.");
  }

  @Test
  void warnsOfSlipsInTheNews() {
    List<String> warnings = new ArrayList<>();
    Path file =
        folder.write(
            "news.yaml",
            "damage:\n- {asset: edc, site: shed, progressPerHour: [25]}\nroutes:\n- {from: depot, to: shde, hours: 2}");
    NewsFiles.read(file, known, 2, warning -> warnings.add(folder.shown(warning)));
    assertThat(warnings)
        .satisfiesExactly(
            warning -> assertThat(warning).startsWith("news.yaml:2: damage[0].progressPerHour"),
            warning -> assertThat(warning).startsWith("news.yaml:4: routes[0].to: \"shde\""));
  }
}
