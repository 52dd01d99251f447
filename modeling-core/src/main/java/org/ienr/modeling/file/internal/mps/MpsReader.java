package org.ienr.modeling.file.internal.mps;

import static org.ienr.modeling.file.internal.Fault.quote;

import com.google.common.collect.ImmutableSet;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.ienr.modeling.file.internal.Draft;
import org.ienr.modeling.file.internal.Fault;
import org.ienr.modeling.file.internal.Source;

/** Splits an MPS file into sections, and their lines into fields. */
public final class MpsReader {
  /** The headings that stand alone on their line. */
  static final ImmutableSet<String> PLAIN_HEADINGS =
      ImmutableSet.copyOf(
          Source.fields(
              "ROWS LAZYCONS USERCUTS COLUMNS RHS RANGES BOUNDS SOS QUADOBJ QMATRIX INDICATORS ENDATA"));

  private static final ImmutableSet<String> SENSE =
      ImmutableSet.of("OBJSENSE", "OBJSENS", "OBJSEN");
  private static final ImmutableSet<String> QUADRATIC =
      ImmutableSet.of("QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX");

  private final Source source;
  private final Draft draft = new Draft();
  private final MpsMatrix matrix;
  private final MpsBounds bounds;
  private final MpsExtensions extensions;
  private String heading = "";
  private boolean byPyomo;
  private Consumer<List<String>> section;

  private MpsReader(Source source) {
    this.source = source;
    matrix = new MpsMatrix(source, draft);
    bounds = new MpsBounds(source, matrix);
    extensions = new MpsExtensions(source, draft, matrix);
    section =
        fields -> {
          throw source.fault(
              quote(fields.get(0)) + " is in no section",
              "Start an MPS file with NAME or ROWS, and a comment with *");
        };
  }

  /** Only a file with blanks inside names needs its columns counted, and it fails as free MPS. */
  public static Draft read(Path file, Consumer<String> warnings) {
    try {
      return Source.read(file, warnings, source -> read(source, false));
    } catch (Fault asFree) {
      if (asFree.line == 0) {
        throw asFree;
      }
      try {
        return Source.read(file, warnings, source -> read(source, true));
      } catch (Fault asFixed) {
        throw asFixed.line == 0 || asFixed.line > asFree.line ? asFixed : asFree;
      }
    }
  }

  static Draft read(Source source, boolean fixed) {
    MpsReader reader = new MpsReader(source);
    while (!reader.heading.equals("ENDATA")) {
      String text = source.next();
      if (text == null) {
        throw source.fault(
            "the file ends before ENDATA", "Check that it is whole, and end it with ENDATA");
      }
      reader.readLine(text, fixed);
    }
    reader.refuseAppendix();
    reader.matrix.finish();
    return reader.draft;
  }

  private void readLine(String text, boolean fixed) {
    List<String> words = Source.fields(text);
    if (heading.isEmpty() && text.startsWith("*")) {
      readMark(String.join(" ", words));
    }
    if (words.isEmpty() || text.startsWith("*") || isIndentedComment(words)) {
      return;
    }
    boolean indented = !text.startsWith(words.get(0));
    if (!startsSection(withoutComment(words, 1), text, indented)) {
      boolean counted = fixed && !heading.startsWith("OBJSEN");
      List<String> fields = withoutComment(counted ? MpsFields.split(text, source) : words, 2);
      if (!fields.isEmpty()) {
        section.accept(fields);
      }
    }
  }

  /** Two writers need their opening comment to be understood. */
  private void readMark(String comment) {
    byPyomo |= comment.equals("* Source: Pyomo MPS Writer");
    if (comment.equals("*SENSE:Maximize")) {
      draft.maximizes = true;
      source.warn(comment, "is PuLP's mark of a maximum, and holds unless OBJSENSE says otherwise");
    }
  }

  private static boolean isIndentedComment(List<String> words) {
    return words.get(0).equals("*") || words.get(0).equals("$");
  }

