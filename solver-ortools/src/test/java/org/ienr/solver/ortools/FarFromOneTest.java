package org.ienr.solver.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import org.ienr.modeling.Model;
import org.ienr.modeling.Selection;
import org.ienr.modeling.file.ModelFiles;
import org.ienr.modeling.lower.internal.Implications;
import org.ienr.modeling.search.Move;
import org.ienr.modeling.search.Search;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models decided by what is small beside their other numbers. A semicolon ends a line. */
@ParameterizedClass
@ValueSource(strings = {"highs", "scip"})
@Timeout(300)
class FarFromOneTest {
  private final Solver solver;
  @TempDir Path folder;

  FarFromOneTest(String name) {
    solver = Solver.named(name);
  }

  private Model read(String format, Object... numbers) throws IOException {
    String text = String.format(Locale.ROOT, format, numbers).replace(';', '\n');
    return ModelFiles.read(Files.writeString(folder.resolve("model.lp"), text));
  }

  private Solution solve(String format, Object... numbers) throws IOException {
    return solver.solve(read(format, numbers), SolveOptions.defaults().withGap(1e-5));
  }

  private static void assertOptimal(Solution solution, double optimum) {
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.objective()).isCloseTo(optimum, withinPercentage(2e-3));
    assertThat(solution.bound().orElseThrow()).isCloseTo(optimum, withinPercentage(2e-3));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e9, 1e12, 1e15, 1e18})
  void aLooseLimitDoesNotDrownAnImplication(double loose) throws IOException {
    String model = "max x + 10 z;st; z = 1 -> x <= 0.3; z = 0 -> x <= 5; x + y <= %s;bin z;end";

    assertOptimal(solve(model, loose), 10.3);
    Path again = folder.resolve("again.mps");
    ModelFiles.write(ModelFiles.read(folder.resolve("model.lp")), again);
    assertOptimal(solver.solve(ModelFiles.read(again)), 10.3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e9, 1e12, 1e15, 1e18})
  void aLooseLimitDoesNotDrownAnImplicationInASearch(double loose) throws IOException {
    Model model =
        read("max x + 10 z;st; z = 1 -> x <= 0.3; z = 0 -> x <= 5; x + y <= %s;bin z;end", loose);

    Solution solution =
        Search.of(model, solver)
            .startingWith(Move.freeing(Selection.all(model)))
            .solve(SolveOptions.defaults().withGap(1e-5).withThreads(1));

    assertOptimal(solution, 10.3);
    assertThat(model.check(solution.point())).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-7, 1e-8, 1e-9})
  void aSearchDoesNotMeetATinyDemandWithNothing(double unit) throws IOException {
    Model model =
        read(
            "min %1$s x + 10 y + %1$s u + 20 v;st; x - 1000 y <= 0; u - 1000 v <= 0; x + u >= %2$s;bin y v;end",
            1 / unit, 3 * unit);

    Solution solution =
        Search.of(model, solver)
            .startingWith(Move.freeing(Selection.all(model)))
            .solve(SolveOptions.defaults().withGap(1e-5).withThreads(1));

    assertOptimal(solution, 13);
  }

  @Test
  void aSearchDoesNotMissARowBySecondsSince1970() throws IOException {
    Model model =
        read(
            "min 5 a + b + 9 c;st; a + b + c = 1; %s a + %s b + %s c - t = 0; t + d = %s; d >= 2;bin a b c;end",
            1_700_000_000, 1_700_000_004, 1_700_000_008, 1_700_000_003);

    Solution solution =
        Search.of(model, solver)
            .startingWith(Move.freeing(Selection.all(model)))
            .solve(SolveOptions.defaults().withGap(1e-5).withThreads(1));

    assertOptimal(solution, 5);
  }

  @Test
  void aDrownedImplicationIsLeftOutOfARelaxationAndRefusedAsARow() throws IOException {
    Model model = read("max x;st; z = 1 -> x <= 0.3;bounds; x <= 1e15;bin z;end");
    assertThatThrownBy(() -> ModelFiles.write(model, folder.resolve("a.cbf")))
        .hasMessageContaining("too large");
    assertThatThrownBy(() -> Implications.lowerAll(model.toProblem()))
        .hasMessageContaining("would lose its digits");

    model.relaxIntegrality();
    Path file = folder.resolve("relaxed.mps");
    ModelFiles.write(model, file);
    assertThat(model.toProblem().rows().size()).isZero();
    assertThat(ModelFiles.read(file).toProblem().rows().size()).isZero();
  }

  @Test
  void aStartDoesNotPassForTheOptimumOfALoosePart() throws IOException {
    String model =
        "max - 2.916 u + 1000 a - 3.211 v + 1000 b - 3.904 w + 1000 c;st;"
            + " a + p <= 1e10; u = 1 -> a <= 0.003674; u = 0 -> a <= 0.002588;"
            + " b + q <= 1e10; v = 1 -> b <= 0.004823; v = 0 -> b <= 0.005282;"
            + " c + r <= 1e10; w = 1 -> c <= 0.005247; w = 0 -> c <= 0.00045;"
            + " u + v + w <= 1;bin u v w;end";

    assertOptimal(solve(model), 2.588 + 5.282 + 5.247 - 3.904);
  }

  @Test
  void aTinyDemandDoesNotSlipPastAClosedSwitch() throws IOException {
    String model =
        "min 16 u + 3e8 a + 4 v + 2e8 b + 15 w + 4e8 c;st; a - 1e6 u <= 0; b - 1e6 v <= 0;"
            + " c - 1e6 w <= 0; 0.35 a + 2 b + 0.9 c >= 1e-8;"
            + "bounds; a <= 1e6; b <= 1e6; c <= 1e6;bin u v w;end";

    assertOptimal(solve(model), 5);
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1_700_000_000, -10_000_000_000L, 1_700_000_000_000L})
  void breakpointsMayLieFarFromZero(long origin) throws IOException {
    String sum = String.format(Locale.ROOT, "%+d a %+d b %+d c", origin, origin + 4, origin + 8);
    String rest = "; a + b + c = 1;bounds; x free;sos; s: S2:: a:1 b:2 c:3;end";

    assertOptimal(solve("min a + 9 b + 2 c;st; %s - x = 0; x = %d" + rest, sum, origin + 3), 7);
    assertOptimal(solve("min %s %+d;st; 9 b + 2 c >= 4.5" + rest, sum, -origin), 2);
  }

  @Test
  void wholeUnitsAtClosePricesMeetAnExactSum() throws IOException {
    String model = "max b;st; a + b = %s; %s a + %s b = %s;gen a b;end";

    assertOptimal(solve(model, 1000, "1000000.01", "1000000.03", "1000000024"), 700);
    assertOptimal(solve(model, 3, "1700000000.1", "1700000000.3", "5100000000.9"), 3);
  }

  @Test
  void aSmallLimitCountsBesideABigM() throws IOException {
    String model =
        "max x + 10 z;st; x + 1e12 z <= 1000000000000.25; x - 1e12 z <= 5; x + y <= 1e12;bin z;end";

    assertOptimal(solve(model), 10.25);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e3, 1e9})
  void aTinyDemandIsMetUnderLooseBounds(double loose) throws IOException {
    String model =
        "min 1e8 a + 3e8 b + 9 y + 4 z;st; a + b >= 2e-8; y = 0 -> a <= 0; z = 0 -> b <= 0;"
            + "bounds; a <= %1$s; b <= %1$s;bin y z;end";

    assertOptimal(solve(model, loose), 10);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1.7e9, 1.7e12})
  void jobsDoNotOverlapAtAnyOrigin(double origin) throws IOException {
    String jobs =
        "min d;st; y = 1 -> b - a >= 1200; y = 0 -> a - b >= 1200; a - d <= %1$s; b - d <= %1$s;"
            + "%2$s;bounds; a >= %1$s; b >= %1$s;bin y;end";

    assertOptimal(solve(jobs, origin, ""), 1200);
    assertThat(solve(jobs, origin, " d <= 1100").status()).isEqualTo(Status.INFEASIBLE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-7, 1e-10})
  void aFixedChargeIsPaidInAnyUnit(double unit) throws IOException {
    String sites =
        "min 50 y + 20 z + %s a + %s b;st; a + b >= %s; y = 0 -> a <= 0; z = 0 -> b <= 0;"
            + "bin y z;end";

    assertOptimal(solve(sites, 1 / unit, 4 / unit, 3 * unit), 32);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-3, 1e-6, 1e-7})
  void findsTheLeastVarianceBesideARiskyAsset(double share) throws IOException {
    String portfolio = "min [ 0.08 x ^2 + %s y ^2 + %s z ^2 ] / 2;st; x + y + z = 1;end";

    assertOptimal(
        solve(portfolio, 0.04 * share, 0.12 * share),
        1 / (1 / 0.04 + 1 / (0.02 * share) + 1 / (0.06 * share)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {10, 1e5, 1e6})
  void aDiscKeepsItsRadiusOffTheOrigin(double centre) throws IOException {
    String disc = "min d;st; x - d = %s; - %s x + [ x ^2 + y ^2 ] <= %s;bounds; %s;end";

    assertOptimal(solve(disc, centre, 2 * centre, 4 - centre * centre, "d free"), -2);
    assertOptimal(solve(disc, centre, 2 * centre, 4 - centre * centre, "d >= 1"), 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          max y;st; [ x ^2 - 2 x * y + 1.0000000001 y ^2 ] <= 1;end | 1e5
          min - 400000 x + 20000000002 + [ 4 x ^2 ] / 2;st; x >= 0;end | 2
          max 400000 x - 19999999998 - t + [ - 4 x ^2 ] / 2;st; t >= 1;end | 1
          min t;st; - t - 200000 x + [ x ^2 ] <= -10000000003;end | 3
          max x;st; [ x ^2 - 0.6666666667 x * y + 0.1111111111 y ^2 ] <= 1; y <= 3;end | 2
          """)
  void squaresThatAreMultipliedOutKeepWhatIsLeft(String model, double optimum) throws IOException {
    assertOptimal(solve(model), optimum);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1.7e9, 1.7e12})
  void aCycleOfDelaysMustFitAtAnyOrigin(double origin) throws IOException {
    String cycle = "min c - a;st; b - a >= 600; c - b >= 600; c - a <= %s;bounds; a >= %s;end";

    assertThat(solve(cycle, 1199, origin).status()).isEqualTo(Status.INFEASIBLE);
    assertThat(solve(cycle, 1199.5, origin).status()).isEqualTo(Status.INFEASIBLE);
    assertOptimal(solve(cycle, 1200, origin), 1200);
  }

  /** The penalty is paid or not, and x gains without end, or up to a limit far beyond its size. */
  @ParameterizedTest
  @CsvSource({"1e13, 1, 0", "1e14, 2000, 0", "1e14, 2000, 1", "1e18, 1, 0", "1e18, 2000, 1"})
  void aPenaltyHidesNoSlope(double penalty, double row, int missed) throws IOException {
    String slope =
        "min %1$s s - x + y;st; %2$s x + %2$s y >= -%2$s; 5 y + s >= 2; s >= %3$s; %4$s;"
            + "bounds; x >= -5; -inf <= y <= 5;end";

    assertThat(solve(slope, penalty, row, missed, "").status()).isEqualTo(Status.UNBOUNDED);
    Solution limited = solve(slope, penalty, row, missed, "x - y <= 1e7");
    assertOptimal(limited, penalty * missed - 1e7);
  }

  @Test
  void aSolveThatMustRepeatEndsTheCheckOfAParity() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("parity.lp"),
            "min a;st; 3 a - 3 b >= 1; 3 a - 3 b <= 2;general a b;end".replace(';', '\n'));

    assertThat(
            solver
                .solve(ModelFiles.read(file), SolveOptions.defaults().withWorkLimit(100))
                .status())
        .isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void sizesLotsThatOnlyTheirCostLimits() throws IOException {
    int[] demand = new Random(1).ints(40, 10, 100).toArray();
    int[] setup = new Random(2).ints(demand.length, 100, 900).toArray();
    StringBuilder costs = new StringBuilder("min");
    StringBuilder rows = new StringBuilder(";st");
    StringBuilder binaries = new StringBuilder(";bin");
    double[] least = new double[demand.length + 1];
    for (int t = 0; t < demand.length; t++) {
      costs.append(" + " + setup[t] + " y" + t + " + 2 i" + t);
      rows.append("; x" + t + " - i" + t + (t == 0 ? "" : " + i" + (t - 1)) + " = " + demand[t]);
      rows.append("; y" + t + " = 0 -> x" + t + " <= 0");
      binaries.append(" y" + t);
      // Wagner and Whitin's recursion, over the period of the last lot.
      least[t + 1] = Double.POSITIVE_INFINITY;
      for (int lot = t, carried = 0, holding = 0; lot >= 0; lot--) {
        least[t + 1] = Math.min(least[t + 1], least[lot] + setup[lot] + holding);
        carried += demand[lot];
        holding += 2 * carried;
      }
    }

    assertOptimal(solve("%s%s%s;end", costs, rows, binaries), least[demand.length]);
  }
}
