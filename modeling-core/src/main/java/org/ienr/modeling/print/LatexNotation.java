package org.ienr.modeling.print;

import com.google.common.base.Splitter;
import com.google.common.escape.Escaper;
import com.google.common.escape.Escapers;
import java.util.List;
import java.util.regex.Pattern;
import org.ienr.modeling.print.internal.Text;

/** Algebra as one {@code align*} environment, which needs only the amsmath package. */
final class LatexNotation implements Notation {
  private static final int WIDTH = 56;
  private static final Pattern MARKUP = Pattern.compile("\\\\[a-zA-Z]+|[{}_^\\\\]");
  // These pairs would be set as dashes, quotation marks or inverted signs.
  private static final Pattern LIGATURE = Pattern.compile("-(?=-)|'(?=')|,(?=,)|[`!?](?=`)");
  private static final Escaper SPECIALS =
      Escapers.builder()
          .addEscape('\\', "\\textbackslash{}")
          .addEscape('{', "\\{")
          .addEscape('}', "\\}")
          .addEscape('$', "\\$")
          .addEscape('&', "\\&")
          .addEscape('#', "\\#")
          .addEscape('_', "\\_")
          .addEscape('%', "\\%")
          .addEscape('~', "\\textasciitilde{}")
          .addEscape('^', "\\textasciicircum{}")
          .addEscape('<', "\\textless{}")
          .addEscape('>', "\\textgreater{}")
          .addEscape('|', "\\textbar{}")
          .build();

  @Override
  public String sign(Sign sign) {
    return sign.latex;
  }

  @Override
  public String number(double value) {
    if (Double.isInfinite(value)) {
      return value > 0 ? "\\infty" : "-\\infty";
    }
    List<String> parts = Splitter.on('e').splitToList(Text.number(value));
    return parts.get(0) + (parts.size() == 1 ? "" : " \\cdot 10^{" + parts.get(1) + "}");
  }

  @Override
  public String words(String words) {
    return "\\text{ " + words + " }";
  }

  @Override
  public String element(Object element) {
    return "\\text{" + escaped(element.toString()) + "}";
  }

  @Override
  public String variable(String family, List<String> index) {
    return "\\textit{" + escaped(family) + "}" + subscript(index);
  }

  @Override
  public String product() {
    return "\\,";
  }

  @Override
  public String heading(String text) {
    return "& \\textbf{" + escaped(text) + "}";
  }

  @Override
  public String label(String family, List<Object> index) {
    return element(family) + subscript(index.stream().map(this::element).toList());
  }

  @Override
  public String line(String label, List<String> pieces) {
    String lead = label.isEmpty() ? "" : label + "\\colon\\; ";
    StringBuilder text = new StringBuilder("& \\quad ").append(lead);
    int used = width(lead);
    for (int k = 0; k < pieces.size(); k++) {
      int width = width(pieces.get(k));
      if (k > 0 && used + width > WIDTH) {
        // The empty group keeps a leading sign binary.
        text.append(" \\\\\n& \\qquad\\quad {}");
        used = 0;
      }
      text.append(k == 0 ? "" : " ").append(pieces.get(k));
      used += width;
    }
    return text.toString();
  }

  @Override
  public String document(List<String> lines) {
    return lines.isEmpty()
        ? ""
        : "\\begin{align*}\n" + String.join(" \\\\\n", lines) + "\n\\end{align*}\n";
  }

  private static String subscript(List<String> index) {
    return index.isEmpty() ? "" : "_{" + String.join(",", index) + "}";
  }

  private static String escaped(String text) {
    return LIGATURE.matcher(SPECIALS.escape(Text.plain(text))).replaceAll("$0{}");
  }

  private static int width(String piece) {
    return MARKUP.matcher(piece).replaceAll("").length() + 1;
  }
}
