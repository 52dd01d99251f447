package org.ienr.cases.internal;

import com.google.common.base.CharMatcher;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** How text that a person typed is tidied, compared and shown in messages. */
public final class UserText {
  private static final CharMatcher PADDING =
      CharMatcher.whitespace().or(CharMatcher.anyOf("\u200b\u2060\ufeff")).precomputed();
  private static final int LONGEST_EXCERPT = 60;

  private UserText() {}

  /** Drops the spaces around a text and composes its accents, so that what looks equal is equal. */
  public static String tidy(String text) {
    String trimmed = PADDING.trimFrom(text);
    return isPlain(trimmed) ? trimmed : Normalizer.normalize(trimmed, Normalizer.Form.NFC);
  }

  /** Most text is visible ASCII, and a large case has millions of texts. */
  public static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  /** Escapes whatever a terminal would obey rather than show. */
  public static String printable(String text) {
    if (isPlain(text)) {
      return text;
    }
    StringBuilder shown = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              if (isControl(c)) {
                shown.append(String.format(Locale.ROOT, "\\u%04x", c));
              } else {
                shown.appendCodePoint(c);
              }
            });
    return shown.toString();
  }

  /** Returns a text for a message: printable, cut short if long, and in quotes. */
  public static String quote(String text) {
    return '"' + excerpt(text) + '"';
  }

  /** Returns a finite number as a person would type it, and exactly. */
  public static String number(double value) {
    String text = Double.toString(value);
    if (text.contains("E") && Math.abs(value) >= 1e-7 && Math.abs(value) < 1e15) {
      return new BigDecimal(text).stripTrailingZeros().toPlainString();
    }
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }

  /** Returns a finite number of unknown scale to six digits. */
  public static String figure(double value) {
    return number(BigDecimal.valueOf(value).round(new MathContext(6)).doubleValue());
  }

  /** Returns the candidate that a text is most likely a slip for, if any is within two edits. */
  public static Optional<String> nearest(String text, Collection<String> candidates) {
    String typed = text.toLowerCase(Locale.ROOT);
    int mostEdits = Math.min(2, typed.length() / 2);
    for (int edits = 0; edits <= mostEdits; edits++) {
      for (String candidate : candidates) {
        if (Math.abs(candidate.length() - typed.length()) <= edits
            && isWithin(edits, typed, 0, candidate.toLowerCase(Locale.ROOT), 0)) {
          return Optional.of(candidate);
        }
      }
    }
    return Optional.empty();
  }

  public static String excerpt(String text) {
    return printable(
        text.length() > LONGEST_EXCERPT ? text.substring(0, LONGEST_EXCERPT) + "..." : text);
  }

  public static boolean isControl(int c) {
    boolean reordersText = (c >= 0x202a && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    return Character.isISOControl(c)
        || reordersText
        || c == 0x2028
        || c == 0x2029
        || Character.getType(c) == Character.SURROGATE;
  }

  /** An edit changes, drops or adds a letter, or swaps two. Linear for a fixed number of edits. */
  private static boolean isWithin(int edits, String a, int i, String b, int j) {
    while (i < a.length() && j < b.length() && a.charAt(i) == b.charAt(j)) {
      i++;
      j++;
    }
    if (i == a.length() || j == b.length()) {
      return a.length() - i + b.length() - j <= edits;
    }
    if (edits == 0) {
      return false;
    }
    boolean swapped = a.regionMatches(i, b, j + 1, 1) && a.regionMatches(i + 1, b, j, 1);
    return isWithin(edits - 1, a, i + 1, b, j + 1)
        || isWithin(edits - 1, a, i + 1, b, j)
        || isWithin(edits - 1, a, i, b, j + 1)
        || (swapped && isWithin(edits - 1, a, i + 2, b, j + 2));
  }
}
