package org.ienr.modeling.print.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Names, numbers and tables as plain text, for reports about a model. */
public final class Text {
  private static final int DIGITS = 12;
  private static final int LEAST_PLAIN_EXPONENT = -4;
  private static final int MOST_PLAIN_EXPONENT = 8;

  private Text() {}

  /** Returns text with each control or invisible character written as a Java escape. */
  public static String plain(String text) {
    StringBuilder shown = new StringBuilder();
    text.codePoints()
        .forEach(
            point -> {
              if (isVisible(point)) {
                shown.appendCodePoint(point);
              } else {
                for (char unit : Character.toChars(point)) {
                  shown.append(String.format(Locale.ROOT, "\\u%04x", (int) unit));
                }
              }
            });
    return shown.toString();
  }

  private static boolean isVisible(int point) {
    return switch (Character.getType(point)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      default -> true;
    };
  }

  /** Returns a member of a family, such as {@code tank[north, 4]}. */
  public static String label(String family, List<?> index) {
    return plain(index.isEmpty() ? family : family + index);
  }

  /** Returns a number to 12 significant digits, with an exponent if it is very large or small. */
  public static String number(double value) {
    return number(value, DIGITS);
  }

  /** Returns a number to that many significant digits. */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "NaN" : value > 0 ? "inf" : "-inf";
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= LEAST_PLAIN_EXPONENT && exponent <= MOST_PLAIN_EXPONENT
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** Returns rows of equally many cells in columns: the first flush left, the rest flush right. */
  public static String table(List<List<String>> rows) {
    List<List<String>> shown =
        rows.stream().map(row -> row.stream().map(Text::plain).toList()).toList();
    int[] widths = new int[shown.isEmpty() ? 0 : shown.get(0).size()];
    for (List<String> row : shown) {
      for (int place = 0; place < widths.length; place++) {
        widths[place] = Math.max(widths[place], width(row.get(place)));
      }
    }
    return shown.stream().map(row -> padded(row, widths) + "\n").collect(Collectors.joining());
  }

  private static String padded(List<String> row, int[] widths) {
    List<String> cells = new ArrayList<>();
    for (int place = 0; place < widths.length; place++) {
      String gap = " ".repeat(widths[place] - width(row.get(place)));
      cells.add(place == 0 ? row.get(place) + gap : gap + row.get(place));
    }
    return String.join("  ", cells).stripTrailing();
  }

  private static int width(String cell) {
    return cell.codePointCount(0, cell.length());
  }
}
