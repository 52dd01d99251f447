package org.ienr.importers.internal.pandapower;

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
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ienr.importers.internal.Origin;
import org.ienr.io.InvalidFileException;

/** The tables of a pandapower file, in any of the layouts that its versions have written. */
public final class PandapowerNet {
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

  final Origin file;

  private final String text;
  private final JsonNode net;

  private PandapowerNet(Origin file, String text, JsonNode net) {
    this.file = file;
    this.text = text;
    this.net = net;
  }

  public static PandapowerNet parse(Path path, String text) {
    Origin file = new Origin(path, 0);
    JsonNode net = unwrap(json(text, file, true), file);
    if (!net.has("bus")) {
      throw file.refuse(
          "this JSON has no bus table, so it is not a pandapower network",
          net.has("format")
              ? "A case needs no import: solve it, or include it in another"
              : "Save the network with pandapower's to_json");
    }
    return new PandapowerNet(file, text, net);
  }

  /** Objects come wrapped with their Python class, and often as JSON within a string. */
  private static JsonNode unwrap(JsonNode value, Origin at) {
    JsonNode inner = value.has("_object") ? value.path("_object") : value;
    return inner.isTextual() ? json(inner.asText(), at, false) : inner;
  }

  static JsonNode json(String text, Origin at, boolean wholeFile) {
    try {
      return MAPPER.readTree(text);
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation();
      throw (wholeFile && place != null ? new Origin(at.file(), place.getLineNr()) : at)
          .refuse("the JSON is broken here", "Save the network again with pandapower's to_json");
    }
  }

  /** Returns the names of all entries that are tables, which have Python's class or a status. */
  List<String> tableNames() {
    return net.properties().stream()
        .filter(
            entry ->
                entry.getValue().path("_class").asText().endsWith("DataFrame")
                    || entry.getValue().has("in_service"))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Returns a table's rows by rising index; pandas may have sorted them as text. */
  List<PandapowerRow> rows(String table) {
    if (!net.hasNonNull(table)) {
      return List.of();
    }
    Origin at = originOf(table);
    JsonNode frame = unwrap(net.path(table), at);
    Map<String, Map<String, JsonNode>> rows = new LinkedHashMap<>();
    if (frame.path("columns").isArray()) {
      splitRows(frame, rows, at);
    } else if (frame.isObject() && frame.valueStream().allMatch(JsonNode::isObject)) {
      boolean byRow = net.path(table).path("orient").asText().equals("index");
      for (Map.Entry<String, JsonNode> outer : frame.properties()) {
        for (Map.Entry<String, JsonNode> inner : outer.getValue().properties()) {
          rows.computeIfAbsent((byRow ? outer : inner).getKey(), unused -> new HashMap<>())
              .put((byRow ? inner : outer).getKey(), inner.getValue());
        }
      }
    } else {
      throw broken(at);
    }
    return rows.entrySet().stream()
        .map(row -> new PandapowerRow(table, row.getKey(), row.getValue(), at))
        .sorted(
            Comparator.comparingInt((PandapowerRow row) -> row.index().length())
                .thenComparing(PandapowerRow::index))
        .toList();
  }

  private static void splitRows(
      JsonNode frame, Map<String, Map<String, JsonNode>> rows, Origin at) {
    JsonNode columns = frame.path("columns");
    JsonNode data = frame.path("data");
    if (!data.isArray() || data.size() != frame.path("index").size()) {
      throw broken(at);
    }
    for (int row = 0; row < data.size(); row++) {
      Map<String, JsonNode> cells = new HashMap<>();
      String index = PandapowerRow.key(frame.path("index").path(row));
      if (data.path(row).size() != columns.size() || rows.put(index, cells) != null) {
        throw broken(at);
      }
      for (int column = 0; column < columns.size(); column++) {
        cells.put(columns.path(column).asText(), data.path(row).path(column));
      }
    }
  }

  private static InvalidFileException broken(Origin at) {
    return at.refuse(
        "this table's columns, index and data do not fit together",
        "Save the network again with pandapower's to_json");
  }

  private Origin originOf(String table) {
    Matcher key = Pattern.compile('"' + Pattern.quote(table) + "\"\\s*+:\\s*+\\{").matcher(text);
    return key.find()
        ? new Origin(file.file(), (int) text.substring(0, key.start() + 1).lines().count())
        : file;
  }
}
