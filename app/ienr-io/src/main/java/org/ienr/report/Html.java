package org.ienr.report;

import com.google.common.html.HtmlEscapers;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.ienr.cases.internal.UserText;

/** Builds markup. Text is always escaped; tags are given as {@code name.class.class}. */
final class Html {
  private final StringBuilder markup = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();

  /** Opens an element, with attributes as names and values in turn. */
  @CanIgnoreReturnValue
  Html open(String tag, String... attributes) {
    int dot = tag.indexOf('.');
    String name = dot < 0 ? tag : tag.substring(0, dot);
    markup.append('<').append(name);
    if (dot >= 0) {
      attribute("class", tag.substring(dot + 1).replace('.', ' '));
    }
    for (int k = 0; k < attributes.length; k += 2) {
      attribute(attributes[k], attributes[k + 1]);
    }
    markup.append('>');
    open.push(name);
    return this;
  }

  private void attribute(String name, String value) {
    markup.append(' ').append(name).append("=\"");
    text(value);
    markup.append('"');
  }

  @CanIgnoreReturnValue
  Html close() {
    markup.append("</").append(open.pop()).append('>');
    return this;
  }

  @CanIgnoreReturnValue
  Html text(String text) {
    markup.append(HtmlEscapers.htmlEscaper().escape(UserText.printable(text)));
    return this;
  }

  @CanIgnoreReturnValue
  Html add(String tag, String text, String... attributes) {
    return open(tag, attributes).text(text).close();
  }

  /** Adds a table. A heading that begins with {@code >} marks a column of numbers. */
  void table(String tag, List<String> headings, List<List<String>> rows) {
    openTable(tag, headings);
    for (List<String> row : rows) {
      open("tr");
      for (int k = 0; k < row.size(); k++) {
        add(headings.get(k).startsWith(">") ? "td.number" : "td", row.get(k));
      }
      close();
    }
    closeTable();
  }

  void openTable(String tag, List<String> headings) {
    open(tag).open("thead").open("tr");
    for (String heading : headings) {
      boolean number = heading.startsWith(">");
      add(number ? "th.number" : "th", heading.substring(number ? 1 : 0), "scope", "col");
    }
    close().close().open("tbody");
  }

  void closeTable() {
    close().close();
    markup.append('\n');
  }

  @Override
  public String toString() {
    return markup.toString();
  }
}
