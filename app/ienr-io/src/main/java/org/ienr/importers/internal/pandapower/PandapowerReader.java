package org.ienr.importers.internal.pandapower;

import static org.ienr.importers.internal.Numbers.tidy;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.primitives.Doubles;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ienr.cases.Battery;
import org.ienr.importers.internal.Bus;
import org.ienr.importers.internal.Infeed;
import org.ienr.importers.internal.Link;
import org.ienr.importers.internal.Notes;
import org.ienr.importers.internal.PowerDraft;
import org.ienr.importers.internal.pandas.PandasNet;
import org.ienr.importers.internal.pandas.PandasRow;

/** Reads a pandapower network. Nodes are the buses' indices, and other ids add the table's name. */
public final class PandapowerReader {
  /** The words by which a static generator's type or name says that it burns no fuel. */
  private static final Pattern RENEWABLE =
      Pattern.compile(
          "(?i)(?<![a-z])(pv|wp|wt|wea|wka|((on|off)shore)?wind(park|farm|turbine|power|kraft[a-z]*|energ[a-z]*)?)(?![a-z])|solar|photovolt");

  /** These words prevail, since a name may be that of a street. */
  private static final Pattern FUELLED =
      Pattern.compile("(?i)diesel|(?<![a-z])(chp|bhkw|(bio)?gas)(?![a-z])");

  /** Converters write 1e9 MW for no limit. */
  private static final double UNRATED_MW = 1e5;

  private final PandasNet net;
  private final Notes notes;
  private final PowerDraft draft;
  private final Buses buses;

  /** By a generator's index: its reactive output in the results that the file holds. */
  private final Map<String, Double> solvedMvar = new HashMap<>();

  private PandapowerReader(PandasNet net, Notes notes) {
    this.net = net;
    this.notes = notes;
    draft = new PowerDraft(net.file, net.file.stem(), notes);
    buses = new Buses(net, draft, notes);
    net.rows("res_gen").forEach(row -> solvedMvar.put(row.index(), row.or("q_mvar", 0)));
  }

  public static PowerDraft read(PandasNet net, Notes notes) {
    PandapowerReader reader = new PandapowerReader(net, notes);
    new PandapowerBranches(net, reader.draft, reader.buses, notes).read();
    reader.injections();
    net.warnOfUnread(PandapowerColumns.COLUMNS, PandapowerColumns.IDLE_TABLES, notes);
    for (Map.Entry<String, JsonNode> option : net.options().properties()) {
      if (!option.getKey().matches(PandapowerColumns.OPTIONS)
          && option.getValue().asBoolean(true)) {
        notes.unknown(net.file, "user_pf_options." + option.getKey());
      }
    }
    return reader.draft;
  }

  private void each(String table, BiConsumer<PandasRow, Bus> read) {
    for (PandasRow row : net.rows(table)) {
      if (row.inService()) {
        buses.of(row, "bus").ifPresent(at -> read.accept(row, at.get(0)));
      } else {
        notes.outOfService(row.origin(), row.id());
      }
    }
  }

  private void injections() {
    each("ext_grid", this::source);
    each("gen", this::generator);
    each("sgen", (row, bus) -> inject(row, bus, given(row, "p_mw"), given(row, "q_mvar")));
    each("storage", this::storage);
    each("load", this::load);
    each("motor", PandapowerReader::motor);
    each("shunt", this::shunt);
    each("ward", this::ward);
    each("xward", this::ward);
    each(
        "asymmetric_load",
        (row, bus) -> inject(row, bus, -phases(row, "p", "mw"), -phases(row, "q", "mvar")));
    each(
        "asymmetric_sgen",
        (row, bus) -> inject(row, bus, phases(row, "p", "mw"), phases(row, "q", "mvar")));
  }

  /** While powers were in kW, generation was negative. */
  private static boolean isOld(PandasRow row) {
    return row.cells().containsKey("p_kw") || row.cells().containsKey("min_p_kw");
  }

  private static double given(PandasRow row, String column) {
    return (isOld(row) ? -1 : 1)
        * scale(row)
        * (column.equals("p_mw") ? row.number(column) : row.or(column, 0));
  }

  /** Returns the most that a row may give, in kW or kvar, which is infinite if it does not say. */
  private static double most(PandasRow row, String quantity) {
    double mega =
        isOld(row) ? -row.or("min_" + quantity, Double.NaN) : row.or("max_" + quantity, Double.NaN);
    return mega < UNRATED_MW ? 1000 * mega : Link.UNRATED;
  }

  private void source(PandasRow row, Bus bus) {
    double kw = most(row, "p_mw");
    double kva = Math.hypot(kw, most(row, "q_mvar"));
    if (!(row.number("vm_pu") >= 0.5 && row.number("vm_pu") <= 1.5)) {
      throw row.refuse("vm_pu", "is not between 0.5 and 1.5");
    }
    draft.add(
        new Infeed(
                row.id(),
                bus,
                row.or("sn_mva", 0) > 0 ? 1000 * row.number("sn_mva") : kva,
                row.number("vm_pu"),
                row.origin())
            .withMaxKw(kw));
  }

  private void generator(PandasRow row, Bus bus) {
    if (row.flag("slack", false)) {
      source(row, bus);
      return;
    }
    double kw = given(row, "p_mw");
    double kvar = (isOld(row) ? -1000 : 1000) * solvedMvar.getOrDefault(row.index(), 0.0);
    if (kw < 0) {
      bus.draw(-kw, -kvar);
    } else {
      generate(row, bus, kw, kvar, true);
    }
    draft.sources.holdsNoVoltage(row.id(), row.origin());
  }

