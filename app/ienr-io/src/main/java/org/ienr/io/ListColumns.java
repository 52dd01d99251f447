package org.ienr.io;

import static org.ienr.cases.internal.UserText.quote;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ienr.cases.Fault;
import org.ienr.cases.KeyPath;
import org.ienr.cases.internal.UserText;
import org.jspecify.annotations.Nullable;

/** Finds out which key of an entry each column of a table holds. */
record ListColumns(RecordCodec entry, Identity identity) {
  private static final String PROGRESS = "progressPerHour";
  private static final Pattern NUMBERED = Pattern.compile("(\\D++)(\\d{1,2})?(?:(?:crew|unit)s?)?");
  private static final ImmutableSet<String> REPAIR_TIMES =
      ImmutableSet.of("repairhours", "hourstorepair", "repairtime");

  /** Other headings of a key. */
  private static final ImmutableMap<String, String> SYNONYMS =
      ImmutableMap.<String, String>builder()
          .put("assetid", "asset")
          .put("location", "site")
          .put("progress", PROGRESS)
          .put("repairhours", PROGRESS)
          .put("hourstorepair", PROGRESS)
          .put("origin", "from")
          .put("fromsite", "from")
          .put("destination", "to")
          .put("tosite", "to")
          .put("travelhours", "hours")
          .put("minutes", "hours")
          .put("travelminutes", "hours")
          .buildOrThrow();

  /** These say no unit, so the heading must add one. */
  private static final ImmutableMap<String, String> TIMES =
      ImmutableMap.of(
          "time", "hours", "traveltime", "hours", "duration", "hours", "repairtime", PROGRESS);

  /** Patterns of keys, and of how their own unit is spelled. */
  private static final ImmutableMap<String, String> UNITS =
      ImmutableMap.of(
          "kw|.+Kw(?<!PerKw)", "kw",
          "kwh", "kwh",
          "kva", "kva",
          "kvar|.+Kvar", "kvar",
          ".Ohm", "ohms?|\u03c9",
          ".+Pu", "p\\.?u\\.?",
          ".+Kpa", "kpa",
          "sm3h|.+Sm3h(?<!PerSm3h)", "sm[3³]/?h",
          "capacity|initial", "l|litres|liters|sm[3³]",
          "(un)?loadPerHour", "(l|litres|liters|sm[3³])/h");

  /**
   * A column that holds a key.
   *
   * @param form the key's codec
   * @param number its place among the columns of a list, as its heading gives it
   * @param isInverse whether it holds the time of a repair, in place of the rate
   */
  record Column(int index, String key, Codec form, int number, Unit unit, boolean isInverse) {
    boolean isNumeric() {
      Codec item = form instanceof ListCodec list ? list.item() : form;
      return item.equals(Scalars.NUMBER) || item.equals(Scalars.WHOLE);
    }
  }

  /** A header has the columns that name an entry, or else two others. */
  boolean isHeader(Sheet.Row row) {
    Set<String> keys =
        IntStream.range(0, row.cells().size())
            .mapToObj(index -> column(index, Heading.of(row.at(index))))
            .flatMap(Optional::stream)
            .map(Column::key)
            .collect(Collectors.toSet());
    return keys.size() > 1 || (keys.containsAll(identity.keys()) && row.filled() > 1);
  }

  /** Returns the columns of each key, and reports those that cannot be used. */
  ListMultimap<String, Column> of(Sheet sheet, Report report) {
    ListMultimap<String, Column> byKey = MultimapBuilder.linkedHashKeys().arrayListValues().build();
    Sheet.Row header = sheet.header();
    List<Integer> unknown = new ArrayList<>();
    for (int index = 0; index < header.cells().size(); index++) {
      Optional<Column> column = column(index, Heading.of(header.at(index)));
      if (column.isPresent()) {
        byKey.put(column.get().key(), withUnit(column.get(), header, report));
      } else if (!header.at(index).isEmpty()) {
        unknown.add(index);
      }
    }
    List<String> absent = entry.names().stream().filter(key -> !byKey.containsKey(key)).toList();
    int faultsBefore = report.count();
    unknown.forEach(index -> reportUnknown(header, index, absent, report));
    if (report.count() == faultsBefore) {
      identity.keys().stream()
          .filter(absent::contains)
          .forEach(key -> fault(header, "there is no column " + quote(key), "Add it", report));
    }
    byKey.keySet().forEach(key -> sortAndCheck(byKey.get(key), header, report));
    return byKey;
  }

