package org.ienr.importers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ienr.importers.Imports.assertLoad;
import static org.ienr.importers.Imports.assertOhms;
import static org.ienr.importers.Imports.assertRefused;
import static org.ienr.importers.Imports.branch;
import static org.ienr.importers.Imports.node;
import static org.ienr.importers.Imports.warnings;

import com.fasterxml.jackson.databind.node.TextNode;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.ienr.cases.Case;
import org.ienr.cases.SwitchState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PandapowerTest {
  static final String TABLES =
      String.join(
          ",\n",
          table(
              "bus",
              "vn_kv in_service geo",
              "110,true,null",
              "20,true,{'coordinates':[1,2]}",
              "20,true,null",
              "20,true,null",
              "20,false,null"),
          table("ext_grid", "bus vm_pu", "0,1.0"),
          table(
              "trafo",
              "hv_bus lv_bus sn_mva vn_hv_kv vn_lv_kv vk_percent vkr_percent tap_side tap_pos tap_neutral tap_step_percent",
              "0,1,10,110,20,5,3,'hv',-2,0,1"),
          table(
              "line",
              "from_bus to_bus length_km r_ohm_per_km x_ohm_per_km max_i_ka parallel",
              "1,2,4,0.2,0.1,0.1,2",
              "1,3.0,1,1,1,99999,1",
              "3,4,1,1,1,1,1"),
          table("switch", "bus element et closed", "1,1,'l',true", "3,1,'l',false", "2,3,'b',true"),
          table("load", "bus p_mw q_mvar scaling in_service", "2,1,0.5,0.6,true", "2,9,9,1,false"),
          table("sgen", "bus p_mw q_mvar", "3,0.2,NaN"),
          table("storage", "bus p_mw", "3,1"));
  static final String NET = "{\"_class\": \"pandapowerNet\", \"_object\": {\n" + TABLES + "}}";

  @TempDir Path folder;

  private static String table(String name, String columns, String... rows) {
    String frame =
        String.format(
            "{'columns':['%s'],'index':%s,'data':[[%s]]}",
            columns.replace(" ", "','"),
            IntStream.range(0, rows.length).boxed().toList(),
            String.join("],[", rows));
    return String.format(
        "\"%s\": {\"_class\": \"DataFrame\", \"_object\": %s}",
        name, new TextNode(frame.replace('\'', '"')));
  }

  private ImportedCase read(String json) {
    return Imports.read(folder.resolve("net.json"), json);
  }

  @Test
  void transformersSwitchesAndGeneratorsAreRead() {
    ImportedCase read = read(NET);
    assertOhms(branch(read, "trafo-0"), 1.2, 1.6);
    assertThat(branch(read, "trafo-0").ratio()).isCloseTo(1 / 0.98, within(1e-9));
    assertOhms(branch(read, "line-0"), 0.4, 0.2);
    assertThat(branch(read, "line-0").kva().orElseThrow()).isCloseTo(6928.2, within(0.01));
    assertThat(branch(read, "line-1").kva()).isEmpty();
    assertThat(branch(read, "line-1").switchState()).hasValue(SwitchState.OPEN);
    assertThat(branch(read, "switch-2").switchState()).hasValue(SwitchState.CLOSED);
    assertLoad(node(read, "2"), 600, 300);
    assertLoad(node(read, "3"), -200, 0);
    assertThat(node(read, "1").y()).hasValue(2);
    assertThat(warnings(read)).contains("bus-4, line-2, load-1", "not used: storage", "sgen-0");
  }

  @Test
  void olderWrappingsGiveTheSameCase() {
    Case expected = read(NET).network();
    assertThat(read("{" + TABLES + "}").network()).isEqualTo(expected);
    assertThat(read("{\"_object\": " + new TextNode("{" + TABLES + "}") + "}").network())
        .isEqualTo(expected);
  }

  @Test
  void filesInKilowattsCountGenerationAsNegative() {
    ImportedCase read =
        read(
            """
            {"bus": {"vn_kv": {"0": 10, "1": 0.4}}, "bus_geodata": {"x": {"0": 5}, "y": {"0": 6}},
             "ext_grid": {"bus": {"0": 0}, "vm_pu": {"0": 1}},
             "trafo": {"hv_bus": {"0": 0}, "lv_bus": {"0": 1}, "sn_kva": {"0": 500},
               "vn_hv_kv": {"0": 10}, "vn_lv_kv": {"0": 0.4},
               "vsc_percent": {"0": 5}, "vscr_percent": {"0": 3}},
             "load": {"bus": {"0": 1}, "p_kw": {"0": 100}, "q_kvar": {"0": 40}},
             "sgen": {"bus": {"0": 1}, "p_kw": {"0": -30}, "q_kvar": {"0": -10}}}
            """);
    assertOhms(branch(read, "trafo-0"), 6, 8);
    assertLoad(node(read, "1"), 70, 30);
    assertThat(node(read, "0").x()).hasValue(5);
  }

  @Test
  void faultsNameTheirTableAndRow() {
    Path file = folder.resolve("net.json");
    assertRefused(file, NET.replace("[2,1,0.5", "[8,1,0.5"), 7, "row \"0\" of the load table");
    assertRefused(file, NET.replace("[2,1,0.5", "[2,null,0.5"), 7, "p_mw is missing");
    assertRefused(file, NET.replace("[2,1,0.5", "[2,1,0,5"), 7, "do not fit");
    assertRefused(file, NET.replace("[3,1,\\\"l", "[3,9,\\\"l"), 6, "not in its table");
    assertRefused(file, NET.substring(0, NET.length() - 1), 9, "broken");
    assertRefused(file, "{\"format\": 1}", 0, "needs no import");
  }
}
