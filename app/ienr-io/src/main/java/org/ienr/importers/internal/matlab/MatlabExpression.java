package org.ienr.importers.internal.matlab;

import static org.ienr.cases.internal.UserText.quote;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.ImmutableDoubleArray;
import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ienr.importers.internal.Numbers;
import org.ienr.importers.internal.Origin;

/** Evaluates MATLAB's arithmetic, tables, ranges and subscripts as it reads them. */
final class MatlabExpression {
  private static final int MOST_DEPTH = 50;
  private static final double MOST_CELLS = 3e7;
  private static final ImmutableMap<String, Double> CONSTANTS =
      ImmutableMap.of(
          "pi", Math.PI,
          "Inf", Double.POSITIVE_INFINITY,
          "inf", Double.POSITIVE_INFINITY,
          "NaN", Double.NaN,
          "nan", Double.NaN,
          "true", 1.0,
          "false", 0.0);
  private static final ImmutableMap<String, DoubleUnaryOperator> FUNCTIONS =
      ImmutableMap.of(
          "sqrt", Math::sqrt,
          "abs", Math::abs,
          "sin", Math::sin,
          "cos", Math::cos,
          "tan", Math::tan,
          "asin", Math::asin,
          "acos", Math::acos,
          "atan", Math::atan,
          "exp", Math::exp,
          "log", Math::log);

  private final MatlabCursor in;
  private final Map<String, Matrix> variables;
  private double cellsMade;
  private int depth;

  /** Within brackets a blank separates cells, so {@code [1 -2]} is two of them. */
  private boolean inTable;

  /** What {@code end} means in the subscript being read, or -1. */
  private int last = -1;

  /** The rows and columns that a subscript picks, counted from 0. */
  record Block(ImmutableIntArray rows, ImmutableIntArray columns) {}

  MatlabExpression(MatlabCursor in, Map<String, Matrix> variables) {
    this.in = in;
    this.variables = variables;
  }

  Matrix read() {
    Matrix first = sum();
    if (!in.accept(":")) {
      return first;
    }
    double from = scalar(first);
    double second = scalar(sum());
    boolean stepped = in.accept(":");
    double step = stepped ? second : 1;
    double to = stepped ? scalar(sum()) : second;
    double count = Math.max(0, Math.floor((to - from) / step + 1e-10) + 1);
    spend(count);
    return Matrix.row(IntStream.range(0, (int) count).mapToDouble(i -> from + i * step).toArray());
  }

  private Matrix nested(boolean table) {
    if (++depth > MOST_DEPTH) {
      throw in.cannotApply("brackets are nested too deeply");
    }
    boolean outer = inTable;
    inTable = table;
    Matrix value = read();
    inTable = outer;
    depth--;
    return value;
  }

  private Matrix sum() {
    Matrix value = product();
    while (in.next() == '+' || in.next() == '-') {
      if (inTable && MatlabCursor.isBlank(in.peek(-1)) && !MatlabCursor.isBlank(in.peek(1))) {
        break;
      }
      double sign = in.take("-") ? -1 : in.take("+") ? 1 : 0;
      value = zip(value, product(), (a, b) -> a + sign * b);
    }
    return value;
  }

  private Matrix product() {
    Matrix value = signed(true);
    while (true) {
      if (in.accept(".*")) {
        value = zip(value, signed(true), (a, b) -> a * b);
      } else if (in.accept("./")) {
        value = zip(value, signed(true), (a, b) -> a / b);
      } else if (in.accept("*")) {
        Matrix other = signed(true);
        double factor = scalar(value.isScalar() ? value : other);
        value = zip(value.isScalar() ? other : value, Matrix.row(factor), (a, b) -> a * b);
      } else if (in.accept("/")) {
        value = zip(value, Matrix.row(scalar(signed(true))), (a, b) -> a / b);
      } else {
        return value;
      }
    }
  }

  /** A sign binds less tightly than a power, except in the exponent. */
  private Matrix signed(boolean withPowers) {
    boolean negative = false;
    while (in.next() == '-' || in.next() == '+') {
      negative ^= in.next() == '-';
      in.expect(String.valueOf(in.next()));
    }
    Matrix value = withPowers ? power() : operand();
    return negative ? zip(value, Matrix.row(-1), (a, b) -> a * b) : value;
  }

  private Matrix power() {
    Matrix value = operand();
    while (true) {
      if (in.take("'") || in.take(".'")) {
        spend(value.cells.length);
        value = value.transposed();
      } else if (in.accept(".^")) {
        value = zip(value, signed(false), Math::pow);
      } else if (in.accept("^")) {
        value = Matrix.row(Math.pow(scalar(value), scalar(signed(false))));
      } else {
        return value;
      }
    }
  }

  private Matrix operand() {
    char first = in.next();
    if (first == '\'' || first == '"') {
      return Matrix.text(in.quoted());
    } else if (in.take("[")) {
      return table("]");
    } else if (in.take("{")) {
      return table("}");
    } else if (in.take("(")) {
      return argument();
    }
    Optional<Double> number = in.number();
    return number.isPresent()
        ? Matrix.row(number.get())
        : named(in.name().orElseThrow(in::unexpected));
  }