  private Optional<Column> column(int index, Heading heading) {
    if (heading.name().equals(MergedList.REMOVE)) {
      return Optional.of(new Column(index, MergedList.REMOVE, Scalars.TRUTH, 1, Unit.PLAIN, false));
    }
    String name = heading.name();
    Key key = keyNamed(name);
    int number = 1;
    Matcher numbered = NUMBERED.matcher(name);
    if (key == null && numbered.matches() && numbered.group(2) != null) {
      name = numbered.group(1);
      key = keyNamed(name);
      key = key != null && key.codec() instanceof ListCodec ? key : null;
      number = Integer.parseInt(numbered.group(2));
    }
    if (key == null) {
      return Optional.empty();
    }
    boolean isInverse = REPAIR_TIMES.contains(name);
    Unit unit =
        name.endsWith("minutes") ? Unit.MINUTES : Unit.ofKey(isInverse ? "hours" : key.name());
    return Optional.of(new Column(index, key.name(), key.codec().form(), number, unit, isInverse));
  }

  private @Nullable Key keyNamed(String name) {
    Key key = entry.keyNamed(name);
    return key != null
        ? key
        : entry.keyNamed(SYNONYMS.getOrDefault(name, TIMES.getOrDefault(name, "")));
  }

  private static Column withUnit(Column column, Sheet.Row header, Report report) {
    String typed = header.at(column.index());
    Heading heading = Heading.of(typed);
    Optional<Unit> unit = column.unit().orNamed(heading.unit());
    if (heading.unit().isEmpty() && TIMES.containsKey(heading.name().replaceAll("\\d.*", ""))) {
      fault(
          header,
          "the column " + quote(typed) + " gives no unit",
          "Add (h) or (min) to its name",
          report);
    } else if (column.isNumeric() && unit.isEmpty() && !isUnitOf(column.key(), heading.unit())) {
      fault(
          header,
          "the unit of the column " + quote(typed) + " cannot be converted",
          "Give the numbers in the unit of " + column.key() + ", and name the column so",
          report);
    }
    return new Column(
        column.index(),
        column.key(),
        column.form(),
        column.number(),
        unit.orElse(column.unit()),
        column.isInverse());
  }

  private static boolean isUnitOf(String key, String unit) {
    return UNITS.entrySet().stream()
        .anyMatch(known -> key.matches(known.getKey()) && unit.matches(known.getValue()));
  }

  /** Spreadsheets carry notes, so only a heading that looks like a slip is a fault. */
  private void reportUnknown(Sheet.Row header, int index, List<String> absent, Report report) {
    String name = Heading.of(header.at(index)).name();
    String column = "the column " + quote(header.at(index));
    // Keys as short as "x" and "to" are near to too many words.
    Optional<String> meant =
        UserText.nearest(name, absent.stream().filter(key -> key.length() > 2).toList())
            .filter(
                key -> name.length() > 5 || Character.toLowerCase(key.charAt(0)) == name.charAt(0))
            .or(
                () ->
                    UserText.nearest(name.replaceAll("\\d", ""), entry.names())
                        .filter(PROGRESS::equals));
    if (meant.isPresent()) {
      fault(header, column + " is not known", "Did you mean " + quote(meant.get()) + "?", report);
    } else {
      report.warn(
          header.line(),
          new Fault(
              KeyPath.ROOT,
              column + " is not used",
              "Those that count are " + String.join(", ", entry.names())));
    }
  }

  private static void sortAndCheck(List<Column> columns, Sheet.Row header, Report report) {
    columns.sort(Comparator.comparingInt(Column::number));
    Column first = columns.get(0);
    Codec item = first.form() instanceof ListCodec list ? list.item() : first.form();
    if (item instanceof RecordCodec) {
      fault(
          header,
          "a table cannot hold " + quote(first.key()),
          "Give that key in a JSON or YAML file",
          report);
    }
    int expected = Math.min(first.number(), 1);
    for (Column column : columns) {
      if (column.number() != expected++) {
        fault(
            header,
            "the column "
                + quote(header.at(column.index()))
                + (column.number() < expected ? " repeats another" : " skips a number"),
            first.form() instanceof ListCodec
                ? "Number the columns of " + first.key() + " 1, 2, 3"
                : "Keep one column for " + first.key(),
            report);
        return;
      }
    }
  }

  private static void fault(Sheet.Row header, String problem, String remedy, Report report) {
    report.fault(header.line(), KeyPath.ROOT, problem, remedy);
  }
}
