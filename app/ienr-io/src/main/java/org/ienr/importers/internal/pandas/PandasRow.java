package org.ienr.importers.internal.pandas;

import static java.util.Objects.requireNonNull;
import static org.ienr.cases.internal.UserText.quote;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.ienr.importers.internal.Origin;
import org.ienr.io.InvalidFileException;

/**
 * An element of a network. Before version 2 of pandapower, powers were in kW and names differed.
 */
public record PandasRow(String table, String index, Map<String, JsonNode> cells, Origin origin) {
  /** Returns an index as text. Pandas turns a column of integers with a gap into floats. */
  static String key(JsonNode value) {
    return value.isNumber() && value.canConvertToExactIntegral()
        ? Long.toString(value.asLong())
        : value.asText();
  }

  public String id() {
    return table + "-" + index;
  }

  public boolean has(String column) {
    JsonNode cell = cells.get(column);
    return cell != null && !cell.isNull() && !(cell.isNumber() && Double.isNaN(cell.asDouble()));
  }

  public JsonNode cell(String column) {
    if (!has(column)) {
      throw refuse(column, "is missing");
    }
    return requireNonNull(cells.get(column));
  }

  public String text(String column) {
    return key(cell(column));
  }

  public double number(String column) {
    String name = has(column) ? column : oldName(column);
    JsonNode cell = cell(has(name) ? name : column);
    if (!cell.isNumber()) {
      throw refuse(name, "is not a number");
    }
    return cell.asDouble() / (name.equals(column) || !column.matches(".*_m(wh?|var?)") ? 1 : 1000);
  }

  public double positive(String column) {
    if (number(column) <= 0) {
      throw refuse(column, "is not positive");
    }
    return number(column);
  }

  public double or(String column, double fallback) {
    return has(column) || has(oldName(column)) ? number(column) : fallback;
  }

  public double nonNegative(String column) {
    if (number(column) < 0) {
      throw refuse(column, "is negative");
    }
    return number(column);
  }

  /** Returns a cell as text, which is empty if there is none. */
  public String label(String column) {
    String name = has(column) ? column : oldName(column);
    return has(name) ? text(name) : "";
  }

  static String oldName(String column) {
    return column
        .replace("_mw", "_kw")
        .replace("_mva", "_kva")
        .replace("vk_", "vsc_")
        .replace("vkr_", "vscr_")
        .replace("tap_neutral", "tp_mid")
        .replace("tap_step", "tp_st")
        .replace("tap_", "tp_");
  }

  public boolean flag(String column, boolean fallback) {
    if (!has(column)) {
      return fallback;
    } else if (!cell(column).isBoolean() && !cell(column).isNumber()) {
      throw refuse(column, "is not true or false");
    }
    return cell(column).isBoolean() ? cell(column).asBoolean() : cell(column).asDouble() != 0;
  }

  public boolean inService() {
    return flag("in_service", true);
  }

  public InvalidFileException refuse(String column, String problem) {
    return origin.refuse(
        "in row " + quote(index) + " of the " + table + " table, " + column + " " + problem,
        "Mend it, and save the network again");
  }
}
