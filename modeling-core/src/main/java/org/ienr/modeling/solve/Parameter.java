package org.ienr.modeling.solve;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.math.BigDecimal;

/**
 * One of a solver's own parameters, as its user wrote it. An adapter reads the value as the type
 * that the solver wants. No reading depends on the locale, and each fails with an {@link
 * IllegalArgumentException} that names the parameter.
 */
public record Parameter(String name, String value) {
  /** Checks that there is a name, and that both are one line. */
  public Parameter {
    checkArgument(!name.isBlank(), "A parameter with the value '%s' has no name", value);
    checkArgument(
        CharMatcher.javaIsoControl().matchesNoneOf(name + value),
        "The parameter '%s' holds a control character; write it on one line",
        CharMatcher.javaIsoControl().replaceFrom(name, ' '));
  }

  /** Reads a number such as {@code 0.5}, {@code 1e-7} or {@code inf}. */
  public double asDouble() {
    return switch (Ascii.toLowerCase(value)) {
      case "inf", "+inf", "infinity" -> Double.POSITIVE_INFINITY;
      case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
      default -> decimal("give a number, such as 0.5 or 1e-7").doubleValue();
    };
  }

  /** Reads a whole number. */
  public long asLong() {
    String remedy = "give a whole number";
    try {
      return decimal(remedy).longValueExact();
    } catch (ArithmeticException e) {
      throw refused(remedy);
    }
  }

  /** Reads a whole number of 32 bits. */
  public int asInt() {
    long number = asLong();
    if (number != (int) number) {
      throw refused("give a whole number within ±" + Integer.MAX_VALUE);
    }
    return (int) number;
  }

  /** Reads {@code true}, {@code on} or 1, or {@code false}, {@code off} or 0, in either case. */
  public boolean asBoolean() {
    return switch (Ascii.toLowerCase(value)) {
      case "true", "on", "1" -> true;
      case "false", "off", "0" -> false;
      default -> throw refused("give true or false");
    };
  }

  /** Returns the error for a name that a solver does not know. */
  public IllegalArgumentException unknownTo(String solver) {
    return new IllegalArgumentException(
        String.format(
            "The solver '%s' has no parameter '%s'; docs/solvers.md says where its names are listed",
            solver, name));
  }

  /** Returns the error for a value that cannot be taken, with a remedy such as "give 0 or 1". */
  public IllegalArgumentException refused(String remedy) {
    return new IllegalArgumentException(
        String.format("The parameter '%s' cannot be '%s'; %s", name, value, remedy));
  }

  private BigDecimal decimal(String remedy) {
    try {
      return new BigDecimal(value);
    } catch (NumberFormatException e) {
      throw refused(remedy);
    }
  }

  @Override
  public String toString() {
    return name + "=" + value;
  }
}
