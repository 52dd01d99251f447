package org.ienr.solver.ortools;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSortedMap;
import java.util.List;
import java.util.function.Function;
import org.ienr.modeling.solve.Parameter;
import org.ienr.modeling.solve.Tuning;

/**
 * The parameters that CBC may be given. It reads them as a command line, where it passes over a bad
 * one and obeys commands that read and write files, so they are listed and checked here.
 */
final class CbcParameters {
  private static final int MOST = Integer.MAX_VALUE;

  /** By name, what turns a value into the text that CBC gets. */
  private static final ImmutableSortedMap<String, Function<Parameter, String>> KNOWN = known();

  private CbcParameters() {}

  static ImmutableMap<String, String> checked(Tuning tuning) {
    ImmutableMap.Builder<String, String> own = ImmutableMap.builder();
    for (Parameter parameter : tuning.parameters()) {
      Function<Parameter, String> reader = KNOWN.get(parameter.name());
      if (reader == null) {
        throw new IllegalArgumentException(
            String.format(
                "The solver 'cbc' has no parameter '%s' that can be set here; choose from %s",
                parameter.name(), KNOWN.keySet()));
      }
      UnsoundParameters.CBC.refuse(parameter);
      own.put(parameter.name(), reader.apply(parameter));
    }
    return own.buildOrThrow();
  }

  private static ImmutableSortedMap<String, Function<Parameter, String>> known() {
    ImmutableSortedMap.Builder<String, Function<Parameter, String>> known =
        ImmutableSortedMap.orderedBy(String.CASE_INSENSITIVE_ORDER);
    add(known, real(0, 1e12), "allowableGap", "ratioGap", "seconds");
    add(known, real(0, 1), "integerTolerance", "primalTolerance", "dualTolerance");
    add(known, whole(0, MOST), "maxNodes", "randomSeed", "randomCbcSeed", "strongBranching");
    add(known, whole(1, MOST), "maxSolutions");
    add(known, whole(-MOST, MOST), "passCuts", "passTreeCuts");
    add(known, whole(-3, MOST), "trustPseudoCosts");
    add(known, whole(-1, MOST), "cutDepth");
    add(known, whole(0, 10_000), "passFeasibilityPump");
    // With 2, CBC can crash the process.
    add(known, whole(0, 1), "strategy");
    add(known, whole(0, 63), "logLevel");
    add(known, oneOf("on", "off", "more"), "presolve");
    add(known, oneOf("on", "off", "sos", "equal", "equalall", "aggregate"), "preprocess");
    add(known, oneOf("on", "off"), "heuristics", "heuristicsOnOff", "perturbation");
    add(known, oneOf("off", "equilibrium", "geometric", "automatic", "dynamic"), "scaling");
    add(
        known,
        oneOf("hybrid", "fewest", "depth", "upfewest", "downfewest", "updepth", "downdepth"),
        "nodeStrategy");
    add(
        known,
        oneOf("on", "off", "root", "ifmove", "forceOn"),
        "cuts",
        "cutsOnOff",
        "cliqueCuts",
        "flowCoverCuts",
        "gomoryCuts",
        "knapsackCuts",
        "liftAndProjectCuts",
        "mixedIntegerRoundingCuts",
        "probingCuts",
        "twoMirCuts",
        "zeroHalfCuts");
    add(
        known,
        oneOf("on", "off", "both", "before"),
        "DivingSome",
        "feasibilityPump",
        "greedyHeuristic",
        "proximitySearch",
        "Rens",
        "Rins",
        "roundingHeuristic");
    return known.buildOrThrow();
  }

  private static void add(
      ImmutableSortedMap.Builder<String, Function<Parameter, String>> known,
      Function<Parameter, String> reader,
      String... names) {
    for (String name : names) {
      known.put(name, reader);
    }
  }

  private static Function<Parameter, String> real(double least, double most) {
    return parameter -> {
      double value = parameter.asDouble();
      if (value < least || value > most) {
        throw parameter.refused("give a number from " + least + " to " + most);
      }
      return CNumbers.withoutPoint(value);
    };
  }

  private static Function<Parameter, String> whole(int least, int most) {
    return parameter -> {
      int value = parameter.asInt();
      if (value < least || value > most) {
        throw parameter.refused("give a whole number from " + least + " to " + most);
      }
      return Integer.toString(value);
    };
  }

  private static Function<Parameter, String> oneOf(String... words) {
    List<String> choices = List.of(words);
    return parameter ->
        choices.stream()
            .filter(word -> Ascii.equalsIgnoreCase(word, parameter.value()))
            .findAny()
            .orElseThrow(() -> parameter.refused("choose from " + choices));
  }
}
