package org.ienr.modeling.file.internal.mps;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import org.ienr.modeling.file.internal.Source;

/** The six fields of a line of fixed MPS. */
final class MpsFields {
  static final int NAME_WIDTH = 8;
  static final int NUMBER_WIDTH = 12;
  private static final int[] STARTS = {1, 4, 14, 24, 39, 49};

  /** A number may run on into the gap behind it. Punched cards were numbered from column 73. */
  private static final int[] ENDS = {3, 12, 22, 38, 47, 72};

  private MpsFields() {}

  /** Returns the fields that are not blank. */
  static List<String> split(String text, Source source) {
    List<String> fields = new ArrayList<>();
    int end = 0;
    for (int k = 0; k < STARTS.length; k++) {
      String gap = cut(text, end, STARTS[k]);
      if (gap.startsWith("$")) {
        break;
      } else if (!gap.isEmpty()) {
        throw source.fault(
            "a field lies outside its columns, in a file with blanks inside names",
            "Start the fields in columns 2, 5, 15, 25, 40 and 50");
      }
      end = ENDS[k];
      String field = cut(text, STARTS[k], end);
      if (!field.isEmpty()) {
        fields.add(field);
      }
    }
    return fields;
  }

  private static String cut(String text, int from, int to) {
    return CharMatcher.whitespace()
        .trimFrom(text.substring(Math.min(from, text.length()), Math.min(to, text.length())));
  }

  /** Puts each field in its column, or after a long neighbour as near to it as it can be. */
  static String join(String... fields) {
    StringBuilder text = new StringBuilder();
    for (int k = 0; k < fields.length; k++) {
      text.append(" ".repeat(Math.max(1, STARTS[k] - text.length()))).append(fields[k]);
    }
    return text.append('\n').toString();
  }
}
