package org.ienr.importers.internal.pandapower;

import static org.ienr.cases.internal.UserText.quote;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ienr.importers.internal.Bus;
import org.ienr.importers.internal.Notes;
import org.ienr.importers.internal.PowerDraft;
import org.ienr.importers.internal.pandas.PandasNet;
import org.ienr.importers.internal.pandas.PandasRow;

/** Reads pandapower's buses, and finds those that other rows name. */
final class Buses {
  private final PowerDraft draft;
  private final Notes notes;
  private final Set<String> listed = new HashSet<>();

  Buses(PandasNet net, PowerDraft draft, Notes notes) {
    this.draft = draft;
    this.notes = notes;
    List<PandasRow> rows = net.rows("bus");
    boolean zoned = rows.stream().map(row -> row.label("zone")).distinct().count() > 1;
    rows.forEach(row -> add(row, zoned));
    for (PandasRow row : net.rows("bus_geodata")) {
      draft.bus(row.index()).ifPresent(bus -> place(bus, row.or("x", bus.x), row.or("y", bus.y)));
    }
  }

  private void add(PandasRow row, boolean zoned) {
    listed.add(row.index());
    if (!row.inService()) {
      notes.outOfService(row.origin(), row.id());
      return;
    }
    Bus bus = draft.addBus(row.index(), row.positive("vn_kv"), row.origin());
    bus.name = row.label("name").equals(row.index()) ? "" : row.label("name");
    bus.area = zoned ? row.label("zone") : "";
    // pandapower fills in 0 and 2 for no limit.
    bus.minPu = row.or("min_vm_pu", 0) > 0 ? row.number("min_vm_pu") : Double.NaN;
    bus.maxPu = row.or("max_vm_pu", 2) < 2 ? row.number("max_vm_pu") : Double.NaN;
    if (row.has("geo")) {
      JsonNode point = PandasNet.point(row);
      place(bus, PandasNet.number(point.path(0)), PandasNet.number(point.path(1)));
    }
  }

  private static void place(Bus bus, double x, double y) {
    bus.x = x;
    bus.y = y;
  }

  /** Returns nothing for a bus that is out of service. */
  Optional<Bus> at(PandasRow row, String column) {
    if (!listed.contains(row.text(column))) {
      throw row.refuse(column, quote(row.text(column)) + " is not in the bus table");
    }
    return draft.bus(row.text(column));
  }

  /** Returns the buses that a row names, or nothing, with a warning, if one is out of service. */
  Optional<List<Bus>> of(PandasRow row, String... columns) {
    List<Bus> found = Stream.of(columns).flatMap(column -> at(row, column).stream()).toList();
    if (found.size() < columns.length) {
      notes.outOfService(row.origin(), row.id());
      return Optional.empty();
    }
    return Optional.of(found);
  }
}
