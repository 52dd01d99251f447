package org.ienr.solver.ortools;

import java.math.BigDecimal;

/** Numbers as text for C, which parses them by the locale, whose decimal sign may be a comma. */
final class CNumbers {
  private CNumbers() {}

  /** Returns a finite number as digits and an exponent, with no decimal sign. */
  static String withoutPoint(double number) {
    BigDecimal decimal = BigDecimal.valueOf(number);
    return decimal.unscaledValue() + "e" + -decimal.scale();
  }
}
