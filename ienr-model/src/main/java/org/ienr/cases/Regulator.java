package org.ienr.cases;

/**
 * A pressure regulator. Open, it passes gas one way at a lower pressure; shut, it passes none.
 *
 * @param id unique within its list
 * @param from the gas node at its inlet
 * @param to the gas node at its outlet
 * @param maxSm3h the highest flow
 * @param minRatio the lowest ratio of outlet to inlet pressure while it is open
 * @param maxRatio the highest such ratio, at most 1
 * @param backSm3h the highest flow from its outlet to its inlet, at one pressure; 0 by default
 */
public record Regulator(
    String id,
    String from,
    String to,
    double maxSm3h,
    double minRatio,
    double maxRatio,
    double backSm3h)
    implements Asset {
  /** Makes a regulator that passes gas one way. */
  public Regulator(
      String id, String from, String to, double maxSm3h, double minRatio, double maxRatio) {
    this(id, from, to, maxSm3h, minRatio, maxRatio, 0);
  }

  /** Returns a regulator that can lower the pressure by any amount. */
  public static Regulator of(String id, String from, String to, double maxSm3h) {
    return new Regulator(id, from, to, maxSm3h, 0, 1);
  }

  @Override
  public String toString() {
    return id;
  }
}
