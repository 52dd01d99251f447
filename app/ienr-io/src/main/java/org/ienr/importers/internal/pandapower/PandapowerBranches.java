package org.ienr.importers.internal.pandapower;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.ienr.cases.SwitchState;
import org.ienr.importers.internal.Bus;
import org.ienr.importers.internal.Impedance;
import org.ienr.importers.internal.Link;
import org.ienr.importers.internal.Numbers;
import org.ienr.importers.internal.PowerDraft;

/** Reads pandapower's lines, transformers, impedances and switches. */
final class PandapowerBranches {
  private static final ImmutableMap<String, String> SWITCHED_TABLES =
      ImmutableMap.of("l", "line", "t", "trafo", "t3", "trafo3w");
  private static final ImmutableList<String> WINDINGS = ImmutableList.of("hv", "mv", "lv");

  /** Converters write 99999 kA for no limit. */
  private static final double UNRATED_KA = 1000;

  private final PandapowerNet net;
  private final PowerDraft draft;
  private final BiFunction<PandapowerRow, List<String>, List<Bus>> busesOf;
  private final ListMultimap<String, PandapowerRow> switches = ArrayListMultimap.create();

  PandapowerBranches(
      PandapowerNet net,
      PowerDraft draft,
      BiFunction<PandapowerRow, List<String>, List<Bus>> busesOf) {
    this.net = net;
    this.draft = draft;
    this.busesOf = busesOf;
  }

  void read() {
    List<PandapowerRow> couplers = new ArrayList<>();
    for (PandapowerRow row : net.rows("switch")) {
      String table = SWITCHED_TABLES.get(row.text("et"));
      if (table != null) {
        switches.put(table + "-" + row.text("element"), row);
      } else if (row.text("et").equals("b")) {
        couplers.add(row);
      } else {
        throw row.refuse("et", "is not b, l, t or t3");
      }
    }
    each(net.rows("line"), this::line, "from_bus", "to_bus");
    each(net.rows("trafo"), this::transformer, "hv_bus", "lv_bus");
    each(net.rows("trafo3w"), this::threeWindings, "hv_bus", "mv_bus", "lv_bus");
    each(net.rows("impedance"), this::impedance, "from_bus", "to_bus");
    each(couplers, this::coupler, "bus", "element");
    if (!switches.isEmpty()) {
      throw switches.values().iterator().next().refuse("element", "is not in its table");
    }
  }

  private void each(
      List<PandapowerRow> rows, BiConsumer<PandapowerRow, List<Bus>> read, String... columns) {
    for (PandapowerRow row : rows) {
      List<Bus> ends = busesOf.apply(row, List.of(columns));
      if (!ends.isEmpty()) {
        read.accept(row, ends);
      }
      switches.removeAll(row.id());
    }
  }

  private Link link(PandapowerRow row, List<Bus> ends, Impedance z, double kva) {
    Optional<SwitchState> state = state(row, switches.get(row.id()));
    return new Link(row.id(), ends.get(0), ends.get(1), z, kva, state, row.origin());
  }

  private void add(PandapowerRow row, List<Bus> ends, Impedance z, double kva) {
    draft.add(link(row, ends, z, kva));
  }

  private static Optional<SwitchState> state(PandapowerRow row, List<PandapowerRow> its) {
    return Link.state(
        !its.isEmpty(),
        !row.inService() || its.stream().anyMatch(each -> !each.flag("closed", true)));
  }

  private void line(PandapowerRow row, List<Bus> ends) {
    double kv = ends.get(0).kv;
    double parallel = row.or("parallel", 1);
    double ka = row.or("max_i_ka", row.or("imax_ka", UNRATED_KA));
    if (row.or("c_nf_per_km", 0) != 0 || row.or("g_us_per_km", 0) != 0) {
      draft.charging(row.id(), row.origin());
    }
    add(
        row,
        ends,
        new Impedance(row.number("r_ohm_per_km"), row.number("x_ohm_per_km"))
            .times(row.number("length_km") / parallel / (kv * kv)),
        ka < UNRATED_KA ? 1000 * Numbers.ROOT_3 * kv * ka * share(row) : Link.UNRATED);
  }

  /** Returns how many times its nominal rating a row may carry. */
  private static double share(PandapowerRow row) {
    return row.or("parallel", 1) * row.or("df", 1) * row.or("max_loading_percent", 100) / 100;
  }

  private void transformer(PandapowerRow row, List<Bus> ends) {
    double mva = row.positive("sn_mva");
    double high = tap(row, "hv") * row.positive("vn_hv_kv") / ends.get(0).kv;
    double low = tap(row, "lv") * row.positive("vn_lv_kv") / ends.get(1).kv;
    warnOfWindings(row, isTapped(row) && tap(row, "hv") == tap(row, "lv"));
    Impedance z = shortCircuit(row, "", mva).times(low * low / row.or("parallel", 1));
    draft.add(link(row, ends, z, 1000 * mva * share(row)), low / high);
  }

