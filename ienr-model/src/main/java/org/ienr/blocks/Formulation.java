package org.ienr.blocks;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.annotations.Beta;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.ienr.blocks.field.Ampacity;
import org.ienr.blocks.field.BulkGrid;
import org.ienr.blocks.field.Capacitors;
import org.ienr.blocks.field.ColdLoadPickup;
import org.ienr.blocks.field.Commitment;
import org.ienr.blocks.field.DamagedSwitches;
import org.ienr.blocks.field.GasGates;
import org.ienr.blocks.field.GridForming;
import org.ienr.blocks.field.MobileSources;
import org.ienr.blocks.field.Outages;
import org.ienr.blocks.field.ParallelCircuits;
import org.ienr.blocks.field.SharedSites;
import org.ienr.blocks.field.Shifts;
import org.ienr.blocks.field.SolarPanels;
import org.ienr.blocks.field.Switching;
import org.ienr.blocks.field.Transformers;
import org.ienr.blocks.field.TwoWayLinks;
import org.ienr.blocks.paper.CrewMobility;
import org.ienr.blocks.paper.DemandResponse;
import org.ienr.blocks.paper.DualFuel;
import org.ienr.blocks.paper.FuelCurves;
import org.ienr.blocks.paper.FuelExchange;
import org.ienr.blocks.paper.GasNetwork;
import org.ienr.blocks.paper.Generation;
import org.ienr.blocks.paper.PowerNetwork;
import org.ienr.blocks.paper.Repair;
import org.ienr.blocks.paper.ServiceObjective;
import org.ienr.blocks.paper.TankerMobility;
import org.ienr.blocks.paper.Weymouth;
import org.ienr.blocks.tight.CrewFlow;
import org.ienr.blocks.tight.DirectedWeymouth;
import org.ienr.blocks.tight.FlowLimits;
import org.ienr.blocks.tight.IncrementalFuelCurves;
import org.ienr.blocks.tight.IslandSupply;
import org.ienr.blocks.tight.RepairPatterns;
import org.ienr.blocks.tight.SegmentBalances;
import org.ienr.blocks.tight.TankerFlow;
import org.ienr.cases.Case;
import org.ienr.restoration.Block;
import org.ienr.restoration.Restoration;

/** An immutable, ordered list of named blocks: the model's table of contents. */
public final class Formulation {
  private static final Formulation PAPER = asPublished();
  private static final Formulation TIGHT = tightened();

  private final ImmutableMap<String, Block> blocks;

  private Formulation(Map<String, Block> blocks) {
    this.blocks = ImmutableMap.copyOf(blocks);
  }

  /** Returns the paper's equations as it states them. */
  public static Formulation paper() {
    return PAPER;
  }

  /** Returns a model with the same optimum, which solves much faster. */
  public static Formulation tight() {
    return TIGHT;
  }

  private static Formulation asPublished() {
    return new Formulation(Map.of())
        .withAll("crew mobility", new CrewMobility(), new Shifts(r -> r.repair.fleet))
        .withAll("tanker mobility", new TankerMobility(), new Shifts(r -> r.fuel.fleet))
        .with("fuel curves", new FuelCurves()) // (1)
        .with("dual fuel", new DualFuel()) // (2)
        .withAll("fuel exchange", new FuelExchange(), new SharedSites()) // (3)
        .with("generation", new Generation()) // (4)
        .with("demand response", new DemandResponse()) // (5)
        .with("repair", new Repair()) // (6)
        .withAll(
            "power network",
            new PowerNetwork(),
            new BulkGrid(),
            new DamagedSwitches(),
            new Transformers(),
            new Capacitors(),
            new Ampacity(),
            new ParallelCircuits()) // (7)
        .withAll("gas network", new GasNetwork(), new TwoWayLinks()) // (8)
        .with("weymouth", new Weymouth()) // (9)
        .with("objective", new ServiceObjective()) // (10)
        // Beyond the paper: each adds nothing unless the case asks for it.
        .with("gas gates", new GasGates())
        .with("outages", new Outages())
        .with("switching", new Switching())
        .with("commitment", new Commitment())
        .with("cold load", new ColdLoadPickup())
        .with("solar", new SolarPanels())
        .with("mobile sources", new MobileSources())
        .with("grid forming", new GridForming());
  }

  private static Formulation tightened() {
    return PAPER
        .replacing("crew mobility", new CrewFlow())
        .replacing("tanker mobility", new TankerFlow())
        .replacing("fuel curves", new IncrementalFuelCurves())
        .replacing("weymouth", new DirectedWeymouth())
        .with("repair patterns", new RepairPatterns())
        .with("flow limits", new FlowLimits())
        .with("segment balances", new SegmentBalances())
        .with("island supply", new IslandSupply());
  }

  /** Returns this formulation with one more block, last. */
  public Formulation with(String name, Block block) {
    checkArgument(
        !blocks.containsKey(name), "There is already a block named '%s'; use replacing(..)", name);
    return changed(copy -> copy.put(name, block));
  }

  /** A block of the paper and what completes it share a name, so that they are replaced as one. */
  private Formulation withAll(String name, Block... parts) {
    return with(name, new Together(List.of(parts)));
  }

  private record Together(List<Block> parts) implements Block {
    @Override
    public void declare(Restoration r) {
      parts.forEach(part -> part.declare(r));
    }

    @Override
    public void close(Restoration r) {
      parts.forEach(part -> part.close(r));
    }
  }

  /** Returns this formulation with another block in the place of one. */
  public Formulation replacing(String name, Block block) {
    requireBlock(name);
    return changed(copy -> copy.put(name, block));
  }

  /** Returns this formulation less one block. */
  public Formulation without(String name) {
    requireBlock(name);
    return changed(copy -> copy.remove(name));
  }

  /** Returns the blocks' names, in order. */
  public ImmutableList<String> names() {
    return blocks.keySet().asList();
  }

  /** Returns the block of a name. */
  public Block block(String name) {
    requireBlock(name);
    return requireNonNull(blocks.get(name));
  }

  /**
   * Declares a case's model. A tight block steps aside, and says so in the log, if a block that it
   * assumes is replaced or dropped, or is changed by another.
   */
  public Restoration build(Case input) {
    return assemble(input).restoration();
  }

  /** Does as {@link #build}, and tells how the model departs from the standard one. */
  @Beta
  public Assembly assemble(Case input) {
    return Assembler.assemble(blocks, input, false).orElseThrow();
  }

  /**
   * Declares a smaller model, which can only rate plans whose crews keep the standard rules. There
   * is none unless the crews' blocks are the tight ones, unchanged.
   */
  @Beta
  public Optional<Assembly> assembleForGivenCrews(Case input) {
    return Assembler.assemble(blocks, input, true);
  }

  private void requireBlock(String name) {
    checkArgument(
        blocks.containsKey(name), "There is no block named '%s'; choose from %s", name, names());
  }

  private Formulation changed(Consumer<Map<String, Block>> change) {
    Map<String, Block> copy = new LinkedHashMap<>(blocks);
    change.accept(copy);
    return new Formulation(copy);
  }
}
