package org.ienr.importers.internal.matgas;

import static java.util.Objects.requireNonNull;
import static org.ienr.importers.internal.matlab.MatpowerColumns.words;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import org.ienr.importers.internal.Notes;
import org.ienr.importers.internal.matlab.MatlabRow;
import org.ienr.importers.internal.matlab.MatlabScript;

/** The tables of a matgas file that are read, and their columns. */
record MatgasTables(MatlabScript script, Notes notes) {
  private static final String LINK = "id fr_junction to_junction ";
  private static final String WITHDRAWAL =
      "id junction_id withdrawal_min withdrawal_max withdrawal_nominal is_dispatchable status";

  /** The columns up to {@code status} are required. */
  private static final ImmutableMap<String, String> COLUMNS =
      ImmutableMap.<String, String>builder()
          .put(
              "junction",
              "id p_min p_max p_nominal junction_type status pipeline_name edi_id lat lon")
          .put("pipe", LINK + "diameter length friction_factor p_min p_max status is_bidirectional")
          .put(
              "compressor",
              LINK
                  + "c_ratio_min c_ratio_max power_max flow_min flow_max inlet_p_min inlet_p_max outlet_p_min outlet_p_max status")
          .put("short_pipe", LINK + "status is_bidirectional")
          .put("resistor", LINK + "drag diameter status is_bidirectional")
          .put("loss_resistor", LINK + "p_loss status is_bidirectional")
          .put(
              "regulator",
              LINK + "reduction_factor_min reduction_factor_max flow_min flow_max status")
          .put("valve", LINK + "status")
          .put(
              "receipt",
              "id junction_id injection_min injection_max injection_nominal is_dispatchable status")
          .put("delivery", WITHDRAWAL)
          .put("transfer", WITHDRAWAL)
          .buildOrThrow();

  List<MatlabRow> rows(String name) {
    return script.field(name).map(table -> MatlabRow.all(table, columns(table))).orElse(List.of());
  }

  /** A comment above a table may name its columns, in another order than the usual one. */
  private List<String> columns(MatlabScript.Field table) {
    List<String> usual = words(requireNonNull(COLUMNS.get(table.name())));
    List<String> required = usual.subList(0, usual.indexOf("status") + 1);
    List<String> named = words(table.header().replaceFirst("^%+(column_names%)?", ""));
    if (table.header().startsWith("%column_names%") || named.containsAll(required)) {
      return named;
    }
    if (named.indexOf("id") == 0) {
      notes.list(
          table.origin(),
          table.name(),
          "the comment above these tables lacks some of the format's columns, so the usual order is assumed",
          "Check it against the GasModels manual");
    }
    return usual;
  }

  void warnOfUnused() {
    for (MatlabScript.Field table : script.tables()) {
      if (!COLUMNS.containsKey(table.name())) {
        notes.unused(table.origin(), "mgc." + table.name());
      }
    }
  }
}
