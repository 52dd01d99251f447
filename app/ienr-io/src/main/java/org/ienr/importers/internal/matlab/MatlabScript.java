package org.ienr.importers.internal.matlab;

import static java.util.Objects.requireNonNull;
import static org.ienr.cases.internal.UserText.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ienr.importers.internal.Origin;
import org.jspecify.annotations.Nullable;

/** The variables that a MATPOWER or matgas file leaves once its statements have run. */
public final class MatlabScript {
  private static final Pattern OUTPUT = Pattern.compile("\\s*+\\[?\\s*+(\\w++)\\s*+]?\\s*+=");

  public final Path file;

  private final MatlabCursor in;
  private final Map<String, Matrix> variables = new LinkedHashMap<>();
  private final Map<String, Origin> origins = new HashMap<>();
  private final Map<String, String> headers = new HashMap<>();
  private final MatlabExpression expression;
  private @Nullable String prefix;

  /**
   * A field of the file's result.
   *
   * @param header the comment just above it
   */
  public record Field(String name, Matrix value, Origin origin, String header) {}

  private MatlabScript(Path file, String text) {
    this.file = file;
    in = new MatlabCursor(file, text);
    expression = new MatlabExpression(in, variables);
  }

  public static MatlabScript run(Path file, String text) {
    MatlabScript script = new MatlabScript(file, text);
    boolean more = true;
    while (more && !script.in.atEnd()) {
      more = script.statement();
    }
    return script;
  }

  public Optional<Field> field(String name) {
    String key = prefix() + name;
    return Optional.ofNullable(variables.get(key))
        .map(
            value ->
                new Field(
                    name, value, requireNonNull(origins.get(key)), headers.getOrDefault(key, "")));
  }

  /** Returns whether the result is one struct, and not the file's variables one by one. */
  public boolean isStruct() {
    return !prefix().isEmpty();
  }

  /** Returns the fields that hold anything. */
  public List<Field> fields() {
    String start = prefix();
    return variables.keySet().stream()
        .filter(key -> key.startsWith(start) && origins.containsKey(key))
        .flatMap(key -> field(key.substring(start.length())).stream())
        .filter(field -> field.value().cells.length > 0)
        .toList();
  }

  /** Returns a setting, which must be a positive number if it is there. */
  public Optional<Double> positive(String name) {
    return field(name)
        .map(
            field -> {
              double value = field.value().isScalar() ? field.value().cells[0] : Double.NaN;
              if (!(value > 0 && Double.isFinite(value))) {
                throw field.origin().refuse(name + " is not a positive number", "Give one");
              }
              return value;
            });
  }

  private String prefix() {
    if (prefix != null) {
      return prefix;
    }
    return variables.containsKey("mgc.junction") ? "mgc." : "mpc.";
  }

  /** Runs one statement, and returns false where the file's function ends. */
  private boolean statement() {
    if (in.accept("\n") || in.take(";") || in.take(",") || in.atEnd()) {
      return true;
    }
    if (in.take("[")) {
      columnNames();
    } else {
      String name = in.name().orElseThrow(in::unexpected);
      switch (name) {
        case "function" -> {
          return heading();
        }
        case "return" -> {
          return false;
        }
        case "end", "endfunction", "clc" -> {}
        case "define_constants" ->
            MatpowerColumns.ALL.forEach((key, column) -> variables.put(key, Matrix.row(column)));
        default -> assign(name);
      }
    }
    if (";,\n".indexOf(in.next()) < 0) {
      throw in.unexpected();
    }
    return true;
  }

  /** The first version of MATPOWER's format returns its tables one by one. */
  private boolean heading() {
    if (prefix != null) {
      return false;
    }
    Matcher output = OUTPUT.matcher(in.restOfLine());
    prefix = output.lookingAt() ? output.group(1) + "." : "";
    return true;
  }

  /** Runs {@code [PQ, PV, ...] = idx_bus}, which names by position. */
  private void columnNames() {
    List<String> names = new ArrayList<>();
    while (!in.accept("]")) {
      if (!in.take(",")) {
        names.add(in.take("~") ? "~" : in.name().orElseThrow(in::unexpected));
      }
    }
    in.expect("=");
    String function = in.name().orElseThrow(in::unexpected);
    List<Integer> columns = MatpowerColumns.returnedBy(function);
    if (names.size() > columns.size()) {
      throw in.cannotApply(quote(function) + " is not known to return " + names.size() + " values");
    }
    if (in.accept("(")) {
      in.expect(")");
    }
    for (int i = 0; i < names.size(); i++) {
      variables.put(names.get(i), Matrix.row(columns.get(i)));
      origins.put(names.get(i), in.origin());
    }
  }

  private void assign(String name) {
    Origin at = in.origin();
    Matrix whole = variables.get(name);
    if (whole != null && in.accept("(")) {
      variables.put(name, withBlock(whole));
    } else if (in.accept("=")) {
      headers.putIfAbsent(name, in.comment);
      variables.put(name, expression.read());
      origins.put(name, at);
      in.comment = "";
    } else {
      throw in.cannotApply(
          "the statement " + quote(name + " " + in.restOfLine()) + " cannot be run");
    }
  }

  private Matrix withBlock(Matrix whole) {
    MatlabExpression.Block block = expression.subscript(whole);
    in.expect("=");
    Matrix value = expression.read();
    int rows = block.rows().length();
    int columns = block.columns().length();
    boolean vectors = Math.min(rows, columns) == 1 && Math.min(value.rows, value.columns) == 1;
    if (!value.isScalar()
        && (value.cells.length != rows * columns || (value.rows != rows && !vectors))) {
      throw in.cannotApply("the two sides of the assignment differ in size");
    }
    expression.spend(whole.cells.length);
    Matrix changed = whole.map(cell -> cell);
    for (int i = 0; i < rows * columns; i++) {
      changed.set(
          block.rows().get(i / columns),
          block.columns().get(i % columns),
          value.cells[value.isScalar() ? 0 : i]);
    }
    return changed;
  }
}
