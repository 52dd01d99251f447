package org.ienr.importers.internal.matlab;

import static com.google.common.collect.ImmutableMap.toImmutableMap;
import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The columns of MATPOWER's tables, and the order in which its idx functions return them. */
public final class MatpowerColumns {
  public static final ImmutableList<String> BUS =
      words(
          "BUS_I BUS_TYPE PD QD GS BS BUS_AREA VM VA BASE_KV ZONE VMAX VMIN LAM_P LAM_Q MU_VMAX MU_VMIN");
  public static final ImmutableList<String> BRANCH =
      words(
          "F_BUS T_BUS BR_R BR_X BR_B RATE_A RATE_B RATE_C TAP SHIFT BR_STATUS ANGMIN ANGMAX PF QF PT QT MU_SF MU_ST MU_ANGMIN MU_ANGMAX");
  public static final ImmutableList<String> GEN =
      words(
          "GEN_BUS PG QG QMAX QMIN VG MBASE GEN_STATUS PMAX PMIN PC1 PC2 QC1MIN QC1MAX QC2MIN QC2MAX RAMP_AGC RAMP_10 RAMP_30 RAMP_Q APF MU_PMAX MU_PMIN MU_QMAX MU_QMIN");
  private static final ImmutableList<String> BUS_TYPES = words("PQ PV REF NONE");
  private static final ImmutableList<String> COST_MODELS = words("PW_LINEAR POLYNOMIAL");
  private static final ImmutableList<String> COST = words("MODEL STARTUP SHUTDOWN NCOST COST");

  static final ImmutableMap<String, Integer> ALL =
      Stream.of(BUS_TYPES, BUS, BRANCH, GEN, COST_MODELS, COST)
          .flatMap(names -> names.stream().map(name -> Map.entry(name, names.indexOf(name) + 1)))
          .collect(toImmutableMap(Map.Entry::getKey, Map.Entry::getValue));

  private MatpowerColumns() {}

  /** Returns nothing for a function that is not known. */
  static List<Integer> returnedBy(String function) {
    List<List<String>> names =
        switch (function) {
          case "idx_bus" -> List.of(BUS_TYPES, BUS);
          case "idx_brch" ->
              List.of(
                  BRANCH.subList(0, 11),
                  BRANCH.subList(13, 19),
                  BRANCH.subList(11, 13),
                  BRANCH.subList(19, 21));
          case "idx_gen" -> List.of(GEN.subList(0, 10), GEN.subList(21, 25), GEN.subList(10, 21));
          case "idx_cost" -> List.of(COST_MODELS, COST);
          default -> List.of();
        };
    return names.stream().flatMap(List::stream).map(name -> requireNonNull(ALL.get(name))).toList();
  }

  public static ImmutableList<String> words(String text) {
    return ImmutableList.copyOf(
        Splitter.on(CharMatcher.whitespace()).omitEmptyStrings().split(text));
  }
}
