package org.ienr.importers.internal.pandas;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ienr.importers.internal.Notes;
import org.ienr.importers.internal.Origin;
import org.ienr.io.InvalidFileException;

/**
 * The tables of a pandapower or pandapipes file, in any of the layouts that their versions have
 * written.
 */
public final class PandasNet {
  private static final ObjectMapper MAPPER =
      new ObjectMapper(
              JsonFactory.builder()
                  .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                  .streamReadConstraints(
                      StreamReadConstraints.builder()
                          .maxNestingDepth(100)
                          .maxStringLength(Integer.MAX_VALUE)
                          .build())
                  .build())
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private static final String SAVE_AGAIN = "Save the network again with to_json";

  public final Origin file;

  private final String text;
  private final JsonNode net;

  private PandasNet(Origin file, String text, JsonNode net) {
    this.file = file;
    this.text = text;
    this.net = net;
  }

  public static PandasNet parse(Path path, String text) {
    Origin file = new Origin(path, 0);
    JsonNode net = unwrap(json(text, file, true), file);
    if (!net.has("bus") && !net.has("junction")) {
      throw file.refuse(
          "this JSON has no bus or junction table, so it is not a pandapower or pandapipes network",
          net.has("format")
              ? "A case needs no import: solve it, or include it in another"
              : net.has("nets")
                  ? "Save each network of a multinet on its own, and give both files"
                  : "Save the network with to_json");
    }
    return new PandasNet(file, text, net);
  }

  /** Objects come wrapped with their Python class, and often as JSON within a string. */
  public static JsonNode unwrap(JsonNode value, Origin at) {
    JsonNode inner = value.has("_object") ? value.path("_object") : value;
    return inner.isTextual() ? json(inner.asText(), at, false) : inner;
  }

  public static JsonNode json(String text, Origin at, boolean wholeFile) {
    try {
      return MAPPER.readTree(text);
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation();
      throw (wholeFile && place != null ? new Origin(at.file(), place.getLineNr()) : at)
          .refuse("the JSON is broken here", SAVE_AGAIN);
    }
  }

  public boolean isPipes() {
    return !net.has("bus");
  }

  /** Returns an entry that is no table, or a missing node. */
  public JsonNode setting(String name) {
    return net.path(name);
  }

  /** Returns the options that the file sets for its own flow. */
  public JsonNode options() {
    return unwrap(net.path("user_pf_options"), file);
  }

  /** Returns NaN for what is no number. NumPy's scalars come wrapped, and as text. */
  public static double number(JsonNode value) {
    JsonNode inner = value.has("_object") ? value.path("_object") : value;
    return inner.isNull() ? Double.NaN : inner.asDouble(Double.NaN);
  }

  /** Returns the coordinates of a GeoJSON point, which may be within a string. */
  public static JsonNode point(PandasRow row) {
    JsonNode geo = row.cell("geo");
    return (geo.isTextual() ? json(geo.asText(), row.origin(), false) : geo).path("coordinates");
  }

  /**
   * Names each table and column that holds something, and that a reader does not know.
   *
   * @param columns by table, a pattern of the columns that are read or that change no flow
   * @param idle a pattern of the tables that change no flow
   */
  public void warnOfUnread(Map<String, String> columns, String idle, Notes notes) {
    for (String table : tableNames()) {
      String known = columns.get(table);
      if (known != null) {
        Pattern pattern =
            Pattern.compile(known + "|" + PandasRow.oldName(known) + "|name|type|in_service");
        Set<String> seen = new HashSet<>();
        for (PandasRow row : rows(table)) {
          for (String column : row.cells().keySet()) {
            if (row.has(column) && seen.add(column) && !pattern.matcher(column).matches()) {
              notes.unknown(row.origin(), table + "." + column);
            }
          }
        }
      } else if (!table.matches("res_.*|_.*|" + idle)) {
        // The rows of some tables share an index, as those of a group do.
        rows(table, true).stream()
            .filter(PandasRow::inService)
            .findFirst()
            .ifPresent(row -> notes.unsupported(row.origin(), "the " + table + " table"));
      }
    }
  }

  /** Returns the names of all entries that are tables, which have Python's class or a status. */
  private List<String> tableNames() {
    return net.properties().stream()
        .filter(
            entry ->
                entry.getValue().path("_class").asText().endsWith("DataFrame")
                    || entry.getValue().has("in_service"))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Returns a table's rows by rising index; pandas may have sorted them as text. */
  public List<PandasRow> rows(String table) {
    return rows(table, false);
  }

  private List<PandasRow> rows(String table, boolean sharingIndices) {
    if (!net.hasNonNull(table)) {
      return List.of();
    }
    Origin at = originOf(table);
    JsonNode frame = unwrap(net.path(table), at);
    Map<String, Map<String, JsonNode>> rows = new LinkedHashMap<>();
    if (frame.path("columns").isArray()) {
      splitRows(frame, rows, at, sharingIndices);
    } else if (frame.isObject() && frame.valueStream().allMatch(JsonNode::isObject)) {
      boolean byRow = net.path(table).path("orient").asText().equals("index");
      for (Map.Entry<String, JsonNode> outer : frame.properties()) {
        for (Map.Entry<String, JsonNode> inner : outer.getValue().properties()) {
          rows.computeIfAbsent((byRow ? outer : inner).getKey(), unused -> new LinkedHashMap<>())
              .put((byRow ? inner : outer).getKey(), inner.getValue());
        }
      }
    } else {
      throw broken(at);
    }
    return rows.entrySet().stream()
        .map(row -> new PandasRow(table, row.getKey(), row.getValue(), at))
        .sorted(
            Comparator.comparingInt((PandasRow row) -> row.index().length())
                .thenComparing(PandasRow::index))
        .toList();
  }

  private static void splitRows(
      JsonNode frame, Map<String, Map<String, JsonNode>> rows, Origin at, boolean sharingIndices) {
    JsonNode columns = frame.path("columns");
    JsonNode data = frame.path("data");
    if (!data.isArray() || data.size() != frame.path("index").size()) {
      throw broken(at);
    }
    for (int row = 0; row < data.size(); row++) {
      Map<String, JsonNode> cells = new LinkedHashMap<>();
      String index = PandasRow.key(frame.path("index").path(row));
      if (data.path(row).size() != columns.size()
          || (rows.put(index, cells) != null && !sharingIndices)) {
        throw broken(at);
      }
      for (int column = 0; column < columns.size(); column++) {
        cells.put(columns.path(column).asText(), data.path(row).path(column));
      }
    }
  }

  private static InvalidFileException broken(Origin at) {
    return at.refuse("this table's columns, index and data do not fit together", SAVE_AGAIN);
  }

  private Origin originOf(String table) {
    Matcher key = Pattern.compile('"' + Pattern.quote(table) + "\"\\s*+:\\s*+\\{").matcher(text);
    return key.find()
        ? new Origin(file.file(), (int) text.substring(0, key.start() + 1).lines().count())
        : file;
  }
}
