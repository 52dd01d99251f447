package org.ienr.physics;

import static org.ienr.plan.internal.Entries.entry;

import com.google.common.base.Suppliers;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ienr.cases.Asset;
import org.ienr.cases.Battery;
import org.ienr.cases.Branch;
import org.ienr.cases.Case;
import org.ienr.cases.MobileBattery;
import org.ienr.cases.MobileGenerator;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.Solar;
import org.ienr.cases.Substation;
import org.ienr.physics.Cause.Reason;
import org.ienr.physics.Offer.Duty;
import org.ienr.physics.Resources.Mobile;
import org.ienr.physics.internal.power.Complex;
import org.ienr.physics.internal.power.Islands;
import org.ienr.plan.Availability;
import org.ienr.plan.Plan;
import org.ienr.plan.PowerPlan;
import org.ienr.plan.ResourcePlan;

/** Tries an extra load on the islands of one step. */
final class PowerHeadroom implements Headroom {
  private static final Optional<Cause> CUT_OFF = Optional.of(Cause.of(Reason.CUT_OFF));

  private final Case study;
  private final Plan plan;
  private final int step;
  private final Availability availability;
  private final boolean needsGridForming;
  private final ListMultimap<String, Offer> offers = ArrayListMultimap.create();
  private final ListMultimap<String, Offer> damaged = ArrayListMultimap.create();
  private final PlannedGrid grid;
  private final Islands islands;
  private final List<IslandSupply> supplies;
  private final Map<Integer, IslandHeadroom> rooms = new HashMap<>();
  private final Supplier<Ties> ties;
  private final Map<List<Branch>, IslandHeadroom> tied = new HashMap<>();

  PowerHeadroom(Case study, Plan plan, PlannedGrid grid, GasHeadroom gas, int step) {
    this.study = study;
    this.plan = plan;
    this.grid = grid;
    this.step = step;
    availability = grid.availability;
    needsGridForming = study.power().needsGridForming();
    addFixed(gas);
    addResources();
    islands = grid.islands(step);
    supplies = supplies(islands);
    ties =
        Suppliers.memoize(
            () ->
                new Ties(study, plan, step, grid, Lists.transform(supplies, IslandSupply::isLive)));
  }

  private void addFixed(GasHeadroom gas) {
    PowerSystem power = study.power();
    for (Substation substation : power.substations()) {
      PowerPlan.Flow output = entry(plan.power().substations(), substation);
      Complex planned = new Complex(output.kw().at(step), output.kvar().at(step));
      double kva = substation.kva() * study.multiplier(substation.profile(), step);
      if (substation.kva() > 0) {
        add(
            Offer.unlimited(
                substation,
                substation.node(),
                planned,
                new Complex(Math.min(kva, availability.maxKw(substation, step)), kva),
                kva,
                Duty.FORMS));
      }
    }
    power.generators().forEach(generator -> add(Offer.of(study, plan, generator, gas, step)));
    for (Battery battery : power.batteries()) {
      PowerPlan.BatteryState state = entry(plan.power().batteries(), battery);
      add(Offer.of(battery, state, study.horizon().stepHours(), step));
    }
    for (PowerNode node : power.nodes()) {
      if (node.kw() < 0 || (node.kw() == 0 && node.kvar() < 0)) {
        Complex output =
            new Complex(-node.kw(), -node.kvar()).times(study.multiplier(node.profile(), step));
        boolean taken = entry(plan.power().nodes(), node).served().at(step);
        Complex planned = taken ? output : Complex.ZERO;
        add(Offer.unlimited(node, node.id(), planned, output, output.abs(), Duty.FOLLOWS));
      }
    }
  }

