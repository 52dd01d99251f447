package org.ienr.plan;

import com.google.common.collect.ImmutableList;
import org.ienr.cases.Case;

/**
 * Something that a person must do to carry out a plan.
 *
 * @param step when, counted from 1
 * @param asset the id of who or what it is for
 * @param action what, such as {@code leave for depot}
 */
public record Order(int step, String asset, String action) {
  /**
   * Returns a plan's orders, by step. Amounts are rounded to whole units; output levels are left
   * out.
   */
  public static ImmutableList<Order> of(Case study, Plan plan) {
    return new Orders(study, plan).list();
  }

  /** Returns those of a plan's orders that are for capacitors and voltage regulators. */
  public static ImmutableList<Order> forVoltage(Case study, Plan plan) {
    return new VoltageOrders(study, plan).list();
  }
}
