package org.ienr.report;

import com.google.common.collect.Iterables;
import java.util.Collection;
import java.util.Locale;
import org.ienr.cases.FuelType;

/** Numbers and lists as a person reads them. */
final class Words {
  /** A smaller flow or amount than this is a solver's rounding. */
  static final double NEGLIGIBLE = 1e-3;

  private Words() {}

  /** Returns a quantity with about three digits, or all of its whole ones. */
  static String amount(double value) {
    double size = Math.abs(value);
    String text = fixed(value, size >= 100 ? 0 : size >= 1 ? 1 : 3);
    return text.contains(".") ? text.replaceFirst("\\.?0*$", "") : text;
  }

  static String amount(double value, String unit) {
    return amount(value) + "\u00a0" + unit;
  }

  static String fixed(double value, int decimals) {
    double shown = Math.abs(value) < 0.5 * Math.pow(10, -decimals) ? 0 : value;
    return String.format(Locale.ROOT, "%,." + decimals + "f", shown);
  }

  /** Returns a percentage that says 100% only of the whole. */
  static String percent(double share) {
    return fixed(share < 1 - 1e-6 ? Math.min(99.9, 100 * share) : 100 * share, 1) + "%";
  }

  static String duration(double hours) {
    return hours < 1 ? amount(60 * hours, "min") : amount(hours, "h");
  }

  static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  static String list(Collection<String> names, int most) {
    return String.join(", ", Iterables.limit(names, most))
        + (names.size() > most ? " and " + (names.size() - most) + " more" : "");
  }

  static String capital(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** Returns a constant's name as words. */
  static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  static String unit(FuelType fuel) {
    return fuel == FuelType.DIESEL ? "L" : "Sm³";
  }
}
