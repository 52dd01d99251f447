package org.ienr.io;

import com.google.common.base.Joiner;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ienr.cases.Case;
import org.ienr.cases.KeyPath;
import org.ienr.cases.internal.UserText;
import org.jspecify.annotations.Nullable;

/** Reads a case from a file and all that it includes, each file laid over those before it. */
final class Layers {
  private static final String INCLUDE = "include";
  private static final FileFormat<Case> FORMAT = CaseFormat.FORMAT;

  private final Report report;
  private final NamedFiles files;
  private final Tables tables;
  private final NewNodes newNodes;

  /** The files being read, by their true names, each included by the one before. */
  private final Map<Path, Path> chain = new LinkedHashMap<>();

  private final Set<Path> done = new HashSet<>();
  private Node.@Nullable Fields merged;

  Layers(Report report) {
    this.report = report;
    files = new NamedFiles(report);
    tables = new Tables(files, report);
    newNodes = new NewNodes(report);
  }

  /** Puts a case beneath the files. */
  Layers over(Case base) {
    lay(FORMAT.codec().write(base));
    return this;
  }

  Case read(Path file) {
    return read(file, true);
  }

  Case readChanges(Path file) {
    return read(file, false);
  }

  Case readChanges(String changes, Path origin) {
    SourceText text = SourceText.of(changes);
    return finish(origin, text, FORMAT.body(FORMAT.parse(text, report), false, report));
  }

  private Case read(Path file, boolean needsVersion) {
    SourceText text = FORMAT.text(file, report);
    chain.put(NamedFiles.trueName(file), file);
    return finish(file, text, FORMAT.body(FORMAT.parse(file, text, report), needsVersion, report));
  }

  private Case finish(Path file, SourceText text, Node.Fields body) {
    int faultsBefore = report.count();
    files.countFirst(text, body);
    Node.Fields own = withIncludesLaid(file, body);
    Node.Fields whole = merged == null ? own : lay(own);
    // Without a file or an entry that was meant to be there, the checks would only mislead.
    if (report.count() > faultsBefore) {
      throw report.exception();
    }
    newNodes.check(whole);
    Case read = FORMAT.bind(whole, report);
    tables.checkAgainst(read.horizon());
    return read;
  }

  private Node.Fields lay(Node.Fields layer) {
    if (merged != null) {
      newNodes.note(merged, layer);
    }
    merged =
        new Merger(report).objects(merged == null ? Node.text("") : merged, layer, KeyPath.ROOT);
    return merged;
  }

  /** Lays down what a file includes, and returns its own keys with their tables read. */
  private Node.Fields withIncludesLaid(Path file, Node.Fields body) {
    KeyPath path = KeyPath.of(INCLUDE);
    Map<String, Node.Field> seen = new HashMap<>();
    for (Node.Field field : body.fields()) {
      if (field.key().equalsIgnoreCase(INCLUDE)) {
        if (MapCodec.isFirst(seen, INCLUDE, field, path, report)) {
          includeAll(file, field.value(), path);
        }
      } else if (field.key().matches("(?i)imports?|extends?|base")
          || UserText.nearest(field.key(), List.of(INCLUDE)).isPresent()) {
        report.fault(
            field.line(),
            KeyPath.of(field.key()),
            "is not a known key",
            "Did you mean \"include\"?");
      }
    }
    return tables.readInto(body.without(INCLUDE), FORMAT.codec(), file);
  }

  private void includeAll(Path from, Node names, KeyPath path) {
    if (names instanceof Node.Items list) {
      for (int i = 0; i < list.items().size(); i++) {
        include(from, list.items().get(i), path.index(i));
      }
    } else if (!Node.isNothing(names)) {
      include(from, names, path);
    }
  }

  private void include(Path from, Node name, KeyPath path) {
    Optional<Path> found = files.find(from, name, path);
    if (found.isEmpty() || !isCaseFile(found.get(), name, path)) {
      return;
    }
    Path file = found.get();
    Path trueName = NamedFiles.trueName(file);
    if (chain.containsKey(trueName)) {
      throw report.fatal(
          name.line(),
          path,
          "the files include each other: " + Joiner.on(" > ").join(chain.values()) + " > " + file,
          "Remove one of these includes");
    }
    // A second laying would undo what the files in between have changed.
    if (!done.add(trueName)) {
      return;
    }
    if (chain.size() == Limits.INCLUDE_DEPTH) {
      throw report.fatal(
          name.line(),
          path,
          "includes are nested deeper than the limit of " + Limits.INCLUDE_DEPTH + " files",
          "List the files side by side in one include");
    }
    chain.put(trueName, file);
    Report about = report.about(file);
    Node body =
        files.read(
            file,
            name,
            path,
            FORMAT.text(file, about),
            text -> FORMAT.body(FORMAT.parse(file, text, about), false, about));
    lay(withIncludesLaid(file, (Node.Fields) body));
    chain.remove(trueName);
  }

  private boolean isCaseFile(Path file, Node name, KeyPath path) {
    if (FileFormat.hasExtension(file, ".m", ".dss", ".matgas")) {
      report.fault(
          name.line(),
          path,
          "a network in another program's format cannot be included",
          "Make a case of it with ienr import, and include that");
    } else if (Tables.isTable(file)) {
      report.fault(
          name.line(),
          path,
          "a table cannot be included",
          "Name it in place of its list, as in repair: {damage: damage.csv}");
    } else {
      return true;
    }
    return false;
  }
}
