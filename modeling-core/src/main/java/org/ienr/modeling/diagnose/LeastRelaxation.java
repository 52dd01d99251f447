package org.ienr.modeling.diagnose;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.ienr.modeling.Model;
import org.ienr.modeling.Point;
import org.ienr.modeling.print.internal.Text;
import org.ienr.modeling.solve.Status;

/**
 * The changes to chosen families, of least weighted sum, that give a model a solution.
 *
 * @param status {@code OPTIMAL} if no smaller sum will do, {@code FEASIBLE} if that is not proven,
 *     and {@code INFEASIBLE} if no change to these families helps
 * @param changes those of constraints, then those of bounds, each in the order chosen
 * @param total the weighted sum, if changes were found; 0 for a model that needs none
 * @param point a solution of the changed model
 */
public record LeastRelaxation(
    Status status, ImmutableList<Change> changes, OptionalDouble total, Optional<Point> point) {

  /** What a change moves. */
  public enum Target {
    /** The right side of a row, of an implication's row, of a cone or of {@code x² = y}. */
    RIGHT_SIDE("right side"),
    /** The x of every point of a curve. */
    CURVE_X("curve's x"),
    /** The y of every point of a curve. */
    CURVE_Y("curve's y"),
    /** A variable's lower bound. */
    LOWER_BOUND("lower bound"),
    /** A variable's upper bound. */
    UPPER_BOUND("upper bound");

    private final String words;

    Target(String words) {
      this.words = words;
    }
  }

  /**
   * One change. A member that states several constraints may have several.
   *
   * @param amount what to add, in the constraint's or the variable's own units
   */
  public record Change(String family, ImmutableList<Object> index, Target target, double amount) {
    @Override
    public String toString() {
      return Text.label(family, index)
          + (amount > 0 ? ": raise the " : ": reduce the ")
          + target.words
          + " by "
          + Text.number(Math.abs(amount), 6);
    }
  }

  /** Starts to choose the families that may give way. The model itself is never changed. */
  public static Relaxable of(Model model) {
    return new Relaxable(model, ImmutableMap.of(), ImmutableMap.of());
  }

  @Override
  public String toString() {
    return status
        + (total.isPresent() ? ", total " + Text.number(total.getAsDouble(), 6) : "")
        + changes.stream().map(change -> "\n  " + change).collect(Collectors.joining());
  }
}
