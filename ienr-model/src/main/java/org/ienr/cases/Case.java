package org.ienr.cases;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ienr.cases.internal.UserText;

/**
 * Everything that a plan is made for. A case that exists is valid.
 *
 * @param name free text
 * @param horizon the time that a plan covers
 * @param profiles by name, a demand multiplier for each step
 * @param power the power network
 * @param gas the gas network, which may be empty
 * @param fuel tanks and tankers
 * @param demandResponse the zones whose demand can be reduced
 * @param repair crews and damage
 * @param travel the times between sites, with each site where this case puts it
 * @param objective what a plan is worth
 * @param newsSteps the steps at which news came, and so a served load may be dropped
 * @param rules the rules of operation that it asks for
 * @param variants each variant's own data, by its name; read it with {@link #data}
 */
public record Case(
    Optional<String> name,
    Horizon horizon,
    ImmutableMap<String, ImmutableList<Double>> profiles,
    PowerSystem power,
    GasSystem gas,
    FuelSystem fuel,
    ImmutableList<Zone> demandResponse,
    Repairs repair,
    Travel travel,
    Objective objective,
    ImmutableList<Integer> newsSteps,
    Rules rules,
    ImmutableMap<String, Data> variants) {
  /** Makes a case that asks for no rules of operation. */
  public Case(
      Optional<String> name,
      Horizon horizon,
      ImmutableMap<String, ImmutableList<Double>> profiles,
      PowerSystem power,
      GasSystem gas,
      FuelSystem fuel,
      ImmutableList<Zone> demandResponse,
      Repairs repair,
      Travel travel,
      Objective objective,
      ImmutableList<Integer> newsSteps) {
    this(
        name,
        horizon,
        profiles,
        power,
        gas,
        fuel,
        demandResponse,
        repair,
        travel,
        objective,
        newsSteps,
        Rules.none(),
        ImmutableMap.of());
  }

  /**
   * Checks the parts, in time linear in their size, and drops any spaces around the name.
   *
   * @throws InvalidCaseException with all faults, if there are any
   */
  public Case {
    name = name.map(UserText::tidy);
    variants = ImmutableMap.copyOf(Maps.filterValues(variants, Data::isPresent));
    Findings findings = new Findings();
    References known = new References(profiles, power, gas, fuel);
    List<Fleet> fleets = Fleet.all(repair, fuel, gas, power);
    long items = SizeCheck.items(power, gas, fuel, demandResponse, repair);
    SizeCheck.check(findings, horizon.steps(), items, fleets);
    findings.throwIfAny();
    TimeChecks.check(findings, horizon, profiles);
    new PowerChecks(power, known).check(findings.at("power"));
    new MobileChecks(power, known).check(findings.at("power"));
    new GasChecks(gas, known).check(findings.at("gas"));
    FieldWorkChecks.fuel(findings.at("fuel"), fuel);
    findings.at("demandResponse").eachAsset(demandResponse, new ZoneChecks(known)::check);
    findings.at("repair").at("units").eachAsset(repair.units(), FieldWorkChecks::crew);
    findings.at("repair").at("damage").each(repair.damage(), new DamageChecks(power, gas)::check);
    if (travel.kmPerHour().isPresent()) {
      SitePlaces places = new SitePlaces(power, gas, fuel, repair, travel);
      new PlaceChecks(travel, places).check(findings.at("travel"));
      travel = travel.among(places.of(fleets));
    }
    new TravelChecks(travel).check(findings.at("travel"), fleets);
    ObjectiveChecks.check(findings.at("objective"), objective);
    findings.at("newsSteps").each(newsSteps, (place, step) -> place.step(step, 0));
    findings.throwIfAny();
  }

  /** Returns what is allowed but probably not meant, such as loads in MW. Takes linear time. */
  public ImmutableList<Fault> warnings() {
    Findings findings = new Findings();
    new UnitSlips(this, findings).check();
    new LooseEnds(this, findings).check();
    return findings.list();
  }

  /** Returns the multiplier of a profile in a step, counted from 1; with no profile it is 1. */
  public double multiplier(Optional<String> profile, int step) {
    if (profile.isEmpty()) {
      return 1;
    }
    ImmutableList<Double> multipliers = profiles.get(profile.get());
    if (multipliers == null) {
      throw new IllegalArgumentException("The case has no profile named " + profile.get());
    }
    return multipliers.get(step - 1);
  }

  /** Returns the distinct sites of a fuel's tanks and, for gas, storages. Takes linear time. */
  public ImmutableList<String> sites(FuelType type) {
    return fuel.sites(type, gas);
  }

  /**
   * Returns whether a served load may be dropped in a step: news comes in it, or an asset breaks.
   */
  public boolean mayDropLoads(int step) {
    return newsSteps.contains(step)
        || (step > 1 && repair.damage().stream().anyMatch(damage -> damage.fromStep() == step));
  }

  /** Returns each damage by the asset that it names, in the order listed. Takes linear time. */
  public ImmutableMap<Asset, Damage> damageByAsset() {
    DamageChecks finder = new DamageChecks(power, gas, repair.damage());
    return Maps.uniqueIndex(
        repair.damage(), damage -> finder.candidates(damage).values().asList().get(0));
  }

  /** Returns a variant's own data, which may be absent. Faults in it name its place in the case. */
  public Data data(String variant) {
    Data given = variants.get(variant);
    return new Data(given == null ? null : given.tree(), KeyPath.of("variants", variant));
  }

  /** Starts a builder. */
  public static Builder builder(Horizon horizon, PowerSystem power) {
    return new Builder(horizon, power);
  }

  /** Returns a builder that holds these values. */
  public Builder toBuilder() {
    Builder builder = new Builder(horizon, power);
    name.ifPresent(builder::name);
    builder.rules(rules);
    return builder
        .variants(variants)
        .profiles(profiles)
        .gas(gas)
        .fuel(fuel)
        .demandResponse(demandResponse)
        .repair(repair)
        .travel(travel)
        .objective(objective)
        .newsSteps(newsSteps);
  }

  /** Builds a {@link Case}, whose documentation describes each value. */
  public static final class Builder {
    private Optional<String> name = Optional.empty();
    private Horizon horizon;
    private final Map<String, ImmutableList<Double>> profiles = new LinkedHashMap<>();
    private PowerSystem power;
    private GasSystem gas = GasSystem.none();
    private FuelSystem fuel = FuelSystem.builder().build();
    private List<Zone> demandResponse = new ArrayList<>();
    private Repairs repair = Repairs.builder().build();
    private Travel travel = Travel.builder().build();
    private Objective objective = Objective.defaults();
    private List<Integer> newsSteps = new ArrayList<>();
    private Rules rules = Rules.none();
    private final Map<String, Data> variants = new LinkedHashMap<>();

    private Builder(Horizon horizon, PowerSystem power) {
      this.horizon = horizon;
      this.power = power;
    }

    public Builder name(String name) {
      this.name = Optional.of(name);
      return this;
    }

    public Builder horizon(Horizon horizon) {
      this.horizon = horizon;
      return this;
    }

    /** Adds or replaces a profile: one multiplier per step. */
    public Builder profile(String name, double... multipliers) {
      profiles.put(name, ImmutableList.copyOf(Doubles.asList(multipliers)));
      return this;
    }

    /** Replaces all profiles. */
    public Builder profiles(Map<String, ? extends List<Double>> byName) {
      profiles.clear();
      byName.forEach((key, values) -> profiles.put(key, ImmutableList.copyOf(values)));
      return this;
    }

    public Builder power(PowerSystem power) {
      this.power = power;
      return this;
    }

    public Builder gas(GasSystem gas) {
      this.gas = gas;
      return this;
    }

    public Builder fuel(FuelSystem fuel) {
      this.fuel = fuel;
      return this;
    }

    /** Appends to {@code demandResponse}. */
    public Builder add(Zone... more) {
      demandResponse.addAll(List.of(more));
      return this;
    }

    /** Replaces the whole list. */
    public Builder demandResponse(List<Zone> demandResponse) {
      this.demandResponse = new ArrayList<>(demandResponse);
      return this;
    }

    public Builder repair(Repairs repair) {
      this.repair = repair;
      return this;
    }

    public Builder travel(Travel travel) {
      this.travel = travel;
      return this;
    }

    public Builder objective(Objective objective) {
      this.objective = objective;
      return this;
    }

    /** Replaces the whole list. */
    public Builder newsSteps(List<Integer> newsSteps) {
      this.newsSteps = new ArrayList<>(newsSteps);
      return this;
    }

    public Builder rules(Rules rules) {
      this.rules = rules;
      return this;
    }

    /** Adds or replaces a variant's own data. */
    public Builder data(String variant, Data own) {
      variants.put(variant, own);
      return this;
    }

    /** Replaces the data of all variants. */
    public Builder variants(Map<String, Data> byName) {
      variants.clear();
      variants.putAll(byName);
      return this;
    }

    public Case build() {
      return new Case(
          name,
          horizon,
          ImmutableMap.copyOf(profiles),
          power,
          gas,
          fuel,
          ImmutableList.copyOf(demandResponse),
          repair,
          travel,
          objective,
          ImmutableList.copyOf(newsSteps),
          rules,
          ImmutableMap.copyOf(variants));
    }
  }
}
