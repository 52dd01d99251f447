package org.ienr.importers.internal.matgas;

import static java.util.Objects.requireNonNull;
import static org.ienr.importers.internal.matlab.MatpowerColumns.words;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ienr.importers.internal.Notes;
import org.ienr.importers.internal.matlab.MatlabRow;
import org.ienr.importers.internal.matlab.MatlabScript;

/** The tables of a matgas file that are read, and their columns. */
record MatgasTables(MatlabScript script, Notes notes) {
  private static final String LINK = "id fr_junction to_junction ";
  private static final String WITHDRAWAL =
      "id junction_id withdrawal_min withdrawal_max withdrawal_nominal is_dispatchable status bid_price ";
  private static final String CONTRACT =
      "name company_name daily_scheduled_flow design_capacity operating_capacity is_firm edi_id";

  /** The columns up to {@code status} are required. */
  private static final ImmutableMap<String, String> COLUMNS =
      ImmutableMap.<String, String>builder()
          .put(
              "junction",
              "id p_min p_max p_nominal junction_type status pipeline_name edi_id lat lon elevation")
          .put(
              "pipe",
              LINK
                  + "diameter length friction_factor p_min p_max status is_bidirectional pipeline_name num_spatial_discretization_points")
          .put(
              "compressor",
              LINK
                  + "c_ratio_min c_ratio_max power_max flow_min flow_max inlet_p_min inlet_p_max outlet_p_min outlet_p_max status operating_cost directionality compressor_station_name pipeline_name total_installed_power num_compressor_units compressor_type design_suction_pressure design_discharge_pressure max_compressed_volume design_fuel_required design_electric_power_required num_units_for_peak_service peak_year")
          .put("short_pipe", LINK + "status is_bidirectional pipeline_name")
          .put("resistor", LINK + "drag diameter status is_bidirectional pipeline_name")
          .put("loss_resistor", LINK + "p_loss status is_bidirectional pipeline_name")
          .put(
              "regulator",
              LINK
                  + "reduction_factor_min reduction_factor_max flow_min flow_max status directionality discharge_coefficient design_flow_rate design_inlet_pressure design_outlet_pressure pipeline_name")
          .put("valve", LINK + "status flow_coefficient pipeline_name")
          .put(
              "receipt",
              "id junction_id injection_min injection_max injection_nominal is_dispatchable status offer_price "
                  + CONTRACT)
          .put("delivery", WITHDRAWAL + CONTRACT)
          .put(
              "transfer",
              WITHDRAWAL
                  + "offer_price exchange_point_name pipeline_name other_pipeline_name design_pressure meter_capacity daily_scheduled_flow")
          .buildOrThrow();

  /** Columns that a file may add to a table. They are read, or they change no flow. */
  private static final Pattern ADDED =
      Pattern.compile("is_bidirectional|flow_(direction|min|max)|name|comment|price_zone");

  /** Settings and tables that are read, or that change no flow. */
  private static final Pattern SETTINGS =
      Pattern.compile(
          "name|version|year|pipeline_(name|id)|sources|units|(is_)?per_unit|base_\\w+|R|temperature|gas_(molar_mass|specific_gravity)|compressibility_factor|sound_speed|specific_heat_capacity_ratio|standard_density|energy_factor|economic_weighting|price_zone");

  /**
   * Returns a table's rows, with the columns of those that extend it, as {@code pipe_data} does.
   */
  List<MatlabRow> rows(String name) {
    List<MatlabRow> rows =
        script.field(name).map(table -> MatlabRow.all(table, columns(table))).orElse(List.of());
    for (MatlabScript.Field more : script.fields()) {
      if (!rows.isEmpty() && extendedBy(more).equals(Optional.of(name))) {
        rows = MatlabRow.extended(rows, more, named(more));
      }
    }
    return rows;
  }

  private static Optional<String> extendedBy(MatlabScript.Field table) {
    return COLUMNS.keySet().stream()
        .filter(
            name ->
                table.name().startsWith(name + "_") && table.header().startsWith("%column_names%"))
        .findFirst();
  }

  private static List<String> named(MatlabScript.Field table) {
    return words(table.header().replaceFirst("^%+(column_names%)?", ""));
  }

  private static List<String> usual(String table) {
    return words(requireNonNull(COLUMNS.get(table)));
  }

  /** A comment above a table may name its columns, in another order than the usual one. */
  private List<String> columns(MatlabScript.Field table) {
    List<String> usual = usual(table.name());
    List<String> required = usual.subList(0, usual.indexOf("status") + 1);
    List<String> named = named(table);
    if (table.header().startsWith("%column_names%") || named.containsAll(required)) {
      // A plain comment may stop short of the columns that follow in the usual order.
      return named.size() < usual.size() && named.equals(usual.subList(0, named.size()))
          ? usual
          : named;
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

  void warnOfUnread() {
    for (MatlabScript.Field field : script.fields()) {
      String name = field.name();
      if (COLUMNS.containsKey(name)) {
        rows(name).get(0).present().stream()
            .filter(column -> !usual(name).contains(column) && !ADDED.matcher(column).matches())
            .forEach(column -> notes.unknown(field.origin(), name + "." + column));
      } else if (name.startsWith("ne_")) {
        notes.unused(field.origin(), "mgc." + name);
      } else if (extendedBy(field).isEmpty() && !SETTINGS.matcher(name).matches()) {
        if (field.value().isScalar()) {
          notes.unknown(field.origin(), "mgc." + name);
        } else {
          notes.unsupported(field.origin(), "mgc." + name);
        }
      }
    }
  }
}
