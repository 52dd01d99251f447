package org.ienr.modeling.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ienr.modeling.Algebra.norm;
import static org.ienr.modeling.Disjunctions.sos1;
import static org.ienr.modeling.Disjunctions.sos2;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.ienr.modeling.Model;
import org.ienr.modeling.Point;
import org.ienr.modeling.Var;
import org.ienr.modeling.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisjunctionFilesTest {
  @TempDir Path folder;

  private final Model model = new Model("sets");

  DisjunctionFilesTest() {
    Var a = model.continuous("a").between(0, 4).scalar();
    Var b = model.continuous("b").semiContinuous(2, 5).scalar();
    Var c = model.integer("s1").semiContinuous(3, 6).scalar();
    model.require("pick", sos2(c, a, b));
    Var late = model.continuous("late").between(0, 9).scalar();
    model.require("disc", norm(b.minus(1), late).le(7));
  }

  private Path written(String extension, WriteOption... options) {
    Path file = folder.resolve("sets." + extension);
    ModelFiles.write(model, file, options);
    return file;
  }

  @Test
  void lpHasTheirSections() throws IOException {
    assertThat(Files.readString(written("lp")))
        .contains(
            " 2 <= b <= 5\n",
            "General\n _s1\nSemi-Continuous\n b _s1\nSOS\n pick: S2:: _s1:1 a:2 b:3\nEnd")
        .doesNotContain("switch");
  }

  @Test
  void mpsHasTheirBoundsAndSection() throws IOException {
    assertThat(Files.readString(written("mps")).replaceAll(" +", " "))
        .contains(
            " LO BND b 2\n SC BND b 5\n", " SI BND _s1 6\n", "SOS\n S2 pick\n _s1 1\n a 2\n b 3\n")
        .doesNotContain("switch");
  }

  @ParameterizedTest
  @CsvSource({"lp,false", "mps,false", "mps,true"})
  void theyMeanTheSameOnceRead(String extension, boolean fixed) {
    Model read =
        ModelFiles.read(fixed ? written(extension, WriteOption.FIXED_MPS) : written(extension));
    for (int k = 0; k < 36; k++) {
      int a = k % 2;
      int b = k / 2 % 3;
      int c = k / 6 % 3 * 2;
      int late = k / 18 * 8;
      Map<String, Integer> values = Map.of("a", a, "b", b, "_s1", c, "late", late);
      Point.Builder point = Point.builder(read);
      // The one other variable stands for the cone's term.
      read.families().stream()
          .filter(family -> !family.name().endsWith(".switch"))
          .forEach(
              family -> point.set(family.member(0), values.getOrDefault(family.name(), b - 1)));
      assertThat(read.check(point.build()).isEmpty())
          .as("%s", values)
          .isEqualTo(b != 1 && c != 2 && b * c == 0 && late == 0);
    }
  }

  @Test
  void cbfGetsTheirBinaries() {
    assertThat(ModelFiles.read(written("cbf")).toProblem().integerColumns()).hasSize(1 + 2 + 5);
  }

  @Test
  void aRelaxedModelIsWrittenRelaxed() {
    model.relaxIntegrality();
    Problem read = ModelFiles.read(written("lp")).toProblem();
    assertThat(read.hasIntegers()).isFalse();
    assertThat(read.indicators()).isEmpty();
  }

  @Test
  void aRepeatedMemberIsRefusedByName() {
    Var a = model.variable(0);
    assertThatThrownBy(() -> sos1(a, model.variable(1), a))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith("a stands twice in sos1");
    assertThatThrownBy(() -> sos2(a, a)).hasMessageStartingWith("a stands twice in sos2");
  }

  @ParameterizedTest
  @CsvSource({
    "lp, min| x + y|st|sos| pick: S1:: x:1 y:2 x:3|end, 5",
    "mps, ROWS| N o|COLUMNS| x o 1| y o 1|SOS| S2 pick| x 1| y 2| x 3|ENDATA, 7"
  })
  void aRepeatedMemberIsRefusedAtItsSetsLine(String extension, String text, int line)
      throws IOException {
    Path file = Files.writeString(folder.resolve("twice." + extension), text.replace('|', '\n'));
    assertThatThrownBy(() -> ModelFiles.read(file))
        .isInstanceOfSatisfying(ModelFileException.class, e -> assertThat(e.line()).isEqualTo(line))
        .hasMessageContaining("'pick' lists 'x' twice");
  }
}