  private List<String> withoutComment(List<String> fields, int from) {
    for (int k = from; k < fields.size(); k++) {
      String field = fields.get(k);
      if ((field.startsWith("$") || field.startsWith("*")) && !matrix.knows(field)) {
        return fields.subList(0, k);
      }
    }
    return fields;
  }

  /** Free MPS need not indent its data, so a heading is also known by its number of words. */
  private boolean startsSection(List<String> words, String text, boolean indented) {
    String word = words.get(0).toUpperCase(Locale.ROOT);
    String rest = text.substring(text.indexOf(words.get(0)) + words.get(0).length()).strip();
    boolean listsNames = heading.equals("CSECTION") || heading.equals("OBJNAME");
    if (word.equals("NAME") && (heading.isEmpty() || (heading.startsWith("OBJ") && !indented))) {
      draft.name = rest;
      return true;
    } else if (indented && listsNames) {
      return false;
    } else if (words.size() == 1 && PLAIN_HEADINGS.contains(word)) {
      open(plainSection(word));
    } else if (words.size() == 2 && word.equals("LAZYCONS") && words.get(1).matches("[123]")) {
      // The level tells Gurobi when to add the rows. They all hold.
      open(plainSection(word));
    } else if (words.size() <= 2 && SENSE.contains(word)) {
      open(this::readSense);
      words.stream().skip(1).forEach(sense -> readSense(List.of(sense)));
    } else if (words.size() <= 2 && word.equals("OBJNAME")) {
      open(fields -> matrix.nameObjective(fields.get(0)));
      words.stream().skip(1).forEach(matrix::nameObjective);
    } else if ((word.equals("QCMATRIX") || word.equals("QSECTION"))
        && (words.size() <= 2 || matrix.knows(rest))) {
      open(extensions.products(word, words.size() == 2 ? words.get(1) : rest));
    } else if (word.equals("CSECTION") && !indented && words.size() > 2) {
      open(extensions.cone(words.get(1), words.get(words.size() - 1)));
    } else if (words.size() == 1 && !indented && !listsNames && !heading.startsWith("OBJSEN")) {
      throw source.fault(
          quote(words.get(0)) + " is not a section that can be read",
          "Correct the heading, or state its content as rows");
    } else {
      return false;
    }
    heading = word;
    return true;
  }

  private void open(Consumer<List<String>> next) {
    extensions.closeCone();
    section = next;
  }

  private Consumer<List<String>> plainSection(String word) {
    return switch (word) {
      case "ROWS", "LAZYCONS" -> fields -> matrix.readRow(fields, true);
      case "USERCUTS" -> fields -> matrix.readRow(fields, false);
      case "COLUMNS" -> matrix::readColumn;
      case "RHS" -> matrix::readRightSide;
      case "RANGES" -> matrix::readRange;
      case "BOUNDS" -> bounds::read;
      case "SOS" -> extensions::readSet;
      case "INDICATORS" -> extensions::readIndicator;
      // Pyomo lists both triangles under QUADOBJ.
      case "QUADOBJ", "QMATRIX" -> extensions.products(byPyomo ? "QMATRIX" : word, "");
      default -> fields -> {};
    };
  }

  private void readSense(List<String> fields) {
    draft.maximizes =
        switch (String.join(" ", fields).toUpperCase(Locale.ROOT)) {
          case "MAX", "MAXIMIZE", "MAXIMISE" -> true;
          case "MIN", "MINIMIZE", "MINIMISE" -> false;
          default ->
              throw source.fault(quote(fields.get(0)) + " is no direction", "Write MIN or MAX");
        };
  }

  /** Notes may follow ENDATA, but some old files put their quadratic objective there. */
  private void refuseAppendix() {
    for (String text = source.next(); text != null; text = source.next()) {
      List<String> words = Source.fields(text);
      if (!words.isEmpty() && (QUADRATIC.contains(words.get(0)) || text.strip().equals("ROWS"))) {
        throw source.fault(
            words.get(0) + " comes after ENDATA", "Keep one model, with ENDATA as its last line");
      }
    }
  }
}
