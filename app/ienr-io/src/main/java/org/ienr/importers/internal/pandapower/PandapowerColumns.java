package org.ienr.importers.internal.pandapower;

import com.google.common.collect.ImmutableMap;

/**
 * Patterns of what a pandapower file may hold with no word said: what is read, and what serves only
 * short circuits, unbalanced flows, costs or drawings.
 */
final class PandapowerColumns {
  private static final String INJECTION =
      "bus|p_mw|q_mvar|sn_mva|scaling|controllable|(min|max)_(p_mw|q_mvar)|";
  private static final String CAPABILITY =
      "id_q_capability_(curve_)?characteristic|reactive_capability_curve|curve_style|";
  private static final String PHASES = "bus|p_[abc]_mw|q_[abc]_mvar|sn(_[abc])?_mva|scaling";
  private static final String WARD = "bus|p[sz]_mw|q[sz]_mvar";
  private static final String TRANSFORMER =
      "std_type|[hml]v_bus|sn_([hml]v_)?mva|vn_[hml]v_kv|vk_([hml]v_)?percent|vkr_([hml]v_)?percent|vkr?0_([hml]v_)?percent|pfe_kw|i0_percent|shift_([ml]v_)?degree"
          + "|tap2?_(side|neutral|min|max|step_percent|step_degree|pos|phase_shifter|changer_type)|tp_(side|mid|min|max|st_percent|st_degree|pos|phase_shifter)"
          + "|tap_(dependency_table|dependent_impedance|at_star_point)|id_characteristic_table|vkr?_([hml]v_)?percent_characteristic|parallel|df|max_loading_percent"
          + "|vector_group|mag0_(percent|rx)|si0_hv_partial|[rx]n_ohm|pt_percent|oltc|power_station_unit|leakage_(resistance|reactance)_ratio_hv";

  static final ImmutableMap<String, String> COLUMNS =
      ImmutableMap.<String, String>builder()
          .put("bus", "vn_kv|zone|geo|(min|max)_vm_pu")
          .put(
              "line",
              "std_type|from_bus|to_bus|length_km|[rx]0?_ohm_per_km|c0?_nf_per_km|g0?_us_per_km|max_i_ka|imax_ka|df|parallel|max_loading_percent|geo|alpha|temperature_degree_celsius|endtemp_degree")
          .put("trafo", TRANSFORMER)
          .put("trafo3w", TRANSFORMER)
          .put("impedance", "from_bus|to_bus|sn_mva|[rx](ft|tf)0?_pu|[gb][ft]0?_pu")
          .put("switch", "bus|element|et|closed|z_ohm|in_ka")
          .put(
              "ext_grid",
              INJECTION + "vm_pu|va_degree|slack_weight|s_sc_(min|max)_mva|(rx|r0x0|x0x)_(min|max)")
          .put(
              "gen",
              INJECTION
                  + CAPABILITY
                  + "vm_pu|slack|slack_weight|(min|max)_vm_pu|vn_kv|xdss_pu|rdss_(ohm|pu)|cos_phi|pg_percent|power_station_trafo")
          .put(
              "sgen",
              INJECTION + CAPABILITY + "current_source|generator_type|k|rx|lrc_pu|max_ik_ka|kappa")
          .put("storage", INJECTION + "soc_percent|(min|max)_e_mwh")
          .put("load", INJECTION + "const_[zi]_([pq]_)?percent")
          .put(
              "motor",
              "bus|pn_mech_mw|loading_percent|cos_phi(_n)?|efficiency_(n_)?percent|scaling|lrc_pu|vn_kv|rx")
          .put("asymmetric_load", PHASES)
          .put("asymmetric_sgen", PHASES + "|current_source")
          .put(
              "shunt",
              "bus|p_mw|q_mvar|vn_kv|step|max_step|step_dependency_table|id_characteristic_table")
          .put("ward", WARD)
          .put("xward", WARD + "|[rx]_ohm|vm_pu|slack_weight")
          .put("controller", "object|controller|order|level|initial_run|recycle")
          .buildOrThrow();

  /** A row that uses one of the characteristics is named by itself. */
  static final String IDLE_TABLES =
      ".*_geodata|.*_cost|group|measurement|protection|output_writer|.*characteristic.*|q_capability_curve_table";

  static final String OPTIONS =
      "consider_line_temperature|switch_rx_ratio|tolerance_\\w+|max_iteration|init\\w*|algorithm|numba|lightsim2grid|calculate_voltage_angles|check_connectivity|trafo_(model|loading)|trafo3w_losses|voltage_depend_loads|enforce_q_lims|recycle|mode|ac";

  private PandapowerColumns() {}
}
