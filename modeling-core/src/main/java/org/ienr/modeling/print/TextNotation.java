package org.ienr.modeling.print;

import java.util.List;
import java.util.regex.Pattern;
import org.ienr.modeling.print.internal.Text;

/** Algebra in plain text, wrapped between terms. */
final class TextNotation implements Notation {
  private static final int WIDTH = 100;
  private static final String INDENT = "  ";
  private static final String HANGING = "      ";
  private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_.]*");

  @Override
  public String sign(Sign sign) {
    return sign.text;
  }

  @Override
  public String number(double value) {
    return Text.number(value);
  }

  @Override
  public String words(String words) {
    return words;
  }

  @Override
  public String element(Object element) {
    return Text.plain(element.toString());
  }

  /** A name such as {@code 2 x} or {@code a-b} is quoted, or it would read as algebra. */
  @Override
  public String variable(String family, List<String> index) {
    String name =
        WORD.matcher(family).matches()
            ? family
            : '"' + Text.plain(family.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
    return index.isEmpty() ? name : name + index;
  }

  @Override
  public String product() {
    return " ";
  }

  @Override
  public String heading(String text) {
    return Text.plain(text);
  }

  @Override
  public String label(String family, List<Object> index) {
    return Text.label(family, index);
  }

  @Override
  public String line(String label, List<String> pieces) {
    StringBuilder text = new StringBuilder(INDENT).append(label.isEmpty() ? "" : label + ": ");
    int start = 0;
    for (int k = 0; k < pieces.size(); k++) {
      if (k > 0 && text.length() - start + 1 + pieces.get(k).length() > WIDTH) {
        start = text.append('\n').length();
        text.append(HANGING);
      } else if (k > 0) {
        text.append(' ');
      }
      text.append(pieces.get(k));
    }
    return text.toString();
  }

  @Override
  public String document(List<String> lines) {
    return lines.isEmpty() ? "" : String.join("\n", lines) + "\n";
  }
}
