package org.ienr.importers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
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
import org.ienr.cases.BaseOutput;
import org.ienr.cases.Battery;
import org.ienr.cases.Case;
import org.ienr.cases.Generator;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.Solar;
import org.ienr.cases.SwitchState;
import org.ienr.cases.VoltageRegulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PandapowerTest {
  private static final String TRAFO =
      "hv_bus lv_bus sn_mva vn_hv_kv vn_lv_kv vk_percent vkr_percent tap_side tap_pos tap_neutral tap_step_percent";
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
          table("trafo", TRAFO, "0,1,10,110,20,5,3,'hv',-2,0,1"),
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

  static String table(String name, String columns, String... rows) {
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
    assertOhms(branch(read, "line-0"), 0.8, 0.4);
    assertThat(branch(read, "line-0-2").parallelTo()).hasValue("line-0");
    assertThat(branch(read, "line-0").amps()).hasValue(100);
    assertThat(branch(read, "line-1").amps()).isEmpty();
    assertThat(branch(read, "line-1").switchState()).hasValue(SwitchState.OPEN);
    assertThat(branch(read, "switch-2").switchState()).hasValue(SwitchState.CLOSED);
    assertLoad(node(read, "2"), 600, 300);
    assertLoad(node(read, "3"), 0, 0);
    assertThat(read.network().power().generators())
        .extracting(Generator::id, Generator::gridForming)
        .containsExactly(tuple("sgen-0", false));
    assertThat(node(read, "1").y()).hasValue(2);
    assertThat(warnings(read))
        .contains("bus-4, line-2, load-1", "left out of plans: storage-0", "sgen-0");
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
    assertLoad(node(read, "1"), 100, 40);
    assertThat(read.network().power().baseOutputs())
        .containsExactly(new BaseOutput("sgen-0", "1", 30, 10));
    assertThat(node(read, "0").x()).hasValue(5);
  }

  /** Later tables replace those of the same name. */
  private ImportedCase with(String... tables) {
    return read("{" + TABLES + ",\n" + String.join(",\n", tables) + "}");
  }

  @Test
  void sourcesAndStoresStayApartFromDemand() {
    ImportedCase read =
        with(
            table("ext_grid", "bus vm_pu max_p_mw", "0,1,0.5"),
            table("sgen", "bus p_mw q_mvar type", "2,0.2,0,'PV'"),
            table("gen", "bus p_mw vm_pu max_p_mw", "2,0.1,1,0.3"),
            table("storage", "bus p_mw max_e_mwh min_e_mwh soc_percent", "2,-0.05,0.2,0.02,50"),
            table("shunt", "bus q_mvar step", "2,-0.1,2"));
    PowerSystem power = read.network().power();
    assertLoad(node(read, "2"), 600, 300);
    assertThat(power.substations().get(0).maxKw()).hasValue(500);
    assertThat(power.solar()).extracting(Solar::kw).containsExactly(200.0);
    assertThat(power.generators()).extracting(Generator::id).containsExactly("gen-0");
    assertThat(power.batteries())
        .containsExactly(
            new Battery("storage-0", "2", 200, 50, 50, 50, 50, 1, 1, 0.1, 1, 0.5, false));
    assertThat(power.baseOutputs()).extracting(BaseOutput::kw).containsExactly(100.0, 200.0, 50.0);
    assertThat(power.capacitors().get(0).kvar()).isEqualTo(200);
  }

  @Test
  void anOldStoreHoldsKilowattHours() {
    ImportedCase read =
        with(table("storage", "bus p_kw min_e_kwh max_e_kwh soc_percent", "2,50,20,200,50"));
    assertThat(read.network().power().batteries())
        .containsExactly(
            new Battery("storage-0", "2", 200, 50, 50, 50, 50, 1, 1, 0.1, 1, 0.5, false));
  }

  @Test
  void aPlaceNameMakesNoGeneratorSolar() {
    ImportedCase read =
        with(
            table(
                "sgen",
                "bus p_mw name type",
                "2,0.1,'Swindon hospital','wye'",
                "2,0.1,'Solar Street','CHP'",
                "2,0.1,'Windpark Nord','wye'",
                "2,0.1,'Gas works roof','PV'"));
    assertThat(read.network().power().solar())
        .extracting(Solar::id)
        .containsExactly("sgen-2", "sgen-3");
  }

  @Test
  void aGeneratorThatDrawsPowerIsDemand() {
    assertLoad(node(with(table("gen", "bus p_mw vm_pu", "2,-0.1,1")), "2"), 700, 300);
  }

  @Test
  void fillersAndOddValuesNeitherRefuseTheFileNorLiftALimit() {
    ImportedCase read =
        with(
            "\"f_hz\": null",
            table("switch", "bus element et in_ka", "1,0,'l',0"),
            table("trafo", TRAFO + " pfe_kw", "0,1,10,110,20,5,3,'lv',0,0,1,-1"),
            table("output_writer", "object", "1"));
    assertThat(branch(read, "line-0").amps()).hasValue(100);
    assertThat(branch(read, "trafo-0").noLoadKw()).isZero();
    assertThat(warnings(read)).contains("taken as 0: trafo-0").doesNotContain("output_writer");
  }

  @Test
  void chargingAndNoLoadLossesAreKept() {
    ImportedCase read =
        with(
            table("trafo", TRAFO + " pfe_kw i0_percent", "0,1,10,110,20,5,3,'lv',2,0,1,6,0.1"),
            table(
                "line",
                "from_bus to_bus length_km r_ohm_per_km x_ohm_per_km c_nf_per_km",
                "1,2,4,1,1,250",
                "1,3,1,1,1,0"));
    assertThat(branch(read, "trafo-0").ratio()).isEqualTo(1.02);
    assertThat(branch(read, "trafo-0").noLoadKw()).isCloseTo(6 / 1.0404, within(1e-6));
    assertThat(branch(read, "trafo-0").chargingKvar()).isCloseTo(-8 / 1.0404, within(1e-6));
    assertThat(branch(read, "line-0").chargingKvar()).isCloseTo(40 * Math.PI, within(1e-4));
  }

  @Test
  void aTapControllerIsARegulator() {
    ImportedCase read =
        with(
            table("trafo", TRAFO + " tap_min tap_max", "0,1,10,110,20,5,3,'lv',2,0,1,-9,9"),
            table(
                "controller",
                "object",
                "{'_class':'DiscreteTapControl','_object':{'element_index':0,'vm_lower_pu':1.01,'vm_upper_pu':1.03}}",
                "{'_class':'DERController'}"));
    assertThat(branch(read, "trafo-0").ratio()).isEqualTo(1);
    assertThat(branch(read, "trafo-0").regulator())
        .hasValue(new VoltageRegulator(0.91, 1.09, 18, 1.02, 0.02, 0, 0));
    assertThat(warnings(read))
        .contains("controller-1 DERController")
        .doesNotContain("controller-0");
  }

  @Test
  void threeWindingsKeepTheirRatiosAndTap() {
    ImportedCase read =
        with(
            table(
                "trafo3w",
                "hv_bus mv_bus lv_bus vn_hv_kv vn_mv_kv vn_lv_kv sn_hv_mva sn_mv_mva sn_lv_mva vk_hv_percent vk_mv_percent vk_lv_percent vkr_hv_percent vkr_mv_percent vkr_lv_percent tap_side tap_pos tap_neutral tap_step_percent",
                "0,3,4,110,21,20,10,10,10,10,10,10,0,0,0,'hv',4,0,1"));
    assertThat(branch(read, "trafo3w-0-hv").ratio()).isCloseTo(1 / 1.04, within(1e-9));
    assertThat(branch(read, "trafo3w-0-mv").ratio()).isCloseTo(1.05, within(1e-9));
    assertOhms(branch(read, "trafo3w-0-mv"), 0, 0.05 * 21 * 21 / 10);
    assertThat(warnings(read)).contains("trafo3w-0-lv");
  }

  @Test
  void whatIsNotKnownIsNamed() {
    assertThat(warnings(with(table("poly_cost", "element", "0"))))
        .doesNotContain("not known", "no equivalent");
    assertThat(
            warnings(
                with(
                    table("load", "bus p_mw q_mvar peak", "2,1,0,3"),
                    table("svc", "bus", "2"),
                    "\"user_pf_options\": {\"tdpf\": true}")))
        .contains("load.peak", "the svc table", "user_pf_options.tdpf");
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
