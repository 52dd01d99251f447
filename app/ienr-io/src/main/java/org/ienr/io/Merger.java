package org.ienr.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ienr.cases.KeyPath;
import org.jspecify.annotations.Nullable;

/** Lays the tree of a later file over that of the earlier ones. */
record Merger(Report report) {
  private static final String PROFILES = "profiles";
  private static final String VARIANTS = "variants";

  /** Merges objects key by key. A key that the later one repeats stays, to be reported. */
  Node.Fields objects(Node earlier, Node.Fields later, KeyPath path) {
    boolean holdsNames =
        (path.segments().size() == 1 && isUnder(PROFILES, path)) || isUnder(VARIANTS, path);
    UnaryOperator<String> spelling = key -> holdsNames ? key : key.toLowerCase(Locale.ROOT);
    List<Node.Field> merged =
        new ArrayList<>(earlier instanceof Node.Fields object ? object.fields() : List.of());
    Map<String, Integer> untouched = new HashMap<>();
    for (int i = 0; i < merged.size(); i++) {
      untouched.putIfAbsent(spelling.apply(merged.get(i).key()), i);
    }
    for (Node.Field field : later.fields()) {
      Integer at = untouched.remove(spelling.apply(field.key()));
      if (at == null) {
        merged.add(field.with(values(null, field.value(), path.key(field.key()))));
      } else {
        Node.Field before = merged.get(at);
        Node value = values(before.value(), field.value(), path.key(field.key()));
        // What is said of a whole list belongs to the file that began it.
        boolean isEarlier = value.line() == before.value().line() && before.line() > 0;
        merged.set(at, (isEarlier ? before : field).with(value));
      }
    }
    if (holdsNames) {
      merged.removeIf(named -> Node.is(Node.Style.NULL, named.value()));
    }
    return new Node.Fields(merged, later.line());
  }

  private static boolean isUnder(String key, KeyPath path) {
    return !path.segments().isEmpty() && path.segments().get(0).toString().equalsIgnoreCase(key);
  }

  private Node values(@Nullable Node earlier, Node later, KeyPath path) {
    if (later instanceof Node.Fields object) {
      return objects(earlier == null ? Node.text("") : earlier, object, path);
    }
    Optional<Identity> identity = Identity.ofListAt(path);
    if (identity.isPresent() && later instanceof Node.Items list) {
      Node.Items before =
          earlier instanceof Node.Items items ? items : new Node.Items(List.of(), 0);
      return new Node.Items(
          new MergedList(this, identity.get(), path, before.items()).with(list.items()),
          before.items().isEmpty() || before.line() == 0 ? list.line() : before.line());
    }
    boolean hasParts =
        earlier instanceof Node.Fields || (identity.isPresent() && earlier instanceof Node.Items);
    return earlier != null && hasParts && Node.is(Node.Style.BLANK, later) ? earlier : later;
  }
}
