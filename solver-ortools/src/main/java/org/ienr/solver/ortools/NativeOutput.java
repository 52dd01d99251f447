package org.ienr.solver.ortools;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Mutes what no option can: HiGHS 1.12 prints a debugging line when it repairs a solution, and SCIP
 * prints its numerical troubles. While any solve runs, the C library's {@code stdout} and {@code
 * stderr} variables point at the null device, or at a {@link NativeLog} once a log has been asked
 * for. Java's streams do not go through them. Windows has no such variables, and is left as it is.
 */
final class NativeOutput {
  private static final Map<Pointer, Pointer> ORIGINAL_STREAMS = new LinkedHashMap<>();
  private static @Nullable Pointer sink;
  private static @Nullable List<Pointer> variables;
  private static boolean sinkLogs;
  private static int solves;

  private NativeOutput() {}

  /** Runs a solve. What it prints goes to the log if there is one, and else nowhere. */
  static <T> T sentTo(Optional<Consumer<String>> log, Supplier<T> solve) {
    enter(log.isPresent());
    try {
      return NativeLog.during(log, solve);
    } finally {
      leave();
    }
  }

  private static synchronized void enter(boolean logs) {
    boolean opensLog = logs && !sinkLogs;
    if ((solves++ > 0 && !opensLog) || Platform.isWindows()) {
      return;
    }
    try {
      NativeLibrary process = NativeLibrary.getProcess();
      Pointer logging = opensLog ? NativeLog.openStream() : null;
      sinkLogs |= logs;
      if (logging != null) {
        sink = logging;
      } else if (sink == null) {
        sink = process.getFunction("fopen").invokePointer(new Object[] {"/dev/null", "w"});
      }
      if (sink == null) {
        return;
      }
      if (variables == null) {
        variables = variables(process);
      }
      for (Pointer variable : variables) {
        ORIGINAL_STREAMS.putIfAbsent(variable, variable.getPointer(0));
        variable.setPointer(0, sink);
      }
    } catch (LinkageError e) {
      // A stray line is better than no solve.
      restore();
    }
  }

  /** Returns the places that hold the streams. */
  private static List<Pointer> variables(NativeLibrary process) {
    Pointer out = process.getGlobalVariableAddress(Platform.isMac() ? "__stdoutp" : "stdout");
    Pointer err = process.getGlobalVariableAddress(Platform.isMac() ? "__stderrp" : "stderr");
    return copyInCout(out.getPointer(0))
        .map(copy -> List.of(out, err, copy))
        .orElse(List.of(out, err));
  }

  /**
   * Glop logs to C++'s {@code cout}, whose buffer keeps its own copy of {@code stdout} after eight
   * other words. Any library or buffer but the one for which that is known is left alone.
   */
  private static Optional<Pointer> copyInCout(Pointer stdout) {
    if (!Platform.isLinux()) {
      return Optional.empty();
    }
    long word = Native.POINTER_SIZE;
    try {
      NativeLibrary cpp = NativeLibrary.getInstance("libstdc++.so.6");
      Pointer stream = cpp.getGlobalVariableAddress("_ZSt4cout").share(word);
      // An object begins with the address of its class's first virtual function.
      Pointer usualClass =
          cpp.getGlobalVariableAddress("_ZTVN9__gnu_cxx18stdio_sync_filebufIcSt11char_traitsIcEEE")
              .share(2 * word);
      return Optional.ofNullable(
              cpp.getFunction("_ZNKSt9basic_iosIcSt11char_traitsIcEE5rdbufEv")
                  .invokePointer(new Object[] {stream}))
          .filter(buffer -> usualClass.equals(buffer.getPointer(0)))
          .map(buffer -> buffer.share(8 * word))
          .filter(copy -> stdout.equals(copy.getPointer(0)));
    } catch (LinkageError e) {
      return Optional.empty();
    }
  }

  private static synchronized void leave() {
    if (--solves == 0) {
      restore();
    }
  }

  private static void restore() {
    ORIGINAL_STREAMS.forEach((variable, stream) -> variable.setPointer(0, stream));
    ORIGINAL_STREAMS.clear();
  }
}
