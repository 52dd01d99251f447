package org.ienr.modeling.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AdaptersTest {
  public static class Sound implements Solver {
    @Override
    public String name() {
      return "sound";
    }

    @Override
    public Set<Capability> capabilities() {
      return Set.of();
    }

    @Override
    public void requireAvailable() {}

    @Override
    public Result solve(Task task) {
      return Result.of(Status.NO_SOLUTION);
    }
  }

  public static final class LacksAJar extends Sound {
    public LacksAJar() {
      throw new NoClassDefFoundError("com/vendor/Environment");
    }
  }

  public static final class LacksALibrary extends Sound {
    @Override
    public String name() {
      return "native";
    }

    @Override
    public void requireAvailable() {
      throw new UnsatisfiedLinkError("no vendor in java.library.path");
    }
  }

  @Test
  void aBrokenAdapterDisablesOnlyItself(@TempDir Path folder) throws IOException {
    Files.write(
        Files.createDirectories(folder.resolve("META-INF/services"))
            .resolve(Solver.class.getName()),
        List.of(
            LacksAJar.class.getName(),
            "no.such.Adapter",
            LacksALibrary.class.getName(),
            Sound.class.getName()));
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, usual)) {
      thread.setContextClassLoader(loader);

      assertThat(Solver.named("sound")).isExactlyInstanceOf(Sound.class);
      assertThat(Solver.installed()).extracting(Solver::name).containsExactly("native", "sound");
      assertThatExceptionOfType(SolverUnavailableException.class)
          .isThrownBy(() -> Solver.named("vendor"))
          .withMessageContainingAll("may lack a jar", "com/vendor/Environment");
      assertThatExceptionOfType(SolverUnavailableException.class)
          .isThrownBy(() -> Solver.named("native"))
          .withMessageContainingAll("no vendor in java.library.path", "on the class path");
    } finally {
      thread.setContextClassLoader(usual);
    }
  }
}
