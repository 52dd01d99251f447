package org.ienr.solver.ortools;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ienr.modeling.Model;
import org.ienr.modeling.solve.Cancellation;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.SolverUnavailableException;
import org.ienr.modeling.solve.Status;
import org.ienr.modeling.solve.Tuning;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a JVM of its own can show: native output, and a library that will not load. */
@Tag("slow")
class ChildJvmTest {
  @TempDir Path folder;

  /** Prints only why the solver cannot run, or that it solved nothing. */
  static final class Child {
    private Child() {}

    public static void main(String[] args) {
      if (args[0].contains(",")) {
        solveOnEach(Splitter.on(',').splitToList(args[0]));
        return;
      }
      try {
        Solver solver = Solver.named(args[0]);
        List<Status> statuses = new ArrayList<>();
        for (int seed = 0; seed < 10; seed++) {
          Model model = RandomCones.model(seed);
          statuses.add(solver.solve(model).status());
          solver.solve(model, SolveOptions.defaults().withWorkLimit(0));
          AtomicInteger polls = new AtomicInteger();
          int patience = seed;
          Cancellation soon = new Cancellation().or(() -> polls.incrementAndGet() > patience);
          solver.solve(model, SolveOptions.defaults().withCancellation(soon));
        }
        Model unbounded = new Model("unbounded");
        unbounded.maximize("gain", unbounded.integer("x").scalar());
        statuses.add(solver.solve(unbounded).status());
        if (!statuses.containsAll(List.of(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED))) {
          System.out.print("A status is missing from " + statuses);
        }
      } catch (SolverUnavailableException e) {
        System.out.print(e.getMessage());
      }
    }
  }

  /** Solves, with and without a log, a model that each solver takes, and prints nothing. */
  private static void solveOnEach(List<String> names) {
    for (String name : names) {
      Solver plain = Solver.named(name);
      for (Solver solver : List.of(plain, plain.tuned(Tuning.none().withLog(line -> {})))) {
        Model model = TuningTest.knapsack(solver);
        solver.solve(model);
        solver.solve(model, SolveOptions.defaults().withWorkLimit(0));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip", "highs,scip-conic,cbc,glop,cp-sat"})
  void printsNothing(String solver) throws Exception {
    assertThat(outputOf(solver, entry -> true)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip"})
  void aMissingNativeLibraryGivesTheRemedy(String solver) throws Exception {
    Pattern platformJar = Pattern.compile("ortools-(linux|darwin|win32)");
    assertThat(outputOf(solver, platformJar.asPredicate().negate()))
        .contains("native library did not load", "put OR-Tools' jar for this platform")
        .hasLineCount(1);
  }

  @Test
  void aTemporaryFolderThatCannotBeUsedGivesTheRemedy() throws Exception {
    assertThat(outputOf("scip", entry -> true, folder.resolve("absent")))
        .contains("native library did not load", "-Djava.io.tmpdir");
  }

  private String outputOf(String solver, Predicate<String> onClassPath) throws Exception {
    return outputOf(solver, onClassPath, folder);
  }

  private String outputOf(String solver, Predicate<String> onClassPath, Path temporary)
      throws Exception {
    String classPath =
        Splitter.on(File.pathSeparator)
            .splitToStream(System.getProperty("java.class.path"))
            .filter(onClassPath)
            .collect(Collectors.joining(File.pathSeparator));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Path output = folder.resolve("output");
    ProcessBuilder child =
        new ProcessBuilder(
                java,
                "--enable-native-access=ALL-UNNAMED",
                "-Djava.io.tmpdir=" + temporary,
                "-cp",
                classPath,
                Child.class.getName(),
                solver)
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    // The JVM announces these on its error stream.
    child
        .environment()
        .keySet()
        .removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    int exit = child.start().waitFor();
    assertThat(exit).as(Files.readString(output)).isZero();
    return Files.readString(output);
  }
}
