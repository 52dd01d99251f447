package org.ienr.cases;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A connection to the bulk grid.
 *
 * @param id unique within its list
 * @param node the power node that it feeds
 * @param kva the rating
 * @param voltagePu the voltage that it holds; empty if free within the band
 * @param profile the profile that scales the rating in each step
 * @param maxKw the most active power that it gives, which the profile scales too; empty for no
 *     limit but the rating
 */
public record Substation(
    String id,
    String node,
    double kva,
    OptionalDouble voltagePu,
    Optional<String> profile,
    OptionalDouble maxKw)
    implements Asset {
  /** Makes a substation with no limit in kW. */
  public Substation(
      String id, String node, double kva, OptionalDouble voltagePu, Optional<String> profile) {
    this(id, node, kva, voltagePu, profile, OptionalDouble.empty());
  }

  /** Makes a substation whose rating does not change. */
  public Substation(String id, String node, double kva, OptionalDouble voltagePu) {
    this(id, node, kva, voltagePu, Optional.empty());
  }

  /** Returns a substation whose voltage is free within the band. */
  public static Substation of(String id, String node, double kva) {
    return new Substation(id, node, kva, OptionalDouble.empty());
  }

  /** Returns this substation, holding its node at a voltage. */
  public Substation withVoltagePu(double pu) {
    return new Substation(id, node, kva, OptionalDouble.of(pu), profile, maxKw);
  }

  /** Returns this substation, with its rating scaled by a profile. */
  public Substation withProfile(String name) {
    return new Substation(id, node, kva, voltagePu, Optional.of(name), maxKw);
  }

  /** Returns this substation with another rating. */
  public Substation withKva(double rating) {
    return new Substation(id, node, rating, voltagePu, profile, maxKw);
  }

  /** Returns this substation with a limit on its active power. */
  public Substation withMaxKw(double kw) {
    return new Substation(id, node, kva, voltagePu, profile, OptionalDouble.of(kw));
  }

  /** Returns the most active power that both its limits allow, before its profile. */
  public double limitKw() {
    return Math.min(kva, maxKw.orElse(kva));
  }

  @Override
  public String toString() {
    return id;
  }
}
