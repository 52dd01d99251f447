package org.ienr.cases;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * A junction of the gas network, and its demand.
 *
 * @param id unique within its list
 * @param sm3h the base demand
 * @param profile the profile that scales the demand in each step
 * @param weight the priority of the demand, 1 by default
 * @param minKpa the lowest pressure, where it differs from the network's
 * @param maxKpa the highest pressure, where it differs from the network's
 * @param x the position on a map, eastwards, in any unit that all nodes share
 * @param y the position northwards
 * @param name what people call it
 * @param area the district that it lies in
 * @param customers how many customers it serves
 * @param heightM the height above any level that all nodes share, 0 by default
 */
public record GasNode(
    String id,
    double sm3h,
    Optional<String> profile,
    double weight,
    OptionalDouble minKpa,
    OptionalDouble maxKpa,
    OptionalDouble x,
    OptionalDouble y,
    Optional<String> name,
    Optional<String> area,
    OptionalInt customers,
    double heightM)
    implements Asset {
  /** Makes a node at height 0, with no name, area or count of customers. */
  public GasNode(
      String id,
      double sm3h,
      Optional<String> profile,
      double weight,
      OptionalDouble minKpa,
      OptionalDouble maxKpa,
      OptionalDouble x,
      OptionalDouble y) {
    this(
        id,
        sm3h,
        profile,
        weight,
        minKpa,
        maxKpa,
        x,
        y,
        Optional.empty(),
        Optional.empty(),
        OptionalInt.empty(),
        0);
  }

  /** Returns a node with no demand. */
  public static GasNode of(String id) {
    return builder(id).build();
  }

  @Override
  public String toString() {
    return id;
  }

  /** Starts a builder. */
  public static Builder builder(String id) {
    return new Builder(id);
  }

  /** Returns a builder that holds these values. */
  public Builder toBuilder() {
    Builder builder = new Builder(id);
    profile.ifPresent(builder::profile);
    minKpa.ifPresent(builder::minKpa);
    maxKpa.ifPresent(builder::maxKpa);
    x.ifPresent(builder::x);
    y.ifPresent(builder::y);
    name.ifPresent(builder::name);
    area.ifPresent(builder::area);
    customers.ifPresent(builder::customers);
    return builder.sm3h(sm3h).weight(weight).heightM(heightM);
  }

  /** Builds a {@link GasNode}, whose documentation describes each value. */
  public static final class Builder {
    private String id;
    private double sm3h;
    private Optional<String> profile = Optional.empty();
    private double weight = 1;
    private OptionalDouble minKpa = OptionalDouble.empty();
    private OptionalDouble maxKpa = OptionalDouble.empty();
    private OptionalDouble x = OptionalDouble.empty();
    private OptionalDouble y = OptionalDouble.empty();
    private Optional<String> name = Optional.empty();
    private Optional<String> area = Optional.empty();
    private OptionalInt customers = OptionalInt.empty();
    private double heightM;

    private Builder(String id) {
      this.id = id;
    }

    public Builder id(String id) {
      this.id = id;
      return this;
    }

    public Builder sm3h(double sm3h) {
      this.sm3h = sm3h;
      return this;
    }

    public Builder profile(String profile) {
      this.profile = Optional.of(profile);
      return this;
    }

    public Builder weight(double weight) {
      this.weight = weight;
      return this;
    }

    public Builder minKpa(double minKpa) {
      this.minKpa = OptionalDouble.of(minKpa);
      return this;
    }

    public Builder maxKpa(double maxKpa) {
      this.maxKpa = OptionalDouble.of(maxKpa);
      return this;
    }

    public Builder x(double x) {
      this.x = OptionalDouble.of(x);
      return this;
    }

    public Builder y(double y) {
      this.y = OptionalDouble.of(y);
      return this;
    }

    public Builder name(String name) {
      this.name = Optional.of(name);
      return this;
    }

    public Builder area(String area) {
      this.area = Optional.of(area);
      return this;
    }

    public Builder customers(int customers) {
      this.customers = OptionalInt.of(customers);
      return this;
    }

    public Builder heightM(double heightM) {
      this.heightM = heightM;
      return this;
    }

    public GasNode build() {
      return new GasNode(
          id, sm3h, profile, weight, minKpa, maxKpa, x, y, name, area, customers, heightM);
    }
  }
}
