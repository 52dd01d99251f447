package org.ienr.physics;

/**
 * One quantity of the AC replay beside its limit.
 *
 * @param kind the quantity and the side of its limit
 * @param asset the id of the node, branch, source or tank
 * @param step the step, counted from 1
 * @param planned its value in the plan's linear model
 * @param actual its value in the replay
 * @param limit its limit in the case
 */
public record Reading(
    Kind kind, String asset, int step, double planned, double actual, double limit) {
  /** Returns how far the quantity is past its limit; negative when it is within. */
  public double amount() {
    return kind.upper ? actual - limit : limit - actual;
  }

  /**
   * Returns whether it is past its limit by more than 1e-5 of that limit, or of 1 unit if that is
   * more.
   */
  public boolean exceeded() {
    return amount() > 1e-5 * Math.max(1, limit);
  }

  /** Returns how far the plan is within the limit. */
  double plannedRoom() {
    return kind.upper ? limit - planned : planned - limit;
  }

  /** Returns how much worse the replay is than the plan. */
  double drift() {
    return kind.upper ? actual - planned : planned - actual;
  }

  /** What a reading measures. */
  public enum Kind {
    /** A node's voltage against the bottom of its band. */
    LOW_VOLTAGE(false, "pu"),
    /** A node's voltage against the top of its band. */
    HIGH_VOLTAGE(true, "pu"),
    /**
     * The apparent power at a branch's more heavily loaded end, against its rating or what its
     * limit of current allows at that voltage.
     */
    BRANCH_KVA(true, "kVA"),
    /**
     * A substation's apparent power, against its rating in that step or what its limit in kW allows
     * at that power factor.
     */
    SUBSTATION_KVA(true, "kVA"),
    /** A substation's active output, which may not be negative. */
    SUBSTATION_BACKFEED(false, "kW"),
    /** A generator's active output. */
    GENERATOR_KW(true, "kW"),
    /** A generator's apparent power. */
    GENERATOR_KVA(true, "kVA"),
    /** A generator's reactive output against its maximum. */
    GENERATOR_KVAR(true, "kvar"),
    /** A fixed or mobile generator's reactive output, which may not be negative. */
    GENERATOR_ABSORPTION(false, "kvar"),
    /** A battery's discharging power. */
    BATTERY_KW(true, "kW"),
    /** A battery's apparent power. */
    BATTERY_KVA(true, "kVA"),
    /** The size of a battery's reactive output. */
    BATTERY_KVAR(true, "kvar"),
    /** A battery's state of charge, once it has also supplied losses. */
    BATTERY_CHARGE(false, "of full charge"),
    /** A mobile generator's active output. */
    MOBILE_GENERATOR_KW(true, "kW"),
    /** A mobile generator's apparent power. */
    MOBILE_GENERATOR_KVA(true, "kVA"),
    /** The diesel on board a mobile generator, once it has also supplied losses. */
    MOBILE_GENERATOR_FUEL(false, "L"),
    /** A mobile battery's discharging power. */
    MOBILE_BATTERY_KW(true, "kW"),
    /** A mobile battery's apparent power. */
    MOBILE_BATTERY_KVA(true, "kVA"),
    /** A mobile battery's state of charge, once it has also supplied losses. */
    MOBILE_BATTERY_CHARGE(false, "of full charge"),
    /** A tank's level, once its generators have also supplied losses. */
    TANK_LEVEL(false, "L or Sm3"),
    /** The largest injection on an island where nothing holds the voltage; its limit is 0. */
    NO_REFERENCE(true, "kVA"),
    /**
     * An island whose flow does not converge, at its lowest planned voltage; the actual one is 0.
     */
    NO_SOLUTION(false, "pu");

    private final boolean upper;
    private final String unit;

    Kind(boolean upper, String unit) {
      this.upper = upper;
      this.unit = unit;
    }

    /** Returns the unit of the reading's values. */
    public String unit() {
      return unit;
    }
  }
}
