package org.ienr.importers.internal.pandapower;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.ienr.cases.SwitchState;
import org.ienr.cases.VoltageRegulator;
import org.ienr.importers.internal.Bus;
import org.ienr.importers.internal.Impedance;
import org.ienr.importers.internal.Link;
import org.ienr.importers.internal.Notes;
import org.ienr.importers.internal.PowerDraft;
import org.ienr.importers.internal.pandas.PandasNet;
import org.ienr.importers.internal.pandas.PandasRow;

/** Reads pandapower's lines, transformers, impedances and switches. */
final class PandapowerBranches {
  private static final ImmutableMap<String, String> SWITCHED_TABLES =
      ImmutableMap.of("l", "line", "t", "trafo", "t3", "trafo3w");
  private static final ImmutableList<String> WINDINGS = ImmutableList.of("hv", "mv", "lv");

  /** Converters write 0 or 99999 kA for no limit. */
  private static final double UNRATED_KA = 1000;

  private static final int MOST_CIRCUITS = 100;

  private final PandasNet net;
  private final PowerDraft draft;
  private final Buses buses;
  private final Notes notes;
  private final Taps taps;
  private final JsonNode options;
  private final ListMultimap<String, PandasRow> switches = ArrayListMultimap.create();

  PandapowerBranches(PandasNet net, PowerDraft draft, Buses buses, Notes notes) {
    this.net = net;
    this.draft = draft;
    this.buses = buses;
    this.notes = notes;
    taps = new Taps(net, notes);
    options = net.options();
  }

