package org.ienr.io;

import com.fasterxml.jackson.databind.node.TextNode;
import org.ienr.cases.internal.UserText;

/** Prints part of a file as YAML, with each value on the line where it was typed. */
final class SameLines {
  private final StringBuilder yaml = new StringBuilder();
  private int line = 1;

  String print(Node.Fields root) {
    // Without this mark, a text that opens with a brace and a quote would pass for JSON.
    yaml.append("--- ");
    value(root);
    return yaml.toString();
  }

  private void value(Node node) {
    reach(node.line());
    if (node instanceof Node.Fields object) {
      yaml.append('{');
      for (Node.Field field : object.fields()) {
        reach(field.line());
        yaml.append(quoted(field.key())).append(": ");
        value(field.value());
        yaml.append(", ");
      }
      yaml.append('}');
    } else if (node instanceof Node.Items list) {
      yaml.append('[');
      for (Node item : list.items()) {
        value(item);
        yaml.append(Node.is(Node.Style.BLANK, item) ? "null, " : ", ");
      }
      yaml.append(']');
    } else if (node instanceof Node.Scalar scalar) {
      boolean plain = scalar.style() != Node.Style.QUOTED && scalar.text().matches("[\\w.+~-]*");
      yaml.append(plain ? scalar.text() : quoted(scalar.text()));
    }
  }

  private void reach(int wanted) {
    for (; line < wanted; line++) {
      yaml.append("\n ");
    }
  }

  private static String quoted(String text) {
    return UserText.printable(TextNode.valueOf(text).toString());
  }
}
