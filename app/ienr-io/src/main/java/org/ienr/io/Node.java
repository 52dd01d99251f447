package org.ienr.io;

import java.util.List;
import java.util.Optional;

/** A value in a file, as it was typed. Lines count from 1; a value to be written has line 0. */
sealed interface Node {
  int line();

  /** How a scalar was, or is to be, spelled. */
  enum Style {
    /** In quotes. */
    QUOTED,
    /** Without quotes: a number, a truth value or a YAML word. */
    BARE,
    /** A word for no value, such as {@code null}. */
    NULL,
    /** Nothing at all after a YAML key. */
    BLANK
  }

  record Scalar(String text, Style style, int line) implements Node {}

  record Items(List<Node> items, int line) implements Node {}

  /** An object. Repeated keys are kept, to be reported. */
  record Fields(List<Field> fields, int line) implements Node {
    /** Finds a key, in another letter case if need be. */
    Optional<Field> find(String key) {
      return fields.stream()
          .filter(field -> field.key().equals(key))
          .findFirst()
          .or(() -> fields.stream().filter(field -> field.key().equalsIgnoreCase(key)).findFirst());
    }

    /** Returns this object without a key, in any letter case. */
    Fields without(String key) {
      return new Fields(
          fields.stream().filter(field -> !field.key().equalsIgnoreCase(key)).toList(), line);
    }
  }

  record Field(String key, Node value, int line) {
    Field with(Node other) {
      return new Field(key, other, line);
    }
  }

  /** Returns the value of a key, if this is an object that has it. */
  default Optional<Node> get(String key) {
    return this instanceof Fields object ? object.find(key).map(Field::value) : Optional.empty();
  }

  /** Returns the text of a key, if this is an object that gives it one. */
  default Optional<String> textOf(String key) {
    return get(key)
        .map(value -> value instanceof Scalar scalar ? scalar.text() : "")
        .filter(text -> !text.isEmpty());
  }

  static Node text(String text) {
    return new Scalar(text, Style.QUOTED, 0);
  }

  static Node bare(Object value) {
    return new Scalar(value.toString(), Style.BARE, 0);
  }

  static boolean isNothing(Node node) {
    return is(Style.BLANK, node) || is(Style.NULL, node);
  }

  static boolean is(Style style, Node node) {
    return node instanceof Scalar scalar && scalar.style() == style;
  }
}
