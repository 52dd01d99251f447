package org.ienr.modeling.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ienr.modeling.Algebra.square;
import static org.ienr.modeling.Algebra.when;
import static org.ienr.modeling.file.Samples.linearPart;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.ienr.modeling.ConstraintFamily;
import org.ienr.modeling.Family;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Model;
import org.ienr.modeling.Var;
import org.ienr.modeling.file.internal.Numbers;
import org.ienr.modeling.file.internal.Replacement;
import org.ienr.modeling.file.internal.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFilesTest {
  @TempDir Path folder;

  private Model rewritten(Model model, String extension, WriteOption... options) {
    Path file = folder.resolve("new/written." + extension);
    ModelFiles.write(model, file, options);
    return ModelFiles.read(file);
  }

  @ParameterizedTest
  @CsvSource({"a.mps,true", "a.LP.GZ,true", "a.cbf.gz,true", "a.gz,false", "lp,false", "/,false"})
  void knowsModelFilesByName(String name, boolean known) {
    assertThat(ModelFiles.isModelFile(Path.of(name))).isEqualTo(known);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-8,false", "ISO-8859-1,false"})
  void readsCommonEncodings(String charset, boolean marked) throws IOException {
    String text = (marked ? "\ufeff" : "") + "min\r\n 2\u00a0café\r\nend\r\n";
    Path file = Files.writeString(folder.resolve("a.lp"), text, Charset.forName(charset));
    assertThat(linearPart(ModelFiles.read(file))).containsExactly("min 0", "2 café in 0..");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mps", "lp", "mps.gz"})
  void keepsEveryDigit(String extension) {
    Model model = new Model("digits");
    Var x = model.continuous("x").between(-1.0 / 3, Math.PI).scalar();
    Var n = model.integer("n").atMost(-2).scalar();
    Var k = model.integer("k").atLeast(0).scalar();
    model.continuous("idle").scalar();
    model.require("r", x.times(1e-17).plus(n.times(0.1 + 0.2)).le(1e19));
    model.maximize("o", x.plus(n).plus(k).minus(2.0 / 7));
    assertThat(linearPart(rewritten(model, extension))).isEqualTo(linearPart(model));
  }

  @ParameterizedTest
  @CsvSource({
    "mps, 'flow[a_b,1] flow[a_b,1]#2 8a inflow'",
    "lp, 'flow(a_b,1) flow(a_b,1)#2 _8a _inflow'"
  })
  void namesStayRecognisable(String extension, String names) {
    Model model = new Model("names");
    model.binary("flow").over(IndexSet.of("s", List.of("a b", "a\nb")), IndexSet.range("t", 1, 1));
    model.binary("8a").scalar();
    model.binary("inflow").scalar();
    assertThat(rewritten(model, extension).families())
        .map(Family::name)
        .containsExactlyElementsOf(Source.fields(names));
  }

  @Test
  void fixedNumbersFitTheirField() {
    Random random = new Random(3);
    for (int exponent = -300; exponent <= 300; exponent++) {
      double value = random.nextGaussian() * Math.pow(10, exponent);
      String text = Numbers.within(12, value);
      assertThat(text).hasSizeLessThanOrEqualTo(12);
      assertThat(Numbers.parse(text)).isCloseTo(value, withinPercentage(1e-3));
    }
  }

  @Test
  void fixedMpsKeepsToItsColumns() throws IOException {
    Model model = Samples.read(folder, "lp", Samples.LP.replace("least", "a_long_name"));
    Model asFree = rewritten(model, "mps", WriteOption.FIXED_MPS);
    // With a blank inside a name, the file can be read only by its columns.
    String text = Files.readString(folder.resolve("new/written.mps")).replace("most", "m st");
    Model counted = Samples.read(folder, "mps", text);
    assertThat(linearPart(counted)).isEqualTo(linearPart(asFree));
    assertThat(counted.constraints()).map(ConstraintFamily::name).startsWith("m st", "R1", "equal");
  }

  @Test
  void anImplicationWithNoBigMStaysAnIndicator() {
    Model model = new Model("open");
    Var x = model.continuous("x").scalar();
    model.minimize("o", x);
    model.require("if", when(model.binary("z").scalar()).then(x.le(3)));
    for (String extension : List.of("mps", "lp")) {
      assertThat(rewritten(model, extension).toProblem().indicators())
          .isEqualTo(model.toProblem().indicators());
    }
    assertThatThrownBy(() -> rewritten(model, "cbf")).hasMessageContaining("'if', an implication");
  }

  @Test
  void cbfTakesAParabolaOnlyRelaxed() {
    Model model = new Model("parabola");
    Var x = model.continuous("x").between(0, 2).scalar();
    model.require("p", square(x).eq(model.continuous("y").scalar()));
    assertThatThrownBy(() -> rewritten(model, "cbf")).hasMessageContaining("cannot hold 'p'");
    assertThat(folder).isEmptyDirectory();
    Model relaxed = rewritten(model, "cbf", WriteOption.CONVEX);
    assertThat(List.of(3.9, 4.0, 4.1))
        .filteredOn(y -> Samples.allows(relaxed, 2, y))
        .containsExactly(4.0, 4.1);
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() {
    Path file = Samples.save(folder, "lp", "old");
    Replacement.Text failing =
        out -> {
          out.write("new".repeat(100_000));
          throw new IOException("full");
        };
    assertThatThrownBy(() -> Replacement.write(file, failing)).hasMessage("full");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("model.lp");
  }

  @Test
  void saysWhyAPathIsOfNoUse() {
    Samples.assertRefused(folder.resolve("none.mps"), 0, "no such file");
    Samples.assertRefused(folder.resolve("model.txt"), 0, ".mps, .lp or .cbf");
    Path inAFile = Samples.save(folder, "lp", "").resolve("a.lp");
    assertThatThrownBy(() -> ModelFiles.write(new Model("m"), inAFile))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("is no folder");
  }
}
