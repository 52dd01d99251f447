package org.ienr.io;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ienr.cases.KeyPath;
import org.jspecify.annotations.Nullable;

/** An object whose keys are names that the author chose. */
record MapCodec(Codec entry) implements Codec {
  @Override
  public @Nullable Object read(Node node, KeyPath path, Report report) {
    if (Node.is(Node.Style.BLANK, node)) {
      return ImmutableMap.of();
    }
    if (!(node instanceof Node.Fields object)) {
      return mismatch(node, path, report, "an object of names and their values");
    }
    Map<String, Node.Field> seen = new HashMap<>();
    ImmutableMap.Builder<String, Object> values = ImmutableMap.builder();
    for (Node.Field field : object.fields()) {
      KeyPath place = path.key(field.key());
      Object value =
          isFirst(seen, field.key(), field, place, report)
              ? entry.read(field.value(), place, report)
              : null;
      if (value != null) {
        values.put(field.key(), value);
      }
    }
    return values.buildOrThrow();
  }

  /** Notes a key, and reports it if it is repeated. */
  static boolean isFirst(
      Map<String, Node.Field> seen, String key, Node.Field field, KeyPath place, Report report) {
    Node.Field first = seen.putIfAbsent(key, field);
    if (first != null) {
      report.fault(
          field.line(),
          place,
          "is repeated; it is also on line " + report.places().lineInItsFile(first.line()),
          "Keep one of them");
    }
    return first == null;
  }

  @Override
  public Node write(Object value) {
    List<Node.Field> fields = new ArrayList<>();
    ((Map<?, ?>) value)
        .forEach((key, each) -> fields.add(new Node.Field(key.toString(), entry.write(each), 0)));
    return new Node.Fields(fields, 0);
  }

  @Override
  public Object standIn() {
    return ImmutableMap.of();
  }
}
