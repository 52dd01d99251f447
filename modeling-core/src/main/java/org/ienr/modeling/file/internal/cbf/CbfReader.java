package org.ienr.modeling.file.internal.cbf;

import static org.ienr.modeling.file.internal.Fault.quote;
import static org.ienr.modeling.file.internal.Numbers.INFINITY;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ienr.modeling.file.internal.Draft;
import org.ienr.modeling.file.internal.Draft.Column;
import org.ienr.modeling.file.internal.Draft.Row;
import org.ienr.modeling.file.internal.Fault;
import org.ienr.modeling.file.internal.LikeTerms;
import org.ienr.modeling.file.internal.Source;
import org.ienr.modeling.problem.Affine;

/** Reads the linear and second-order parts of the Conic Benchmark Format. */
public final class CbfReader {
  private static final int NEWEST_VERSION = 4;

  /** A short file can declare billions of variables, each of which takes about this much. */
  private static final int BYTES_PER_SCALAR = 500;

  private final Source source;
  private final Draft draft = new Draft();
  private final List<Row> rows = new ArrayList<>();
  private List<Domain> rowDomains = List.of();

  /** A run of variables or rows that lie in one cone. */
  private record Domain(String type, int first, int size, int line) {
    boolean isLinear() {
      return !type.startsWith("Q");
    }

    double lower() {
      return type.equals("L+") || type.equals("L=") ? 0 : -INFINITY;
    }

    double upper() {
      return type.equals("L-") || type.equals("L=") ? 0 : INFINITY;
    }
  }

  private CbfReader(Source source) {
    this.source = source;
  }

  public static Draft read(Source source) {
    return new CbfReader(source).readBlocks();
  }

  private Draft readBlocks() {
    Set<String> seen = new HashSet<>();
    for (List<String> line = next(); !line.isEmpty(); line = next()) {
      String keyword = String.join(" ", line).toUpperCase(Locale.ROOT);
      if (seen.isEmpty() && !keyword.equals("VER")) {
        throw source.fault(quote(keyword) + " comes first", "Start a CBF file with VER");
      } else if (keyword.equals("CHANGE")) {
        source.warn(keyword, "starts further problems, and only the first is read");
        break;
      } else if (!seen.add(keyword)) {
        throw source.fault(keyword + " appears twice", "Join the two blocks");
      }
      readBlock(keyword);
    }
    if (!seen.contains("OBJSENSE") || !seen.contains("VAR")) {
      throw source.fault("OBJSENSE or VAR is missing", "Check that the file is whole");
    }
    LikeTerms likeTerms = new LikeTerms(draft.columns.size());
    rowDomains.forEach(domain -> stateRows(domain, likeTerms));
    return draft;
  }

  private void readBlock(String keyword) {
    switch (keyword) {
      case "VER" -> {
        int version = count(fields(1).get(0));
        if (version < 1 || version > NEWEST_VERSION) {
          throw source.fault(
              "version " + version + " is not known", "Use one from 1 to " + NEWEST_VERSION);
        }
      }
      case "OBJSENSE" -> {
        String sense = fields(1).get(0);
        draft.maximizes = sense.equalsIgnoreCase("MAX");
        if (!draft.maximizes && !sense.equalsIgnoreCase("MIN")) {
          throw source.fault(quote(sense) + " is no direction", "Write MIN or MAX");
        }
      }
      case "VAR" -> domains().forEach(this::declareColumns);
      case "CON" -> {
        rowDomains = domains();
        for (Domain domain : rowDomains) {
          for (int k = 0; k < domain.size(); k++) {
            rows.add(new Row("c" + rows.size(), domain.line()));
          }
        }
      }
      case "INT" -> entries(1, at -> column(at.get(0)).integer = true);
      case "OBJACOORD" ->
          entries(2, at -> draft.objective.add(column(at.get(0)).number, source.number(at.get(1))));
      case "OBJBCOORD" -> draft.objective.constant = source.number(fields(1).get(0));
      case "ACOORD" ->
          entries(3, at -> row(at.get(0)).add(column(at.get(1)).number, source.number(at.get(2))));
      case "BCOORD" -> entries(2, at -> row(at.get(0)).constant += source.number(at.get(1)));
      case "PSDVAR", "PSDCON", "OBJFCOORD", "FCOORD", "HCOORD", "DCOORD" -> {
        if (count(fields(1).get(0)) > 0) {
          throw unsupported(keyword);
        }
      }
      case "POWCONES", "POW*CONES" -> throw unsupported(keyword);
      default ->
          throw source.fault(
              quote(keyword) + " is no keyword", "Correct it, or the count of the block above");
    }
  }

