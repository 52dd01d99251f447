package org.ienr.io;

import static java.util.Objects.requireNonNull;
import static org.ienr.cases.internal.UserText.quote;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ienr.cases.KeyPath;
import org.jspecify.annotations.Nullable;

/** One list of a case, while a later file adds, changes and removes its entries. */
final class MergedList {
  static final String REMOVE = "remove";

  private final Merger merger;
  private final Report report;
  private final Identity identity;
  private final KeyPath path;
  private final List<@Nullable Node> entries = new ArrayList<>();

  /** Where the earlier entries of each name are, until they are changed or removed. */
  private final Map<String, List<Integer>> earlierByName = new LinkedHashMap<>();

  MergedList(Merger merger, Identity identity, KeyPath path, List<Node> earlier) {
    this.merger = merger;
    this.report = merger.report();
    this.identity = identity;
    this.path = path;
    for (Node entry : earlier) {
      identity
          .nameOf(entry)
          .ifPresent(
              name ->
                  earlierByName
                      .computeIfAbsent(name, unused -> new ArrayList<>(1))
                      .add(entries.size()));
      entries.add(entry);
    }
  }

  List<Node> with(List<Node> later) {
    for (int position = 0; position < later.size(); position++) {
      if (later.get(position) instanceof Node.Fields entry) {
        apply(entry, position);
      } else {
        add(later.get(position), position);
      }
    }
    return entries.stream().flatMap(Stream::ofNullable).toList();
  }

  private void apply(Node.Fields entry, int position) {
    KeyPath place = path.index(position);
    if (entry.textOf(REMOVE).filter("all"::equalsIgnoreCase).isPresent()) {
      removeAll(entry, position);
      return;
    }
    boolean removes =
        entry
            .get(REMOVE)
            .map(flag -> Scalars.TRUTH.read(flag, place.key(REMOVE), report))
            .map(Boolean.class::cast)
            .orElse(false);
    List<Integer> matches = takeMatches(entry);
    if (matches.size() > 1 && identity == Identity.ASSET && entry.get("kind").isEmpty()) {
      report.fault(
          entry.line(),
          place,
          "earlier files have several damages to assets with this id",
          "Add its \"kind\"");
    } else if (removes && matches.isEmpty()) {
      nothingToRemove(entry, place);
    } else if (removes) {
      matches.forEach(at -> entries.set(at, null));
    } else if (matches.isEmpty()) {
      add(entry.without(REMOVE), position);
    } else {
      for (int at : matches) {
        Node earlier = requireNonNull(entries.get(at));
        Node merged = merger.objects(earlier, entry.without(REMOVE), place);
        report.places().noteChanged(earlier, merged, position);
        entries.set(at, merged);
      }
    }
  }

  /** An entry is changed once, so that a name repeated within a file is still a fault. */
  private List<Integer> takeMatches(Node entry) {
    List<Integer> matches = new ArrayList<>();
    identity
        .nameOf(entry)
        .ifPresent(
            name ->
                earlierByName.computeIfPresent(
                    name,
                    (unused, positions) -> {
                      List<Integer> others = new ArrayList<>();
                      positions.forEach(
                          at ->
                              (identity.matches(requireNonNull(entries.get(at)), entry)
                                      ? matches
                                      : others)
                                  .add(at));
                      return others;
                    }));
    return matches;
  }

  private void add(Node entry, int position) {
    report.places().noteNew(entry, position, earlierByName.keySet());
    entries.add(entry);
  }

  private void removeAll(Node.Fields entry, int position) {
    if (position > 0 || entry.fields().size() > 1) {
      report.fault(
          entry.line(),
          path.index(position).key(REMOVE),
          "\"all\" must stand alone, as the first entry of its list",
          "Move it there, or write true to remove one entry");
    }
    entries.clear();
    earlierByName.clear();
  }

  private void nothingToRemove(Node entry, KeyPath place) {
    Optional<String> name = identity.nameOf(entry);
    if (name.isEmpty()) {
      report.fault(
          entry.line(),
          place,
          "does not say what to remove",
          "Give its " + String.join(" and ", identity.keys()) + ", or write \"remove\": \"all\"");
      return;
    }
    report.places().noteNew(entry, 0, earlierByName.keySet());
    report.fault(
        entry.line(),
        place,
        "no earlier file leaves " + quote(name.get().replace("\n", " - ")) + " to be removed",
        report
            .places()
            .meantBy(entry)
            .map(near -> "Did you mean " + quote(near) + "?")
            .orElse("Name an entry that is there, or delete this one"));
  }
}
