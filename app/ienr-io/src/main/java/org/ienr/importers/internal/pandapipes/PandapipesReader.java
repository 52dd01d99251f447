package org.ienr.importers.internal.pandapipes;

import static org.ienr.cases.internal.UserText.quote;
import static org.ienr.importers.internal.Numbers.brief;
import static org.ienr.importers.internal.Numbers.tidy;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import org.ienr.cases.GasSource;
import org.ienr.cases.GasStorage;
import org.ienr.cases.GasSystem;
import org.ienr.cases.Pipe;
import org.ienr.importers.internal.Notes;
import org.ienr.importers.internal.gas.GasDraft;
import org.ienr.importers.internal.pandas.PandasNet;
import org.ienr.importers.internal.pandas.PandasRow;

/**
 * Reads a pandapipes network. Nodes are the junctions' indices, and other ids add the table's name.
 */
public final class PandapipesReader {
  private static final String LINK =
      "from_junction|to_junction|(inner_|outer_)?diameter_mm?|loss_coefficient|";
  private static final String PIPE =
      LINK + "std_type|length_km|k_mm|sections|(alpha|u)_w_per_m2k|text_k|qext_w|geo|";
  private static final String FLOW = "junction|mdot_kg_per_s|scaling|";

  /** What the converter from STANET keeps for reference. */
  private static final String STANET = "stanet_.*|.*_stanet";

  private static final ImmutableMap<String, String> COLUMNS =
      ImmutableMap.<String, String>builder()
          .put("junction", "pn_bar|tfluid_k|height_m|geo|" + STANET)
          .put("ext_grid", "junction|p_bar|t_k|" + STANET)
          .put("sink", FLOW + STANET)
          .put("source", FLOW + STANET)
          .put("mass_storage", FLOW + "(init_|min_|max_)?m_stored_kg")
          .put("pipe", PIPE + STANET)
          .put("valve_pipe", PIPE + "opened|" + STANET)
          .put("valve", LINK + "junction|element|et|opened|" + STANET)
          .put("heat_exchanger", LINK + "qext_w|" + STANET)
          .put("pump", LINK + "std_type|" + STANET)
          .put("compressor", LINK + "pressure_ratio|" + STANET)
          .put(
              "press_control",
              LINK + "controlled_(junction|p_bar)|control_active|max_mdot_kg_per_s|" + STANET)
          .put("flow_control", LINK + "controlled_mdot_kg_per_s|control_active|" + STANET)
          .buildOrThrow();

  /** The top of a node's band until it is fitted. */
  private static final double UNLIMITED_KPA = 20_000;

  private static final int HOURS_A_DAY = 24;

  private final PandasNet net;
  private final Notes notes;
  private final Fluid fluid;
  private final Junctions junctions;
  private final GasSystem.Builder gas = GasSystem.builder(0, UNLIMITED_KPA);

  /** All that is drawn or injected, in Sm³/h. */
  private double moved;

  private PandapipesReader(PandasNet net, Notes notes) {
    this.net = net;
    this.notes = notes;
    fluid = Fluid.of(net, notes);
    junctions = new Junctions(net, notes);
  }

  public static GasSystem read(PandasNet net, String powerNode, Notes notes) {
    return new PandapipesReader(net, notes).read(powerNode);
  }

  private GasSystem read(String powerNode) {
    junctions.each("sink", row -> draw(row, sm3h(row)), "junction");
    junctions.each("source", row -> draw(row, -sm3h(row)), "junction");
    junctions.each("mass_storage", row -> storage(row, powerNode), "junction");
    double ample = Math.ceil(Math.max(1, 2 * moved));
    junctions.each("ext_grid", row -> grid(row, ample), "junction");
    if (gas.build().sources().stream().noneMatch(GasSource::holdsPressure)) {
      throw net.file.refuse("no external grid in service sets a pressure", "Give the network one");
    }
    notes.warn(
        net.file,
        "gas flows are converted at "
            + brief(fluid.kgPerSm3())
            + " kg per Sm3. External grids and links have no ratings, and are given "
            + brief(ample)
            + " Sm3/h, twice all loads and injections",
        "Set maxSm3h to the real limits");
    List<Conduit> conduits =
        new PandapipesLinks(net, fluid, junctions, gas, ample, notes).read(powerNode);
    gas.nodes(junctions.nodes())
        .pipes(Lists.transform(conduits, k -> new Pipe(k.id(), k.from(), k.to(), 1, ample)));
    net.warnOfUnread(COLUMNS, ".*_geodata|group", notes);
    GasSystem fitted =
        new Fit(GasDraft.levelled(gas.build(), net.file, notes), conduits, fluid, law(), ample)
            .run(net.file, notes);
    GasDraft.warnOfCutOff(fitted, net.file, notes);
    return fitted;
  }

  private Conduit.Law law() {
    String name = net.options().path("friction_model").asText("colebrook");
    Conduit.Law law =
        switch (name) {
          case "nikuradse" -> Conduit.Law.NIKURADSE;
          case "colebrook" -> Conduit.Law.COLEBROOK;
          case "swamee-jain" -> Conduit.Law.SWAMEE_JAIN;
          default ->
              throw net.file.refuse(
                  "the friction_model " + quote(name) + " is not known",
                  "Give nikuradse, colebrook or swamee-jain");
        };
    notes.warn(
        net.file,
        "each pipe's weymouth is fitted to its friction at base load, by the " + name + " model",
        "For another model, set friction_model in user_pf_options");
    return law;
  }

  private double sm3h(PandasRow row) {
    return fluid.sm3h(row.number("mdot_kg_per_s") * row.or("scaling", 1));
  }

  private void draw(PandasRow row, double sm3h) {
    moved += Math.abs(sm3h);
    if (sm3h >= 0) {
      junctions.draw(row.text("junction"), sm3h);
    } else {
      gas.add(
          new GasSource(row.id(), row.text("junction"), tidy(-sm3h), 0, Optional.empty(), false));
      notes.list(
          row.origin(),
          row.id(),
          "fixed injections of gas may fall to 0, as load can be lost",
          "Set minSm3h where a source cannot be turned down");
    }
  }

  private void grid(PandasRow row, double ample) {
    if (row.has("p_bar") && !row.label("type").equals("t")) {
      junctions.hold(row, "junction", "p_bar");
      gas.add(GasSource.of(row.id(), row.text("junction"), ample));
    }
  }

  private void storage(PandasRow row, String powerNode) {
    double rate = tidy(Math.abs(sm3h(row)));
    double least = row.or("min_m_stored_kg", 0);
    double held =
        Math.max(0, row.or("m_stored_kg", row.or("init_m_stored_kg", 0)) - least)
            / fluid.kgPerSm3();
    double most = (row.or("max_m_stored_kg", Double.POSITIVE_INFINITY) - least) / fluid.kgPerSm3();
    moved += rate;
    gas.add(
        GasStorage.builder(row.id(), row.text("junction"), powerNode)
            .capacity(
                tidy(Math.max(held, Double.isFinite(most) ? most : held + HOURS_A_DAY * rate)))
            .initial(tidy(held))
            .maxInjectSm3h(rate)
            .maxWithdrawSm3h(rate)
            .injectEfficiency(1)
            .withdrawEfficiency(1)
            .injectKwPerSm3h(0)
            .withdrawKwPerSm3h(0)
            .kvarPerKw(0)
            .build());
    notes.list(
        row.origin(),
        row.id(),
        "gas storages rest in the base flow, and plans may fill or empty them as fast as their stated flow, with no power",
        "Set maxInjectSm3h and maxWithdrawSm3h to the real limits");
  }
}
