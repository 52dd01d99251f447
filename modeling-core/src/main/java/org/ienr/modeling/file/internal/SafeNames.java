package org.ienr.modeling.file.internal;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * The names under which a draft is written: ASCII, distinct, and never taken for a number, a
 * keyword or a comment.
 */
public record SafeNames(
    List<String> columns, String objective, List<String> rows, List<String> sets) {
  /** Solvers take 255 characters, which leaves room to tell repeats apart. */
  private static final int LONGEST = 240;

  public static final CharMatcher PRINTABLE =
      CharMatcher.inRange('!', '~').and(CharMatcher.noneOf("'\"`")).precomputed();

  public static SafeNames of(Draft draft, UnaryOperator<String> spelling) {
    List<String> rows = new ArrayList<>(Lists.transform(draft.rows, row -> row.name));
    rows.add(draft.objective.name);
    draft.sets.forEach(set -> rows.add(set.members().name));
    List<String> columns = Lists.transform(draft.columns, column -> column.name);
    return of(
        draft,
        new UniqueNames().claimAll(columns, spelling),
        new UniqueNames().claimAll(rows, spelling));
  }

  /** Takes the names of the rows, the objective and the sets, in that order, from one list. */
  public static SafeNames of(Draft draft, List<String> columns, List<String> others) {
    int rows = draft.rows.size();
    return new SafeNames(
        columns,
        others.get(rows),
        others.subList(0, rows),
        others.subList(rows + 1, others.size()));
  }

  /** Returns a model's name as one printable word. */
  public static String title(Draft draft) {
    return spell(draft.name, PRINTABLE, text -> false);
  }

  /** Keeps the allowed characters, and puts _ before a name that would be misread. */
  public static String spell(String name, CharMatcher allowed, Predicate<String> misread) {
    StringBuilder safe = new StringBuilder();
    String tight = name.replace(", ", ",");
    for (int k = 0; k < tight.length() && safe.length() < LONGEST - 6; k++) {
      char c = tight.charAt(k);
      if (allowed.matches(c)) {
        safe.append(c);
      } else if (c > '~' && Character.isLetterOrDigit(c)) {
        safe.append(String.format(Locale.ROOT, "u%04x", (int) c));
      } else {
        safe.append(c == '[' ? '(' : c == ']' ? ')' : '_');
      }
    }
    String text = safe.toString();
    return text.isEmpty() || misread.test(text) ? "_" + text : text;
  }
}