  private Fault unsupported(String what) {
    return source.fault(
        quote(what) + " is neither linear nor a second-order cone",
        "Use only the cones F, L+, L-, L=, Q and QR");
  }

  private List<Domain> domains() {
    List<String> header = fields(2);
    int headerLine = source.line();
    int total = count(header.get(0));
    if (total > Runtime.getRuntime().maxMemory() / BYTES_PER_SCALAR) {
      throw source.fault(
          total + " scalars do not fit in memory", "Correct the count, or raise Java's -Xmx");
    }
    List<Domain> domains = new ArrayList<>();
    long first = 0;
    for (int left = count(header.get(1)); left > 0 && first <= total; left--) {
      List<String> line = fields(2);
      String type = line.get(0).toUpperCase(Locale.ROOT);
      if (!type.matches("F|L[-+=]|QR?")) {
        throw unsupported(type);
      }
      int size = count(line.get(1));
      if (type.startsWith("Q") && size < type.length()) {
        throw source.fault("the cone is too small", "Give Q at least 1 member, and QR 2");
      }
      domains.add(new Domain(type, (int) first, size, source.line()));
      first += size;
    }
    if (first != total) {
      throw source.fault(
          headerLine, "the cones' sizes do not add up to " + total, "Correct the sizes or the sum");
    }
    return domains;
  }

  private void declareColumns(Domain domain) {
    for (int k = 0; k < domain.size(); k++) {
      Column column = draft.addColumn("x" + draft.columns.size(), domain.line());
      boolean limitsCone = !domain.isLinear() && k < domain.type().length();
      column.lower = limitsCone ? 0 : domain.lower();
      column.upper = domain.upper();
    }
    if (!domain.isLinear()) {
      addCone("x", domain, Affine::ofColumn);
    }
  }

  private void stateRows(Domain domain, LikeTerms likeTerms) {
    List<Row> run = rows.subList(domain.first(), domain.first() + domain.size());
    if (!domain.isLinear()) {
      run.forEach(likeTerms::collect);
      addCone("c", domain, k -> rows.get(k).linearPart());
      return;
    }
    for (Row row : run) {
      row.lower = domain.lower();
      row.upper = domain.upper();
      draft.rows.add(row);
    }
  }

  private void addCone(String prefix, Domain domain, IntFunction<Affine> member) {
    List<Affine> members =
        IntStream.range(domain.first(), domain.first() + domain.size()).mapToObj(member).toList();
    draft.addCone(prefix + domain.first(), domain.line(), members, domain.type().equals("QR"));
  }

  private void entries(int width, Consumer<List<String>> entry) {
    for (int left = count(fields(1).get(0)); left > 0; left--) {
      entry.accept(fields(width));
    }
  }

  private Column column(String text) {
    return pick(draft.columns, text, "VAR");
  }

  private Row row(String text) {
    return pick(rows, text, "CON");
  }

  private <T> T pick(List<T> declared, String text, String block) {
    int index = count(text);
    if (index >= declared.size()) {
      throw source.fault(
          "the index " + index + " is beyond the " + declared.size() + " that " + block + " gives",
          "Count from 0, and put " + block + " first");
    }
    return declared.get(index);
  }

  private int count(String text) {
    Integer value = Ints.tryParse(text);
    if (value == null || value < 0) {
      throw source.fault(quote(text) + " is no count or index", "Write a whole number from 0 up");
    }
    return value;
  }

  private List<String> fields(int expected) {
    List<String> fields = next();
    if (fields.size() != expected) {
      throw source.fault(
          fields.isEmpty()
              ? "the file ends inside a block"
              : "the line has " + fields.size() + " fields in place of " + expected,
          "Check the block's count, and that the file is whole");
    }
    return fields;
  }

  /** Returns the next line that holds anything, or no fields at the end. */
  private List<String> next() {
    for (String text = source.next(); text != null; text = source.next()) {
      int comment = text.indexOf('#');
      List<String> fields = Source.fields(comment < 0 ? text : text.substring(0, comment));
      if (!fields.isEmpty()) {
        return fields;
      }
    }
    return List.of();
  }
}
