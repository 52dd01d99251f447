package org.ienr.cases;

/**
 * An electrically driven compressor, bypassed while it is stopped.
 *
 * @param id unique within its list
 * @param from the gas node at its inlet
 * @param to the gas node at its outlet
 * @param powerNode the power node that drives it
 * @param maxSm3h the highest flow
 * @param minRatio the lowest ratio of outlet to inlet pressure while it runs
 * @param maxRatio the highest such ratio
 * @param kwPerSm3h the power drawn per unit of flow
 * @param kvarPerKw the reactive power drawn per kW
 * @param backSm3h the highest flow from its outlet to its inlet, 0 by default
 * @param boostsBack whether it can run on that flow too, which otherwise takes the bypass
 */
public record Compressor(
    String id,
    String from,
    String to,
    String powerNode,
    double maxSm3h,
    double minRatio,
    double maxRatio,
    double kwPerSm3h,
    double kvarPerKw,
    double backSm3h,
    boolean boostsBack)
    implements Asset {
  /** Makes a compressor that passes gas one way. */
  public Compressor(
      String id,
      String from,
      String to,
      String powerNode,
      double maxSm3h,
      double minRatio,
      double maxRatio,
      double kwPerSm3h,
      double kvarPerKw) {
    this(id, from, to, powerNode, maxSm3h, minRatio, maxRatio, kwPerSm3h, kvarPerKw, 0, false);
  }

  @Override
  public String toString() {
    return id;
  }

  /** Starts a builder. Every number without a default must be set. */
  public static Builder builder(String id, String from, String to, String powerNode) {
    return new Builder(id, from, to, powerNode);
  }

  /** Builds a {@link Compressor}, whose documentation describes each value. */
  public static final class Builder {
    private final String id;
    private final String from;
    private final String to;
    private final String powerNode;
    private double maxSm3h = Double.NaN;
    private double minRatio = Double.NaN;
    private double maxRatio = Double.NaN;
    private double kwPerSm3h = Double.NaN;
    private double kvarPerKw = Double.NaN;
    private double backSm3h;
    private boolean boostsBack;

    private Builder(String id, String from, String to, String powerNode) {
      this.id = id;
      this.from = from;
      this.to = to;
      this.powerNode = powerNode;
    }

    public Builder maxSm3h(double maxSm3h) {
      this.maxSm3h = maxSm3h;
      return this;
    }

    public Builder minRatio(double minRatio) {
      this.minRatio = minRatio;
      return this;
    }

    public Builder maxRatio(double maxRatio) {
      this.maxRatio = maxRatio;
      return this;
    }

    public Builder kwPerSm3h(double kwPerSm3h) {
      this.kwPerSm3h = kwPerSm3h;
      return this;
    }

    public Builder kvarPerKw(double kvarPerKw) {
      this.kvarPerKw = kvarPerKw;
      return this;
    }

    public Builder backSm3h(double backSm3h) {
      this.backSm3h = backSm3h;
      return this;
    }

    public Builder boostsBack(boolean boostsBack) {
      this.boostsBack = boostsBack;
      return this;
    }

    public Compressor build() {
      return new Compressor(
          id,
          from,
          to,
          powerNode,
          maxSm3h,
          minRatio,
          maxRatio,
          kwPerSm3h,
          kvarPerKw,
          backSm3h,
          boostsBack);
    }
  }
}
