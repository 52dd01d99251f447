package org.ienr.io;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.ienr.cases.KeyPath;
import org.ienr.io.internal.AtomicFiles;

/**
 * A kind of versioned file that holds one record.
 *
 * @param noun what messages call it
 * @param version the format that is written, and the newest that is read
 * @param ignored keys at the top that are for other readers
 */
record FileFormat<T>(
    String noun,
    int version,
    Class<T> type,
    RecordCodec codec,
    Limits limits,
    ImmutableSet<String> ignored) {
  private static final int FIRST = 1;
  static final String VERSION_KEY = "format";

  FileFormat(
      String noun, Class<T> type, RecordCodec codec, Limits limits, ImmutableSet<String> ignored) {
    this(noun, FIRST, type, codec, limits, ignored);
  }

  SourceText text(Path file, Report report) {
    return SourceText.read(file, isYaml(file) ? Limits.YAML : limits, report);
  }

  Node parse(Path file, SourceText text, Report report) {
    boolean isJson =
        hasExtension(file, ".json") || (!isYaml(file) && opening(text).matches("(?s)[{\\[/].*"));
    return parse(text, isJson, report);
  }

  /** Parses text that has no name. Braces with a key not in quotes are YAML's. */
  Node parse(SourceText text, Report report) {
    if (text.size() > limits.bytes()) {
      throw limits.tooLarge(report, 0);
    }
    return parse(text, opening(text).matches("(?s)(\\{\\s*)?[\"/].*"), report);
  }

  private Node parse(SourceText text, boolean isJson, Report report) {
    if (opening(text).startsWith("```")) {
      throw report.fatal(
          1, "the text is wrapped in a Markdown code fence", "Remove the lines of ```");
    }
    return isJson ? JsonTree.parse(text, limits, report) : YamlTree.parse(text, report);
  }

  private static String opening(SourceText text) {
    return text.around(0, 512).stripLeading();
  }

  /** Checks what a file says of itself, and returns the keys that are left for the record. */
  Node.Fields body(Node root, boolean needsVersion, Report report) {
    if (!(root instanceof Node.Fields object)) {
      throw report.fatal(
          root.line(),
          "this is not a " + noun,
          "Give a file that begins with \"format\": " + FIRST);
    }
    if (needsVersion || object.find(VERSION_KEY).isPresent()) {
      checkVersion(object, report);
    }
    checkKind(object, report);
    Node.Fields body = object.without(VERSION_KEY);
    for (String key : ignored) {
      body = body.without(key);
    }
    return body;
  }

  T bind(Node.Fields body, Report report) {
    report.places().lookIn(body);
    Object value = codec.read(body, KeyPath.ROOT, report);
    if (value == null || report.count() > 0) {
      throw report.exception();
    }
    return type.cast(value);
  }

  private void checkVersion(Node.Fields root, Report report) {
    KeyPath path = KeyPath.of(VERSION_KEY);
    Map<String, Node.Field> seen = new HashMap<>();
    for (Node.Field field : root.fields()) {
      if (!field.key().equalsIgnoreCase(VERSION_KEY)
          || !MapCodec.isFirst(seen, VERSION_KEY, field, path, report)) {
        continue;
      }
      int faultsBefore = report.count();
      int stated = (Integer) requireNonNull(Scalars.WHOLE.read(field.value(), path, report));
      // The keys of a newer format would only look like faults.
      if (stated > version) {
        throw report.fatal(
            field.line(),
            path,
            "format " + stated + " is newer than this program, which reads format " + version,
            "Update ienr");
      }
      if (stated < FIRST && report.count() == faultsBefore) {
        report.fault(field.line(), path, "there is no format " + stated, "Write " + FIRST);
      }
    }
    if (seen.isEmpty()) {
      report.fault(root.line(), path, "is missing", "Add \"format\": " + FIRST);
    }
  }

  /** Catches files given in each other's place. */
  private void checkKind(Node.Fields root, Report report) {
    boolean isCase = root.find("horizon").isPresent();
    String looksLike = isCase ? "case" : "plan";
    if (isCase != root.find("status").isPresent() && !noun.equals(looksLike)) {
      throw report.fatal(
          root.line(),
          "this is a " + looksLike + ", not a " + noun,
          "Check the order of the files");
    }
  }

  void write(T value, Path file) {
    write(tree(value), file);
  }

  static void write(Node.Fields tree, Path file) {
    AtomicFiles.write(file, out -> new TreePrinter(out, isYaml(file)).print(tree));
  }

  /** Writes JSON in UTF-8, and leaves the stream open. */
  static void write(Node.Fields tree, OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    new TreePrinter(out, false).print(tree);
    out.flush();
  }

  String toJson(T value) {
    return json(tree(value));
  }

  static String json(Node.Fields tree) {
    StringWriter out = new StringWriter();
    try {
      new TreePrinter(out, false).print(tree);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  Node.Fields tree(T value, Node.Field... extras) {
    List<Node.Field> fields = new ArrayList<>();
    fields.add(new Node.Field(VERSION_KEY, Node.bare(version), 0));
    fields.addAll(List.of(extras));
    fields.addAll(codec.write(value).fields());
    return new Node.Fields(fields, 0);
  }

  private static boolean isYaml(Path file) {
    return hasExtension(file, ".yaml", ".yml");
  }

  static boolean hasExtension(Path file, String... extensions) {
    return Stream.of(extensions).anyMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith);
  }
}
