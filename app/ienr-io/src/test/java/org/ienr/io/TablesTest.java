package org.ienr.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.ienr.cases.Branch;
import org.ienr.cases.Case;
import org.ienr.cases.Damage;
import org.ienr.cases.PowerNode;
import org.ienr.cases.Route;
import org.ienr.cases.Travel;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as spreadsheets save them. In the sources, a slash ends a row. */
class TablesTest {
  private static final String DAMAGE = "repair: {damage: t.csv}";
  private static final String PROFILES = "profiles: t.csv";
  private static final String TRAVEL = "travel: t.csv";

  private final List<String> warnings = new ArrayList<>();
  private Folder folder;

  @BeforeEach
  void writeTheNetwork(@TempDir Path path) {
    folder = new Folder(path);
    folder.write("network.yaml", IncludeTest.NETWORK);
  }

  private Case read(String use) {
    return CaseFiles.read(
        folder.write("storm.yaml", "format: 1\ninclude: network.yaml\n" + use),
        warning -> warnings.add(folder.shown(warning)));
  }

  private Case read(String use, String table) {
    folder.write("t.csv", table.replace("/", "\r\n"));
    return read(use);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "asset,site,progressPerHour,progressPerHour2/a,Peña,0.125,0.5/b,007,0.25/",
        "Site;Asset ID;Progress (2 crews);Progress (1 crew)/Peña;a;0,5;0,125/007;b;;0,25",
        "Storm, March 3;;/Made by;dispatch/;;/ASSET;SITE;progress per hour;;/a;Peña;0,125 0,5;;//b;007;0,25/;;",
        "asset\tsite\tprogress_per_hour/a\tPeña\t12.5 % | 50%/b\t=\"007\"\t25%",
        "sep=,/asset, site, progress 1 (%), progress 2 (%)/a, \"Peña\", \"12,5\", 50/b, 007, 25,",
        "asset,site,progressPerHour/a,Peña,\"[0.125,0.5]\"/asset,site,progressPerHour/b,007,[.25]",
        ",asset,location,progressPerHour[0],progressPerHour[1]/0,a,Peña,0.125,5E-1/1,b,007,0.25,",
        "asset,site,repair hours 1,repair time 2 (min)/a,Peña,8,120/b,007,4:00"
      })
  void readsDamage(String table) {
    assertThat(read(DAMAGE, table).repair().damage())
        .containsExactly(Damage.of("a", "Peña", 0.125, 0.5), Damage.of("b", "007", 0.25));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,\ufeff", "UTF-16LE,\ufeff", "UTF-16BE,''", "windows-1252,''"})
  void readsEveryEncoding(Charset charset, String mark) throws IOException {
    Files.writeString(
        folder.path().resolve("t.csv"), mark + "asset\tsite\tprogress\ra\tPeña\t1\r", charset);
    assertThat(read(DAMAGE).repair().damage()).containsExactly(Damage.of("a", "Peña", 1));
  }

  @Test
  void anyListMayBeATableAndMergesAsOthersDo() {
    Case read =
        read("power: {nodes: t.csv}", "id;weight;Load;kW (kW)/hospital;10;ward;/town;;;1.234,5");
    assertThat(read.power().nodes().subList(1, 3))
        .containsExactly(
            PowerNode.builder("town").kw(1234.5).build(),
            PowerNode.builder("hospital").kw(100).weight(10).build());
    assertThat(warnings)
        .singleElement()
        .asString()
        .startsWith("t.csv:1: the column \"Load\" is not used");
    assertThat(
            read("repair: {units: t.csv}", "id,start,skills/one,depot,\"tree work, gas\"")
                .repair()
                .units()
                .get(0)
                .skills())
        .containsExactly("tree work", "gas");
    assertThat(read("power: {branches: t.csv}", "id,remove/a,/b,yes").power().branches())
        .extracting(Branch::id)
        .containsExactly("a");
    assertThat(read(DAMAGE, "asset,site,progress").repair().damage()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "homes,shops/0.8,0.333/1.125,1",
        "Loads;;/Year;of storm//Step;homes;shops/1;0,8;0,333/2;1,125;1",
        "time,homes (%),shops/23:00,80,33.3%/00:00,112.5,100%",
        "Date\tHour\thomes\tshops/2026-01-05\t23\t0.8\t0.333/2026-01-06\t0\t1.125\t1",
        ",homes,,shops/0,0.8,,0.333/1,1.125,,1",
        "Zeit,homes,shops/2026-01-05 11:00 AM,0.8,0.333/2026-01-05 12:00 PM,1.125,1",
        "homes,step,shops/0.8,1,0.333/1.125,2,1",
        "profile,1,2/homes,0.8,1.125/shops,0.333,1",
        ";04:00;05:00/homes;0,8;1,125/shops;0,333;1"
      })
  void readsProfiles(String table) {
    assertThat(read(PROFILES, table).profiles())
        .isEqualTo(Map.of("homes", List.of(0.8, 1.125), "shops", List.of(0.333, 1.0)));
    assertThat(warnings).isEmpty();
  }

  @Test
  void readsOneProfile() {
    Map<String, List<Double>> expected = Map.of("homes", List.of(0.8, 1.0));
    assertThat(read(PROFILES, "Loads/homes/0.8/1").profiles()).isEqualTo(expected);
    assertThat(read(PROFILES, "homes,Remarks/0.8,checked/1,").profiles()).isEqualTo(expected);
    assertThat(warnings).singleElement().asString().contains("\"Remarks\" is not used");
    assertThat(read(PROFILES, "homes/0,8/1").profiles()).isEqualTo(expected);
    assertThat(read("profiles: {homes: t.csv}", "hour,factor/1,0.8/2,1").profiles())
        .isEqualTo(expected);
    assertThat(read("profiles: {homes: t.csv}", "shops,homes/2,0.8/2,1").profiles())
        .isEqualTo(expected);
  }

  @Test
  void warnsOfTimesThatAreNotTheSteps() {
    read(PROFILES + "\nhorizon: {start: 04:00}", "time,homes/00:00,1/00:30,1");
    assertThat(warnings)
        .satisfiesExactly(
            warning -> assertThat(warning).startsWith("t.csv:2: the multipliers are 0.5 h apart"),
            warning -> assertThat(warning).contains("begin at \"00:00\"", "04:00"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to,hours/depot,1,0.5/depot,2,1.5/1,2,0.25",
        "Origin;Destination;Travel time (min)/depot;1;30/2;depot;90/1;2;15",
        "from,to,hours/depot,1,0:30/depot,2,1.5 h/1,2,15 min",
        ",depot,1,2/depot,0,0.5,1.5/1,0.5,0,0.25/2,1.5,0.25,0",
        "Roads;;;//minutes;depot;1;2/depot;-;30;90/1;-;-;15/2;;;",
        "from \\ to,depot,1,2/depot,,,/1,0.5,,/2,1.5,0.25,",
        "site (min),1,2/depot,30,90/1,,15",
        "Ort,1,2,depot/1,0,0.25,0.5/2,0.25,0,1.5/depot,0.5,1.5,0",
        "Ort,depot,1,2/depot,0,0.5,1.5/1,0.5,0,0.25/2,1.5,0.25,0"
      })
  void readsTravelTimes(String table) {
    Travel travel = read(TRAVEL, table).travel();
    assertThat(travel.routes()).hasSize(3);
    assertThat(travel.hours("1", "depot")).hasValue(0.5);
    assertThat(travel.hours("depot", "2")).hasValue(1.5);
    assertThat(travel.hours("1", "2")).hasValue(0.25);
  }

  @Test
  void aMatrixThatDiffersByDirectionGivesTheLongerTime() {
    Travel travel = read("travel: {routes: t.csv}", ",a,b,c/a,0,1,4/b,2,0,1/c,3,1,0").travel();
    assertThat(travel.routes())
        .containsExactly(new Route("a", "b", 2), new Route("a", "c", 4), new Route("b", "c", 1));
    assertThat(warnings).filteredOn(warning -> warning.contains("differs by direction")).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    damage   | Title//asset,site,progress/a,p,1/c,q,1    | t.csv:5: repair.damage[1].asset: "c" is not in
    damage   | asset,site,progress/a,"p/q",1/b,r,x       | t.csv:2: repair.damage[0].site: "p\\u000d\\u000aq" holds a control
    damage   | asset,site,progress/a,p,0,5               | t.csv:2: the row has 4 cells, but the header names 3
    damage   | asset;site;progress/a;p;1.500             | t.csv:2: "1.500" may be 1500 or 1.500
    damage   | asset,site,progress/a,p,"1,500"           | t.csv:2: "1,500" may be 1500 or 1.500
    damage   | asset;site;progress/a;p;0,5/b;q;1.125     | t.csv:3: "1.125" may be 1125 or 1.125
    damage   | asset,site,progress/a,p,#REF!             | t.csv:2: repair.damage[0].progressPerHour[0]: "#REF!" is not a number
    damage   | asset,site,progress/a,p,2 h               | t.csv:2: repair.damage[0].progressPerHour[0]: "2 h" is not a number
    damage   | asset,site,progress,progress 2/a,p,,1     | t.csv:2: repair.damage[0].progressPerHour[0]: has no value
    damage   | asset,site,progress 1,progress 3/a,p,1,1  | t.csv:1: the column "progress 3" skips a number
    damage   | asset,site,progress,Site/a,p,1,q          | t.csv:1: the column "Site" repeats another
    damage   | asset,site,progress,skil/a,p,1,gas        | t.csv:1: the column "skil" is not known. Did you mean "skill"?
    damage   | asset,site,progress,revisions/a,p,1,2     | t.csv:1: a table cannot hold "revisions"
    damage   | asset,site,progress/a,,1                  | t.csv:2: repair.damage[0].site: is missing. Fill in the cell
    damage   | line,site,progress/a,p,1                  | t.csv:1: there is no column "asset"
    damage   | asset,site,repairHours/a,p,0              | t.csv:2: "0" is not the time of a repair
    damage   | asset,site,progress/a,"p,1/b,q,1          | t.csv:2: a quote is never closed
    damage   | a,p,1                                     | t.csv: no row names the columns
    nodes    | id,kw (MW)/town,0.2                       | t.csv:1: the unit of the column "kw (MW)" cannot be converted
    nodes    | id,kw (W)/town,200000                     | t.csv:1: the unit of the column "kw (W)" cannot be converted
    nodes    | id,weight/town,50%                        | t.csv:2: power.nodes[0].weight: "50%" is a percentage
    profiles | step,homes/2,1/1,1                        | t.csv:3: "1" is not the step after "2"
    profiles | hour,homes/1,1/2,1/Total,2                | t.csv:4: "Total" is not the step after "2"
    profiles | homes,shops/1,1/,1                        | t.csv:3: profiles.homes[1]: has no value
    profiles | homes,homes/1,1/1,1                       | t.csv:1: profiles.homes: is repeated; it is also on line 1
    profiles | homes/1/1/1                               | t.csv:1: profiles.homes: has 3 values for 2 steps
    profiles | 1,1/1,1                                   | t.csv: no row names the profiles
    travel   | from,to,time/a,b,30                       | t.csv:1: the column "time" gives no unit
    travel   | from,to,hours/a,b,1/b,a,2                 | t.csv:3: travel.routes[1].hours: an earlier route
    travel   | ,a,b/a,0,-/b,-,0                          | t.csv:2: travel.routes[0].hours: "-" is not a number
    travel   | ,a,b/a,0,1/a,1,0                          | t.csv:3: "a" has a second row
    travel   | site (km),a,b/a,0,1                       | t.csv:1: "km" is not a unit of time
    travel   | 1,2,0.5/2,3,1                             | t.csv: no row names the columns
    travel   | a,b,0.5/b,c,1                             | t.csv: no row names the columns
    """)
  void whatIsWrongOrAmbiguousIsNamed(String kind, String table, String message) {
    String use =
        Map.of("damage", DAMAGE, "profiles", PROFILES, "travel", TRAVEL)
            .getOrDefault(kind, "power: {nodes: t.csv}");
    assertThat(folder.faults(() -> read(use, table))).first().asString().startsWith(message);
  }

  @Test
  void filesThatAreNoTablesAreRefused() {
    folder.write("t.xlsx", "PK");
    assertThat(folder.faults(() -> read("profiles: t.xlsx")))
        .singleElement()
        .asString()
        .contains("Save the sheet as CSV");
    assertThat(folder.faults(() -> read(PROFILES)))
        .singleElement()
        .asString()
        .startsWith("storm.yaml:3: profiles: there is no file");
    assertThat(folder.faults(() -> read(PROFILES, "a\n" + "1\n".repeat(500_000))))
        .singleElement()
        .asString()
        .contains("limit of 500,000");
  }

  @Test
  void damagedTablesFailWithFaultsAndNothingElse() {
    Random random = new Random(1);
    String typed = ",;\t\"/.%:-( )0a";
    Map.of(
            DAMAGE, "asset,site,progress (%),repair hours 2/a,p,50,1:30",
            PROFILES, "time,homes (%)/04:00,80/05:00,90",
            TRAVEL, ",a,b/a,-,1/b,1,0")
        .entrySet()
        .stream()
        .sorted(Map.Entry.comparingByKey())
        .forEach(
            clean -> {
              int refused = 0;
              for (int trial = 0; trial < 200; trial++) {
                char[] table = clean.getValue().toCharArray();
                for (int slip = 0; slip < 2; slip++) {
                  table[random.nextInt(table.length)] =
                      typed.charAt(random.nextInt(typed.length()));
                }
                try {
                  read(clean.getKey(), new String(table));
                } catch (InvalidFileException e) {
                  refused++;
                }
              }
              assertThat(refused).isBetween(80, 199);
            });
  }
}
