package org.ienr.modeling.file;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ienr.modeling.file.Samples.allows;
import static org.ienr.modeling.file.Samples.linearPart;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ienr.modeling.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The forms that PuLP, Pyomo, JuMP, linopy, Gurobi and CPLEX write. A semicolon ends a line. */
class OtherWritersTest {
  private static final String GUROBI =
      "\\ LP format - for model browsing. Use MPS format to capture full model detail.;";
  private static final String PULP = "\\* plan *\\;";

  @TempDir Path folder;

  private Path file(String extension, String lines) {
    return Samples.save(folder, extension, lines.replace(';', '\n'));
  }

  private String content(String extension, String lines) {
    return content(file(extension, lines));
  }

  private static String content(Path file) {
    return String.join("; ", linearPart(ModelFiles.read(file)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          variable-named-gen.lp | min 0; 45 battery whole 0..1; 50 gen whole 0..1; 20 tie whole 0..1; [40 battery, 100 gen, 30 tie] in 80..
          lazy-level.lp | max 0; 1 x in 0..; [1 x] in ..100; [1 x] in ..10
          lazy-level.mps | min 0; -1 x in 0..; [1 x] in ..100; [1 x] in ..10
          objsense-before-name.mps | max 0; 4 chairs whole 0..; 7 tables whole 0..; [3 chairs, 5 tables] in ..17
          unlabelled-empty-row.lp | min 0; 1 x in 0..; [1 x] in 2..; [] in -1..
          cancelled-terms-objective.lp | max 0; 0 swap in 0..; 5 sold in 0..; [1 sold] in ..3
          cancelled-terms-row.lp | min 0; 1 spare in 0..; 0 flow in 0..; [] in 1..
          """)
  void readsWholeFiles(String name, String expected) throws URISyntaxException {
    Path file = Path.of(requireNonNull(getClass().getResource(name)).toURI());
    assertThat(content(file)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gen",
        "GEN",
        "bin",
        "binary",
        "general",
        "integer",
        "semi",
        "sos",
        "end",
        "End",
        "min",
        "max",
        "st",
        "bound",
        "bounds",
        "free",
        "subject",
        "pwl",
        "scenario"
      })
  void aVariableMayBeNamedLikeAKeyword(String name) {
    List<String> layouts =
        List.of(
            PULP + "Maximize;OBJ: @ + z;Subject To;c: @ + z <= 4;Generals;@;Binaries;z;End",
            "max;obj:;+1 @;+1 z;s.t.;c:;+1 @;+1 z;<= 4;bounds; 0 <= @;general;  @;binary;  z;end",
            GUROBI + "Maximize;  @ + z;Subject To; c:;   @ + z <= 4;Binaries; z;Generals; @;End",
            "maximize;obj: 1 @ + 1 z;subject to;c: 1 @ + 1 z <= 4;Bounds;@ >= 0;General;@;Binary;z;End");
    for (String layout : layouts) {
      assertThat(content("lp", layout.replace("@", name)))
          .as(layout)
          .isEqualTo("max 0; 1 @ whole 0..; 1 z whole 0..1; [1 @, 1 z] in ..4".replace("@", name));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Maximize;  gen;Subject To; c: x <= 1;End | max 0; 1 gen in 0..; 0 x in 0..; [1 x] in ..1
          max; x +;gen;st;end | max 0; 1 x in 0..; 1 gen in 0..
          min;st; st - x <= 1;end | min 0; 0 st in 0..; 0 x in 0..; [1 st, -1 x] in ..1
          min gen + x;bin;gen; x;end | min 0; 1 gen in 0..; 1 x whole 0..
          min; x + y;Binary;x;gen;y;End | min 0; 1 x whole 0..1; 1 y whole 0..
          minimize;obj: 0;subject to;Bounds;Binary;spare;z_1_;End | min 0; 0 spare whole 0..1; 0 z_1_ whole 0..1
          minimize;obj: ;subject to;c: 1 <=  <= 2;d: 0 = 0;End | min 0; [] in 1..2; [] in 0..0
          \\* plan *\\;Minimize;OBJ: Gen + x;Binaries;x;Gen;End | min 0; 1 Gen whole 0..1; 1 x whole 0..1
          min;obj:;+2.0 x(-2,a:b)#1;s.t.;end | min 0; 2 x(-2,a:b)#1 in 0..
          min;st; >= 1; = 0;end | min 0; [] in 1..; [] in 0..0
          min;st;Lazy Constraints 1; x <= 1;Lazy Constraints 3; c: x <= 2;end | min 0; 0 x in 0..; [1 x] in ..1; [1 x] in ..2
          min;st;Lazy Constraints; 2; x <= 1;end | min 0; 0 x in 0..; [2 x] in ..1
          min;st; c: x - Rgc = 1;Bounds; 0 <= Rgc <= 2;end | min 0; 0 x in 0..; 0 Rgc in 0..2; [1 x, -1 Rgc] in 1..1
          """)
  void readsLp(String lines, String expected) {
    assertThat(content("lp", lines)).isEqualTo(expected);
  }

  @Test
  void onlyGurobisNamesHoldOperators() {
    String lines = "Minimize;  n-e[1] + 1e+06 s+;Subject To; 1-2: n-e[1] >= 1;End";
    List<String> warnings = new ArrayList<>();
    assertThat(linearPart(ModelFiles.read(file("lp", GUROBI + lines), warnings::add)))
        .containsExactly("min 0", "1 n-e[1] in 0..", "1000000 s+ in 0..", "[1 n-e[1]] in 1..");
    assertThat(warnings).singleElement().asString().contains(":3: 'n-e[1]' is one name");
    assertThat(content("lp", "min n-e;end")).isEqualTo("min 0; 1 n in 0..; -1 e in 0..");
  }

  @Test
  void gurobisOtherSectionsKeepTheirMeaning() {
    Model plain = ModelFiles.read(file("lp", Samples.LP));
    String spaced = Samples.LP.replace("End", "Semi-continuous;End").replace("] / 2", "]/2");
    assertThat(linearPart(ModelFiles.read(file("lp", GUROBI + spaced))))
        .isEqualTo(linearPart(plain));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "min gen + x + y;bin;x;gen;y;end | 4 | may be a heading or a variable",
        "min gen + y;Binary;gen;gen;y;End | 4 | may be a heading or a variable",
        "min x + y;Binaries; x gen y;End | 3 | may be a heading or a variable",
        "min x + y;Binary;x;Genrals;y;End | 4 | Correct the heading",
        "min x;Binaries; x;Scenario high;Bounds; x = 1;End | 4 | each scenario",
        "Minimize multi-objectives; a: Priority=2 Weight=1; x;End | 1 | several objectives",
        GUROBI + "Maximize multi-objectives; a: Priority=2; x;End | 2 | several objectives",
        "min x;Lazy Constraints -1; x <= 1;end | 2 | level 1, 2 or 3",
        "min x;st; x >= 1 <= 2;end | 3 | one relation",
        "min x;st; c: z = 1 <-> x >= 1;end | 3 | one relation",
        PULP + "Minimize;OBJ: 1 + 2;Subject To;c: 1 + 2 >= 1;End | 5 | stands alone",
        PULP + "Minimize;OBJ: x + 2nd;End | 3 | '2nd' may be a name"
      })
  void refusesLpWithTheLine(String lines, int line, String words) {
    Samples.assertRefused(file("lp", lines), line, words);
  }

  @ParameterizedTest
  @CsvSource({
    "OBJSENSE; MAX;NAME, max",
    "OBJSENSE MAX;NAME plan, max",
    "OBJNAME; c;NAME plan;OBJSEN; MAX, max",
    "*SENSE:Maximize;NAME plan, max",
    "*SENSE:Minimize;NAME plan, min",
    "*SENSE:Maximize;NAME plan;OBJSENSE; MIN, min"
  })
  void findsTheDirectionOfMps(String start, String direction) {
    assertThat(content("mps", start + ";ROWS; N c;COLUMNS; x c 1;ENDATA"))
        .isEqualTo(direction + " 0; 1 x in 0..");
  }

  @Test
  void readsLazyRowsOfEveryLevel() {
    String lines = "ROWS; N c;LAZYCONS 1; L a;LAZYCONS 3; G b;COLUMNS; x a 1 b 2;RHS; a 5;ENDATA";
    assertThat(content("mps", lines)).endsWith("[1 x] in ..5; [2 x] in 0..");
  }

  @Test
  void pyomoListsBothTrianglesOfTheObjective() {
    String lines = "ROWS; N c;COLUMNS; x c 0; y c 0;QUADOBJ; x x 2; x y 1; y x 1; y y 4;ENDATA";
    Model model = ModelFiles.read(file("mps", "* Source:     Pyomo MPS Writer;" + lines));
    // x² + xy + 2y² is 11 at (1, 2).
    assertThat(allows(model, 1, 2, 11)).isTrue();
    assertThat(allows(model, 1, 2, 10.99)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ROWS; N  a 2 1 0 0; N  b 1 1 0 0;ENDATA | 2 | several objectives",
        "ROWS; N c;COLUMNS; x c 1;SCENARIOS; NAME high;ENDATA | 5 | not a section"
      })
  void refusesMpsWithTheLine(String lines, int line, String words) {
    Samples.assertRefused(file("mps", lines), line, words);
  }
}
