package org.ienr.modeling.file.internal.mps;

import static org.ienr.modeling.file.internal.Fault.quote;
import static org.ienr.modeling.file.internal.Numbers.INFINITY;

import com.google.common.collect.ImmutableSet;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.ienr.modeling.file.internal.Draft.Column;
import org.ienr.modeling.file.internal.Source;

/** Reads the section BOUNDS. */
final class MpsBounds {
  private static final ImmutableSet<String> VALUED =
      ImmutableSet.of("LO", "UP", "FX", "LI", "UI", "SC", "SI");
  private static final ImmutableSet<String> BARE = ImmutableSet.of("FR", "MI", "PL", "BV");

  private final Source source;
  private final MpsMatrix matrix;
  private final BitSet lowerGiven = new BitSet();

  MpsBounds(Source source, MpsMatrix matrix) {
    this.source = source;
    this.matrix = matrix;
  }

  void read(List<String> fields) {
    String type = fields.get(0).toUpperCase(Locale.ROOT);
    boolean valued = VALUED.contains(type);
    if (!valued && !BARE.contains(type)) {
      throw source.fault(
          quote(fields.get(0)) + " is no type of bound", "Use one of " + VALUED + " or " + BARE);
    }
    int size = fields.size();
    if (size > 4 || size < (valued ? 3 : 2)) {
      throw source.fault(
          "a bound has " + size + " fields", "Write its type, a name, the column and the value");
    }
    // The vector's name may be missing, and a type that needs no value may have one.
    boolean endsInValue =
        valued
            || size == 4
            || (size == 3 && matrix.hasColumn(fields.get(1)) && !matrix.hasColumn(fields.get(2)));
    double value = endsInValue ? source.limit(fields.get(size - 1)) : 0;
    int place = endsInValue ? size - 2 : size - 1;
    if (place == 1 && !matrix.hasColumn(fields.get(1))) {
      throw source.fault(
          "there is no column " + quote(fields.get(1)), "Correct it, or add the missing field");
    }
    if (place == 1 || matrix.isFirstVector("BOUNDS", fields.get(1))) {
      apply(type, matrix.column(fields.get(place)), value);
    }
  }

  private void apply(String type, Column column, double value) {
    matrix.markBounded(column);
    column.line = source.line();
    column.integer |= type.equals("BV") || type.equals("LI") || type.equals("UI");
    switch (type) {
      case "LO", "LI" -> set(column, value, column.upper);
      case "FX" -> set(column, value, value);
      case "FR" -> set(column, -INFINITY, INFINITY);
      case "MI" -> set(column, -INFINITY, column.upper);
      case "BV" -> set(column, 0, 1);
      case "PL" -> column.upper = INFINITY;
      case "SC", "SI" -> {
        column.semicontinuous = true;
        column.integer |= type.equals("SI");
        column.upper = value == 0 ? INFINITY : value;
      }
      default -> {
        column.upper = value;
        if (value < 0 && !lowerGiven.get(column.number)) {
          source.warn(
              column.name, "has a negative upper bound, so its lower one is not 0 but none");
          column.lower = -INFINITY;
        }
      }
    }
  }

  private void set(Column column, double lower, double upper) {
    lowerGiven.set(column.number);
    column.lower = lower;
    column.upper = upper;
  }
}
