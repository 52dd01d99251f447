package org.ienr.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ienr.plan.Flags;
import org.ienr.plan.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTest {
  private static final Flags ON = Flags.of(1, step -> true);
  private static final Series ONE = Series.copyOf(1);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 300})
  void noTwoNodesShareAPlaceAndNoLinkRunsThroughANode(int reach) {
    Random random = new Random(reach);
    int[] parents =
        IntStream.range(0, 300)
            .map(node -> node == 0 ? -1 : node - 1 - random.nextInt(Math.min(node, reach)))
            .toArray();

    List<Layout.Point> places = Layout.of(tree(parents, node -> OptionalDouble.empty())).places();

    assertThat(places).doesNotHaveDuplicates();
    Set<Layout.Point> taken = Set.copyOf(places);
    for (int node = 1; node < parents.length; node++) {
      Layout.Point from = places.get(parents[node]);
      Layout.Point to = places.get(node);
      assertThat(to.x()).isEqualTo(from.x() + 1);
      for (double y = from.y() + 1; y <= to.y(); y++) {
        assertThat(taken.contains(new Layout.Point(from.x(), y))).isFalse();
      }
    }
  }

  @Test
  void coordinatesAreKeptWithNorthUpAndAMissingOneIsNearItsNeighbour() {
    Layout layout =
        Layout.of(
            tree(
                new int[] {-1, 0, 1},
                node -> node < 2 ? OptionalDouble.of(1 + 40 * node) : OptionalDouble.empty()));

    assertThat(layout.schematic()).isFalse();
    assertThat(layout.places()).startsWith(new Layout.Point(1, -1), new Layout.Point(41, -41));
    Layout.Point guessed = layout.places().get(2);
    assertThat(Math.hypot(guessed.x() - 41, guessed.y() + 41)).isCloseTo(1, within(1e-9));
  }

  @Test
  void coordinatesThatAreAllTheSameAreNone() {
    assertThat(Layout.of(tree(new int[] {-1, 0, 1}, node -> OptionalDouble.of(0))).schematic())
        .isTrue();
  }

  private static Network tree(int[] parents, IntFunction<OptionalDouble> coordinate) {
    List<Network.Node> nodes = new ArrayList<>();
    List<Network.Link> links = new ArrayList<>();
    for (int node = 0; node < parents.length; node++) {
      String id = "n" + node;
      nodes.add(
          new Network.Node(id, coordinate.apply(node), coordinate.apply(node), ON, ONE, 0, 2));
      if (parents[node] >= 0) {
        links.add(
            new Network.Link(
                () -> id, "branch", "n" + parents[node], id, false, Optional.empty(), ON, ONE));
      }
    }
    return new Network(false, 1, nodes, links, List.of());
  }
}
