package org.ienr.io;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ienr.cases.KeyPath;
import org.ienr.cases.internal.UserText;
import org.jspecify.annotations.Nullable;

/**
 * Builds a tree from a parser's events, within the limits. In an object, scalars alternate as key
 * and value.
 */
final class TreeBuilder {
  /** A finished value, and how much it holds once its aliases are expanded. */
  record Sized(Node node, long values, long characters) {}

  private static final class Open {
    final boolean isObject;
    final int line;
    final long valuesBefore;
    final long charactersBefore;
    final List<Node> items = new ArrayList<>();
    final List<Node.Field> fields = new ArrayList<>();
    final List<Node> merges = new ArrayList<>();
    Node.@Nullable Scalar key;

    Open(boolean isObject, int line, long valuesBefore, long charactersBefore) {
      this.isObject = isObject;
      this.line = line;
      this.valuesBefore = valuesBefore;
      this.charactersBefore = charactersBefore;
    }
  }

  private final Limits limits;
  private final Report report;
  private final Deque<Open> open = new ArrayDeque<>();
  private @Nullable Node root;
  private Node.Scalar latest = new Node.Scalar("", Node.Style.BLANK, -1);
  private long values;
  private long characters;

  TreeBuilder(Limits limits, Report report) {
    this.limits = limits;
    this.report = report;
  }

  void begin(boolean isObject, int line) {
    if (open.size() == Limits.DEPTH) {
      throw report.fatal(
          line,
          "nesting is deeper than the limit of " + Limits.DEPTH + " levels",
          "Look for brackets that are never closed");
    }
    open.push(new Open(isObject, line, values, characters));
    count(1, 0, line);
  }

  Sized end() {
    Open done = open.pop();
    Node node =
        done.isObject
            ? new Node.Fields(List.copyOf(merged(done)), done.line)
            : new Node.Items(List.copyOf(done.items), done.line);
    attach(node);
    return new Sized(node, values - done.valuesBefore, characters - done.charactersBefore);
  }

  Sized scalar(String text, Node.Style style, int line) {
    if (text.length() > Limits.TEXT_LENGTH) {
      throw fatal(
          line,
          "a value is longer than the limit of " + Limits.TEXT_LENGTH + " characters",
          "Look for a quote that is never closed");
    }
    // Sharing the repeats of a plan's steps spares most of a large tree's memory.
    if (latest.line() != line || latest.style() != style || !latest.text().equals(text)) {
      latest = new Node.Scalar(UserText.tidy(text), style, line);
    }
    Sized scalar = new Sized(latest, 1, text.length());
    add(scalar, line);
    return scalar;
  }

  void add(Sized value, int line) {
    count(value.values(), value.characters(), line);
    attach(value.node());
  }

  Node root() {
    if (root == null || Node.is(Node.Style.BLANK, root)) {
      throw report.fatal(0, "the file is empty", "Check that it is the right file, and was saved");
    }
    return root;
  }

  /** Returns the exception for a fault at the place that has been reached. */
  InvalidFileException fatal(int line, String problem, String remedy) {
    KeyPath path = KeyPath.ROOT;
    for (Open level : Lists.reverse(List.copyOf(open))) {
      if (!level.isObject) {
        path = path.index(level.items.size());
      } else if (level.key != null) {
        path = path.key(level.key.text());
      }
    }
    return report.fatal(line, path, problem, remedy);
  }

  /** Applies YAML's {@code <<}: an object's own keys win, and then those merged first. */
  private List<Node.Field> merged(Open object) {
    if (object.merges.isEmpty()) {
      return object.fields;
    }
    Set<String> taken = new HashSet<>(Lists.transform(object.fields, Node.Field::key));
    for (Node merge : object.merges) {
      if (!(merge instanceof Node.Fields source)) {
        throw fatal(merge.line(), "<< can only merge objects", "Give it the alias of an object");
      }
      source.fields().stream()
          .filter(field -> !taken.contains(field.key()))
          .forEach(object.fields::add);
      source.fields().forEach(field -> taken.add(field.key()));
    }
    return object.fields;
  }

  private void count(long moreValues, long moreCharacters, int line) {
    values += moreValues;
    characters += moreCharacters;
    if (values > limits.values()) {
      throw limits.tooManyValues(report, line);
    }
    if (characters > limits.bytes()) {
      throw limits.tooLarge(report, line);
    }
  }

  private void attach(Node node) {
    Open parent = open.peek();
    if (parent == null) {
      if (root == null) {
        root = node;
      } else if (!Node.is(Node.Style.BLANK, node)) {
        throw report.fatal(
            node.line(),
            "more follows the end of the document",
            "Keep one document per file, and check the brackets above");
      }
    } else if (!parent.isObject) {
      parent.items.add(node);
    } else if (parent.key != null) {
      if (parent.key.style() == Node.Style.BARE && parent.key.text().equals("<<")) {
        parent.merges.addAll(node instanceof Node.Items list ? list.items() : List.of(node));
      } else {
        parent.fields.add(new Node.Field(parent.key.text(), node, parent.key.line()));
      }
      parent.key = null;
    } else if (node instanceof Node.Scalar key) {
      parent.key = key;
    } else {
      throw fatal(
          node.line(),
          "a list or an object stands where a key should",
          "Write a name, a colon and then the value");
    }
  }
}
