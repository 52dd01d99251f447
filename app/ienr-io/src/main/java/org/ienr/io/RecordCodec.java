package org.ienr.io;

import com.google.common.base.CharMatcher;
import com.google.common.base.Throwables;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ienr.cases.InvalidCaseException;
import org.ienr.cases.KeyPath;
import org.ienr.cases.Rules;
import org.ienr.cases.Travel;
import org.ienr.cases.internal.UserText;
import org.jspecify.annotations.Nullable;

/** An object with fixed keys, one for each component of a record. */
record RecordCodec(Constructor<?> constructor, ImmutableList<Key> keys) implements Codec {
  @Override
  public @Nullable Object read(Node node, KeyPath path, Report report) {
    if (!(node instanceof Node.Fields object)) {
      return mismatch(node, path, report, "an object with the keys " + String.join(", ", names()));
    }
    int faultsBefore = report.count();
    Map<String, Node.Field> given = match(object, path, report);
    @Nullable Object[] values = new Object[keys.size()];
    for (int i = 0; i < values.length; i++) {
      Key key = keys.get(i);
      Node.Field field = given.get(key.name());
      if (field != null) {
        values[i] = key.codec().read(field.value(), path.key(key.name()), report);
      } else if (key.isRequiredAmong(given.keySet())) {
        report.unreadable(
            node.line(), path.key(key.name()), "is missing", howToAdd(key, node, report.places()));
        values[i] = key.codec().standIn();
      } else {
        values[i] = key.fallback();
      }
    }
    try {
      return construct(values);
    } catch (InvalidCaseException e) {
      e.faults().forEach(report::checked);
    } catch (RuntimeException e) {
      // After a fault further in, the record has only refused a stand-in.
      if (report.count() == faultsBefore) {
        report.unreadable(
            node.line(),
            path,
            CharMatcher.is('.').trimTrailingFrom(String.valueOf(e.getMessage())),
            "Correct it, or write the file again");
      }
    }
    return null;
  }

  private static String howToAdd(Key key, Node object, Places places) {
    Optional<String> meant = places.meantBy(object);
    if (meant.isPresent()) {
      return "Add the key or, to change an earlier entry, name it exactly: did you mean "
          + UserText.quote(meant.get())
          + "?";
    }
    if (Tables.isTable(places.fileOf(object.line()))) {
      return "Fill in the cell, or add the column";
    }
    return key.codec() instanceof ListCodec ? "Add the list; [] is an empty one" : "Add the key";
  }

  /** Returns the fields by their keys' own spelling, without optional ones that say nothing. */
  private Map<String, Node.Field> match(Node.Fields object, KeyPath path, Report report) {
    Map<String, Node.Field> given = new HashMap<>();
    List<Node.Field> unknown = new ArrayList<>();
    for (Node.Field field : object.fields()) {
      Key key = keyNamed(field.key());
      if (key == null) {
        unknown.add(field);
      } else {
        MapCodec.isFirst(given, key.name(), field, path.key(key.name()), report);
      }
    }
    unknown.forEach(field -> reportUnknown(field, given, path, report));
    for (Key key : keys) {
      Node.Field field = given.get(key.name());
      if (field != null && saysNothing(key, field.value())) {
        given.remove(key.name());
      }
    }
    return given;
  }

  @Nullable Key keyNamed(String typed) {
    for (Key key : keys) {
      if (key.name().equalsIgnoreCase(typed)) {
        return key;
      }
    }
    return null;
  }

  /** A blank section is empty, but a blank number or name is more likely forgotten. */
  private static boolean saysNothing(Key key, Node value) {
    boolean isSection =
        key.fallback() instanceof Record
            || key.fallback() instanceof Travel
            || key.fallback() instanceof Rules;
    return key.fallback() != null
        && (Node.is(Node.Style.NULL, value) || (isSection && Node.is(Node.Style.BLANK, value)));
  }

  private void reportUnknown(
      Node.Field field, Map<String, Node.Field> given, KeyPath path, Report report) {
    if (Node.is(Node.Style.BLANK, field.value()) && field.key().matches("\\d[\\d.]*")) {
      report.fault(
          field.line(),
          path,
          "a comma splits a number before " + UserText.quote(field.key()),
          Scalars.COMMA_REMEDY);
      return;
    }
    List<String> absent = names().stream().filter(name -> !given.containsKey(name)).toList();
    Optional<String> meant =
        UserText.nearest(field.key(), absent).or(() -> UserText.nearest(field.key(), names()));
    report.fault(
        field.line(),
        path.key(field.key()),
        "is not a known key",
        meant
            .map(name -> "Did you mean \"" + name + "\"?")
            .orElse("The keys here are " + String.join(", ", names())));
    // Reading on as if it were spelled right keeps one slip to one fault.
    meant.ifPresent(name -> given.putIfAbsent(name, field));
  }

  List<String> names() {
    return Lists.transform(keys, Key::name);
  }

  @Override
  public Node.Fields write(Object record) {
    Object[] values = new Object[keys.size()];
    Set<String> stated = new HashSet<>();
    for (int i = 0; i < values.length; i++) {
      values[i] = keys.get(i).valueIn(record);
      if (!values[i].equals(keys.get(i).fallback())) {
        stated.add(keys.get(i).name());
      }
    }
    List<Node.Field> fields = new ArrayList<>(values.length);
    for (int i = 0; i < values.length; i++) {
      Key key = keys.get(i);
      if (stated.contains(key.name()) || key.isRequiredAmong(stated)) {
        fields.add(new Node.Field(key.name(), key.codec().write(values[i]), 0));
      }
    }
    return new Node.Fields(fields, 0);
  }

  @Override
  public @Nullable Object standIn() {
    try {
      return construct(
          keys.stream()
              .map(key -> key.fallback() == null ? key.codec().standIn() : key.fallback())
              .toArray());
    } catch (RuntimeException refused) {
      return null;
    }
  }

  private Object construct(@Nullable Object[] values) {
    try {
      return constructor.newInstance(values);
    } catch (ReflectiveOperationException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      Throwables.throwIfUnchecked(cause);
      throw new LinkageError("Cannot call " + constructor, e);
    }
  }
}
