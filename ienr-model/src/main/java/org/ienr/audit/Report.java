package org.ienr.audit;

import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.ienr.cases.Asset;
import org.ienr.cases.internal.UserText;
import org.ienr.plan.Violation;

/** Passes on violations, and holds the one definition of "within tolerance". */
final class Report {
  private static final double TOLERANCE = 1e-5;

  private final Consumer<Violation> violations;

  Report(Consumer<Violation> violations) {
    this.violations = violations;
  }

  /** Adds a violation that belongs to no one step. */
  void add(String rule, String asset, String message) {
    violations.accept(new Violation(rule, asset, OptionalInt.empty(), message));
  }

  Spot at(Asset asset, int step) {
    return at(asset.id(), step);
  }

  Spot at(String asset, int step) {
    return new Spot(asset, step);
  }

  /** Shows enough digits to tell apart two values that differ by the tolerance. */
  static String show(double value) {
    return Double.isFinite(value)
        ? UserText.number(Double.parseDouble(String.format(Locale.ROOT, "%.7e", value)) + 0.0)
        : Double.toString(value);
  }

  /**
   * The size against which an error is judged.
   *
   * @param size a rating, capacity or band
   * @param unit how values are labelled in messages; empty for none
   */
  record Scale(double size, String unit) {
    /** A share of a whole. */
    static final Scale SHARE = new Scale(1, "");

    /** A rating or capacity; one below 1 unit counts as 1 unit. */
    static Scale of(double size, String unit) {
      return new Scale(Math.max(size, 1), unit);
    }

    /** A band, squared; one narrower than 1% of its top counts as that. */
    static Scale band(double min, double max, String unit) {
      return new Scale(Math.max(max * max - min * min, 0.01 * max * max), unit + "²");
    }

    Scale wider(Scale other) {
      return size >= other.size ? this : other;
    }

    String label(double value) {
      return unit.isEmpty() ? show(value) : show(value) + " " + unit;
    }

    double tolerance() {
      return TOLERANCE * size;
    }

    /** False for an overflow or NaN, which no comparison may let through. */
    boolean forgives(double excess) {
      return Double.isFinite(excess) && excess <= tolerance();
    }
  }

  /** One asset in one step. Each comparison returns whether it held. */
  final class Spot {
    private final String asset;
    private final int step;

    private Spot(String asset, int step) {
      this.asset = asset;
      this.step = step;
    }

    void fail(String rule, String message) {
      violations.accept(new Violation(rule, asset, OptionalInt.of(step), message));
    }

    boolean equal(String rule, String what, double value, double expected, Scale scale) {
      return scale.forgives(Math.abs(value - expected))
          || differs(rule, what, value, "but should be", expected, scale);
    }

    boolean atMost(String rule, String what, double value, double most, Scale scale) {
      return scale.forgives(value - most)
          || differs(rule, what, value, "above the limit of", most, scale);
    }

    boolean within(String rule, String what, double value, double least, double most, Scale scale) {
      return scale.forgives(least - value)
          ? atMost(rule, what, value, most, scale)
          : differs(rule, what, value, "below the limit of", least, scale);
    }

    private boolean differs(
        String rule, String what, double value, String how, double other, Scale scale) {
      fail(rule, what + " is " + scale.label(value) + ", " + how + " " + scale.label(other));
      return false;
    }
  }
}