  private void addResources() {
    Resources resources = new Resources(study, plan);
    double hours = study.horizon().stepHours();
    for (Solar panels : study.power().solar()) {
      double kw = panels.kw() * study.multiplier(panels.sunshine(), step);
      Complex planned = new Complex(resources.solarKw(panels, step), 0);
      if (kw > 0) {
        add(Offer.unlimited(panels, panels.node(), planned, new Complex(kw, 0), kw, Duty.FOLLOWS));
      }
    }
    for (Mobile<MobileGenerator> unit : resources.generators()) {
      unit.node(step).ifPresent(node -> add(Offer.ofGenerator(unit, node, hours, step)));
    }
    for (Mobile<MobileBattery> unit : resources.batteries()) {
      unit.node(step).ifPresent(node -> add(Offer.ofBattery(unit, node, hours, step)));
    }
    for (ResourcePlan resource : resources.others()) {
      resource
          .power()
          .forEach(
              (node, flow) -> {
                Complex fixed = new Complex(flow.kw().at(step), flow.kvar().at(step));
                if (fixed.re() > Source.NOISE) {
                  Foreign source = new Foreign(resource.id());
                  add(Offer.unlimited(source, node, fixed, fixed, fixed.abs(), Duty.FORMS));
                }
              });
    }
  }

  private void add(Offer offer) {
    (availability.inService(offer.source(), step) ? offers : damaged).put(offer.node(), offer);
  }

  private List<IslandSupply> supplies(Islands parts) {
    ListMultimap<Integer, Offer> working = parts.group(offers);
    ListMultimap<Integer, Offer> broken = parts.group(damaged);
    return IntStream.range(0, parts.count())
        .mapToObj(
            island ->
                new IslandSupply(
                    List.copyOf(working.get(island)),
                    List.copyOf(broken.get(island)),
                    sources -> Cause.damaged(sources, availability, step, plan.steps()),
                    needsGridForming))
        .toList();
  }

  private IslandHeadroom room(int island) {
    return rooms.computeIfAbsent(
        island,
        key ->
            new IslandHeadroom(
                study,
                grid,
                step,
                islands.get(island),
                supplies.get(island),
                node -> grid.voltagePu(node, step)));
  }

  @Override
  public Optional<Cause> obstacle(String node, double factor) {
    int island = islands.of(node);
    return (supplies.get(island).isEmpty() ? CUT_OFF : room(island).obstacle(node, factor))
        .map(
            cause ->
                cause.reason() == Reason.CUT_OFF || cause.reason() == Reason.NO_GRID_FORMING
                    ? openSwitch(island, node, factor).orElse(cause)
                    : cause);
  }

  /** Names the open switch, if there is one, through which a dead island could be fed. */
  private Optional<Cause> openSwitch(int island, String node, double factor) {
    List<Branch> way = ties.get().toLiveIsland(island);
    if (way.isEmpty()) {
      return Optional.empty();
    }
    if (!ties.get().mayClose(way)) {
      return Optional.of(Cause.of(Reason.SWITCH_LIMIT, way.get(0)));
    }
    IslandHeadroom room = tied.computeIfAbsent(way, this::closing);
    return Optional.of(
        Cause.of(Reason.SWITCH_OPEN, way.get(0)).withBehind(room.obstacle(node, factor)));
  }

  /** The dead islands carry nothing, so they take the voltage of the live end of the way. */
  private IslandHeadroom closing(List<Branch> way) {
    Branch last = way.get(way.size() - 1);
    String end = supplies.get(islands.of(last.from())).isLive() ? last.from() : last.to();
    int live = islands.of(end);
    int endNumber = grid.wiring.number(end);
    Islands parts = islands.closing(way);
    return new IslandHeadroom(
        study,
        grid,
        step,
        parts.get(parts.of(end)),
        supplies(parts).get(parts.of(end)),
        node -> grid.voltagePu(islands.of(node) == live ? node : endNumber, step));
  }

  @Override
  public boolean book(String node, Reserves reserves) {
    return room(islands.of(node)).book(node, reserves);
  }

  /** A variant's resource, which gives what the plan says and no more. */
  record Foreign(String id) implements Asset {}
}
