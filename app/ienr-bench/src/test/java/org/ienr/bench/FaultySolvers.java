package org.ienr.bench;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.util.concurrent.Uninterruptibles;
import com.sun.jna.Pointer;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import org.ienr.modeling.Model;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.Capability;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.SolverUnavailableException;
import org.ienr.modeling.solve.Status;
import org.ienr.modeling.solve.Task;

/** Adapters that go wrong in earnest, and bypass the guards of {@link Solver}'s own methods. */
public final class FaultySolvers {
  private FaultySolvers() {}

  abstract static class Faulty implements Solver {
    @Override
    public String name() {
      return getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    @Override
    public Set<Capability> capabilities() {
      return Set.of();
    }

    @Override
    public void requireAvailable() {}

    @Override
    public Result solve(Task task) {
      throw new IllegalStateException("out of pivots");
    }

    static void reportZeros(Model model, SolveOptions options) {
      options.track(model, model.toProblem()).solution(new double[model.variableCount()]);
    }

    static Solution hang() {
      Uninterruptibles.awaitUninterruptibly(new CountDownLatch(1));
      throw new AssertionError();
    }
  }

  /** Throws. */
  public static final class Throw extends Faulty {}

  /** Reports a solution, then writes to an unmapped address. */
  public static final class Crash extends Faulty {
    @Override
    public Solution solve(Model model, SolveOptions options) {
      reportZeros(model, options);
      new Pointer(8).setInt(0, 1);
      throw new AssertionError();
    }
  }

  /** Reports a solution, makes the folder that the property names if any, and never returns. */
  public static final class Hang extends Faulty {
    @Override
    public Solution solve(Model model, SolveOptions options) {
      reportZeros(model, options);
      String mark = System.getProperty("reported");
      checkState(mark == null || new File(mark).mkdir());
      return hang();
    }
  }

  /** Calls it optimal to set every variable to 1. */
  public static final class Liar extends Faulty {
    @Override
    public Solution solve(Model model, SolveOptions options) {
      Problem problem = model.toProblem();
      double[] ones = new double[model.variableCount()];
      Arrays.fill(ones, 1);
      OptionalDouble bound = OptionalDouble.of(problem.objectiveAt(ones));
      return Solution.of(model, problem, new Result(Status.OPTIMAL, Optional.of(ones), bound));
    }
  }

  /** Calls everything infeasible. */
  public static final class Denier extends Faulty {
    @Override
    public Result solve(Task task) {
      return Result.of(Status.INFEASIBLE);
    }
  }

  /** Has no licence. */
  public static final class Unlicensed extends Faulty {
    @Override
    public void requireAvailable() {
      throw new SolverUnavailableException("Get a licence.", null);
    }
  }

  /** Solves with HiGHS; but if the property names a file, hangs holding a lock on that file. */
  public static final class Gate extends Faulty {
    @Override
    public Solution solve(Model model, SolveOptions options) {
      String file = System.getProperty("gate");
      if (file == null) {
        return Solver.named("highs").solve(model, options);
      }
      try (FileChannel channel = FileChannel.open(Path.of(file), StandardOpenOption.WRITE)) {
        channel.lock();
        Files.createFile(Path.of(file + ".reached"));
        return hang();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
