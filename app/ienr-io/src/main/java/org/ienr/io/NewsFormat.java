package org.ienr.io;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ienr.cases.KeyPath;
import org.ienr.cases.News;

/** News format 1, and how a part of a case is brought into its shape. */
final class NewsFormat {
  private static final FileFormat<News> FORMAT =
      new FileFormat<>(
          "news file",
          News.class,
          CaseFormat.codecs()
              .optional(News.none(), "damage", "lost", "units", "tankers", "routes", "profiles")
              .ofRecord(News.class),
          Limits.CASE,
          ImmutableSet.of("$schema", "name"));

  /** The sections of a case, and those of their lists that news has too. */
  private static final ImmutableListMultimap<String, String> SECTIONS =
      ImmutableListMultimap.of(
          "repair", "damage", "repair", "units", "fuel", "tankers", "travel", "routes");

  private NewsFormat() {}

  static News read(Path file, Tables tables, Report report) {
    Node.Fields body;
    int faultsBefore = 0;
    if (Tables.isTable(file)) {
      RecordCodec entry = CaseFormat.codecs().ofRecord(News.DamageReport.class);
      Node damage =
          new ListTable(entry, Identity.ASSET)
              .read(SourceText.read(file, Limits.CSV, report), report);
      body =
          new Node.Fields(List.of(new Node.Field("damage", damage, damage.line())), damage.line());
    } else {
      Node root = FORMAT.parse(file, FORMAT.text(file, report), report);
      Node.Fields flat = flattened(FORMAT.body(root, false, report), report);
      faultsBefore = report.count();
      body = tables.readInto(flat, FORMAT.codec(), file);
    }
    // The cells of a table whose layout is wrong would only mislead.
    if (report.count() > faultsBefore) {
      throw report.exception();
    }
    return FORMAT.bind(body, report);
  }

  private static Node.Fields flattened(Node.Fields body, Report report) {
    List<Node.Field> fields = new ArrayList<>();
    for (Node.Field field : body.fields()) {
      String key = field.key().toLowerCase(Locale.ROOT);
      Node value = field.value();
      if (SECTIONS.containsKey(key)) {
        fields.addAll(listsOf(key, field, report));
      } else if (key.equals("lost") && value instanceof Node.Scalar && !Node.isNothing(value)) {
        fields.add(field.with(new Node.Items(List.of(value), value.line())));
      } else {
        fields.add(field);
      }
    }
    return new Node.Fields(fields, body.line());
  }

  private static List<Node.Field> listsOf(String section, Node.Field field, Report report) {
    List<String> lists = SECTIONS.get(section);
    String keys = String.join(" and ", lists);
    if (section.equals("travel") && Tables.isName(field.value())) {
      return List.of(new Node.Field("routes", field.value(), field.line()));
    }
    if (!(field.value() instanceof Node.Fields object)) {
      if (!Node.isNothing(field.value())) {
        Scalars.TEXT.mismatch(field.value(), KeyPath.of(section), report, "an object with " + keys);
      }
      return List.of();
    }
    List<Node.Field> known = new ArrayList<>();
    for (Node.Field list : object.fields()) {
      if (lists.contains(list.key().toLowerCase(Locale.ROOT))) {
        known.add(list);
      } else {
        report.fault(
            list.line(),
            KeyPath.of(section, list.key()),
            "is not a key of news",
            "Only " + keys + " can change here");
      }
    }
    return known;
  }
}
