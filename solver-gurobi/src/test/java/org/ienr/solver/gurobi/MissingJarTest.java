package org.ienr.solver.gurobi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.SolverUnavailableException;
import org.junit.jupiter.api.Test;

class MissingJarTest {
  static final class Child {
    private Child() {}

    public static void main(String[] args) {
      for (String name : List.of("highs", "gurobi")) {
        try {
          System.out.println(Solver.named(name).name() + " runs");
        } catch (SolverUnavailableException e) {
          System.out.println(e.getMessage());
        }
      }
    }
  }

  @Test
  void withoutGurobisJarOnlyGurobiIsUnavailable() throws Exception {
    String classPath =
        Splitter.on(File.pathSeparator)
            .splitToStream(System.getProperty("java.class.path"))
            .filter(entry -> !new File(entry).getName().startsWith("gurobi-"))
            .collect(Collectors.joining(File.pathSeparator));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process child =
        new ProcessBuilder(java, "-cp", classPath, Child.class.getName())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(child.getInputStream().readAllBytes(), UTF_8))
        .contains("highs runs", "'gurobi'", "may lack a jar");
    assertThat(child.waitFor()).isZero();
  }
}
