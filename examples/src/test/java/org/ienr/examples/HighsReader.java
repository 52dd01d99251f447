package org.ienr.examples;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.ienr.modeling.Family;
import org.ienr.modeling.Model;
import org.ienr.modeling.file.ModelFiles;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;

/** Reads a linear file with HiGHS's own reader and with ours, and compares every number. */
final class HighsReader {
  private static final int ERROR = -1;
  private static final int ROW_WISE = 2;

  /** HiGHS drops a coefficient of at most this size. */
  private static final double NEGLIGIBLE = 1e-9;

  private static final NativeLibrary HIGHS =
      NativeLibrary.getInstance(
          "/ortools-"
              + Platform.RESOURCE_PREFIX
              + (Platform.isWindows()
                  ? "/highs.dll"
                  : Platform.isMac() ? "/libhighs.1.dylib" : "/libhighs.so.1"),
          HighsReader.class.getClassLoader());

  private HighsReader() {}

  static void assertAgrees(Path file) {
    read(
        file,
        highs -> assertThat(theirs(highs)).as("%s", file).isEqualTo(ours(ModelFiles.read(file))));
  }

  /** Returns the optimum that HiGHS finds in a file by itself. */
  static double optimum(Path file) {
    double[] value = new double[1];
    read(
        file,
        highs -> {
          assertThat(call("run", highs)).isNotEqualTo(ERROR);
          value[0] =
              HIGHS.getFunction("Highs_getObjectiveValue").invokeDouble(new Object[] {highs});
        });
    return value[0];
  }

  private static void read(Path file, Consumer<Pointer> use) {
    Pointer highs = HIGHS.getFunction("Highs_create").invokePointer(new Object[0]);
    try {
      call("setBoolOptionValue", highs, "output_flag", 0);
      assertThat(call("readModel", highs, file.toString())).as("%s", file).isNotEqualTo(ERROR);
      use.accept(highs);
    } finally {
      HIGHS.getFunction("Highs_destroy").invokeVoid(new Object[] {highs});
    }
  }

  private static int call(String function, Object... arguments) {
    return HIGHS.getFunction("Highs_" + function).invokeInt(arguments);
  }

  private static Map<String, String> ours(Model model) {
    Problem p = model.toProblem();
    List<String> names = model.families().stream().map(Family::name).toList();
    Map<String, String> facts = new TreeMap<>();
    facts.put("objective", numbers(p.maximizes() ? -1 : 1, p.offset()));
    for (int c = 0; c < p.columns(); c++) {
      facts.put(
          "column " + names.get(c),
          numbers(p.cost(c), p.lower(c), p.upper(c), p.isInteger(c) ? 1 : 0));
    }
    Rows rows = p.rows();
    for (int r = 0; r < rows.size(); r++) {
      facts.put("row " + r, numbers(rows.lower(r), rows.upper(r)));
      for (int k = rows.start(r); k < rows.start(r + 1); k++) {
        if (Math.abs(rows.coefficient(k)) > NEGLIGIBLE) {
          facts.put(r + " " + names.get(rows.column(k)), numbers(rows.coefficient(k)));
        }
      }
    }
    return facts;
  }

  private static Map<String, String> theirs(Pointer highs) {
    int columns = call("getNumCol", highs);
    int rows = call("getNumRow", highs);
    int entries = call("getNumNz", highs);
    int[] sense = new int[1];
    double[] offset = new double[1];
    double[][] column = new double[3][columns + 1];
    double[][] row = new double[2][rows + 1];
    int[] starts = new int[rows + 1];
    int[] indices = new int[entries + 1];
    double[] values = new double[entries + 1];
    int[] integrality = new int[columns + 1];
    call(
        "getLp",
        highs,
        ROW_WISE,
        new int[1],
        new int[1],
        new int[1],
        sense,
        offset,
        column[0],
        column[1],
        column[2],
        row[0],
        row[1],
        starts,
        indices,
        values,
        integrality);
    starts[rows] = entries;

    Map<String, String> facts = new TreeMap<>();
    facts.put("objective", numbers(sense[0], offset[0]));
    List<String> names = new ArrayList<>();
    for (int c = 0; c < columns; c++) {
      byte[] name = new byte[1024];
      call("getColName", highs, c, name);
      names.add(Native.toString(name, US_ASCII));
      facts.put(
          "column " + names.get(c),
          numbers(column[0][c], column[1][c], column[2][c], integrality[c]));
    }
    for (int r = 0; r < rows; r++) {
      facts.put("row " + r, numbers(row[0][r], row[1][r]));
      for (int k = starts[r]; k < starts[r + 1]; k++) {
        facts.put(r + " " + names.get(indices[k]), numbers(values[k]));
      }
    }
    return facts;
  }

  private static String numbers(double... values) {
    StringBuilder text = new StringBuilder();
    for (double value : values) {
      // Adding 0 turns -0 into 0.
      text.append(value + 0.0).append(' ');
    }
    return text.toString();
  }
}
