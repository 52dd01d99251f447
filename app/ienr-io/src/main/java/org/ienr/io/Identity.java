package org.ienr.io;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ienr.cases.KeyPath;

/** What tells the entries of one of a case's lists apart. */
enum Identity {
  ID("id"),
  ASSET("asset"),
  SITE("site"),
  ENDS("from", "to");

  private static final ImmutableSet<String> SECTIONS =
      ImmutableSet.of("power", "gas", "fuel", "repair", "travel");

  private final ImmutableList<String> keys;

  Identity(String... keys) {
    this.keys = ImmutableList.copyOf(keys);
  }

  /**
   * Returns the identity of a list's entries; empty for a list that is one value, as a curve is.
   */
  static Optional<Identity> ofListAt(KeyPath path) {
    List<String> keys =
        path.segments().stream().map(key -> key.toString().toLowerCase(Locale.ROOT)).toList();
    boolean hasEntries =
        keys.equals(List.of("demandresponse"))
            || (keys.size() == 2 && SECTIONS.contains(keys.get(0)));
    return hasEntries ? Optional.of(ofList(keys.get(keys.size() - 1))) : Optional.empty();
  }

  static Identity ofList(String key) {
    return switch (key) {
      case "damage" -> ASSET;
      case "connections" -> SITE;
      case "routes" -> ENDS;
      default -> ID;
    };
  }

  ImmutableList<String> keys() {
    return keys;
  }

  /** Returns an entry's name, if it has one. A route has the same name from either end. */
  Optional<String> nameOf(Node entry) {
    List<String> parts = keys.stream().flatMap(key -> entry.textOf(key).stream()).sorted().toList();
    return parts.size() == keys.size() ? Optional.of(String.join("\n", parts)) : Optional.empty();
  }

  /** Returns whether two entries of the same name are the same: damage may differ in kind. */
  boolean matches(Node earlier, Node later) {
    Optional<String> kind = later.textOf("kind");
    if (this != ASSET || kind.isEmpty()) {
      return true;
    }
    // Where the earlier entry gives no kind, another site is the sign of another asset.
    return earlier
        .textOf("kind")
        .map(kind.get()::equalsIgnoreCase)
        .orElseGet(
            () ->
                later.get("site").isEmpty() || later.textOf("site").equals(earlier.textOf("site")));
  }
}
