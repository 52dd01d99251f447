package org.ienr.modeling.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ienr.modeling.file.Samples.linearPart;

import java.nio.file.Path;
import org.ienr.modeling.Model;
import org.ienr.modeling.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LpReaderTest {
  @TempDir Path folder;

  /** A semicolon stands for a line end. */
  private Path file(String lines) {
    return Samples.save(folder, "lp", lines.replace(';', '\n'));
  }

  private Model read(String lines) {
    return ModelFiles.read(file(lines));
  }

  @Test
  void agreesWithTheSameModelInMps() {
    Model lp = read(Samples.LP);
    Model mps = Samples.read(folder, "mps", Samples.MPS);
    assertThat(linearPart(lp)).containsExactlyInAnyOrderElementsOf(linearPart(mps));
    assertThat(lp.toProblem().cones()).hasSize(2);
    assertThat(lp.toProblem().indicators()).filteredOn(row -> row.on()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2x+3y<=4 | [2 x, 3 y] in ..4",
        "c: 2e1x - - .5 y => -4 | [20 x, 0.5 y] in -4..",
        "c:;+2;x;-;y;=<;4 | [2 x, -1 y] in ..4",
        "x - 1 + x > 2 \\ a note | [2 x] in 3..",
        "8a: 3 * x == 6 | [3 x] in 6..6",
        "-2 <= x - y <= 2 | [1 x, -1 y] in -2..2",
        "c: 5 >= x + 1 >= 2 | [1 x] in 1..4",
        "2 <= x + y | [1 x, 1 y] in 2..",
        "-inf <= x <= 3 | [1 x] in ..3",
        "c: <= -1 | [] in ..-1",
        "0 >= 1; -x <= 3 | [-1 x] in ..3",
        "a: x <= 1 b: y <= 2 | [1 y] in ..2",
        "f[1,-2] + g(a/b).c#1 = 0 | [1 f[1,-2], 1 g(a/b).c#1] in 0..0",
        "gen + 2 end - bin >= 1 | [1 gen, 2 end, -1 bin] in 1..",
        "bounds: max + st <= 1 | [1 max, 1 st] in ..1",
        "x <= 9;Lazy Constraints; y <= 1;User Cuts; x <= 10 | [1 y] in ..1"
      })
  void readsRows(String row, String expected) {
    assertThat(linearPart(read("min;st; " + row + ";end"))).endsWith(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "x >= -1; x <= 2, in -1..2",
    "-INF <= x <= +Infinity, in ..",
    "3 >= x, in 0..3",
    "x = 2, in 2..2",
    "x FREE, in ..",
    "x <= 1e30;Generals; x, whole 0..",
    "x = 0;bin; x;gen;semi, whole 0..0",
    "x free;Binaries;x;Semi-Continuous, whole 0..1"
  })
  void readsBounds(String bounds, String domain) {
    assertThat(linearPart(read("MINIMIZE; x + 2;Subject To;Bounds; " + bounds + ";End")))
        .containsExactly("min 2", "1 x " + domain);
  }

  @Test
  void takesTheBoundsThatASetOrAnIndicatorNeedsFromTheRows() {
    Model model =
        read(
            "min a + b + c + d;st; a + 2 b = 4; c - a + d <= 1; z = 1 -> c <= 0;bin z;sos; S1:: a:1 b:2;end");
    assertThat(linearPart(model))
        .startsWith("min 0", "1 a in 0..4", "1 b in 0..2", "1 c in 0..5", "1 d in 0..");
  }

  @Test
  void tellsVariablesFromHeadings() {
    assertThat(linearPart(read("max -gen + bin st gen <= 1;bounds; bin free;gen; bin; gen;end")))
        .containsExactly("max 0", "-1 gen whole 0..", "1 bin whole ..", "[1 gen] in ..1");
  }

  @Test
  void aSetOfTheSecondKindAllowsTwoNeighboursByWeight() {
    Model model = read("min a + b + c;bounds; a <= 1; b <= 1; c <= 1;sos; s: S2:: a:1 b:3 c:2;end");
    assertThat(model.check(Point.of(model, new double[] {1, 0, 1}))).isEmpty();
    assertThat(model.check(Point.of(model, new double[] {0, 1, 1}))).isEmpty();
    assertThat(model.check(Point.of(model, new double[] {1, 1, 0}))).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "max: 3x | 1 | lp_solve",
        "min; x y;end | 2 | 'y' is not expected",
        "min; x;st; x >= 1 | 4 | ends early",
        "min; x;st; x >= y;end | 4 | every variable on the left",
        "min; x;st; x >= 2 y; y <= 1;end | 4 | 'y' is not expected",
        "min; x;st; x >= 2 + y <= 1;end | 4 | '+' is not expected",
        "min; x;st; 1,5x >= 2;end | 4 | ',' is not expected",
        "min; −x;end | 2 | not an operator",
        "min; x;st; 1 <= x >= 2;end | 4 | same way",
        "min; x;st; x^2 <= 2;end | 4 | inside [ ]",
        "min; x;st; [ x^3 ] <= 2;end | 4 | x ^ 2",
        "min; [ x^2 ] + y;end | 2 | ] / 2",
        "min; 1e999 x;end | 2 | too large",
        "min; x;st; z = 2 -> x <= 1;end | 4 | z = 0 or z = 1",
        "min; x;bounds; 1 <= x >= 2;end | 4 | Write a bound",
        "min; x;General Constraints; g: x = MAX ( y );end | 3 | linear or quadratic",
        "min; x + y;General; x;Binarys; y;end | 5 | Correct the heading",
        "min; x;end; x >= 1 | 4 | last word"
      })
  void refusesWithTheLine(String text, int line, String words) {
    Samples.assertRefused(file(text), line, words);
  }
}
