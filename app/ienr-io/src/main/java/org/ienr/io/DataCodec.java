package org.ienr.io;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.ienr.cases.Data;
import org.ienr.cases.KeyPath;
import org.ienr.cases.internal.UserText;

/** Each variant's own data, by its name. Any tree is taken, since only the variant can judge it. */
final class DataCodec implements Codec {
  /** What both JSON and YAML take without quotes, and give back as it was spelled. */
  private static final Pattern BARE =
      Pattern.compile("true|false|-?(0|[1-9]\\d{0,17})(\\.\\d{1,30})?([eE][+-]?\\d{1,3})?");

  @Override
  public Object read(Node node, KeyPath path, Report report) {
    if (!(node instanceof Node.Fields object)) {
      mismatch(node, path, report, "an object with each variant's data under its name");
      return standIn();
    }
    ImmutableMap.Builder<String, Data> byName = ImmutableMap.builder();
    entries(object, path, report).forEach((name, tree) -> byName.put(name, Data.of(tree)));
    return byName.buildOrThrow();
  }

  /** A key with no value is as good as left out. */
  private static Map<String, Object> entries(Node.Fields object, KeyPath path, Report report) {
    Map<String, Node.Field> seen = new HashMap<>();
    Map<String, Object> entries = new LinkedHashMap<>();
    for (Node.Field field : object.fields()) {
      String key = UserText.tidy(field.key());
      if (MapCodec.isFirst(seen, key, field, path.key(key), report)
          && !Node.isNothing(field.value())) {
        entries.put(key, tree(field.value(), path.key(key), report));
      }
    }
    return entries;
  }

  private static Object tree(Node node, KeyPath path, Report report) {
    if (node instanceof Node.Fields object) {
      return entries(object, path, report);
    }
    if (node instanceof Node.Items list) {
      List<Object> items = new ArrayList<>();
      list.items().forEach(item -> items.add(tree(item, path.index(items.size()), report)));
      return items;
    }
    if (Node.isNothing(node)) {
      report.fault(node.line(), path, "has no value", "Give one, or remove the item");
    }
    return ((Node.Scalar) node).text();
  }

  @Override
  public Node write(Object value) {
    if (value instanceof Data data) {
      return write(data.tree());
    }
    if (value instanceof Map<?, ?> object) {
      List<Node.Field> fields = new ArrayList<>();
      object.forEach((key, each) -> fields.add(new Node.Field(key.toString(), write(each), 0)));
      return new Node.Fields(fields, 0);
    }
    if (value instanceof List<?> list) {
      return new Node.Items(List.copyOf(Lists.transform(list, this::write)), 0);
    }
    String text = value.toString();
    return BARE.matcher(text).matches() ? Node.bare(text) : Node.text(text);
  }

  @Override
  public Object standIn() {
    return ImmutableMap.of();
  }
}
