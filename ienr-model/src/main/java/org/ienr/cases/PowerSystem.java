package org.ienr.cases;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * The power network and its sources. It may be radial or meshed.
 *
 * @param baseKv the line-to-line voltage
 * @param minPu the lowest voltage, unless a node sets its own
 * @param maxPu the highest voltage, unless a node sets its own
 * @param nodes the buses
 * @param branches the lines and transformers
 * @param substations the connections to the bulk grid
 * @param generators the local generators
 * @param batteries the electrical stores
 * @param solar the solar panels
 * @param mobileGenerators the generators that travel
 * @param mobileBatteries the batteries that travel
 * @param connections where those can plug in
 * @param maxSwitchOperations how often switches may be opened or closed, all together; empty for no
 *     limit
 * @param coldLoad the surge of a load on pickup, unless its node sets its own
 * @param capacitors the capacitor banks and reactors
 * @param baseOutputs what local sources give in the power flow of the undamaged network
 */
public record PowerSystem(
    double baseKv,
    double minPu,
    double maxPu,
    ImmutableList<PowerNode> nodes,
    ImmutableList<Branch> branches,
    ImmutableList<Substation> substations,
    ImmutableList<Generator> generators,
    ImmutableList<Battery> batteries,
    ImmutableList<Solar> solar,
    ImmutableList<MobileGenerator> mobileGenerators,
    ImmutableList<MobileBattery> mobileBatteries,
    ImmutableList<Connection> connections,
    OptionalInt maxSwitchOperations,
    Optional<ColdLoad> coldLoad,
    ImmutableList<Capacitor> capacitors,
    ImmutableList<BaseOutput> baseOutputs) {
  /** Makes a network with no capacitors and no base outputs. */
  public PowerSystem(
      double baseKv,
      double minPu,
      double maxPu,
      ImmutableList<PowerNode> nodes,
      ImmutableList<Branch> branches,
      ImmutableList<Substation> substations,
      ImmutableList<Generator> generators,
      ImmutableList<Battery> batteries,
      ImmutableList<Solar> solar,
      ImmutableList<MobileGenerator> mobileGenerators,
      ImmutableList<MobileBattery> mobileBatteries,
      ImmutableList<Connection> connections,
      OptionalInt maxSwitchOperations,
      Optional<ColdLoad> coldLoad) {
    this(
        baseKv,
        minPu,
        maxPu,
        nodes,
        branches,
        substations,
        generators,
        batteries,
        solar,
        mobileGenerators,
        mobileBatteries,
        connections,
        maxSwitchOperations,
        coldLoad,
        ImmutableList.of(),
        ImmutableList.of());
  }

  /** Returns the lowest voltage allowed at a node. */
  public double minPu(PowerNode node) {
    return node.minPu().orElse(minPu);
  }

  /** Returns the highest voltage allowed at a node. */
  public double maxPu(PowerNode node) {
    return node.maxPu().orElse(maxPu);
  }

  /**
   * Returns the kVA that a branch may carry at 1 pu, by its rating and its current; infinite with
   * neither.
   */
  public double limitKva(Branch branch) {
    return Math.min(branch.kva().orElse(Double.POSITIVE_INFINITY), ampereKva(branch));
  }

  /** Returns the kVA that a branch's limit of current amounts to at 1 pu; infinite with none. */
  public double ampereKva(Branch branch) {
    return Math.sqrt(3) * baseKv * branch.amps().orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns the surge on pickup of a node's load, if it has one. */
  public Optional<ColdLoad> coldLoad(PowerNode node) {
    return node.coldLoad().or(this::coldLoad).filter(surge -> node.kw() > 0);
  }

  /**
   * Returns whether any source cannot hold up an island alone, so that islands need one that can.
   */
  public boolean needsGridForming() {
    return !solar.isEmpty()
        || !generators.stream().allMatch(Generator::gridForming)
        || !batteries.stream().allMatch(Battery::gridForming);
  }

  /**
   * Returns whether a plan says when a generator runs, since that is more than having an output.
   */
  public boolean commits(Generator generator) {
    return generator.minKw() > 0
        || Stream.concat(generator.diesel().stream(), generator.gas().stream())
            .anyMatch(mode -> mode.idlePerHour() > 0)
        || (generator.gridForming() && needsGridForming());
  }

  /** Starts a builder. */
  public static Builder builder(double baseKv, double minPu, double maxPu) {
    return new Builder(baseKv, minPu, maxPu);
  }

  /** Returns a builder that holds these values. */
  public Builder toBuilder() {
    Builder builder = new Builder(baseKv, minPu, maxPu);
    maxSwitchOperations.ifPresent(builder::maxSwitchOperations);
    coldLoad.ifPresent(builder::coldLoad);
    builder.capacitors(capacitors);
    builder.baseOutputs(baseOutputs);
    return builder
        .nodes(nodes)
        .branches(branches)
        .substations(substations)
        .generators(generators)
        .batteries(batteries)
        .solar(solar)
        .mobileGenerators(mobileGenerators)
        .mobileBatteries(mobileBatteries)
        .connections(connections);
  }

  /** Builds a {@link PowerSystem}, whose documentation describes each value. */
  public static final class Builder {
    private double baseKv;
    private double minPu;
    private double maxPu;
    private List<PowerNode> nodes = new ArrayList<>();
    private List<Branch> branches = new ArrayList<>();
    private List<Substation> substations = new ArrayList<>();
    private List<Generator> generators = new ArrayList<>();
    private List<Battery> batteries = new ArrayList<>();
    private List<Solar> solar = new ArrayList<>();
    private List<MobileGenerator> mobileGenerators = new ArrayList<>();
    private List<MobileBattery> mobileBatteries = new ArrayList<>();
    private List<Connection> connections = new ArrayList<>();
    private OptionalInt maxSwitchOperations = OptionalInt.empty();
    private Optional<ColdLoad> coldLoad = Optional.empty();
    private List<Capacitor> capacitors = new ArrayList<>();
    private List<BaseOutput> baseOutputs = new ArrayList<>();

    private Builder(double baseKv, double minPu, double maxPu) {
      this.baseKv = baseKv;
      this.minPu = minPu;
      this.maxPu = maxPu;
    }

    public Builder baseKv(double baseKv) {
      this.baseKv = baseKv;
      return this;
    }

    public Builder minPu(double minPu) {
      this.minPu = minPu;
      return this;
    }

    public Builder maxPu(double maxPu) {
      this.maxPu = maxPu;
      return this;
    }

    /** Appends to {@code nodes}. */
    public Builder add(PowerNode... more) {
      nodes.addAll(List.of(more));
      return this;
    }

    /** Replaces the whole list. */
    public Builder nodes(List<PowerNode> nodes) {
      this.nodes = new ArrayList<>(nodes);
      return this;
    }

    /** Appends to {@code branches}. */
    public Builder add(Branch... more) {
      branches.addAll(List.of(more));
      return this;
    }

    /** Replaces the whole list. */
    public Builder branches(List<Branch> branches) {
      this.branches = new ArrayList<>(branches);
      return this;
    }

    /** Appends to {@code substations}. */
    public Builder add(Substation... more) {
      substations.addAll(List.of(more));
      return this;
    }

    /** Replaces the whole list. */
    public Builder substations(List<Substation> substations) {
      this.substations = new ArrayList<>(substations);
      return this;
    }

    /** Appends to {@code generators}. */
    public Builder add(Generator... more) {
      generators.addAll(List.of(more));
      return this;
    }

    /** Replaces the whole list. */
    public Builder generators(List<Generator> generators) {
      this.generators = new ArrayList<>(generators);
      return this;
    }

    /** Appends to {@code batteries}. */
    public Builder add(Battery... more) {
      batteries.addAll(List.of(more));
      return this;
    }

    /** Replaces the whole list. */
    public Builder batteries(List<Battery> batteries) {
      this.batteries = new ArrayList<>(batteries);
      return this;
    }

    /** Appends to {@code solar}. */
    public Builder add(Solar... more) {
      solar.addAll(List.of(more));
      return this;
    }

    /** Replaces the whole list. */
    public Builder solar(List<Solar> solar) {
      this.solar = new ArrayList<>(solar);
      return this;
    }

    /** Appends to {@code mobileGenerators}. */
    public Builder add(MobileGenerator... more) {
      mobileGenerators.addAll(List.of(more));
      return this;
    }

    /** Replaces the whole list. */
    public Builder mobileGenerators(List<MobileGenerator> mobileGenerators) {
      this.mobileGenerators = new ArrayList<>(mobileGenerators);
      return this;
    }

    /** Appends to {@code mobileBatteries}. */
    public Builder add(MobileBattery... more) {
      mobileBatteries.addAll(List.of(more));
      return this;
    }

    /** Replaces the whole list. */
    public Builder mobileBatteries(List<MobileBattery> mobileBatteries) {
      this.mobileBatteries = new ArrayList<>(mobileBatteries);
      return this;
    }

    /** Appends to {@code connections}. */
    public Builder add(Connection... more) {
      connections.addAll(List.of(more));
      return this;
    }

    /** Replaces the whole list. */
    public Builder connections(List<Connection> connections) {
      this.connections = new ArrayList<>(connections);
      return this;
    }

    public Builder maxSwitchOperations(int maxSwitchOperations) {
      this.maxSwitchOperations = OptionalInt.of(maxSwitchOperations);
      return this;
    }

    public Builder coldLoad(ColdLoad coldLoad) {
      this.coldLoad = Optional.of(coldLoad);
      return this;
    }

    /** Appends to {@code capacitors}. */
    public Builder add(Capacitor... more) {
      capacitors.addAll(List.of(more));
      return this;
    }

    /** Replaces the whole list. */
    public Builder capacitors(List<Capacitor> capacitors) {
      this.capacitors = new ArrayList<>(capacitors);
      return this;
    }

    /** Appends to {@code baseOutputs}. */
    public Builder add(BaseOutput... more) {
      baseOutputs.addAll(List.of(more));
      return this;
    }

    /** Replaces the whole list. */
    public Builder baseOutputs(List<BaseOutput> baseOutputs) {
      this.baseOutputs = new ArrayList<>(baseOutputs);
      return this;
    }

    public PowerSystem build() {
      return new PowerSystem(
          baseKv,
          minPu,
          maxPu,
          ImmutableList.copyOf(nodes),
          ImmutableList.copyOf(branches),
          ImmutableList.copyOf(substations),
          ImmutableList.copyOf(generators),
          ImmutableList.copyOf(batteries),
          ImmutableList.copyOf(solar),
          ImmutableList.copyOf(mobileGenerators),
          ImmutableList.copyOf(mobileBatteries),
          ImmutableList.copyOf(connections),
          maxSwitchOperations,
          coldLoad,
          ImmutableList.copyOf(capacitors),
          ImmutableList.copyOf(baseOutputs));
    }
  }
}
