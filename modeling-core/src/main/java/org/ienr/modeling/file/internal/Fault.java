package org.ienr.modeling.file.internal;

import java.nio.file.Path;
import java.util.Locale;

/** What is wrong at a line of a file, or at line 0 with the whole of it, and what to do. */
public final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1;

  public final int line;
  public final String remedy;

  public Fault(int line, String fault, String remedy) {
    super(fault);
    this.line = line;
    this.remedy = remedy;
  }

  /** Puts the place before a message, and spells out what a terminal would obey. */
  public static String describe(Path file, int line, String message) {
    StringBuilder shown = new StringBuilder();
    (file + (line > 0 ? ":" + line : "") + ": " + message)
        .codePoints()
        .forEach(
            c -> {
              if (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT) {
                shown.append(String.format(Locale.ROOT, "\\u%04x", c));
              } else {
                shown.appendCodePoint(c);
              }
            });
    return shown.toString();
  }

  public static String quote(String text) {
    return "'" + (text.length() > 60 ? text.substring(0, 60) + "..." : text) + "'";
  }
}
