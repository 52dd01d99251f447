package org.ienr.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.ienr.blocks.Formulation;
import org.ienr.cases.Case;
import org.ienr.modeling.ConstraintFamily;
import org.ienr.modeling.Family;
import org.ienr.modeling.Model;
import org.ienr.restoration.Restoration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Variants rely on the blocks' names, and on which rows go when a block does. */
class NamedBlocksTest {
  private static final Case STORM = ExampleCases.read("paper-base");

  @Test
  void blocksKeepTheirNamesAndOrder() {
    assertThat(String.join(", ", Formulation.tight().names()))
        .isEqualTo(
            "crew mobility, tanker mobility, fuel curves, dual fuel, fuel exchange, generation,"
                + " demand response, repair, power network, gas network, weymouth, objective,"
                + " gas gates, outages, switching, commitment, cold load, solar, mobile sources,"
                + " grid forming, repair patterns, flow limits, segment balances, island supply");
    assertThat(Formulation.paper().names()).isEqualTo(Formulation.tight().names().subList(0, 20));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          crew mobility   | crew position; crew trip; crew off duty; crew count; 6a
          tanker mobility | tanker position; tanker trip; tanker off duty; tanker site
          fuel curves     | 1a; 1b; 1c
          dual fuel       | 2a; 2b; 2c; 2d
          fuel exchange   | 3a; 3b; 3c; 3d; 3e; 3f; 3g; 3h; 3i; 3j; 3b, 3f shared site
          generation      | 4a; 4b; 4d; 4f; 4g
          demand response | 5a; 5b; 5c; 5d; 5e; 5f; 5g; 5h
          repair          | 6b; 6c; 6d
          power network   | 7a; 7b; 7c; 7e; 7e unrated; 7f; substation rating; substation voltage; closed and working
          gas network     | 8a; 8d; 8e; 8f; 8g; 8k
          weymouth        | 9a; 9c; 9d; 9e
          """)
  void aBlockTakesOnlyItsOwnRowsAlong(String block, String families) {
    // The objective needs both fleets routed, and has no rows.
    Formulation whole = Formulation.paper().without("objective");
    for (Formulation less : List.of(whole.without(block), whole.replacing(block, r -> {}))) {
      List<String> lost = new ArrayList<>(families(whole));
      lost.removeAll(families(less));
      assertThat(lost).containsExactlyInAnyOrder(families.split("; "));
    }
  }

  @Test
  void crewsStayAtTheirRepairsWhenTheRepairBlockIsReplaced() {
    assertThat(families(Formulation.tight().replacing("repair", r -> {})))
        .contains("6a")
        .doesNotContain("6b", "6c", "6d");
  }

  @ParameterizedTest
  @CsvSource({
    "stock", // (3k)
    "tanker level", // (3k)
    "state of charge", // (4e)
    "squared voltage", // (7d)
    "compressor flow", // (8c)
    "squared pressure", // (8i)
    "source output" // (8j)
  })
  void boundsHoldWithNoBlockAtAll(String variables) {
    List<Double> bare = bounds(Restoration.build(STORM, List.of()).model, variables);
    assertThat(bare)
        .isNotEmpty()
        .allMatch(Double::isFinite)
        .isEqualTo(bounds(Formulation.paper().build(STORM).model, variables));
  }

  private static List<String> families(Formulation formulation) {
    return formulation.build(STORM).model.constraints().stream()
        .map(ConstraintFamily::name)
        .toList();
  }

  private static List<Double> bounds(Model model, String variables) {
    Family family =
        model.families().stream().filter(f -> f.name().equals(variables)).findAny().orElseThrow();
    List<Double> bounds = new ArrayList<>();
    for (int k = 0; k < family.size(); k++) {
      bounds.addAll(List.of(family.member(k).lowerBound(), family.member(k).upperBound()));
    }
    return bounds;
  }
}