  /** Whatever its table, a row that draws power is a load, and one that gives power is a source. */
  private void inject(PandasRow row, Bus bus, double kw, double kvar) {
    if (kw < 0 || (kw == 0 && row.table().endsWith("load"))) {
      bus.draw(-kw, -kvar);
    } else {
      generate(row, bus, kw, kvar, false);
    }
  }

  private void generate(PandasRow row, Bus bus, double kw, double kvar, boolean holdsVoltage) {
    draft.sources.output(row.id(), bus, kw, kvar);
    String words = row.label("type") + " " + row.label("name");
    if (RENEWABLE.matcher(row.label("type")).find()
        || (RENEWABLE.matcher(words).find() && !FUELLED.matcher(words).find())) {
      draft.sources.solar(row.id(), bus, kw, row.origin());
      if (kw <= 0) {
        notes.list(
            row.origin(),
            row.id(),
            "these inverters give no kW in the file, so plans do not use them",
            "List them under power.solar, with a profile");
      }
      return;
    }
    double kva = 1000 * row.or("sn_mva", 0);
    double most = row.table().endsWith("gen") ? most(row, "p_mw") : Link.UNRATED;
    draft.sources.generator(
        row.id(),
        bus,
        Double.isFinite(most) ? most : Math.max(kw, kva),
        kva,
        holdsVoltage,
        row.origin());
    if (row.flag("reactive_capability_curve", false)) {
      notes.minor(
          row.origin(), row.id(), "capability curves are dropped", "Check the generators' maxKvar");
    }
  }

  /** A storage's power counts as a load's does. */
  private void storage(PandasRow row, Bus bus) {
    double drawn = scale(row) * row.number("p_mw");
    draft.sources.output(row.id(), bus, -drawn, -scale(row) * row.or("q_mvar", 0));
    double kwh = 1000 * row.or("max_e_mwh", 0);
    double rated = Math.max(Math.abs(drawn), 1000 * row.or("sn_mva", 0));
    double charge =
        Math.abs(row.or("max_p_mw", UNRATED_MW)) < UNRATED_MW
            ? 1000 * Math.max(0, row.number("max_p_mw"))
            : rated;
    double discharge =
        Math.abs(row.or("min_p_mw", UNRATED_MW)) < UNRATED_MW
            ? 1000 * Math.max(0, -row.number("min_p_mw"))
            : rated;
    double kva = Math.max(rated, Math.max(charge, discharge));
    if (!(kwh > 0 && Double.isFinite(kwh) && kva > 0)) {
      notes.serious(
          row.origin(),
          row.id(),
          "stores with no capacity or no rating are left out of plans",
          "List them under power.batteries to use them");
      return;
    }
    if (!row.has("soc_percent")) {
      notes.serious(
          row.origin(),
          row.id(),
          "stores with no soc_percent start empty",
          "Set their initialSoc under power.batteries");
    }
    double least = Doubles.constrainToRange(1000 * row.or("min_e_mwh", 0) / kwh, 0, 1);
    draft.sources.battery(
        Battery.builder(row.id(), bus.id)
            .kwh(tidy(kwh))
            .maxChargeKw(tidy(charge))
            .maxDischargeKw(tidy(discharge))
            .kva(tidy(kva))
            .maxKvar(tidy(Math.min(kva, Math.abs(most(row, "q_mvar")))))
            .chargeEfficiency(1)
            .dischargeEfficiency(1)
            .minSoc(tidy(least))
            .maxSoc(1)
            .initialSoc(tidy(Doubles.constrainToRange(row.or("soc_percent", 0) / 100, least, 1)))
            .gridForming(false)
            .build(),
        row.origin());
  }

  private static double scale(PandasRow row) {
    return 1000 * row.or("scaling", 1);
  }

  private void load(PandasRow row, Bus bus) {
    inject(row, bus, -scale(row) * row.number("p_mw"), -scale(row) * row.number("q_mvar"));
    if (row.cells().keySet().stream()
        .anyMatch(key -> key.startsWith("const_") && row.or(key, 0) != 0)) {
      draft.voltageDependent(row.id(), row.origin());
    }
  }

  private static void motor(PandasRow row, Bus bus) {
    double kw =
        scale(row)
            * row.number("pn_mech_mw")
            * row.or("loading_percent", 100)
            / row.or("efficiency_percent", 100);
    bus.draw(kw, kw * Math.tan(Math.acos(row.positive("cos_phi"))));
  }

  private void shunt(PandasRow row, Bus bus) {
    if (row.flag("step_dependency_table", false)) {
      throw row.refuse("step_dependency_table", "is set, and such tables are not read");
    }
    double scale = 1000 * row.or("step", 1) * Math.pow(bus.kv / row.or("vn_kv", bus.kv), 2);
    draft.shunt(
        bus, scale * row.or("p_mw", 0), scale * row.number("q_mvar"), row.id(), row.origin());
  }

  private void ward(PandasRow row, Bus bus) {
    bus.draw(1000 * row.number("ps_mw"), 1000 * row.number("qs_mvar"));
    draft.shunt(
        bus, 1000 * row.number("pz_mw"), 1000 * row.number("qz_mvar"), row.id(), row.origin());
    notes.list(
        row.origin(),
        row.id(),
        "ward equivalents are taken as loads and shunts, with no voltage source",
        "Add a substation where one stands for a supply");
  }

  private double phases(PandasRow row, String quantity, String unit) {
    draft.unbalanced(row.origin());
    return scale(row)
        * Stream.of("_a_", "_b_", "_c_")
            .mapToDouble(phase -> row.number(quantity + phase + unit))
            .sum();
  }
}
