package org.ienr.cases;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;

/**
 * The gas network and its sources.
 *
 * @param minKpa the lowest pressure, unless a node sets its own
 * @param maxKpa the highest pressure, unless a node sets its own
 * @param nodes the junctions
 * @param pipes the pipes
 * @param compressors the compressors
 * @param sources the supplies
 * @param storages the stores
 * @param regulators the pressure regulators
 * @param valves the valves
 * @param scaleHeightM the height over which the pressure of the gas at rest falls by a factor of e,
 *     which is ZRT/(Mg); 14,000 by default, as for natural gas
 */
public record GasSystem(
    double minKpa,
    double maxKpa,
    ImmutableList<GasNode> nodes,
    ImmutableList<Pipe> pipes,
    ImmutableList<Compressor> compressors,
    ImmutableList<GasSource> sources,
    ImmutableList<GasStorage> storages,
    ImmutableList<Regulator> regulators,
    ImmutableList<Valve> valves,
    double scaleHeightM) {
  private static final double NATURAL_GAS_SCALE_M = 14_000;

  /** Makes a network of natural gas. */
  public GasSystem(
      double minKpa,
      double maxKpa,
      ImmutableList<GasNode> nodes,
      ImmutableList<Pipe> pipes,
      ImmutableList<Compressor> compressors,
      ImmutableList<GasSource> sources,
      ImmutableList<GasStorage> storages,
      ImmutableList<Regulator> regulators,
      ImmutableList<Valve> valves) {
    this(
        minKpa,
        maxKpa,
        nodes,
        pipes,
        compressors,
        sources,
        storages,
        regulators,
        valves,
        NATURAL_GAS_SCALE_M);
  }

  /** Returns the section of a case that has no gas network. */
  public static GasSystem none() {
    return builder(0, 0).build();
  }

  /** Returns the lowest pressure allowed at a node. */
  public double minKpa(GasNode node) {
    return node.minKpa().orElse(minKpa);
  }

  /** Returns the highest pressure allowed at a node. */
  public double maxKpa(GasNode node) {
    return node.maxKpa().orElse(maxKpa);
  }

  /** Returns the pressure at one node over that at another, in a pipe whose gas is at rest. */
  public double restingRatio(GasNode at, GasNode over) {
    return Math.exp((over.heightM() - at.heightM()) / scaleHeightM);
  }

  /** Starts a builder. */
  public static Builder builder(double minKpa, double maxKpa) {
    return new Builder(minKpa, maxKpa);
  }

  /** Returns a builder that holds these values. */
  public Builder toBuilder() {
    Builder builder = new Builder(minKpa, maxKpa);
    return builder
        .nodes(nodes)
        .pipes(pipes)
        .compressors(compressors)
        .sources(sources)
        .storages(storages)
        .regulators(regulators)
        .valves(valves)
        .scaleHeightM(scaleHeightM);
  }

  /** Builds a {@link GasSystem}, whose documentation describes each value. */
  public static final class Builder {
    private double minKpa;
    private double maxKpa;
    private List<GasNode> nodes = new ArrayList<>();
    private List<Pipe> pipes = new ArrayList<>();
    private List<Compressor> compressors = new ArrayList<>();
    private List<GasSource> sources = new ArrayList<>();
    private List<GasStorage> storages = new ArrayList<>();
    private List<Regulator> regulators = new ArrayList<>();
    private List<Valve> valves = new ArrayList<>();
    private double scaleHeightM = NATURAL_GAS_SCALE_M;

    private Builder(double minKpa, double maxKpa) {
      this.minKpa = minKpa;
      this.maxKpa = maxKpa;
    }

    public Builder minKpa(double minKpa) {
      this.minKpa = minKpa;
      return this;
    }

    public Builder maxKpa(double maxKpa) {
      this.maxKpa = maxKpa;
      return this;
    }

    /** Appends to {@code nodes}. */
    public Builder add(GasNode... more) {
      nodes.addAll(List.of(more));
      return this;
    }

    /** Replaces the whole list. */
    public Builder nodes(List<GasNode> nodes) {
      this.nodes = new ArrayList<>(nodes);
      return this;
    }

    /** Appends to {@code pipes}. */
    public Builder add(Pipe... more) {
      pipes.addAll(List.of(more));
      return this;
    }

    /** Replaces the whole list. */
    public Builder pipes(List<Pipe> pipes) {
      this.pipes = new ArrayList<>(pipes);
      return this;
    }

    /** Appends to {@code compressors}. */
    public Builder add(Compressor... more) {
      compressors.addAll(List.of(more));
      return this;
    }

    /** Replaces the whole list. */
    public Builder compressors(List<Compressor> compressors) {
      this.compressors = new ArrayList<>(compressors);
      return this;
    }

    /** Appends to {@code sources}. */
    public Builder add(GasSource... more) {
      sources.addAll(List.of(more));
      return this;
    }

    /** Replaces the whole list. */
    public Builder sources(List<GasSource> sources) {
      this.sources = new ArrayList<>(sources);
      return this;
    }

    /** Appends to {@code storages}. */
    public Builder add(GasStorage... more) {
      storages.addAll(List.of(more));
      return this;
    }

    /** Replaces the whole list. */
    public Builder storages(List<GasStorage> storages) {
      this.storages = new ArrayList<>(storages);
      return this;
    }

    /** Appends to {@code regulators}. */
    public Builder add(Regulator... more) {
      regulators.addAll(List.of(more));
      return this;
    }

    /** Replaces the whole list. */
    public Builder regulators(List<Regulator> regulators) {
      this.regulators = new ArrayList<>(regulators);
      return this;
    }

    /** Appends to {@code valves}. */
    public Builder add(Valve... more) {
      valves.addAll(List.of(more));
      return this;
    }

    /** Replaces the whole list. */
    public Builder valves(List<Valve> valves) {
      this.valves = new ArrayList<>(valves);
      return this;
    }

    public Builder scaleHeightM(double scaleHeightM) {
      this.scaleHeightM = scaleHeightM;
      return this;
    }

    public GasSystem build() {
      return new GasSystem(
          minKpa,
          maxKpa,
          ImmutableList.copyOf(nodes),
          ImmutableList.copyOf(pipes),
          ImmutableList.copyOf(compressors),
          ImmutableList.copyOf(sources),
          ImmutableList.copyOf(storages),
          ImmutableList.copyOf(regulators),
          ImmutableList.copyOf(valves),
          scaleHeightM);
    }
  }
}
