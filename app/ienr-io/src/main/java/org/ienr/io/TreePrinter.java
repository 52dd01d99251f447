package org.ienr.io;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import org.ienr.cases.internal.UserText;

/** Prints a tree as JSON or YAML. A list or object of scalars takes one line. */
record TreePrinter(Writer out, boolean yaml) {
  private static final Pattern WORD =
      Pattern.compile("(?!(?i:y|n|yes|no|on|off|true|false|null)$)[A-Za-z][\\w-]*");
  private static final String INDENT = "  ";

  void print(Node.Fields root) throws IOException {
    if (yaml) {
      block(root, "", "");
    } else {
      brackets(root, "");
    }
    out.write('\n');
  }

  /** Prints JSON, or the same in YAML's flow style. */
  private void brackets(Node node, String indent) throws IOException {
    if (node instanceof Node.Scalar scalar) {
      out.write(scalar.style() == Node.Style.QUOTED ? text(scalar.text()) : scalar.text());
      return;
    }
    boolean flat = isFlat(node);
    String inner = indent + INDENT;
    String before = flat ? "" : "\n" + inner;
    String between = flat ? ", " : "," + before;
    out.write(node instanceof Node.Fields ? '{' : '[');
    List<Node> children = children(node);
    for (int i = 0; i < children.size(); i++) {
      out.write(i == 0 ? before : between);
      if (node instanceof Node.Fields object) {
        out.write(text(object.fields().get(i).key()) + ": ");
      }
      brackets(children.get(i), inner);
    }
    out.write(flat ? "" : "\n" + indent);
    out.write(node instanceof Node.Fields ? '}' : ']');
  }

  /** Prints YAML's block style, with {@code first} before the first entry. */
  private void block(Node node, String first, String indent) throws IOException {
    List<Node> children = children(node);
    String inner = indent + INDENT;
    for (int i = 0; i < children.size(); i++) {
      Node child = children.get(i);
      out.write(i == 0 ? first : "\n" + indent);
      out.write(
          node instanceof Node.Fields object ? text(object.fields().get(i).key()) + ":" : "-");
      if (isFlat(child)) {
        out.write(' ');
        brackets(child, inner);
      } else {
        block(child, node instanceof Node.Fields ? "\n" + inner : " ", inner);
      }
    }
  }

  private static List<Node> children(Node node) {
    if (node instanceof Node.Fields object) {
      return Lists.transform(object.fields(), Node.Field::value);
    }
    return node instanceof Node.Items list ? list.items() : List.of();
  }

  /** The first item of a list speaks for the rest, which brackets can hold whatever they are. */
  private static boolean isFlat(Node node) {
    return children(node).stream()
        .limit(node instanceof Node.Items ? 1 : Long.MAX_VALUE)
        .allMatch(Node.Scalar.class::isInstance);
  }

  /** JSON's escapes are YAML's too. Only words that no YAML version would retype go unquoted. */
  private String text(String text) {
    if (yaml && WORD.matcher(text).matches()) {
      return text;
    }
    String escaped = UserText.printable(text.replace("\\", "\\\\").replace("\"", "\\\""));
    return '"' + escaped.replace("\ufffe", "\\ufffe").replace("\uffff", "\\uffff") + '"';
  }
}
