package org.ienr.modeling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.entry;
import static org.ienr.modeling.Algebra.norm;
import static org.ienr.modeling.Algebra.square;
import static org.ienr.modeling.Algebra.sum;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IndexingTest {
  private final Model model = new Model("indices");
  private final IndexSet<Integer> two = IndexSet.range("two", 1, 2);
  private final Timeline steps = Timeline.of(4);

  private Point counting() {
    return Point.of(
        model, IntStream.rangeClosed(1, model.variableCount()).asDoubleStream().toArray());
  }

  @Test
  void sumsRunOverUpToFourSets() {
    var x = model.continuous("x").over(two, two, two, two);
    assertThat(counting().value(sum(two, two, two, two, x::at))).isEqualTo(136);
    assertThat(counting().value(sum(x))).isEqualTo(136);
    assertThat(counting().value(sum(two, two, two, (i, j, k) -> x.at(1, i, j, k).times(k))))
        .isEqualTo(16 + 2 * 20);
    assertThat(counting().values(x)).hasSize(16).containsEntry(List.of(2, 1, 1, 2), 10.0);
  }

  @Test
  void normsAndSquaresRunOverASet() {
    var x = model.continuous("x").over(two);
    model.require("norm", norm(two, x::at).le(2.2));
    model.require("square", square(two, x::at).le(5));
    assertThat(model.check(counting())).extracting(Violation::family).containsExactly("norm");
    assertThat(counting().values(x)).containsExactly(entry(1, 1.0), entry(2, 2.0));
  }

  @Test
  void aSparseFamilyTakesItsIndicesOneByOne() {
    var x =
        model
            .continuous("x")
            .over(two, i -> steps.after(steps.at(i)))
            .initially(i -> 10 * i)
            .atMost((i, t) -> i + t.number());
    assertThat(x.size()).isEqualTo(5);
    assertThat(x.at(2, steps.at(3))).hasToString("x[2, 3]");
    assertThat(x.at(2, steps.at(3)).upperBound()).isEqualTo(5);
    assertThat(counting().value(x.before(2, steps.at(3)))).isEqualTo(20);
    assertThat(x.before(2, steps.at(4))).isEqualTo(x.at(2, steps.at(3)));
    assertThat(counting().values(x)).containsEntry(new Pair<>(2, steps.at(4)), 5.0);
    assertThat(Selection.withIndex(model, index -> index.equals(2)).size()).isEqualTo(2);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> x.at(2, steps.at(2)))
        .withMessageContaining("x: (2, 2) is not in");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> x.after(1, steps.at(4)))
        .withMessageContaining("Nothing comes after x[1, 4]");
  }

  @Test
  void aSparseFamilyMayHaveAThirdIndex() {
    var x =
        model
            .continuous("x")
            .over(two, i -> List.of("a" + i, "b"), steps)
            .initially((i, arc) -> arc.length());
    assertThat(x.after(2, "a2", steps.at(1))).hasToString("x[2, a2, 2]");
    assertThat(counting().value(x.before(2, "a2", steps.at(1)))).isEqualTo(2);
    assertThatIllegalArgumentException().isThrownBy(() -> x.after(1, "b", steps.at(4)));
  }

  @Test
  void windowsLookEitherWayWithinTheTimeline() {
    assertThat(steps.window(steps.at(3), 3)).extracting(Step::number).containsExactly(3, 4);
    assertThat(steps.windowEndingAt(steps.at(4), 2)).extracting(Step::number).containsExactly(3, 4);
    assertThat(steps.windowEndingAt(steps.at(2), Integer.MAX_VALUE))
        .extracting(Step::number)
        .containsExactly(1, 2);
    assertThat(steps.windowEndingAt(new Step(0), 2)).isEmpty();
    assertThat(steps.windowEndingAt(steps.at(2), -1)).isEmpty();
    assertThat(steps.beforeLast()).extracting(Step::number).containsExactly(1, 2, 3);
  }
}
