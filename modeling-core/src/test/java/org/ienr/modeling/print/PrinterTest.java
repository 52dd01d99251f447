package org.ienr.modeling.print;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.ienr.modeling.Algebra.constant;
import static org.ienr.modeling.Algebra.norm;
import static org.ienr.modeling.Algebra.square;
import static org.ienr.modeling.Algebra.sum;
import static org.ienr.modeling.Algebra.unless;

import java.util.List;
import org.ienr.modeling.Constraint;
import org.ienr.modeling.ConstraintFamily;
import org.ienr.modeling.Curve;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Model;
import org.ienr.modeling.Var;
import org.ienr.modeling.Vars1;
import org.ienr.modeling.print.internal.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrinterTest {
  static Model everyKind() {
    Model model = new Model("kinds");
    IndexSet<Integer> two = IndexSet.range("two", 1, 2);
    Vars1<Integer> x = model.continuous("x").between(0, 5).over(two);
    Vars1<Integer> n = model.integer("n").over(two).atLeast(k -> k - 1);
    Var y = model.continuous("y").scalar();
    Var z = model.binary("z").scalar();
    model.forAll("row", two, k -> k == 1 ? Constraint.none() : x.at(k).plus(1).le(y.times(2)));
    model.require("both", y.negated().between(-1, 2.5e-7).and(n.at(1).ge(3)));
    model.require("norm", norm(x.at(1), y.minus(1)).le(z.times(60)));
    model.require("rotated", square(y, x.at(1).times(2)).le(x.at(2), y.plus(1)));
    model.require("parabola", square(x.at(1)).eq(y));
    model.require("implied", unless(z).then(y.plus(2).eq(5)));
    model.require("curve", Curve.from(0, 0).to(2, 1).contains(x.at(1), y));
    model.maximize("gain", sum(two, x::at)).minus("fee", z.times(0.1).plus(3));
    return model;
  }

  @Test
  void printsEveryKindAsText() {
    assertThat(Printer.text(everyKind()).model())
        .isEqualTo(
            """
            model kinds
            maximize
              gain: x[1] + x[2]
              fee: -0.1 z - 3
            subject to
              row[2]: x[2] - 2 y <= -1
              both: -1 <= -y <= 2.5e-7
              both: n[1] >= 3
              norm: norm(x[1], y - 1) <= 60 z
              rotated: y^2 + (2 x[1])^2 <= x[2] * (y + 1)
              parabola: x[1]^2 = y
              implied: z = 0 => y = 3
              curve: (x[1], y) on the curve (0, 0), (2, 1)
            variables
              0 <= x[*] <= 5
              n[1] >= 0, integer
              n[2] >= 1, integer
              y free
              z binary
            """);
  }

  @Test
  void printsEveryKindAsLatex() {
    String latex = Printer.latex(everyKind()).model();
    assertThat(latex.replaceAll("\\\\text(it)?\\{(\\w+)}", "$2"))
        .isEqualTo(
            """
            \\begin{align*}
            & \\textbf{model kinds} \\\\
            & \\textbf{maximize} \\\\
            & \\quad gain\\colon\\; x_{1} + x_{2} \\\\
            & \\quad fee\\colon\\; -0.1\\,z - 3 \\\\
            & \\textbf{subject to} \\\\
            & \\quad row_{2}\\colon\\; x_{2} - 2\\,y \\le -1 \\\\
            & \\quad both\\colon\\; -1 \\le -y \\le 2.5 \\cdot 10^{-7} \\\\
            & \\quad both\\colon\\; n_{1} \\ge 3 \\\\
            & \\quad norm\\colon\\; \\lVert (x_{1}, y - 1) \\rVert_2 \\le 60\\,z \\\\
            & \\quad rotated\\colon\\; y^2 + (2\\,x_{1})^2 \\le x_{2} \\cdot (y + 1) \\\\
            & \\quad parabola\\colon\\; x_{1}^2 = y \\\\
            & \\quad implied\\colon\\; z = 0 \\implies y = 3 \\\\
            & \\quad curve\\colon\\; (x_{1}, y) \\text{ on the curve } (0, 0), (2, 1) \\\\
            & \\textbf{variables} \\\\
            & \\quad 0 \\le x_{\\ast} \\le 5 \\\\
            & \\quad n_{1} \\ge 0, \\text{ integer } \\\\
            & \\quad n_{2} \\ge 1, \\text{ integer } \\\\
            & \\quad y \\text{ free } \\\\
            & \\quad z \\text{ binary }
            \\end{align*}
            """);
  }

  @Test
  void usersTextStaysText() {
    Model model = new Model("odd");
    IndexSet<String> names = IndexSet.of("names", List.of("}\\input{a}%$&#_^~<|>--"));
    Vars1<String> x = model.continuous("2 \"x\"").over(names);
    ConstraintFamily family = model.forAll("a\n\033[2J\u202e", names, s -> x.at(s).le(1));
    assertThat(Printer.text(model).family(family))
        .isEqualTo(
            "  a\\u000a\\u001b[2J\\u202e[}\\input{a}%$&#_^~<|>--]:"
                + " \"2 \\\"x\\\"\"[}\\input{a}%$&#_^~<|>--] <= 1\n");
    assertThat(Printer.latex(model).family(family))
        .contains(
            "\\text{a\\textbackslash{}u000a",
            "_{\\text{\\}\\textbackslash{}input\\{a\\}\\%\\$\\&\\#\\_\\textasciicircum{}"
                + "\\textasciitilde{}\\textless{}\\textbar{}\\textgreater{}-{}-}}")
        .doesNotContain("\\input", "\033", "\u202e");
    assertThat(Sizes.of(model).toString()).contains("a\\u000a\\u001b").doesNotContain("\033");
  }

  @Test
  void longSumsWrapAndLargeFamiliesAreAbridged() {
    Model model = new Model("large");
    IndexSet<Integer> many = IndexSet.range("many", 1, 50);
    Vars1<Integer> x = model.continuous("x").over(many);
    ConstraintFamily family = model.forAll("all", many, k -> sum(many, x::at).le(k));
    String one = Printer.text(model).members(family, List.of(6));
    assertThat(one.lines()).hasSizeGreaterThan(3).allMatch(line -> line.length() <= 100);
    assertThat(one.replaceAll("\\s+", " ")).startsWith(" all[7]: x[1] +").endsWith("x[50] <= 7 ");
    assertThat(one.chars().filter(c -> c == 'x')).hasSize(50);
    assertThat(Printer.latex(model).members(family, List.of(6))).contains("\\qquad\\quad {} + ");
    assertThat(Printer.text(model).abridged(1, 2).family(family))
        .isEqualTo("  all[1]: x[1] + x[2] + ... (48 more) <= 1\n  ... (49 more)\n");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Printer.text(model).members(family, List.of(50)))
        .withMessageContaining("no member 50");
  }

  @Test
  void printsWhatIsEmpty() {
    Model model = new Model("empty");
    assertThat(Printer.text(model).model()).isEqualTo("model empty\n");
    assertThat(Printer.latex(model).family(model.require("none", Constraint.none()))).isEmpty();
    Constraint bare = constant(1).le(3).and(norm().le(1)).and(square(constant(-2)).le(5));
    assertThat(Printer.text(model).family(model.require("bare", bare)))
        .isEqualTo("  bare: 0 <= 2\n  bare: 0 <= 1\n  bare: (-2)^2 <= 5\n");
  }

  @ParameterizedTest
  @CsvSource({
    "0.30000000000000004, 0.3",
    "-0.0, 0",
    "100000000, 100000000",
    "1e9, 1e9",
    "-0.00001234, -1.234e-5",
    "0.0001, 0.0001",
    "-Infinity, -inf"
  })
  void numbersAreShort(double value, String shown) {
    assertThat(Text.number(value)).isEqualTo(shown);
  }

  @Test
  void sizesAreCountedByFamily() {
    assertThat(Sizes.of(everyKind()))
        .hasToString(
            """
            variables  continuous  binary  integer  fixed
            x                   2       0        0      0
            n                   0       0        2      0
            y                   1       0        0      0
            z                   0       1        0      0
            total               3       1        2      0

            constraints  members  rows  cones  parabolas  implications  curves  nonzeros
            row                1     1      0          0             0       0         2
            both               1     2      0          0             0       0         2
            norm               1     0      1          0             0       0         3
            rotated            1     0      1          0             0       0         4
            parabola           1     0      0          1             0       0         2
            implied            1     0      0          0             1       0         2
            curve              1     0      0          0             0       1         2
            total              7     3      2          1             1       1        17
            """);
  }
}
