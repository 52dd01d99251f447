package org.ienr.modeling.file.internal.mps;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.ienr.modeling.file.internal.Draft;
import org.ienr.modeling.file.internal.SafeNames;
import org.ienr.modeling.file.internal.Source;

/** Spells names for MPS. In its fixed form, each that has no room becomes a number. */
final class MpsNames {
  private static final ImmutableSet<String> WORDS =
      ImmutableSet.<String>builder()
          .addAll(MpsReader.PLAIN_HEADINGS)
          .addAll(Source.fields("NAME OBJSENSE OBJSENS OBJSEN OBJNAME QCMATRIX QSECTION CSECTION"))
          .addAll(Source.fields("MARKER RNG BND MIN MAX"))
          .build();

  private MpsNames() {}

  static SafeNames of(Draft draft, boolean fixed) {
    SafeNames free =
        SafeNames.of(
            draft, name -> SafeNames.spell(name, SafeNames.PRINTABLE, MpsNames::isMisread));
    if (!fixed) {
      return free;
    }
    int rows = free.rows().size();
    List<String> all = new ArrayList<>(free.rows());
    all.add(free.objective());
    all = shortened(all, "R");
    return new SafeNames(shortened(free.columns(), "C"), all.get(rows), all.subList(0, rows));
  }

  private static boolean isMisread(String name) {
    return name.startsWith("$")
        || name.startsWith("*")
        || WORDS.contains(name.toUpperCase(Locale.ROOT));
  }

  private static List<String> shortened(List<String> names, String prefix) {
    Set<String> taken = new HashSet<>(names);
    List<String> result = new ArrayList<>();
    int number = 0;
    for (String name : names) {
      String fitting = name;
      if (name.length() > MpsFields.NAME_WIDTH) {
        do {
          fitting = prefix + Integer.toString(++number, 36).toUpperCase(Locale.ROOT);
        } while (taken.contains(fitting) || WORDS.contains(fitting));
      }
      result.add(fitting);
    }
    return result;
  }
}
