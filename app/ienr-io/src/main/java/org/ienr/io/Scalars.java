package org.ienr.io;

import static org.ienr.cases.internal.UserText.quote;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.google.common.collect.ImmutableSet;
import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ienr.cases.KeyPath;
import org.ienr.cases.internal.UserText;
import org.jspecify.annotations.Nullable;

/** The codecs of single values. The key decides the type, so quotes make no difference. */
final class Scalars {
  static final String COMMA_REMEDY =
      "Use a decimal point and no thousands separator: 1,500 is either 1500 or 1.5";

  static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
  private static final Pattern CLOCK =
      Pattern.compile(
          "(\\d\\d?):(\\d\\d)(?::(\\d\\d)(\\.\\d{1,9})?)?\\h*(?:([ap])\\.?m\\.?)?",
          Pattern.CASE_INSENSITIVE);
  private static final ImmutableSet<String> NOT_FINITE =
      ImmutableSet.of("NaN", "Infinity", "-Infinity");

  static final Codec TEXT = new Of<>(String.class, "a name or text", "", text -> text, Node::text);
  static final Codec NUMBER =
      new Of<>(Double.class, "a number", Double.NaN, Scalars::number, Scalars::numberNode);
  static final Codec ANY_NUMBER =
      new Of<>(
          Double.class,
          "a number",
          Double.NaN,
          text -> NOT_FINITE.contains(text) ? Double.parseDouble(text) : number(text),
          Scalars::numberNode);
  static final Codec WHOLE =
      new Of<>(Integer.class, "a whole number", 0, Scalars::whole, Node::bare);
  static final Codec TRUTH =
      new Of<>(Boolean.class, "true or false", false, Scalars::truth, Node::bare);
  static final Codec TIME =
      new Of<>(
          LocalTime.class,
          "a time such as 04:00",
          LocalTime.MIN,
          Scalars::time,
          time -> Node.text(time.toString()));

  private Scalars() {}

  /** Returns the codec of an enum, which is read in any letter case. */
  static <E extends Enum<E>> Codec choice(Class<E> type, Function<E, String> spelling) {
    List<E> all = List.of(type.getEnumConstants());
    String expected = all.stream().map(spelling).collect(Collectors.joining(" or "));
    return new Of<>(
        type,
        expected,
        null,
        text ->
            all.stream()
                .filter(each -> spelling.apply(each).equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new Unreadable("is not known", "Give " + expected)),
        each -> Node.text(spelling.apply(each)));
  }

  /** Returns the codec of a type that is spelled as one text. */
  static <T> Codec text(
      Class<T> type,
      String expected,
      T standIn,
      Function<String, T> parse,
      Function<T, String> print) {
    return new Of<>(type, expected, standIn, parse, value -> Node.text(print.apply(value)));
  }

  /** Returns the time of day that a text states, if it does. */
  static Optional<LocalTime> timeIn(String text) {
    try {
      return Optional.of(time(text));
    } catch (Unreadable e) {
      return Optional.empty();
    }
  }

  static double number(String typed) {
    String text = typed.replace('\u2212', '-');
    if (!DECIMAL.matcher(text).matches()) {
      if (text.matches("[+-]?[\\d.,]++") && text.contains(",")) {
        throw new Unreadable("holds a comma", COMMA_REMEDY);
      }
      if (text.endsWith("%")) {
        throw new Unreadable("is a percentage", "Give a share, such as 0.8 for 80%");
      }
      throw new Unreadable(
          "is not a number",
          "Give digits and a decimal point only, with no unit, spaces or separators");
    }
    double value = NumberInput.parseDouble(text, true);
    if (Double.isInfinite(value)) {
      throw new Unreadable("is too large", "Check the exponent");
    }
    return value;
  }

  private static Node numberNode(double value) {
    return Double.isFinite(value) ? Node.bare(spelled(value)) : Node.text(Double.toString(value));
  }

  /** Spells as {@link UserText#number} does, but several times as fast. */
  static String spelled(double value) {
    if (value == (int) value && value != 0) {
      return Integer.toString((int) value);
    }
    double size = Math.abs(value);
    return size >= 1e-3 && size < 1e7 ? NumberOutput.toString(value, true) : UserText.number(value);
  }

  private static int whole(String text) {
    double value = number(text);
    if (Math.abs(value) > Integer.MAX_VALUE) {
      throw new Unreadable("is too large", "Give a smaller number");
    }
    if (value != Math.rint(value)) {
      throw new Unreadable("has a fraction", "Give a whole number");
    }
    return (int) value;
  }

  static boolean truth(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on", "1" -> true;
      case "false", "no", "off", "0" -> false;
      default -> throw new Unreadable("is neither true nor false", "Give one of them");
    };
  }

  private static LocalTime time(String text) {
    Matcher clock = CLOCK.matcher(text);
    if (clock.matches()) {
      int hour = Integer.parseInt(clock.group(1));
      int minute = Integer.parseInt(clock.group(2));
      int second = clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3));
      int nanos =
          clock.group(4) == null ? 0 : new BigDecimal(clock.group(4)).movePointRight(9).intValue();
      String half = clock.group(5);
      if ((half == null ? hour < 24 : hour >= 1 && hour <= 12) && minute < 60 && second < 60) {
        return LocalTime.of(
            half == null ? hour : hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0),
            minute,
            second,
            nanos);
      }
    }
    throw new Unreadable("is not a time of day", "Give hours and minutes, such as 04:00 or 16:30");
  }

  /** What is wrong with a text. */
  static final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1;
    final String remedy;

    Unreadable(String problem, String remedy) {
      super(problem, null, false, false);
      this.remedy = remedy;
    }
  }

  private record Of<T>(
      Class<T> type,
      String expected,
      @Nullable Object standIn,
      Function<String, T> parse,
      Function<T, Node> print)
      implements Codec {
    @Override
    public @Nullable Object read(Node node, KeyPath path, Report report) {
      if (!(node instanceof Node.Scalar scalar)
          || (scalar.text().isEmpty()
              && (type != String.class || scalar.style() != Node.Style.QUOTED))) {
        return mismatch(node, path, report, expected);
      }
      try {
        return parse.apply(scalar.text());
      } catch (Unreadable e) {
        report.unreadable(node.line(), path, quote(scalar.text()) + " " + e.getMessage(), e.remedy);
        return standIn;
      }
    }

    @Override
    public Node write(Object value) {
      return print.apply(type.cast(value));
    }
  }
}
