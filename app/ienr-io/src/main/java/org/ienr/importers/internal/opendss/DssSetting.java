package org.ienr.importers.internal.opendss;

import static org.ienr.cases.internal.UserText.quote;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.ienr.importers.internal.Impedance;
import org.ienr.importers.internal.Numbers;
import org.ienr.importers.internal.Origin;
import org.ienr.io.InvalidFileException;

/**
 * One {@code name=value} of an OpenDSS command.
 *
 * @param name in lower case; empty for a value given by position, until its class names it
 * @param quoted whether the value was in quotes or brackets, where a number may be a calculation
 * @param named the settings of what the value names, such as a line code, as they then were
 */
record DssSetting(
    String name, String value, boolean quoted, Origin origin, List<List<DssSetting>> named) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
  private static final Splitter ITEMS =
      Splitter.on(CharMatcher.whitespace().or(CharMatcher.anyOf(",\"'"))).omitEmptyStrings();
  private static final ImmutableMap<String, DoubleBinaryOperator> BINARY =
      ImmutableMap.of(
          "+", (a, b) -> a + b,
          "-", (a, b) -> a - b,
          "*", (a, b) -> a * b,
          "/", (a, b) -> a / b,
          "^", Math::pow,
          "atan2", (a, b) -> Math.toDegrees(Math.atan2(a, b)));
  private static final ImmutableMap<String, DoubleUnaryOperator> UNARY =
      ImmutableMap.<String, DoubleUnaryOperator>builder()
          .put("sqr", a -> a * a)
          .put("sqrt", Math::sqrt)
          .put("inv", a -> 1 / a)
          .put("ln", Math::log)
          .put("exp", Math::exp)
          .put("log10", Math::log10)
          .put("sin", a -> Math.sin(Math.toRadians(a)))
          .put("cos", a -> Math.cos(Math.toRadians(a)))
          .put("tan", a -> Math.tan(Math.toRadians(a)))
          .put("asin", a -> Math.toDegrees(Math.asin(a)))
          .put("acos", a -> Math.toDegrees(Math.acos(a)))
          .put("atan", a -> Math.toDegrees(Math.atan(a)))
          .buildOrThrow();

  DssSetting as(String otherName, String otherValue) {
    return new DssSetting(otherName, otherValue, quoted, origin, named);
  }

  boolean is(String... names) {
    return Arrays.asList(names).contains(name);
  }

  String lower() {
    return value.toLowerCase(Locale.ROOT);
  }

  static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  /** Returns the number, or the result of the reverse-Polish calculation. */
  double number() {
    Deque<Double> stack = new ArrayDeque<>();
    for (String item : quoted ? ITEMS.split(lower()) : List.of(lower())) {
      DoubleBinaryOperator binary = BINARY.get(item);
      DoubleUnaryOperator unary = UNARY.get(item);
      if (isNumber(item) || item.equals("pi")) {
        stack.push(item.equals("pi") ? Math.PI : Double.parseDouble(item));
      } else if (unary != null && !stack.isEmpty()) {
        stack.push(unary.applyAsDouble(stack.pop()));
      } else if ((binary != null || item.equals("swap")) && stack.size() > 1) {
        double last = stack.pop();
        double before = stack.pop();
        if (binary == null) {
          stack.push(last);
        }
        stack.push(binary == null ? before : binary.applyAsDouble(before, last));
      } else {
        throw refuse("is not a number");
      }
    }
    if (stack.size() != 1 || !Double.isFinite(stack.element())) {
      throw refuse("does not come to one number");
    }
    return stack.pop();
  }

  double positive() {
    if (number() <= 0) {
      throw refuse("is not positive");
    }
    return number();
  }

  double within(double least, double most) {
    if (number() < least || number() > most) {
      throw refuse("is not from " + Numbers.brief(least) + " to " + Numbers.brief(most));
    }
    return number();
  }

  int count(int most) {
    double number = number();
    if (number < 1 || number > most || number != Math.rint(number)) {
      throw refuse("is not a whole number from 1 to " + most);
    }
    return (int) number;
  }

  boolean yes() {
    if (!lower().matches("[ytnf].*")) {
      throw refuse("is not yes or no");
    }
    return lower().matches("[yt].*");
  }

  /** Returns the members of an array, each of which may be a calculation in other brackets. */
  List<DssSetting> items() {
    return DssLexer.items(this);
  }

  /** Returns the numbers of an array, or the one result of a calculation. */
  double[] numbers() {
    return isCalculation()
        ? new double[] {number()}
        : items().stream().mapToDouble(DssSetting::number).toArray();
  }

  boolean isCalculation() {
    return items().stream()
        .anyMatch(item -> BINARY.containsKey(item.lower()) || UNARY.containsKey(item.lower()));
  }

  Impedance complex() {
    double[] parts = numbers();
    if (parts.length != 2) {
      throw refuse("is not a resistance and a reactance");
    }
    return new Impedance(parts[0], parts[1]);
  }

  double powerFactor() {
    if (number() == 0 || Math.abs(number()) > 1) {
      throw refuse("is not a power factor");
    }
    return number();
  }

  /** Returns whether a connection is from line to line. */
  boolean isDelta() {
    if (!lower().matches("[dwy].*|l[ln]")) {
      throw refuse("is not wye or delta");
    }
    return lower().matches("d.*|ll");
  }

  /** Returns the metres in the unit of length that this names, or NaN for none. */
  double metres() {
    return switch (lower().substring(0, Math.min(2, lower().length()))) {
      case "no" -> Double.NaN;
      case "mi" -> 1609.344;
      case "kf" -> 304.8;
      case "km" -> 1000;
      case "m", "me" -> 1;
      case "ft" -> 0.3048;
      case "in" -> 0.0254;
      case "cm" -> 0.01;
      case "mm" -> 0.001;
      default -> throw refuse("is not none, mi, kft, km, m, ft, in, cm or mm");
    };
  }

  InvalidFileException refuse(String problem) {
    return origin.refuse(
        (name.isEmpty() ? "" : name + "=") + quote(value) + " " + problem,
        "Mend the value; decimals take a point");
  }
}
