package org.ienr.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.ienr.cases.Horizon;
import org.ienr.cases.KeyPath;

/** Puts the content of a CSV file wherever its name stands in place of a list or the profiles. */
final class Tables {
  private static final Pattern NAME = Pattern.compile("(?is).+\\.(csv|tsv|txt|xlsx?|ods)");

  private final NamedFiles files;
  private final Report report;
  private final List<ProfileTable> profiles = new ArrayList<>();

  Tables(NamedFiles files, Report report) {
    this.files = files;
    this.report = report;
  }

  static boolean isTable(Path file) {
    return FileFormat.hasExtension(file, ".csv", ".tsv");
  }

  /** Returns the keys of a file, with the tables that they name. */
  Node.Fields readInto(Node.Fields body, RecordCodec codec, Path file) {
    return readInto(body, codec, KeyPath.ROOT, file);
  }

  /** Warns of profiles whose own times are not those of the steps. */
  void checkAgainst(Horizon horizon) {
    profiles.forEach(table -> table.checkAgainst(horizon));
  }

  private Node.Fields readInto(Node.Fields object, RecordCodec codec, KeyPath path, Path file) {
    List<Node.Field> fields = new ArrayList<>();
    for (Node.Field field : object.fields()) {
      Key key = codec.keyNamed(field.key());
      fields.add(
          key == null ? field : field.with(value(field.value(), key, path.key(key.name()), file)));
    }
    return new Node.Fields(fields, object.line());
  }

  private Node value(Node value, Key key, KeyPath path, Path file) {
    Codec form = key.codec().form();
    if (form instanceof RecordCodec section) {
      if (key.name().equals("travel") && isName(value)) {
        Node.Field routes = new Node.Field("routes", value, value.line());
        return readInto(new Node.Fields(List.of(routes), value.line()), section, path, file);
      }
      return value instanceof Node.Fields object ? readInto(object, section, path, file) : value;
    }
    if (form instanceof ListCodec list && list.item() instanceof RecordCodec entry) {
      Identity identity = Identity.ofList(key.name());
      return table(
          value,
          path,
          file,
          (text, about) ->
              identity == Identity.ENDS
                  ? TravelTable.read(text, entry, about)
                  : new ListTable(entry, identity).read(text, about));
    }
    if (form instanceof MapCodec && value instanceof Node.Fields named) {
      return new Node.Fields(
          named.fields().stream().map(each -> profile(each, path, file)).toList(), named.line());
    }
    return form instanceof MapCodec
        ? table(value, path, file, (text, about) -> profiles(text, about).all())
        : value;
  }

  private Node.Field profile(Node.Field named, KeyPath path, Path file) {
    return named.with(
        table(
            named.value(),
            path.key(named.key()),
            file,
            (text, about) -> profiles(text, about).named(named.key())));
  }

  private ProfileTable profiles(SourceText text, Report about) {
    ProfileTable table = new ProfileTable(text, about);
    profiles.add(table);
    return table;
  }

  private Node table(
      Node name, KeyPath path, Path from, BiFunction<SourceText, Report, Node> reader) {
    Optional<Path> found = isName(name) ? files.find(from, name, path) : Optional.empty();
    if (found.isEmpty()) {
      return name;
    }
    Path file = found.get();
    Report about = report.about(file);
    if (FileFormat.hasExtension(file, ".xlsx", ".xls", ".ods")) {
      throw about.fatal(
          0, "a workbook cannot be read", "Save the sheet as CSV, and name that file");
    }
    return files.read(
        file,
        name,
        path,
        SourceText.read(file, Limits.CSV, about),
        text -> reader.apply(text, about));
  }

  static boolean isName(Node value) {
    return value instanceof Node.Scalar scalar && NAME.matcher(scalar.text()).matches();
  }
}
