package org.ienr.cases;

/**
 * A tap changer that holds the voltage at its branch's {@code to} node. Its tap multiplies the
 * branch's own ratio.
 *
 * @param minRatio the lowest tap
 * @param maxRatio the highest tap
 * @param steps the number of equal steps from the one to the other; 0 for any ratio between
 * @param voltagePu the set point
 * @param bandPu the whole width of the band, round the set point, within which the tap rests
 * @param rOhm the resistance of its line-drop compensation, referred to the base voltage: it holds
 *     the voltage at the end of such a line
 * @param xOhm the reactance of that line
 */
public record VoltageRegulator(
    double minRatio,
    double maxRatio,
    int steps,
    double voltagePu,
    double bandPu,
    double rOhm,
    double xOhm) {
  /**
   * Returns the usual regulator: 10% either way in 32 steps, with a band of 2 V in 120 and no
   * compensation.
   */
  public static VoltageRegulator holding(double voltagePu) {
    return new VoltageRegulator(0.9, 1.1, 32, voltagePu, 2.0 / 120, 0, 0);
  }

  /** Returns this regulator with another line-drop compensation. */
  public VoltageRegulator withCompensation(double rOhm, double xOhm) {
    return new VoltageRegulator(minRatio, maxRatio, steps, voltagePu, bandPu, rOhm, xOhm);
  }

  /** Returns the difference between neighbouring taps; 0 if it has no steps. */
  public double tapStep() {
    return steps == 0 ? 0 : (maxRatio - minRatio) / steps;
  }

  /** Returns the tap that is nearest to a ratio. */
  public double nearestTap(double ratio) {
    double within = Math.max(minRatio, Math.min(maxRatio, ratio));
    return tapStep() == 0
        ? within
        : minRatio + tapStep() * Math.rint((within - minRatio) / tapStep());
  }
}
