package org.ienr.io;

import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.ienr.plan.Flags;
import org.ienr.plan.Series;

/** The texts in which plan format 2 holds what runs over the steps. */
final class Packed {
  private static final String BYTES = "base64:";

  static final Codec SERIES =
      Scalars.text(
          Series.class,
          "runs such as \"0*12 4.5*36\"",
          Series.copyOf(),
          Packed::series,
          Packed::text);
  static final Codec FLAGS =
      Scalars.text(
          Flags.class,
          "runs such as \"false*12 true*36\"",
          Flags.of(0, step -> false),
          Packed::flags,
          Packed::text);

  private Packed() {}

  /** A run takes about the room of two numbers in base 64. */
  private static String text(Series series) {
    int changes = 0;
    for (int step = 2; step <= series.steps(); step++) {
      changes += series.at(step) == series.at(step - 1) ? 0 : 1;
    }
    if (3 * changes < series.steps()) {
      return runs(
          series.steps(),
          step -> series.at(step) == series.at(step - 1),
          step -> Scalars.spelled(series.at(step)));
    }
    ByteBuffer bytes =
        ByteBuffer.allocate(Double.BYTES * series.steps()).order(ByteOrder.LITTLE_ENDIAN);
    for (int step = 1; step <= series.steps(); step++) {
      bytes.putDouble(series.at(step));
    }
    return BYTES + Base64.getEncoder().encodeToString(bytes.array());
  }

  private static String text(Flags flags) {
    return runs(
        flags.steps(),
        step -> flags.at(step) == flags.at(step - 1),
        step -> String.valueOf(flags.at(step)));
  }

  private static String runs(int steps, IntPredicate repeats, IntFunction<String> spelling) {
    StringJoiner runs = new StringJoiner(" ");
    int first = 1;
    for (int next = 2; next <= steps + 1; next++) {
      if (next > steps || !repeats.test(next)) {
        runs.add(spelling.apply(first) + (next - first > 1 ? "*" + (next - first) : ""));
        first = next;
      }
    }
    return runs.toString();
  }

  private static Series series(String text) {
    if (!text.startsWith(BYTES)) {
      List<Double> values = expanded(text, Scalars::number);
      return Series.of(values.size(), step -> values.get(step - 1));
    }
    ByteBuffer bytes = decoded(text.substring(BYTES.length()));
    return Series.of(
        bytes.limit() / Double.BYTES, step -> finite(bytes.getDouble(Double.BYTES * (step - 1))));
  }

  private static ByteBuffer decoded(String text) {
    try {
      byte[] bytes = Base64.getDecoder().decode(text);
      if (bytes.length % Double.BYTES == 0) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
      }
    } catch (IllegalArgumentException expected) {
      // It is refused below, as one that is cut short is.
    }
    throw new Scalars.Unreadable(
        "is not whole numbers of 8 bytes in base 64", "Get a whole copy of the file");
  }

  private static double finite(double value) {
    if (!Double.isFinite(value)) {
      throw new Scalars.Unreadable("holds " + value, "Give finite numbers");
    }
    return value;
  }

  private static Flags flags(String text) {
    List<Boolean> values = expanded(text, Scalars::truth);
    return Flags.of(values.size(), step -> values.get(step - 1));
  }

  private static <T> List<T> expanded(String runs, Function<String, T> parse) {
    List<T> values = new ArrayList<>();
    for (String run : Splitter.on(' ').omitEmptyStrings().split(runs)) {
      int star = run.indexOf('*');
      Integer count = star < 0 ? Integer.valueOf(1) : Ints.tryParse(run.substring(star + 1));
      if (count == null || count < 1 || count > Limits.STEPS - values.size()) {
        throw new Scalars.Unreadable(
            "has a run of no possible length", "Count the steps of each run, as in 4.5*36");
      }
      values.addAll(
          Collections.nCopies(count, parse.apply(star < 0 ? run : run.substring(0, star))));
    }
    return values;
  }
}
