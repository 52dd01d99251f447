package org.ienr.cases;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * A bus of the power network, and its load.
 *
 * @param id unique within its list
 * @param kw the base load; if negative, net generation that may be taken or left
 * @param kvar the base reactive load; negative for a capacitor
 * @param profile the profile that scales the load in each step
 * @param weight the priority of the load, 1 by default
 * @param minPu the lowest voltage, where it differs from the network's
 * @param maxPu the highest voltage, where it differs from the network's
 * @param x the position on a map, eastwards, in any unit that all nodes share
 * @param y the position northwards
 * @param coldLoad the surge on pickup, where it differs from the network's
 * @param name what people call it
 * @param area the district that it lies in
 * @param customers how many customers it serves
 */
public record PowerNode(
    String id,
    double kw,
    double kvar,
    Optional<String> profile,
    double weight,
    OptionalDouble minPu,
    OptionalDouble maxPu,
    OptionalDouble x,
    OptionalDouble y,
    Optional<ColdLoad> coldLoad,
    Optional<String> name,
    Optional<String> area,
    OptionalInt customers)
    implements Asset {
  /** Makes a node with no name, area or count of customers. */
  public PowerNode(
      String id,
      double kw,
      double kvar,
      Optional<String> profile,
      double weight,
      OptionalDouble minPu,
      OptionalDouble maxPu,
      OptionalDouble x,
      OptionalDouble y,
      Optional<ColdLoad> coldLoad) {
    this(
        id,
        kw,
        kvar,
        profile,
        weight,
        minPu,
        maxPu,
        x,
        y,
        coldLoad,
        Optional.empty(),
        Optional.empty(),
        OptionalInt.empty());
  }

  /** Returns a node with no load. */
  public static PowerNode of(String id) {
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
    minPu.ifPresent(builder::minPu);
    maxPu.ifPresent(builder::maxPu);
    x.ifPresent(builder::x);
    y.ifPresent(builder::y);
    coldLoad.ifPresent(builder::coldLoad);
    name.ifPresent(builder::name);
    area.ifPresent(builder::area);
    customers.ifPresent(builder::customers);
    return builder.kw(kw).kvar(kvar).weight(weight);
  }

  /** Builds a {@link PowerNode}, whose documentation describes each value. */
  public static final class Builder {
    private String id;
    private double kw;
    private double kvar;
    private Optional<String> profile = Optional.empty();
    private double weight = 1;
    private OptionalDouble minPu = OptionalDouble.empty();
    private OptionalDouble maxPu = OptionalDouble.empty();
    private OptionalDouble x = OptionalDouble.empty();
    private OptionalDouble y = OptionalDouble.empty();
    private Optional<ColdLoad> coldLoad = Optional.empty();
    private Optional<String> name = Optional.empty();
    private Optional<String> area = Optional.empty();
    private OptionalInt customers = OptionalInt.empty();

    private Builder(String id) {
      this.id = id;
    }

    public Builder id(String id) {
      this.id = id;
      return this;
    }

    public Builder kw(double kw) {
      this.kw = kw;
      return this;
    }

    public Builder kvar(double kvar) {
      this.kvar = kvar;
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

    public Builder minPu(double minPu) {
      this.minPu = OptionalDouble.of(minPu);
      return this;
    }

    public Builder maxPu(double maxPu) {
      this.maxPu = OptionalDouble.of(maxPu);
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

    public Builder coldLoad(ColdLoad coldLoad) {
      this.coldLoad = Optional.of(coldLoad);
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

    public PowerNode build() {
      return new PowerNode(
          id, kw, kvar, profile, weight, minPu, maxPu, x, y, coldLoad, name, area, customers);
    }
  }
}
