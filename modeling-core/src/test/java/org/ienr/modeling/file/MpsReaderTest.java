package org.ienr.modeling.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ienr.modeling.file.Samples.allows;
import static org.ienr.modeling.file.Samples.linearPart;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ienr.modeling.ConstraintFamily;
import org.ienr.modeling.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MpsReaderTest {
  @TempDir Path folder;

  /** A semicolon stands for a line end. */
  private Path file(String lines) {
    return Samples.save(folder, "mps", lines.replace(';', '\n'));
  }

  private Model read(String lines) {
    return ModelFiles.read(file(lines));
  }

  @Test
  void readsNamesSenseConstantAndMarkers() {
    Model model = read(Samples.MPS);
    assertThat(model).hasToString("sample");
    assertThat(model.constraints())
        .map(ConstraintFamily::name)
        .startsWith("most", "least", "equal", "disc", "maybe");
    assertThat(linearPart(model))
        .startsWith("max 5", "1 x in 0..8", "3 n whole -2..", "0 z whole 0..1", "0 y in ..")
        .contains("[2 x, 1 y] in 6..10", "[1 x] in 0..", "[1 n, -1 z] in 0..0");
  }

  @ParameterizedTest
  @CsvSource({
    "UP B x 4, in 0..4",
    "UP x 4, in 0..4",
    "UP B x 0, in 0..0",
    "UP B x -4, in ..-4",
    "LO B x -9; UP B x -4, in -9..-4",
    "UP B x -4; LO B x -9, in -9..-4",
    "UP B x 1e30; LO B x -Infinity, in ..",
    "FX B x 2.5D1, in 25..25",
    "FR B x, in ..",
    "FR x, in ..",
    "FR B x 0, in ..",
    "UP B x 3; MI B x, in ..3",
    "UP B x 3; PL B x, in 0..",
    "BV B x, whole 0..1",
    "BV x 1, whole 0..1",
    "LI B x 2, whole 2..",
    "ui B x 7, whole 0..7",
    "UP B x 4 $ a note, in 0..4"
  })
  void readsEveryTypeOfBound(String bounds, String domain) {
    assertThat(linearPart(read("ROWS; N c;COLUMNS; x c 1;BOUNDS; " + bounds + ";ENDATA")))
        .containsExactly("min 0", "1 x " + domain);
  }

  @ParameterizedTest
  @CsvSource({
    "L,2,3..5",
    "L,-2,3..5",
    "G,2,5..7",
    "G,-2,5..7",
    "E,2,5..7",
    "E,-2,3..5",
    "L,0,5..5"
  })
  void readsRanges(String type, String range, String limits) {
    String text = "ROWS; N c; %s r;COLUMNS; x r 1;RANGES; r %s;RHS; r 5;ENDATA";
    assertThat(linearPart(read(text.formatted(type, range)))).endsWith("[1 x] in " + limits);
  }

  @Test
  void readsFixedColumnsWithBlanksInNames() {
    Model model =
        read(
            """
            NAME
            ROWS
             N  all cost
             G  row 1
            COLUMNS
                x 1       all cost            2.   row 1               .5
            RHS
                          row 1               3.
            BOUNDS
             UP bnd 1     x 1                 9.
            ENDATA
            """);
    assertThat(linearPart(model)).containsExactly("min 0", "2 x 1 in 0..9", "[0.5 x 1] in 3..");
  }

  @Test
  void readsUnindentedDataWithNamesLikeHeadings() {
    Model model =
        read(
            "OBJSENSE MAXIMIZE;OBJNAME;b;ROWS;N a;N b;L r;COLUMNS;NAME\ta 1 b 2;NAME r 1;RHS;RHS r 4;ENDATA;notes");
    assertThat(linearPart(model)).containsExactly("max 0", "2 NAME in 0..", "[1 NAME] in ..4");
  }

  @Test
  void warnsOfWhatItLeavesOutOrAdds() {
    List<String> warnings = new ArrayList<>();
    Path file =
        file("ROWS; N c; N d; L r;COLUMNS; x r 1 d 1;RHS; A r 1; B r 2;BOUNDS; UP B y -1;ENDATA");
    assertThat(linearPart(ModelFiles.read(file, warnings::add)))
        .containsExactly("min 0", "0 x in 0..", "0 y in ..-1", "[1 x] in ..1");
    assertThat(warnings)
        .zipSatisfy(
            List.of(":3: 'd' is a free", ":9: 'B' is not", ":11: 'y' is not", ":11: 'y' has a neg"),
            (warning, words) -> assertThat(warning).contains(words));
  }

  @Test
  void crossedBoundsMakeAnInfeasibleModel() {
    assertThat(linearPart(read("ROWS; N c;COLUMNS; x c 1;BOUNDS; LO B x 2; UP B x 1;ENDATA")))
        .containsExactly("min 0", "1 x in 2..2", "[1 x] in ..1");
  }

  @Test
  void aSemicontinuousVariableIsZeroOrWithinItsBounds() {
    Model model = read("ROWS; N c;COLUMNS; x c 1;BOUNDS; LO B x 2; SC B x 5;ENDATA");
    assertThat(List.of(0.0, 1.0, 2.0, 5.0, 6.0))
        .filteredOn(x -> allows(model, x, 0) || allows(model, x, 1))
        .containsExactly(0.0, 2.0, 5.0);
  }

  @ParameterizedTest
  @CsvSource({"QUADOBJ; x y 1", "QSECTION c; y x 1", "QMATRIX; x y 1; y x 1"})
  void halvesAQuadraticObjective(String start) {
    Model model = read("ROWS; N c;COLUMNS; x c 0; y c 0;" + start + "; x x 2; y y 4;ENDATA");
    // x² + xy + 2y² is 11 at (1, 2).
    assertThat(allows(model, 1, 2, 11)).isTrue();
    assertThat(allows(model, 1, 2, 10.99)).isFalse();
  }

  @Test
  void readsConeSections() {
    Model model = read("ROWS; N c;COLUMNS; u c 1; v c 1; x c 1;CSECTION k 0 RQUAD; u; v; x;ENDATA");
    assertThat(allows(model, 1, 2, 2)).isTrue();
    assertThat(allows(model, 1, 2, 2.01)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        " x r 1;RHS| 6 | ends before ENDATA",
        " x typo 1;ENDATA| 5 | no row 'typo'",
        " x r 1,5;ENDATA| 5 | '1,5' is not a finite number",
        " x r 1d;ENDATA| 5 | not a finite number",
        " x r NaN;ENDATA| 5 | not a finite number",
        " x r 1; x r 2;ENDATA| 6 | two entries",
        " x r 1;RHS; r 1; r 2;ENDATA| 8 | second value",
        " x r 1;GENCONS;ENDATA| 6 | not a section",
        " x r 1;BOUNDS; XX B x 1;ENDATA| 7 | no type of bound",
        " x r 1;BOUNDS; UP B x;ENDATA| 7 | not a finite number",
        " x r 1;BOUNDS; LO B x 1e30;ENDATA| 7 | infinite",
        " x r 1; y r 1;QUADOBJ; x y 1; y x 1;ENDATA| 9 | both sides",
        " x r 1;QUADOBJ; x x -1;ENDATA| 6 | not convex",
        " x r 1; y r 1;QCMATRIX r; x y 1;ENDATA| 7 | neither convex",
        " x r 1;INDICATORS; IF r x 1;ENDATA| 7 | not binary",
        " x r 1;ENDATA;QUADOBJ; x x 1;ENDATA| 7 | after ENDATA"
      })
  void refusesWithTheLine(String rest, int line, String words) {
    Samples.assertRefused(file("ROWS; N c; L r;COLUMNS; " + rest), line, words);
  }
}