  private Matrix argument() {
    Matrix value = nested(false);
    in.expect(")");
    return value;
  }

  private Matrix named(String name) {
    Matrix variable = variables.get(name);
    DoubleUnaryOperator function = FUNCTIONS.get(name);
    Double constant = CONSTANTS.get(name);
    if (variable != null) {
      return (inTable ? in.take("(") : in.accept("(")) ? pick(variable) : variable;
    } else if (function != null) {
      in.expect("(");
      Matrix value = argument();
      spend(value.cells.length);
      return value.map(function);
    } else if (constant != null) {
      return Matrix.row(constant);
    } else if (name.equals("end") && last >= 0) {
      return Matrix.row(last);
    }
    throw in.cannotApply(quote(name) + " is not a known variable or function");
  }

  private Matrix pick(Matrix whole) {
    Block block = subscript(whole);
    Matrix part = Matrix.zeros(block.rows().length(), block.columns().length());
    for (int row = 0; row < part.rows; row++) {
      part.lines[row] = whole.lines[block.rows().get(row)];
      for (int column = 0; column < part.columns; column++) {
        part.set(row, column, whole.at(block.rows().get(row), block.columns().get(column)));
      }
    }
    return part;
  }

  /** Reads what follows the opening bracket of a subscript. */
  Block subscript(Matrix whole) {
    ImmutableIntArray rows = positions(whole.rows);
    in.expect(",");
    ImmutableIntArray columns = positions(whole.columns);
    in.expect(")");
    spend((rows.length() + 1.0) * (columns.length() + 1.0));
    return new Block(rows, columns);
  }

  private ImmutableIntArray positions(int size) {
    if (in.accept(":")) {
      return ImmutableIntArray.copyOf(IntStream.range(0, size));
    }
    int outer = last;
    last = size;
    double[] picked = nested(false).cells;
    last = outer;
    if (in.next() != ',' && in.next() != ')') {
      throw in.unexpected();
    }
    for (double position : picked) {
      if (position < 1 || position > size || position != Math.rint(position)) {
        throw in.cannotApply("subscript " + Numbers.brief(position) + " is outside 1 to " + size);
      }
    }
    return ImmutableIntArray.copyOf(Arrays.stream(picked).mapToInt(each -> (int) each - 1));
  }

  private Matrix table(String close) {
    Origin start = in.origin();
    ImmutableDoubleArray.Builder cells = ImmutableDoubleArray.builder();
    ImmutableIntArray.Builder lines = ImmutableIntArray.builder();
    int columns = 0;
    while (!in.accept(close)) {
      if (in.atEnd()) {
        throw start.refuse("this table never ends", "Check that the file is whole");
      } else if (in.take(";") || in.take("\n")) {
        continue;
      }
      Origin at = in.origin();
      List<Matrix> parts = parts(close.charAt(0));
      int width = parts.stream().mapToInt(part -> part.columns).sum();
      if (columns > 0 && width > 0 && width != columns) {
        throw at.refuse(
            "this row has " + width + " values, and those above have " + columns,
            "Give every row the same columns, and write decimals with a point");
      }
      columns = Math.max(columns, width);
      for (int row = 0; width > 0 && row < parts.get(0).rows; row++) {
        int typedAt = parts.get(0).lines[row];
        lines.add(typedAt > 0 ? typedAt : at.line());
        for (Matrix part : parts) {
          cells.addAll(
              Arrays.copyOfRange(part.cells, row * part.columns, (row + 1) * part.columns));
        }
      }
    }
    int[] rows = lines.build().toArray();
    return Matrix.of(rows.length, columns, cells.build().toArray(), rows);
  }

  /** Reads the values that stand side by side in one row of a table. */
  private List<Matrix> parts(char close) {
    List<Matrix> parts = new ArrayList<>();
    while (in.next() != ';' && in.next() != '\n' && in.next() != close) {
      Matrix part = nested(true);
      spend(part.cells.length);
      if (part.cells.length > 0 && !parts.isEmpty() && part.rows != parts.get(0).rows) {
        throw in.cannotApply("values of different heights stand side by side");
      } else if (part.cells.length > 0) {
        parts.add(part);
      }
      boolean separated =
          in.accept(",")
              || MatlabCursor.isBlank(in.peek(-1))
              || in.peek(-1) == '\n'
              || (";\n" + close).indexOf(in.next()) >= 0;
      if (!separated) {
        throw in.unexpected();
      }
    }
    return parts;
  }

  private Matrix zip(Matrix left, Matrix right, DoubleBinaryOperator function) {
    spend(Math.max(left.cells.length, right.cells.length));
    return left.zip(right, function)
        .orElseThrow(() -> in.cannotApply("the two sides of an operator differ in size"));
  }

  private double scalar(Matrix value) {
    if (!value.isScalar()) {
      throw in.cannotApply("a table stands where one number is needed");
    }
    return value.cells[0];
  }

  /** Bounds time and memory together. */
  void spend(double cells) {
    cellsMade += cells;
    if (!(cellsMade <= MOST_CELLS)) {
      throw in.cannotApply("the file computes more than 30 million values");
    }
  }
}
