package org.ienr.benchmarks.building;

import static com.google.common.base.Preconditions.checkState;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.util.List;

/** HiGHS's C API with nothing in between, for the hand-written fill. */
final class BareHighs {
  private static final int ROW_WISE = 2;
  private static final int MINIMIZE = 1;
  private static final int ERROR = -1;

  static final NativeLibrary LIBRARY =
      NativeLibrary.getInstance(
          "/ortools-"
              + Platform.RESOURCE_PREFIX
              + (Platform.isMac() ? "/libhighs.1.dylib" : "/libhighs.so.1"),
          BareHighs.class.getClassLoader());

  private BareHighs() {}

  static Built load(ArraySink arrays) {
    Pointer highs = LIBRARY.getFunction("Highs_create").invokePointer(new Object[0]);
    call("setBoolOptionValue", highs, "output_flag", 0);
    call(
        "passMip",
        highs,
        arrays.costs.length,
        arrays.rowLower.length,
        arrays.values.length,
        ROW_WISE,
        MINIMIZE,
        0.0,
        arrays.costs,
        arrays.columnLower,
        arrays.columnUpper,
        arrays.rowLower,
        arrays.rowUpper,
        arrays.starts,
        arrays.indices,
        arrays.values,
        arrays.integrality);
    return new Built(
        highs,
        List.of(),
        () -> LIBRARY.getFunction("Highs_destroy").invokeVoid(new Object[] {highs}));
  }

  static void call(String function, Object... arguments) {
    int status = LIBRARY.getFunction("Highs_" + function).invokeInt(arguments);
    checkState(status != ERROR, "HiGHS refused %s", function);
  }
}
