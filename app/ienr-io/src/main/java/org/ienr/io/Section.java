package org.ienr.io;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.annotations.Beta;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ienr.cases.Case;
import org.ienr.cases.KeyPath;
import org.ienr.cases.internal.UserText;
import org.jspecify.annotations.Nullable;

/**
 * A place in a versioned YAML or JSON file, for formats that build on cases, such as studies. The
 * file is read as tolerantly as a case. A value that is missing or wrong is noted with its line and
 * gives a stand-in, so that {@link #throwIfFaulty} reports all faults at once.
 */
@Beta
public final class Section {
  private record Source(Path file, Report report, Set<List<Object>> faulted) {}

  private final Source source;
  private final @Nullable Node node;
  private final KeyPath path;
  private final int line;

  private Section(Source source, @Nullable Node node, KeyPath path, int line) {
    this.source = source;
    this.node = node;
    this.path = path;
    this.line = line;
  }

  /**
   * Returns the top of a file of format 1.
   *
   * @param noun what messages call such a file
   * @throws InvalidFileException if it cannot be parsed, or is of a newer format
   */
  public static Section read(Path file, String noun, Consumer<FileFault> warnings) {
    Report report = new Report(file, warnings);
    // Only its way of opening a file is used, and not its record.
    FileFormat<Case> format =
        new FileFormat<>(
            noun, Case.class, CaseFormat.FORMAT.codec(), Limits.CASE, ImmutableSet.of());
    Node.Fields root =
        format.body(format.parse(file, format.text(file, report), report), true, report);
    return new Section(new Source(file, report, new HashSet<>()), root, KeyPath.ROOT, root.line());
  }

  /** Returns the place of a key, whether or not the file has it. */
  public Section at(String key) {
    Optional<Node.Field> field =
        node instanceof Node.Fields object ? object.find(key) : Optional.empty();
    return new Section(
        source,
        field.map(Node.Field::value).filter(value -> !Node.is(Node.Style.NULL, value)).orElse(null),
        path.key(key),
        field.map(Node.Field::line).orElse(line));
  }

  /** Returns whether the file has a value here. */
  public boolean exists() {
    return node != null;
  }

  /** Returns whether that value is a single word, number or text. */
  public boolean isText() {
    return node instanceof Node.Scalar;
  }

  /** Requires an object that has no other keys, and none twice. Returns whether it is an object. */
  @CanIgnoreReturnValue
  public boolean allow(String... keys) {
    String known = String.join(", ", keys);
    if (!(node instanceof Node.Fields object)) {
      fault(exists() ? "is not an object" : "is missing", "Give an object with the keys " + known);
      return false;
    }
    Map<String, Node.Field> seen = new HashMap<>();
    for (Node.Field field : object.fields()) {
      Optional<String> key = Stream.of(keys).filter(field.key()::equalsIgnoreCase).findFirst();
      if (key.isPresent()) {
        MapCodec.isFirst(seen, key.get(), field, path.key(key.get()), source.report);
        continue;
      }
      Optional<String> meant = UserText.nearest(field.key(), List.of(keys));
      at(field.key())
          .fault(
              "is not a known key",
              meant
                  .map(name -> "Did you mean \"" + name + "\"?")
                  .orElse("The keys here are " + known));
      // One slip is one fault: the key that was meant is not also missing.
      meant.ifPresent(name -> source.faulted.add(path.key(name).segments()));
    }
    return true;
  }

  /** Requires a list, and returns its items. */
  public ImmutableList<Section> items(int fewest, int most) {
    if (!(node instanceof Node.Items list)) {
      fault(exists() ? "is not a list" : "is missing", "Give a list, as in [a, b]");
      return ImmutableList.of();
    }
    int size = list.items().size();
    if (size < fewest || size > most) {
      fault(
          "has " + size + " items",
          size < fewest ? "Give at least " + fewest : "Give at most " + most);
      return ImmutableList.of();
    }
    return IntStream.range(0, size)
        .mapToObj(
            k ->
                new Section(source, list.items().get(k), path.index(k), list.items().get(k).line()))
        .collect(toImmutableList());
  }

