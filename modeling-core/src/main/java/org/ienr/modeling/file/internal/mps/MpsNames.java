package org.ienr.modeling.file.internal.mps;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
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

  private static final Pattern IN_SETS = Pattern.compile("[sS][12]$|[-+.0-9]");

  private MpsNames() {}

  static SafeNames of(Draft draft, boolean fixed) {
    // In the section SOS, these words start a set, and a colon or a number starts a weight.
    boolean sets = !draft.sets.isEmpty();
    CharMatcher allowed = SafeNames.PRINTABLE.and(CharMatcher.noneOf(sets ? ":" : ""));
    Predicate<String> misread =
        name -> isMisread(name) || (sets && IN_SETS.matcher(name).lookingAt());
    SafeNames free = SafeNames.of(draft, name -> SafeNames.spell(name, allowed, misread));
    if (!fixed) {
      return free;
    }
    List<String> all = new ArrayList<>(free.rows());
    all.add(free.objective());
    all.addAll(free.sets());
    return SafeNames.of(draft, shortened(free.columns(), "C"), shortened(all, "R"));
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