  void read() {
    List<PandasRow> couplers = new ArrayList<>();
    for (PandasRow row : net.rows("switch")) {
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
    each(net.rows("trafo3w"), (row, ends) -> threeWindings(row));
    each(net.rows("impedance"), this::impedance, "from_bus", "to_bus");
    each(couplers, this::coupler, "bus", "element");
    if (!switches.isEmpty()) {
      throw switches.values().iterator().next().refuse("element", "is not in its table");
    }
    taps.warnOfUnused();
  }

  private void each(
      List<PandasRow> rows, BiConsumer<PandasRow, List<Bus>> read, String... columns) {
    for (PandasRow row : rows) {
      buses.of(row, columns).ifPresent(ends -> read.accept(row, ends));
      switches.removeAll(row.id());
    }
  }

  private Link link(String id, PandasRow row, List<Bus> ends, Impedance z, double kva) {
    return new Link(
        id, ends.get(0), ends.get(1), z, kva, state(row, switches.get(row.id())), row.origin());
  }

  /** Adds each of a row's parallel circuits, so that one can be damaged alone. */
  private void addCircuits(PandasRow row, Function<String, Link> circuit) {
    double count = row.or("parallel", 1);
    if (count != Math.rint(count) || count < 1 || count > MOST_CIRCUITS) {
      throw row.refuse("parallel", "is not a whole number from 1 to " + MOST_CIRCUITS);
    }
    for (int k = 1; k <= count; k++) {
      draft.add(circuit.apply(k == 1 ? row.id() : row.id() + "-" + k));
    }
  }

  private static Optional<SwitchState> state(PandasRow row, List<PandasRow> its) {
    return Link.state(
        !its.isEmpty(),
        !row.inService() || its.stream().anyMatch(each -> !each.flag("closed", true)));
  }

  private static double amps(double ka) {
    return ka > 0 && ka < UNRATED_KA ? 1000 * ka : Link.UNRATED;
  }

  /** A reduced network may have conductances below 0. */
  private double loss(PandasRow row, String column) {
    if (row.or(column, 0) < 0) {
      notes.minor(
          row.origin(), row.id(), "negative no-load losses are taken as 0", "Expect higher losses");
    }
    return Math.max(0, row.or(column, 0));
  }

  private void line(PandasRow row, List<Bus> ends) {
    double kv2 = Math.pow(ends.get(0).kv, 2);
    double km = row.number("length_km");
    double warmth =
        options.path("consider_line_temperature").asBoolean()
            ? row.or("alpha", 0.004) * (row.or("temperature_degree_celsius", 20) - 20)
            : 0;
    Impedance z =
        new Impedance(row.number("r_ohm_per_km") * (1 + warmth), row.number("x_ohm_per_km"))
            .times(km / kv2);
    double amps =
        switches.get(row.id()).stream()
            .mapToDouble(each -> amps(each.or("in_ka", UNRATED_KA)) / row.or("parallel", 1))
            .reduce(
                amps(row.or("max_i_ka", row.or("imax_ka", UNRATED_KA))) * share(row), Math::min);
    double hertz =
        net.setting("f_hz").isMissingNode() || net.setting("f_hz").isNull()
            ? 50
            : PandasNet.number(net.setting("f_hz"));
    double kw = 1e-3 * loss(row, "g_us_per_km") * km * kv2;
    double kvar = 2e-6 * Math.PI * hertz * row.or("c_nf_per_km", 0) * km * kv2;
    addCircuits(row, id -> link(id, row, ends, z, Link.UNRATED).withAmps(amps).withShunt(kw, kvar));
  }

  /**
   * Returns how many times its nominal rating a circuit may carry. Converters write 0 for no limit.
   */
  private static double share(PandasRow row) {
    double percent = row.or("max_loading_percent", 100);
    return percent > 0 ? row.or("df", 1) * percent / 100 : Link.UNRATED;
  }

  private void transformer(PandasRow row, List<Bus> ends) {
    double mva = row.positive("sn_mva");
    Optional<VoltageRegulator> regulator = taps.regulator(row, "lv", "hv");
    double high =
        Taps.of(row, "hv", regulator.isPresent()) * row.positive("vn_hv_kv") / ends.get(0).kv;
    double low =
        Taps.of(row, "lv", regulator.isPresent()) * row.positive("vn_lv_kv") / ends.get(1).kv;
    taps.warnOfDropped(row);
    Impedance z = shortCircuit(row, "", mva).times(low * low);
    addCircuits(
        row,
        id ->
            regulated(
                magnetised(link(id, row, ends, z, 1000 * mva * share(row)), row, mva, low)
                    .withRatio(low / high),
                regulator));
  }

  private static Link regulated(Link link, Optional<VoltageRegulator> regulator) {
    return regulator.map(link::withRegulator).orElse(link);
  }

  /** {@code pu} is the rated voltage of the winding, on the base of its bus. */
  private Link magnetised(Link link, PandasRow row, double mva, double pu) {
    double kw = loss(row, "pfe_kw");
    double kva = 10 * row.or("i0_percent", 0) * mva;
    return link.withShunt(
        kw / (pu * pu),
        -Math.signum(kva) * Math.sqrt(Math.max(0, kva * kva - kw * kw)) / (pu * pu));
  }

  /** A star round a node of its own. Each test's impedance is on the lesser of two ratings. */
  private void threeWindings(PandasRow row) {
    List<Optional<Bus>> ends = WINDINGS.stream().map(w -> buses.at(row, w + "_bus")).toList();
    if (ends.stream().filter(Optional::isPresent).count() < 2) {
      notes.outOfService(row.origin(), row.id());
      return;
    }
    double[] mva = WINDINGS.stream().mapToDouble(w -> row.positive("sn_" + w + "_mva")).toArray();
    List<Impedance> arms =
        Impedance.star(
            shortCircuit(row, "hv_", Math.min(mva[0], mva[1])),
            shortCircuit(row, "lv_", Math.min(mva[0], mva[2])),
            shortCircuit(row, "mv_", Math.min(mva[1], mva[2])));
    Bus star =
        draft.addBus(
            row.id() + "-star",
            ends.get(0).map(bus -> bus.kv).orElse(row.positive("vn_hv_kv")),
            row.origin());
    double centre = row.positive("vn_hv_kv") / star.kv;
    taps.warnOfDropped(row);
    // A regulator on the first arm would hold the star, so it goes on the arm of the bus that it
    // holds.
    List<Optional<VoltageRegulator>> regulators =
        List.of(Optional.empty(), taps.regulator(row, "mv", "hv"), taps.regulator(row, "lv", "hv"));
    boolean regulated = regulators.stream().anyMatch(Optional::isPresent);
    if (regulated && row.label("tap_side").equals("hv")) {
      notes.list(
          row.origin(),
          row.id(),
          "a controlled tap on the first of three windings moves only the voltage that it holds",
          "Expect another voltage on the third winding");
    }
    for (int i = 0; i < 3; i++) {
      String id = row.id() + "-" + WINDINGS.get(i);
      if (ends.get(i).isEmpty()) {
        notes.outOfService(row.origin(), id);
        continue;
      }
      Bus end = ends.get(i).orElseThrow();
      double own =
          Taps.of(row, WINDINGS.get(i), regulated)
              * row.positive("vn_" + WINDINGS.get(i) + "_kv")
              / end.kv;
      double low = i == 0 ? centre : own;
      List<PandasRow> its =
          switches.get(row.id()).stream().filter(each -> each.text("bus").equals(end.id)).toList();
      Link arm =
          new Link(
                  id,
                  i == 0 ? end : star,
                  i == 0 ? star : end,
                  arms.get(i).times(low * low),
                  1000 * mva[i] * share(row),
                  state(row, its),
                  row.origin())
              .withRatio(i == 0 ? centre / own : own / centre);
      draft.add(i == 0 ? magnetised(arm, row, mva[0], centre) : regulated(arm, regulators.get(i)));
    }
  }

  private static Impedance shortCircuit(PandasRow row, String side, double mva) {
    double z = row.number("vk_" + side + "percent");
    double r = row.number("vkr_" + side + "percent");
    if (Math.abs(r) > Math.abs(z)) {
      throw row.refuse("vkr_" + side + "percent", "is above vk_" + side + "percent");
    }
    return new Impedance(r, Math.copySign(Math.sqrt(z * z - r * r), z)).times(0.01 / mva);
  }

  private void impedance(PandasRow row, List<Bus> ends) {
    Impedance z = new Impedance(row.number("rft_pu"), row.number("xft_pu"));
    double g = loss(row, "gf_pu");
    double far = row.has("gt_pu") ? loss(row, "gt_pu") : g;
    double b = row.or("bf_pu", 0);
    if (row.or("rtf_pu", z.r()) != z.r()
        || row.or("xtf_pu", z.x()) != z.x()
        || far != g
        || row.or("bt_pu", b) != b) {
      notes.list(
          row.origin(),
          row.id(),
          "impedances that differ by direction are taken as they are forwards, with their shunts shared equally",
          "Expect other flows where power runs backwards");
    }
    double mva = row.positive("sn_mva");
    draft.add(
        link(row.id(), row, ends, z.times(1 / mva), Link.UNRATED)
            .withShunt(1000 * mva * (g + far), 1000 * mva * (b + row.or("bt_pu", b))));
  }

  /** pandapower splits a switch's impedance with R twice X, unless told otherwise. */
  private void coupler(PandasRow row, List<Bus> ends) {
    double kv = ends.get(0).kv;
    double rx = options.path("switch_rx_ratio").asDouble(2);
    switches.put(row.id(), row);
    Impedance z = new Impedance(rx, 1).times(row.or("z_ohm", 0) / Math.hypot(rx, 1) / (kv * kv));
    draft.add(
        link(row.id(), row, ends, z, Link.UNRATED).withAmps(amps(row.or("in_ka", UNRATED_KA))));
  }
}
