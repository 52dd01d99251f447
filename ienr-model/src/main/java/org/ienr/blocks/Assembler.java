package org.ienr.blocks;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.MapDifference;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ienr.blocks.internal.GivenCrews;
import org.ienr.blocks.tight.CrewFlow;
import org.ienr.blocks.tight.DirectedWeymouth;
import org.ienr.blocks.tight.FlowLimits;
import org.ienr.blocks.tight.IslandSupply;
import org.ienr.blocks.tight.RepairPatterns;
import org.ienr.blocks.tight.SegmentBalances;
import org.ienr.blocks.tight.TankerFlow;
import org.ienr.cases.Case;
import org.ienr.modeling.ConstraintFamily;
import org.ienr.modeling.Expr;
import org.ienr.modeling.Family;
import org.ienr.modeling.Range;
import org.ienr.restoration.Block;
import org.ienr.restoration.Restoration;
import org.ienr.restoration.Role;

/**
 * Declares a formulation's blocks, and watches what those of a variant do to the standard ones. A
 * tight block steps aside unless the blocks from which it is derived stand as they were written.
 */
final class Assembler {
  static final String OBJECTIVE = "objective";

  private static final System.Logger LOG = System.getLogger(Formulation.class.getName());
  private static final Block NOTHING = r -> {};

  /** What a tight block assumes, and what takes its place where that does not hold. */
  private record Premise(List<String> blocks, Block otherwise) {}

  private static final ImmutableMap<Class<?>, Premise> PREMISES =
      ImmutableMap.of(
          TankerFlow.class,
          new Premise(List.of("fuel exchange"), Formulation.paper().block("tanker mobility")),
          DirectedWeymouth.class,
          new Premise(List.of("gas network", "outages"), Formulation.paper().block("weymouth")),
          RepairPatterns.class,
          new Premise(List.of("crew mobility", "repair"), NOTHING),
          FlowLimits.class,
          new Premise(
              List.of("power network", "switching", "gas network", "weymouth", "outages"), NOTHING),
          SegmentBalances.class,
          new Premise(List.of("power network"), NOTHING),
          IslandSupply.class,
          new Premise(List.of("power network"), NOTHING));

  private final Map<String, Block> blocks;
  private final Set<String> altered;
  private final boolean routesAreData;
  private final Map<ConstraintFamily, String> standardRows = new LinkedHashMap<>();
  private final Set<ConstraintFamily> ownRows = new LinkedHashSet<>();
  private final Set<Family> ownFamilies = new HashSet<>();
  private final Set<String> ownTerms = new LinkedHashSet<>();
  private boolean loosened;

  private Assembler(Map<String, Block> blocks, Set<String> altered, boolean routesAreData) {
    this.blocks = blocks;
    this.altered = new LinkedHashSet<>(altered);
    this.routesAreData = routesAreData;
  }

  /** What a block changes shows only once it has run, and the model is then declared again. */
  static Optional<Assembly> assemble(Map<String, Block> blocks, Case input, boolean crewsAsData) {
    Set<String> known =
        Formulation.paper().names().stream()
            .filter(
                name ->
                    !blocks.containsKey(name)
                        || !isStandard(name, requireNonNull(blocks.get(name))))
            .collect(toImmutableSet());
    while (!crewsAsData
        || (blocks.get("crew mobility") instanceof CrewFlow
            && !known.contains("crew mobility")
            && !known.contains("repair"))) {
      Assembly built = new Assembler(blocks, known, crewsAsData).build(input);
      if (Sets.difference(built.altered(), known).stream().allMatch(OBJECTIVE::equals)) {
        return Optional.of(built);
      }
      known = built.altered();
    }
    return Optional.empty();
  }

  private static boolean isStandard(String name, Block block) {
    return Stream.of(Formulation.paper(), Formulation.tight())
        .filter(standard -> standard.names().contains(name))
        .map(standard -> standard.block(name))
        .anyMatch(
            // A block with no state is as good as another of its class.
            own ->
                own.equals(block)
                    || (!(own instanceof Record) && own.getClass() == block.getClass()));
  }

  private Assembly build(Case input) {
    List<Block> watched = new ArrayList<>();
    if (altered.contains("weymouth")) {
      watched.add(Assembler::forgetDrops);
    }
    blocks.forEach(
        (name, block) ->
            watched.add(new Watched(name, chosen(name, block), isStandard(name, block))));
    Restoration r = Restoration.build(input, watched);
    Set<ConstraintFamily> left = new HashSet<>(r.model.constraints());
    standardRows.forEach(
        (rows, name) -> {
          if (!left.contains(rows) || rows.hasAddedTerms()) {
            altered.add(name);
          }
        });
    return new Assembly(
        r,
        ImmutableSet.copyOf(altered),
        loosened || r.model.isRelaxed(),
        ImmutableSet.copyOf(Sets.intersection(ownRows, left)),
        ImmutableSet.copyOf(Sets.intersection(ownTerms, r.model.objectiveTerms().keySet())));
  }

