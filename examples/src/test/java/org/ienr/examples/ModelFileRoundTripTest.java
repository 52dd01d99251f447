package org.ienr.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ienr.modeling.Algebra.constant;
import static org.ienr.modeling.Algebra.norm;
import static org.ienr.modeling.Algebra.square;
import static org.ienr.modeling.Algebra.sum;
import static org.ienr.modeling.Algebra.unless;
import static org.ienr.modeling.Algebra.when;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ienr.blocks.Formulation;
import org.ienr.modeling.Curve;
import org.ienr.modeling.Expr;
import org.ienr.modeling.Family;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Model;
import org.ienr.modeling.Var;
import org.ienr.modeling.file.ModelFiles;
import org.ienr.modeling.file.WriteOption;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Status;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class ModelFileRoundTripTest {
  private static final List<String> AWKWARD_NAMES =
      List.of(
          ("a b|a_b|a\nb|1|.5|e|E1|e+1|inf|inflow|NaN|free|End|st|s.t.|subject|to|bin|int|max|sos|RHS"
                  + "|BND|RNG|NAME|ENDATA|MARKER|'MARKER'|*x|$x|\\x|x:y|x<=1|[x]|-x|x^2|a/b|;|,|#|obj"
                  + "|Zürich|東京|大阪|😀|\033[2J|\0|"
                  + "x".repeat(600)
                  + "|"
                  + "x".repeat(601))
              .split("\\|", -1));

  @TempDir Path folder;

  private Path written(Model model, String extension, WriteOption... options) {
    Path file = folder.resolve("model." + extension);
    ModelFiles.write(model, file, options);
    return file;
  }

  private static double optimum(Model model) {
    Solution solution = Solver.named("highs").solve(model, SolveOptions.defaults().withGap(1e-5));
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    return solution.objective();
  }

  private static void assertOptimum(Path file, double expected) {
    assertThat(optimum(ModelFiles.read(file)))
        .as("%s", file)
        .isCloseTo(expected, within(1e-4 * Math.max(1, Math.abs(expected))));
  }

  @Test
  void theGuideWritesAndReadsAModel() {
    Model model = new Model("guide");
    model.maximize("output", model.continuous("kw").between(0, 50).scalar());

    Path file = folder.resolve("dispatch.mps.gz");
    ModelFiles.write(model, file);
    List<String> warnings = new ArrayList<>();
    Model read = ModelFiles.read(file, warnings::add);
    Map<String, Var> byName =
        read.families().stream().collect(Collectors.toMap(Family::name, f -> f.member(0)));

    assertThat(Solver.named("highs").solve(read).value(byName.get("kw"))).isEqualTo(50);
    assertThat(warnings).isEmpty();
  }

  @Test
  void anyNameIsReadBackByUsAndByHighs() {
    Model model = new Model("a model\nENDATA");
    List<Var> all = new ArrayList<>();
    for (String name : AWKWARD_NAMES) {
      Var x = model.integer(name).atLeast(-1).scalar();
      all.add(x);
      model.require(name, x.between(-0.5, all.size() + 0.5));
    }
    model.maximize("RHS", sum(all, x -> x));
    for (Supplier<Path> write : linearForms(model)) {
      Path file = write.get();
      HighsReader.assertAgrees(file);
      assertOptimum(file, all.size() * (all.size() + 1) / 2.0);
    }
  }

  private List<Supplier<Path>> linearForms(Model model) {
    return List.of(
        () -> written(model, "mps"),
        () -> written(model, "lp"),
        () -> written(model, "mps", WriteOption.FIXED_MPS));
  }

  @Test
  void highsAgreesOnEveryKindOfBoundAndRow() {
    double none = Double.POSITIVE_INFINITY;
    double[][] bounds = {
      {0, none}, {-none, none}, {-none, -2}, {-none, 0}, {-3, -1}, {0, 0}, {0, 1}, {1, 1}, {2, none}
    };
    Model model = new Model("kinds");
    for (int k = 0; k < bounds.length; k++) {
      model.integer("idle" + k).between(bounds[k][0], bounds[k][1]).scalar();
      Var x = model.continuous("x" + k).between(bounds[k][0], bounds[k][1]).scalar();
      model.require("range" + k, x.times(1.0 / 3).between(k - 6.1, 0.1 * k));
      model.require("sides" + k, x.le(k).and(x.ge(-k)).and(x.times(1e-7).eq(k)));
      model.minimize("cost" + k, x.times(k - 4).plus(0.25));
    }
    model.require("empty", constant(0).le(1));
    linearForms(model).forEach(write -> HighsReader.assertAgrees(write.get()));
  }

  @Test
  void randomModelsKeepTheirOptimum() {
    for (int seed = 0; seed < 8; seed++) {
      Model model = randomModel(new Random(seed));
      double expected = optimum(model);
      for (String extension : List.of("mps", "lp.gz", "cbf")) {
        assertOptimum(written(model, extension), expected);
      }
    }
  }

  /** Every kind of convex constraint, each of which holds at 0. */
  private static Model randomModel(Random random) {
    Model model = new Model("random");
    IndexSet<Integer> set = IndexSet.range("i", 0, 4);
    var x = model.continuous("x").between(-5, 5).over(set);
    Var z = model.binary("z").scalar();
    Supplier<Expr> one = () -> x.at(random.nextInt(5)).times(random.nextInt(3) + 0.5);
    Supplier<Expr> any = () -> random.nextBoolean() ? one.get() : one.get().minus(one.get());
    model.require("ball", norm(any.get(), any.get(), constant(1)).le(6));
    model.require("cone", norm(any.get(), any.get(), constant(1)).le(any.get().plus(3)));
    model.require("bowl", square(any.get().plus(1), any.get()).le(any.get().plus(8)));
    model.require("rotated", square(any.get()).le(any.get().plus(2), any.get().plus(3)));
    model.require("on", when(z).then(any.get().between(1, 2)));
    model.require("off", unless(z).then(any.get().le(0.5)));
    model.require(
        "curve", Curve.from(-4, 1).to(0, 0).to(1, 2).to(4, -1).contains(x.at(0), x.at(1)));
    model.maximize("gain", sum(set, i -> x.at(i).times(random.nextGaussian())).plus(z).plus(3));
    return model;
  }

  @ParameterizedTest
  @ValueSource(strings = {"battery", "concave-curve", "parallel-pipes", "reverse-flow"})
  void restorationModelsKeepTheirOptimum(String name) {
    for (Formulation formulation : List.of(Formulation.tight(), Formulation.paper())) {
      Model model = formulation.build(ExampleCases.read("small/" + name)).model;
      double expected = optimum(model);
      assertOptimum(written(model, "mps"), expected);
      assertOptimum(written(model, "lp"), expected);
      assertThat(optimum(ModelFiles.read(written(model, "cbf", WriteOption.CONVEX))))
          .isGreaterThan(expected - 1e-4);
    }
  }
}
