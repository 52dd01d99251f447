package org.ienr.importers.internal.pandapipes;

import static java.util.Objects.requireNonNull;
import static org.ienr.cases.internal.UserText.quote;
import static org.ienr.importers.internal.Numbers.tidy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.ienr.cases.GasNode;
import org.ienr.importers.internal.Notes;
import org.ienr.importers.internal.pandas.PandasNet;
import org.ienr.importers.internal.pandas.PandasRow;

/** The junctions of a pandapipes network, with what is drawn and held at each. */
final class Junctions {
  private final PandasNet net;
  private final Notes notes;
  private final Map<String, PandasRow> listed = new LinkedHashMap<>();
  private final Map<String, Double> demand = new HashMap<>();
  private final Map<String, Double> heldKpa = new HashMap<>();

  Junctions(PandasNet net, Notes notes) {
    this.net = net;
    this.notes = notes;
    for (PandasRow row : net.rows("junction")) {
      listed.put(row.index(), row);
      if (!row.inService()) {
        notes.outOfService(row.origin(), row.id());
      }
    }
  }

  /** Reads the rows of a table that are in service, and whose junctions in some columns are. */
  void each(String table, Consumer<PandasRow> read, String... columns) {
    net.rows(table).stream().filter(row -> inService(row, columns)).forEach(read);
  }

  boolean inService(PandasRow row, String... columns) {
    boolean inService = row.inService();
    for (String column : columns) {
      inService &= at(row, column).inService();
    }
    if (!inService) {
      notes.outOfService(row.origin(), row.id());
    }
    return inService;
  }

  PandasRow at(PandasRow row, String column) {
    PandasRow junction = listed.get(row.text(column));
    if (junction == null) {
      throw row.refuse(column, quote(row.text(column)) + " is not in the junction table");
    }
    return junction;
  }

  void draw(String junction, double sm3h) {
    demand.merge(junction, sm3h, Double::sum);
  }

  /** Holds a junction at a gauge pressure. */
  void hold(PandasRow row, String column, String bar) {
    double kpa =
        tidy(100 * row.nonNegative(bar) + Fit.ambientKpa(at(row, column).or("height_m", 0)));
    Double earlier = heldKpa.putIfAbsent(row.text(column), kpa);
    if (earlier != null && earlier != kpa) {
      notes.list(
          row.origin(),
          row.id(),
          "these set a pressure at a junction that has another already, which stands",
          "Set that node's maxKpa");
    }
  }

  /** Returns the nodes, of which only those that are held have a {@code maxKpa}. */
  List<GasNode> nodes() {
    Map<String, GasNode.Builder> nodes = new LinkedHashMap<>();
    for (PandasRow row : listed.values()) {
      GasNode.Builder node =
          GasNode.builder(row.index())
              .sm3h(tidy(demand.getOrDefault(row.index(), 0.0)))
              .heightM(row.or("height_m", 0));
      if (row.has("geo")) {
        JsonNode point = PandasNet.point(row);
        place(node, point.path(0).asDouble(Double.NaN), point.path(1).asDouble(Double.NaN));
      }
      if (row.inService()) {
        nodes.put(row.index(), node);
      }
    }
    heldKpa.forEach((id, kpa) -> requireNonNull(nodes.get(id)).maxKpa(kpa));
    for (PandasRow row : net.rows("junction_geodata")) {
      GasNode.Builder node = nodes.get(row.index());
      if (node != null) {
        place(node, row.or("x", Double.NaN), row.or("y", Double.NaN));
      }
    }
    return nodes.values().stream().map(GasNode.Builder::build).toList();
  }

  private static void place(GasNode.Builder node, double x, double y) {
    if (Double.isFinite(x + y)) {
      node.x(x).y(y);
    }
  }
}