  private static boolean isTapped(PandapowerRow row) {
    return row.or("tap_pos", row.or("tap_neutral", 0)) != row.or("tap_neutral", 0);
  }

  /** Returns what a plain ratio tap multiplies a winding's voltage by, and 1 for any other kind. */
  private static double tap(PandapowerRow row, String winding) {
    String side = row.has("tap_side") ? "tap_side" : "tp_side";
    String type = "tap_changer_type";
    boolean plain =
        row.has(side)
            && row.text(side).equals(winding)
            && (!row.cells().containsKey(type) || (row.has(type) && row.text(type).equals("Ratio")))
            && !row.flag("tap_phase_shifter", false)
            && !row.flag("tap_dependency_table", false)
            && row.or("tap_step_degree", 0) == 0;
    return plain && isTapped(row)
        ? 1
            + (row.number("tap_pos") - row.or("tap_neutral", 0))
                * row.or("tap_step_percent", 0)
                / 100
        : 1;
  }

  /** A star round a node of its own. Each test's impedance is on the lesser of two ratings. */
  private void threeWindings(PandapowerRow row, List<Bus> ends) {
    double[] mva = WINDINGS.stream().mapToDouble(w -> row.positive("sn_" + w + "_mva")).toArray();
    List<Impedance> arms =
        Impedance.star(
            shortCircuit(row, "hv_", Math.min(mva[0], mva[1])),
            shortCircuit(row, "lv_", Math.min(mva[0], mva[2])),
            shortCircuit(row, "mv_", Math.min(mva[1], mva[2])));
    Bus star = draft.addBus(row.id() + "-star", ends.get(0).kv, row.origin());
    for (int i = 0; i < 3; i++) {
      Bus end = ends.get(i);
      double ratio = row.positive("vn_" + WINDINGS.get(i) + "_kv") / end.kv;
      warnOfWindings(row, isTapped(row) || Math.abs(ratio - 1) > 1e-6);
      List<PandapowerRow> its =
          switches.get(row.id()).stream().filter(each -> each.text("bus").equals(end.id)).toList();
      draft.add(
          new Link(
              row.id() + "-" + WINDINGS.get(i),
              end,
              star,
              arms.get(i).times(ratio * ratio),
              1000 * mva[i] * share(row),
              state(row, its),
              row.origin()));
    }
  }

  private static Impedance shortCircuit(PandapowerRow row, String side, double mva) {
    double z = row.number("vk_" + side + "percent");
    double r = row.number("vkr_" + side + "percent");
    if (Math.abs(r) > Math.abs(z)) {
      throw row.refuse("vkr_" + side + "percent", "is above vk_" + side + "percent");
    }
    return new Impedance(r, Math.copySign(Math.sqrt(z * z - r * r), z)).times(0.01 / mva);
  }

  private void warnOfWindings(PandapowerRow row, boolean offNominal) {

    // A vector group's shift is a multiple of 30 degrees, and changes no flow in a tree.
    if (offNominal
        || row.or("tap2_pos", 0) != row.or("tap2_neutral", 0)
        || row.or("shift_degree", 0) % 30 != 0) {
      draft.offNominal(row.id(), row.origin());
    }
    if (row.or("pfe_kw", 0) != 0 || row.or("i0_percent", 0) != 0) {
      draft.charging(row.id(), row.origin());
    }
  }

  private void impedance(PandapowerRow row, List<Bus> ends) {
    Impedance z = new Impedance(row.number("rft_pu"), row.number("xft_pu"));
    if (row.or("rtf_pu", z.r()) != z.r() || row.or("xtf_pu", z.x()) != z.x()) {
      draft.offNominal(row.id(), row.origin());
    }
    if (Stream.of("gf_pu", "bf_pu", "gt_pu", "bt_pu").anyMatch(key -> row.or(key, 0) != 0)) {
      draft.charging(row.id(), row.origin());
    }
    add(row, ends, z.times(1 / row.positive("sn_mva")), Link.UNRATED);
  }

  /** pandapower splits a switch's impedance with R twice X, unless told otherwise. */
  private void coupler(PandapowerRow row, List<Bus> ends) {
    double kv = ends.get(0).kv;
    switches.put(row.id(), row);
    add(
        row,
        ends,
        new Impedance(2, 1).times(row.or("z_ohm", 0) / Math.sqrt(5) / (kv * kv)),
        1000 * Numbers.ROOT_3 * kv * row.or("in_ka", Link.UNRATED));
  }
}