  /** A plan has no pressure drops, and its flows give them only by the standard pipe law. */
  private static void forgetDrops(Restoration r) {
    r.roles
        .assign(r.gas.drop, Role.DISPATCH)
        .recorded((plan, pipe) -> plan, (pipe, plan, step) -> Double.NaN);
  }

  private Block chosen(String name, Block block) {
    Premise premise = PREMISES.get(block.getClass());
    if (premise != null && premise.blocks().stream().anyMatch(altered::contains)) {
      LOG.log(
          System.Logger.Level.DEBUG,
          () ->
              "The tight block '"
                  + name
                  + "' steps aside: it assumes the standard "
                  + premise.blocks().stream().filter(altered::contains).toList());
      return premise.otherwise();
    }
    if (!routesAreData) {
      return block;
    }
    if (name.equals("crew mobility")) {
      return new GivenCrews();
    }
    // Rows that only tighten say nothing of a given plan.
    boolean tightens = premise != null && premise.otherwise().equals(NOTHING);
    return name.equals("repair") || tightens ? NOTHING : block;
  }

  private final class Watched implements Block {
    private final String name;
    private final Block block;
    private final boolean standard;

    Watched(String name, Block block, boolean standard) {
      this.name = name;
      this.block = block;
      this.standard = standard;
    }

    @Override
    public void declare(Restoration r) {
      run(r, block::declare, false);
    }

    @Override
    public void close(Restoration r) {
      run(r, block::close, true);
    }

    private void run(Restoration r, Consumer<Restoration> phase, boolean closing) {
      Set<ConstraintFamily> before = new HashSet<>(r.model.constraints());
      if (standard) {
        phase.accept(r);
      } else {
        runOwn(r, phase, closing);
      }
      for (ConstraintFamily rows : r.model.constraints()) {
        if (before.contains(rows)) {
          continue;
        }
        if (standard) {
          standardRows.put(rows, name);
        } else {
          ownRows.add(rows);
        }
      }
    }
  }

  private void runOwn(Restoration r, Consumer<Restoration> phase, boolean closing) {
    List<Family> families = r.model.families();
    Map<Family, double[]> bounds =
        Maps.toMap(
            Iterables.filter(families, family -> !ownFamilies.contains(family)), Assembler::bounds);
    Map<String, Expr> terms = r.model.objectiveTerms();
    List<Double> supplies = supplies(r);
    phase.accept(r);
    ownFamilies.addAll(r.model.families().subList(families.size(), r.model.families().size()));
    loosened |= !supplies.equals(supplies(r));
    if (bounds.entrySet().stream().anyMatch(was -> isWider(bounds(was.getKey()), was.getValue()))) {
      loosened = true;
      if (closing) {
        // The tight blocks have read the bounds by now.
        PREMISES.values().forEach(premise -> altered.addAll(premise.blocks()));
      }
    }
    MapDifference<String, Expr> change = Maps.difference(terms, r.model.objectiveTerms());
    if (!ownTerms.containsAll(Sets.difference(terms.keySet(), change.entriesInCommon().keySet()))) {
      altered.add(OBJECTIVE);
    }
    ownTerms.addAll(change.entriesOnlyOnRight().keySet());
  }

  /** Returns the negated lower bound and the upper bound of each member in turn. */
  private static double[] bounds(Family family) {
    double[] bounds = new double[2 * family.size()];
    for (int member = 0; member < family.size(); member++) {
      bounds[2 * member] = -family.member(member).lowerBound();
      bounds[2 * member + 1] = family.member(member).upperBound();
    }
    return bounds;
  }

  private static boolean isWider(double[] now, double[] before) {
    return IntStream.range(0, now.length).anyMatch(k -> now[k] > before[k]);
  }

  /** Returns numbers that change when a block adds to a balance, or to what a store starts with. */
  private static List<Double> supplies(Restoration r) {
    return Stream.concat(
            Stream.of(r.power.kw, r.power.kvar, r.power.forming, r.gas.sm3h, r.fuel.inflow)
                .map(balance -> (double) balance.termCount()),
            r.fuel.stores.stream().map(i -> Range.of(r.fuel.stock.before(i, r.steps.at(1))).max()))
        .toList();
  }
}
