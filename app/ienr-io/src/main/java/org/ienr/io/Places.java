package org.ienr.io;

import com.google.common.collect.ImmutableList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ienr.cases.Fault;
import org.ienr.cases.KeyPath;
import org.ienr.cases.internal.UserText;

/**
 * Knows where each part of a tree was typed, when the tree is made of several files. As in a
 * compiler, each further file gets its own range of line numbers, so a node's line tells its file.
 */
final class Places {
  /** Above the last line of the largest file that can be read. */
  private static final int FIRST_FURTHER_LINE = 1 << 28;

  private static final int NO_FILE = -1;
  private static final int MOST_SUGGESTIONS = 20;
  private static final Pattern EARLIER_USE =
      Pattern.compile("is already used at ([\\w.]+)\\[(\\d+)\\]\\.(\\w+)$");

  /**
   * The past of an entry in a merged list.
   *
   * @param positions its position in each file that lists it, by the start of that file's range
   * @param namesBefore what the list held before a later file added the entry
   */
  private record History(Map<Integer, Integer> positions, Collection<String> namesBefore) {}

  private final TreeMap<Integer, Path> files = new TreeMap<>();
  private final IdentityHashMap<Node, History> histories = new IdentityHashMap<>();
  private int nextStart = FIRST_FURTHER_LINE;
  private int suggestions;
  private Node root = Node.text("");

  Places(Path file) {
    files.put(0, file);
  }

  /** Gives the tree in which key paths are looked up. */
  void lookIn(Node root) {
    this.root = root;
  }

  /** Returns the tree of a further file, with its lines moved into a range of their own. */
  Node add(Path file, SourceText text, Node tree) {
    int start = nextStart;
    nextStart += text.size() + 2;
    files.put(start, file);
    return moved(tree, start);
  }

  private static Node moved(Node node, int by) {
    int line = node.line() + by;
    if (node instanceof Node.Scalar scalar) {
      return new Node.Scalar(scalar.text(), scalar.style(), line);
    }
    if (node instanceof Node.Items list) {
      return new Node.Items(list.items().stream().map(item -> moved(item, by)).toList(), line);
    }
    return new Node.Fields(
        ((Node.Fields) node)
            .fields().stream()
                .map(
                    field ->
                        new Node.Field(field.key(), moved(field.value(), by), field.line() + by))
                .toList(),
        line);
  }

  /** Notes an entry that no earlier file has, and its position in its own. */
  void noteNew(Node entry, int position, Collection<String> namesBefore) {
    histories.put(entry, new History(Map.of(startOf(entry.line()), position), namesBefore));
  }

  /** Notes that an entry was changed by one at a position in a later file. */
  void noteChanged(Node earlier, Node changed, int position) {
    History history = histories.getOrDefault(earlier, new History(Map.of(), List.of()));
    Map<Integer, Integer> positions = new HashMap<>(history.positions());
    positions.put(startOf(changed.line()), position);
    histories.put(changed, new History(positions, history.namesBefore()));
  }

  /** Returns the earlier name that a new entry's may be a slip for. Each call scans a list. */
  Optional<String> meantBy(Node entry) {
    History history = histories.get(entry);
    return history == null || history.namesBefore().isEmpty() || ++suggestions > MOST_SUGGESTIONS
        ? Optional.empty()
        : entry
            .textOf("id")
            .or(() -> entry.textOf("asset"))
            .filter(name -> !history.namesBefore().contains(name))
            .flatMap(name -> UserText.nearest(name, history.namesBefore()));
  }

  Path fileOf(int line) {
    return files.floorEntry(line).getValue();
  }

  int lineInItsFile(int line) {
    return line - Math.max(0, startOf(line));
  }

  private int startOf(int line) {
    return line == 0 ? NO_FILE : files.floorKey(line);
  }

  /** Names the file and line of a fault, and counts positions in lists as that file does. */
  FileFault locate(int line, Fault fault) {
    return new FileFault(
        fileOf(line),
        line > 0 ? OptionalInt.of(lineInItsFile(line)) : OptionalInt.empty(),
        histories.isEmpty()
            ? fault
            : new Fault(
                asTyped(fault.path(), line), problemAsTyped(fault.problem()), fault.remedy()));
  }

  private KeyPath asTyped(KeyPath path, int line) {
    List<Object> segments = new ArrayList<>(path.segments());
    List<Node.Field> trail = trail(path);
    for (int i = 0; i < trail.size(); i++) {
      History history = histories.get(trail.get(i).value());
      if (history != null && history.positions().containsKey(startOf(line))) {
        segments.set(i, history.positions().get(startOf(line)));
      }
    }
    return new KeyPath(ImmutableList.copyOf(segments));
  }

  /** The checks of a case name the first use of a name by its position in the merged list. */
  private String problemAsTyped(String problem) {
    Matcher use = EARLIER_USE.matcher(problem);
    if (!use.find()) {
      return problem;
    }
    KeyPath path =
        KeyPath.of(use.group(1).split("\\.", -1))
            .index(Integer.parseInt(use.group(2)))
            .key(use.group(3));
    int line = lineOf(path);
    return problem.substring(0, use.start(1))
        + asTyped(path, line)
        + (line == 0
            ? " of the case that is changed"
            : " (" + fileOf(line) + ":" + lineInItsFile(line) + ")");
  }

  /** Returns the line of the path or, where that is not in the tree, of its nearest parent. */
  int lineOf(KeyPath path) {
    List<Node.Field> trail = trail(path);
    if (trail.isEmpty()) {
      return path.segments().isEmpty() ? 0 : root.line();
    }
    return trail.get(trail.size() - 1).line();
  }

  /** Returns what each segment leads to, as far as the tree has it. */
  private List<Node.Field> trail(KeyPath path) {
    List<Node.Field> trail = new ArrayList<>();
    Node node = root;
    for (Object segment : path.segments()) {
      Optional<Node.Field> next = Optional.empty();
      if (node instanceof Node.Fields object) {
        next = object.find(segment.toString());
      } else if (node instanceof Node.Items list
          && segment instanceof Integer index
          && index < list.items().size()) {
        Node item = list.items().get(index);
        next = Optional.of(new Node.Field("", item, item.line()));
      }
      if (next.isEmpty()) {
        break;
      }
      trail.add(next.get());
      node = next.get().value();
    }
    return trail;
  }
}
