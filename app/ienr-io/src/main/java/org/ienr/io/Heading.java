package org.ienr.io;

import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The name of a column, in lower case and with letters and digits only.
 *
 * @param unit what followed it in brackets, or else nothing
 */
record Heading(String name, String unit) {
  private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\d]");

  static Heading of(String typed) {
    String text = typed.toLowerCase(Locale.ROOT);
    int open = Math.max(text.lastIndexOf('('), text.lastIndexOf('['));
    if (open >= 0 && (text.endsWith(")") || text.endsWith("]"))) {
      String inside = text.substring(open + 1, text.length() - 1).strip();
      // A number in brackets, as in "progress (2 crews)", is part of the name.
      if (!inside.matches("\\d++(\\h*+(crew|unit)s?)?")) {
        return new Heading(plain(text.substring(0, open)), inside);
      }
    }
    return new Heading(plain(text), text.contains("%") ? "%" : "");
  }

  private static String plain(String text) {
    return NOT_ALPHANUMERIC.matcher(text).replaceAll("");
  }
}
