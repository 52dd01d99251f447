package org.ienr.importers.internal.pandapower;

import static org.ienr.cases.internal.UserText.quote;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.ienr.importers.internal.Bus;
import org.ienr.importers.internal.Infeed;
import org.ienr.importers.internal.Link;
import org.ienr.importers.internal.Notes;
import org.ienr.importers.internal.PowerDraft;
import org.ienr.importers.internal.matlab.MatpowerColumns;

/** Reads a pandapower network. Nodes are the buses' indices, and other ids add the table's name. */
public final class PandapowerReader {
  private static final ImmutableSet<String> READ =
      ImmutableSet.copyOf(
          MatpowerColumns.words(
              "bus bus_geodata line trafo trafo3w impedance switch ext_grid gen sgen load motor asymmetric_load asymmetric_sgen shunt ward xward"));

  private final PandapowerNet net;
  private final Notes notes;
  private final PowerDraft draft;
  private final Set<String> listedBuses = new HashSet<>();

  private PandapowerReader(PandapowerNet net, Notes notes) {
    this.net = net;
    this.notes = notes;
    draft = new PowerDraft(net.file, net.file.stem(), notes);
  }

  public static PowerDraft read(PandapowerNet net, Notes notes) {
    PandapowerReader reader = new PandapowerReader(net, notes);
    net.rows("bus").forEach(reader::bus);
    for (PandapowerRow row : net.rows("bus_geodata")) {
      reader.draft.bus(row.index()).ifPresent(bus -> place(bus, row));
    }
    new PandapowerBranches(net, reader.draft, reader::busesOf).read();
    reader.injections();
    for (String table : net.tableNames()) {
      if (!READ.contains(table) && !table.startsWith("res_") && !table.startsWith("_")) {
        List<PandapowerRow> rows = net.rows(table);
        if (!rows.isEmpty()) {
          notes.unused(rows.get(0).origin(), table);
        }
      }
    }
    return reader.draft;
  }

  private void bus(PandapowerRow row) {
    listedBuses.add(row.index());
    if (!row.inService()) {
      notes.outOfService(row.origin(), row.id());
      return;
    }
    Bus bus = draft.addBus(row.index(), row.positive("vn_kv"), row.origin());
    // pandapower fills in 0 and 2 for no limit.
    bus.minPu = row.or("min_vm_pu", 0) > 0 ? row.number("min_vm_pu") : Double.NaN;
    bus.maxPu = row.or("max_vm_pu", 2) < 2 ? row.number("max_vm_pu") : Double.NaN;
    if (row.has("geo")) {
      JsonNode geo = row.cell("geo");
      JsonNode point =
          geo.isTextual() ? PandapowerNet.json(geo.asText(), row.origin(), false) : geo;
      bus.x = point.path("coordinates").path(0).asDouble(Double.NaN);
      bus.y = point.path("coordinates").path(1).asDouble(Double.NaN);
    }
  }

  private static void place(Bus bus, PandapowerRow row) {
    bus.x = row.or("x", bus.x);
    bus.y = row.or("y", bus.y);
  }

  /** Returns the buses that a row names, or none, with a warning, if one is out of service. */
  private List<Bus> busesOf(PandapowerRow row, List<String> columns) {
    List<Bus> buses = new ArrayList<>();
    for (String column : columns) {
      if (!listedBuses.contains(row.text(column))) {
        throw row.refuse(column, quote(row.text(column)) + " is not in the bus table");
      }
      draft.bus(row.text(column)).ifPresent(buses::add);
    }
    if (buses.size() < columns.size()) {
      notes.outOfService(row.origin(), row.id());
      return List.of();
    }
    return buses;
  }

  private void each(String table, BiConsumer<PandapowerRow, Bus> read) {
    for (PandapowerRow row : net.rows(table)) {
      if (row.inService()) {
        busesOf(row, List.of("bus")).forEach(bus -> read.accept(row, bus));
      } else {
        notes.outOfService(row.origin(), row.id());
      }
    }
  }

  private void injections() {
    each("ext_grid", this::source);
    each("gen", this::generator);
    each("sgen", this::generator);
    each("load", this::load);
    each("motor", PandapowerReader::motor);
    each("shunt", this::shunt);
    each("ward", this::ward);
    each("xward", this::ward);
    each(
        "asymmetric_load",
        (row, bus) -> bus.draw(phases(row, "p", "mw"), phases(row, "q", "mvar")));
    each(
        "asymmetric_sgen",
        (row, bus) ->
            draft.generate(
                bus, phases(row, "p", "mw"), phases(row, "q", "mvar"), row.id(), row.origin()));
  }

  private void source(PandapowerRow row, Bus bus) {
    double mva = Math.hypot(row.or("max_p_mw", Link.UNRATED), row.or("max_q_mvar", 0));
    double kva = row.cells().containsKey("max_p_kw") ? Link.UNRATED : 1000 * mva;
    draft.add(new Infeed(row.id(), bus, kva, row.positive("vm_pu"), row.origin()));
  }

  private void generator(PandapowerRow row, Bus bus) {
    if (row.flag("slack", false)) {
      source(row, bus);
      return;
    }
    // While powers were in kW, generation was negative.
    double scale = (row.has("p_mw") ? 1 : -1) * scale(row);
    draft.generate(
        bus, scale * row.number("p_mw"), scale * row.or("q_mvar", 0), row.id(), row.origin());
  }

  private static double scale(PandapowerRow row) {
    return 1000 * row.or("scaling", 1);
  }

  private void load(PandapowerRow row, Bus bus) {
    bus.draw(scale(row) * row.number("p_mw"), scale(row) * row.number("q_mvar"));
    if (row.cells().keySet().stream()
        .anyMatch(key -> key.startsWith("const_") && row.or(key, 0) != 0)) {
      draft.voltageDependent(row.id(), row.origin());
    }
  }

  private static void motor(PandapowerRow row, Bus bus) {
    double kw =
        scale(row)
            * row.number("pn_mech_mw")
            * row.or("loading_percent", 100)
            / row.or("efficiency_percent", 100);
    bus.draw(kw, kw * Math.tan(Math.acos(row.positive("cos_phi"))));
  }

  private void shunt(PandapowerRow row, Bus bus) {
    if (row.flag("step_dependency_table", false)) {
      throw row.refuse("step_dependency_table", "is set, and such tables are not read");
    }
    double scale = 1000 * row.or("step", 1) * Math.pow(bus.kv / row.or("vn_kv", bus.kv), 2);
    draft.shunt(
        bus, scale * row.or("p_mw", 0), scale * row.number("q_mvar"), row.id(), row.origin());
  }

  private void ward(PandapowerRow row, Bus bus) {
    bus.draw(
        1000 * (row.number("ps_mw") + row.number("pz_mw")),
        1000 * (row.number("qs_mvar") + row.number("qz_mvar")));
    notes.list(
        row.origin(),
        row.id(),
        "ward equivalents are taken as constant loads, with no voltage source",
        "Add a substation where one stands for a supply");
  }

  private double phases(PandapowerRow row, String quantity, String unit) {
    draft.unbalanced(row.origin());
    return scale(row)
        * Stream.of("_a_", "_b_", "_c_")
            .mapToDouble(phase -> row.number(quantity + phase + unit))
            .sum();
  }
}
