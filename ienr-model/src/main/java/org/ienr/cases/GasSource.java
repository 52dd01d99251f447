package org.ienr.cases;

import java.util.Optional;

/**
 * A supply of gas. Its pressure is free within the band of its node.
 *
 * @param id unique within its list
 * @param node the gas node that it feeds
 * @param maxSm3h the highest output
 * @param minSm3h the lowest output
 * @param profile the profile that scales the highest output in each step
 * @param holdsPressure whether the base flow has it at the highest pressure of its node, as by
 *     default, or else injecting its highest output. Plans treat both alike
 */
public record GasSource(
    String id,
    String node,
    double maxSm3h,
    double minSm3h,
    Optional<String> profile,
    boolean holdsPressure)
    implements Asset {
  /** Makes a source that holds its pressure in the base flow. */
  public GasSource(
      String id, String node, double maxSm3h, double minSm3h, Optional<String> profile) {
    this(id, node, maxSm3h, minSm3h, profile, true);
  }

  /** Makes a source whose limits do not change. */
  public GasSource(String id, String node, double maxSm3h, double minSm3h) {
    this(id, node, maxSm3h, minSm3h, Optional.empty());
  }

  /** Returns a source that may be shut off. */
  public static GasSource of(String id, String node, double maxSm3h) {
    return new GasSource(id, node, maxSm3h, 0);
  }

  /** Returns this source, with its highest output scaled by a profile. */
  public GasSource withProfile(String name) {
    return new GasSource(id, node, maxSm3h, minSm3h, Optional.of(name), holdsPressure);
  }

  @Override
  public String toString() {
    return id;
  }
}