  /** Requires a text that is not empty. */
  public String text() {
    String text = UserText.tidy(value(Scalars.TEXT, String.class).orElse(""));
    if (text.isEmpty()) {
      fault("is empty", "Give a name");
    }
    return text;
  }

  /** Returns the text, or a default where there is none. */
  public String text(String fallback) {
    return exists() ? text() : fallback;
  }

  /** Requires a text that is not yet among some names, and adds it to them. */
  public String newName(Set<String> taken) {
    String name = text();
    if (!taken.add(name)) {
      fault(UserText.quote(name) + " is already used", "Give each its own name");
    }
    return name;
  }

  /** Requires a number in a range. */
  public double number(double least, double most) {
    return within(value(Scalars.NUMBER, Double.class).orElse(least), least, most);
  }

  /** Requires a whole number in a range. */
  public int whole(int least, int most) {
    return (int) within(value(Scalars.WHOLE, Integer.class).orElse(least), least, most);
  }

  /** Returns the constant that is named here, if any is. */
  public <E extends Enum<E>> Optional<E> choice(Class<E> type) {
    return exists()
        ? value(Scalars.choice(type, each -> each.name().toLowerCase(Locale.ROOT)), type)
        : Optional.empty();
  }

  /** Requires the name of a file that exists, relative to this one. */
  public Optional<Path> file() {
    String name = text();
    try {
      Path named = source.file.resolveSibling(name);
      if (Files.isRegularFile(named)) {
        return Optional.of(named);
      }
      fault("there is no file " + named, "Give its path from this file's folder");
    } catch (InvalidPathException e) {
      fault(UserText.quote(name) + " is no file name", "Give a path from this file's folder");
    }
    return Optional.empty();
  }

  /** Returns a case with the changes that stand here, or in the file that is named here. */
  public Optional<Case> applyTo(Case base) {
    try {
      return node instanceof Node.Fields changes
          ? Optional.of(CaseFiles.change(base, new SameLines().print(changes), source.file))
          : file().map(named -> CaseFiles.change(base, named));
    } catch (InvalidFileException e) {
      e.faults().forEach(this::adopt);
      return Optional.empty();
    }
  }

  private void adopt(FileFault found) {
    boolean isHere = found.file().equals(source.file);
    List<Object> below = found.fault().path().segments();
    source
        .report
        .about(found.file())
        .fault(
            found.line().orElse(isHere ? line : 0),
            new KeyPath(
                ImmutableList.builder()
                    .addAll(isHere ? path.segments() : List.of())
                    .addAll(below)
                    .build()),
            found.fault().problem(),
            found.fault().remedy());
  }

  /** Notes a fault here, unless this place or one around it already has one. */
  public void fault(String problem, String remedy) {
    if (!followsFromAnother()) {
      source.faulted.add(path.segments());
      source.report.fault(line, path, problem, remedy);
    }
  }

  /** Returns whether the whole file has no fault so far. */
  public boolean isFaultless() {
    return source.report.count() == 0;
  }

  /** Throws an {@link InvalidFileException} with every fault noted so far, if there is any. */
  public void throwIfFaulty() {
    if (!isFaultless()) {
      throw source.report.exception();
    }
  }

  private boolean followsFromAnother() {
    List<Object> segments = path.segments();
    return IntStream.rangeClosed(0, segments.size())
        .anyMatch(length -> source.faulted.contains(segments.subList(0, length)));
  }

  private <T> Optional<T> value(Codec codec, Class<T> type) {
    if (node == null || followsFromAnother()) {
      fault("is missing", "Add the key");
      return Optional.empty();
    }
    int before = source.report.count();
    Object value = codec.read(node, path, source.report);
    if (source.report.count() > before) {
      source.faulted.add(path.segments());
      return Optional.empty();
    }
    return Optional.ofNullable(type.cast(value));
  }

  private double within(double value, double least, double most) {
    if (value >= least && value <= most) {
      return value;
    }
    fault(
        "is " + UserText.number(value),
        most >= Integer.MAX_VALUE
            ? "Give at least " + UserText.number(least)
            : "Give a number from " + UserText.number(least) + " to " + UserText.number(most));
    return least;
  }
}
