package org.ienr.solver.ortools;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.ienr.modeling.solve.SolverUnavailableException;
import org.jspecify.annotations.Nullable;

/** Loads the native solvers from OR-Tools' jar for this platform, once. */
final class NativeLibraries {
  private static @Nullable HighsApi highs;
  private static @Nullable ScipApi scip;
  private static @Nullable CbcApi cbc;
  private static boolean orToolsLoaded;

  private NativeLibraries() {}

  static synchronized void loadOrTools() {
    if (!orToolsLoaded) {
      try {
        Loader.loadNativeLibraries();
        // The loader swallows its errors, which only a call brings out.
        MPSolver.infinity();
      } catch (RuntimeException | LinkageError e) {
        throw unavailable("OR-Tools", e);
      }
      orToolsLoaded = true;
    }
  }

  /** HiGHS needs none of OR-Tools' other libraries, and unpacking them all takes about a second. */
  @CanIgnoreReturnValue
  static synchronized HighsApi highs() {
    if (highs == null) {
      String file =
          Platform.isWindows()
              ? "highs.dll"
              : Platform.isMac() ? "libhighs.1.dylib" : "libhighs.so.1";
      String resource = "/ortools-" + Platform.RESOURCE_PREFIX + "/" + file;
      highs = load("HiGHS", resource, HighsApi.class, name -> "Highs_" + name);
    }
    return highs;
  }

  /** SCIP and CBC are found by name, once OR-Tools has brought them into the process. */
  @CanIgnoreReturnValue
  static synchronized ScipApi scip() {
    if (scip == null) {
      loadOrTools();
      String file =
          Platform.isWindows()
              ? "libscip.dll"
              : Platform.isMac() ? "libscip.10.0.dylib" : "libscip.so.10.0";
      scip = load("SCIP", file, ScipApi.class, name -> "SCIP" + name);
    }
    return scip;
  }

  @CanIgnoreReturnValue
  static synchronized CbcApi cbc() {
    if (cbc == null) {
      if (Platform.isWindows()) {
        throw new SolverUnavailableException(
            "On Windows, OR-Tools has no library for 'cbc': choose the solver highs or scip.",
            null);
      }
      loadOrTools();
      String file = Platform.isMac() ? "libCbcSolver.2.dylib" : "libCbcSolver.so.2";
      CbcApi found =
          load("CBC", file, CbcApi.class, name -> name.equals("run") ? CbcApi.MAIN : "Cbc_" + name);
      CbcRun.requireKnownLayout(found.getVersion());
      cbc = found;
    }
    return cbc;
  }

  static <T extends Library> T load(
      String solver, String file, Class<T> api, UnaryOperator<String> symbol) {
    FunctionMapper mapper = (library, method) -> symbol.apply(method.getName());
    try {
      T loaded =
          Native.load(
              file,
              api,
              Map.of(
                  Library.OPTION_FUNCTION_MAPPER,
                  mapper,
                  Library.OPTION_CLASSLOADER,
                  Loader.class.getClassLoader()));
      // JNA would look for each function only at its first call, in the middle of a solve.
      NativeLibrary library =
          ((Library.Handler) Proxy.getInvocationHandler(loaded)).getNativeLibrary();
      Arrays.stream(api.getMethods())
          .filter(method -> Modifier.isAbstract(method.getModifiers()))
          .forEach(method -> library.getFunction(symbol.apply(method.getName())));
      return loaded;
    } catch (RuntimeException | LinkageError e) {
      throw unavailable(solver, e);
    }
  }

  private static SolverUnavailableException unavailable(String library, Throwable cause) {
    return new SolverUnavailableException(
        String.format(
            "%s's native library did not load on %s %s: put OR-Tools' jar for this platform, version 9.15, on the class path, not inside"
                + " another jar, and point -Djava.io.tmpdir and -Djna.tmpdir at a folder that allows writing and running programs.",
            library, System.getProperty("os.name"), System.getProperty("os.arch")),
        cause);
  }
}
