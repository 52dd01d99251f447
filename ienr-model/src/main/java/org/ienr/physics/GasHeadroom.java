package org.ienr.physics;

import static org.ienr.plan.internal.Entries.entry;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ienr.cases.Asset;
import org.ienr.cases.Case;
import org.ienr.cases.GasNode;
import org.ienr.cases.GasSource;
import org.ienr.cases.GasStorage;
import org.ienr.physics.Cause.Reason;
import org.ienr.physics.internal.gas.GasFlow;
import org.ienr.physics.internal.gas.GasNetwork;
import org.ienr.physics.internal.gas.GasRouting;
import org.ienr.physics.internal.gas.GasRouting.Hop;
import org.ienr.physics.internal.gas.GasRouting.Paths;
import org.ienr.physics.internal.gas.GasSetting;
import org.ienr.physics.internal.gas.GasSetting.Role;
import org.ienr.physics.internal.power.Islands;
import org.ienr.plan.Availability;
import org.ienr.plan.GasPlan;
import org.ienr.plan.Plan;
import org.ienr.plan.ResourcePlan;

/**
 * Tries an extra draw of gas on the exact equations of one step. Regulators and valves are opened
 * wherever that helps.
 */
final class GasHeadroom implements Headroom {
  private static final int BISECTIONS = 10;

  /** How many ways through the regulators and valves are tried for one sharing of the draw. */
  private static final int MOST_WAYS = 3;

  private final Case study;
  private final Plan plan;
  private final GasNetwork network;
  private final Availability availability;
  private final int step;
  private final GasSetting setting;
  private final GasFlow equations;
  private final GasLimits limits;

  /** Sources are listed before storages, so stored gas is booked last. */
  private final List<Supply> supplies = new ArrayList<>();

  private final List<Supply> damaged = new ArrayList<>();

  GasHeadroom(Case study, Plan plan, GasNetwork network, PlannedGrid grid, int step) {
    this.study = study;
    this.plan = plan;
    this.network = network;
    this.step = step;
    setting = GasSetting.of(network, study, plan, grid.availability, step);
    equations = new GasFlow(setting);
    limits = new GasLimits(setting);
    availability = grid.availability;
    for (GasSource source : study.gas().sources()) {
      double room =
          source.maxSm3h() * study.multiplier(source.profile(), step)
              - entry(plan.gas().sources(), source).at(step);
      (availability.inService(source, step) ? supplies : damaged)
          .add(
              new Supply(source, network.number(source.node()), room, Double.POSITIVE_INFINITY, 0));
    }
    Supplier<Predicate<String>> live = Suppliers.memoize(() -> liveNodes(grid));
    for (GasStorage storage : study.gas().storages()) {
      GasPlan.StorageState state = entry(plan.gas().storages(), storage);
      boolean unpowered = storage.withdrawKwPerSm3h() > 0 && !live.get().test(storage.powerNode());
      double room =
          storage.maxWithdrawSm3h() - state.withdrawSm3h().at(step) + state.injectSm3h().at(step);
      (availability.inService(storage, step) ? supplies : damaged)
          .add(
              new Supply(
                  storage,
                  network.number(storage.node()),
                  unpowered ? 0 : room,
                  Reserves.leastFrom(state.level(), step),
                  study.horizon().stepHours() / storage.withdrawEfficiency()));
    }
  }

  /** The power nodes whose island has a working substation, or anything that the plan runs. */
  private Predicate<String> liveNodes(PlannedGrid grid) {
    Islands islands = grid.islands(step);
    Set<Integer> fed =
        study.power().substations().stream()
            .filter(substation -> availability.kva(substation, step) > 0)
            .map(substation -> islands.of(substation.node()))
            .collect(Collectors.toCollection(HashSet::new));
    grid.injections.each(
        step,
        (node, kw, kvar) -> {
          if (kw > Source.NOISE) {
            fed.add(islands.of(node));
          }
        });
    return node -> fed.contains(islands.of(node));
  }

  @Override
  public Optional<Cause> obstacle(String node, double factor) {
    return obstacle(network.number(node), factor * demand(node));
  }

  /** Returns about the most, up to a limit, that could be drawn at a node beyond the plan. */
  double mostSm3h(String node, double limit) {
    int number = network.number(node);
    if (obstacle(number, limit).isEmpty()) {
      return limit;
    }
    double possible = 0;
    for (int i = 1; i <= BISECTIONS; i++) {
      double tried = possible + Math.scalb(limit, -i);
      possible = obstacle(number, tried).isEmpty() ? tried : possible;
    }
    return possible;
  }

  @Override
  public boolean book(String node, Reserves reserves) {
    double needed = demand(node);
    double booked = 0;
    for (Supply supply : within(supplies, pathsTo(network.number(node)))) {
      double taken = Math.min(needed - booked, supply.spare(reserves));
      if (supply.stockPerSm3h() > 0) {
        reserves.book(supply.asset(), supply.stock(), taken * supply.stockPerSm3h());
      }
      booked += taken;
    }
    return Dispatch.covers(booked, needed);
  }

  private double demand(String id) {
    GasNode node = study.gas().nodes().get(network.number(id));
    return node.sm3h() * study.multiplier(node.profile(), step);
  }

  private Paths pathsTo(int node) {
    GasRouting routing = new GasRouting(setting);
    return routing.pathsTo(node, routing::isOpenTo);
  }

  private static List<Supply> within(List<Supply> all, Paths paths) {
    return all.stream().filter(supply -> paths.reach(supply.node())).toList();
  }

  private static double[] spare(List<Supply> some) {
    return some.stream().mapToDouble(supply -> supply.spare(new Reserves())).toArray();
  }

  private Optional<Cause> obstacle(int node, double sm3h) {
    Paths paths = pathsTo(node);
    List<Supply> near = within(supplies, paths);
    double[] spare = spare(near);
    double lacking = sm3h - Arrays.stream(spare).sum();
    if (near.isEmpty() || !Dispatch.covers(sm3h - lacking, sm3h)) {
      return Optional.of(shortage(node, paths, lacking));
    }
    return Dispatch.obstacle(spare, lead -> anyWay(node, near, Dispatch.share(spare, lead, sm3h)));
  }

  private Cause shortage(int node, Paths paths, double lacking) {
    boolean alone = within(supplies, paths).isEmpty();
    List<Supply> broken = within(damaged, paths);
    if (!broken.isEmpty()
        && (alone || Dispatch.covers(Arrays.stream(spare(broken)).sum(), lacking))) {
      return Cause.damaged(
          Lists.transform(broken, Supply::asset), availability, step, plan.steps());
    }
    if (!alone) {
      return Cause.of(Reason.GAS_SUPPLY);
    }
    for (ResourcePlan resource : plan.resources()) {
      if (resource.gas().entrySet().stream()
          .anyMatch(
              feed ->
                  paths.reach(network.number(feed.getKey()))
                      && feed.getValue().at(step) > Source.NOISE)) {
        return Cause.of(Reason.RESOURCE_LIMIT, resource::id);
      }
    }
    return nearestDamage(node)
        .map(asset -> Cause.of(Reason.CUT_OFF, asset))
        .orElse(Cause.of(Reason.CUT_OFF));
  }

  /** Returns the damaged link nearest to a node on its shortest path from a supply. */
  private Optional<Asset> nearestDamage(int node) {
    GasRouting routing = new GasRouting(setting);
    Predicate<Hop> broken = hop -> setting.role[hop.link()] == Role.BROKEN;
    Paths mended =
        routing.pathsTo(
            node,
            hop ->
                broken.test(hop)
                    ? hop.forward() || network.links.get(hop.link()).minSm3h() < 0
                    : routing.isOpenTo(hop));
    return Stream.concat(within(supplies, mended).stream(), within(damaged, mended).stream())
        .map(supply -> mended.from(supply.node()))
        .min(Comparator.comparingInt(List::size))
        .flatMap(hops -> Lists.reverse(hops).stream().filter(broken).findFirst())
        .map(hop -> network.asset(hop.link()));
  }

  /**
   * Tries the shortest way through the regulators and valves, and then ways without the last of
   * them. Returns nothing if any passes, and otherwise the obstacle of the first.
   */
  private Optional<Cause> anyWay(int node, List<Supply> near, double[] shares) {
    Optional<Cause> first = Optional.empty();
    List<Integer> avoided = new ArrayList<>();
    while (avoided.size() < MOST_WAYS) {
      GasRouting routing = new GasRouting(setting);
      avoided.forEach(link -> routing.limit(link, setting.flow[link], setting.flow[link]));
      Optional<Cause> cause = trial(routing, node, near, shares);
      if (cause.isEmpty()) {
        return cause;
      }
      first = first.or(() -> cause);
      Paths used = routing.pathsTo(node, hop -> carriesExtra(routing, hop));
      Optional<Hop> gate =
          within(near, used).stream()
              .flatMap(supply -> Lists.reverse(used.from(supply.node())).stream())
              .filter(hop -> setting.role[hop.link()] == Role.METERED)
              .findFirst();
      if (gate.isEmpty()) {
        break;
      }
      avoided.add(gate.get().link());
    }
    return first;
  }

  private boolean carriesExtra(GasRouting routing, Hop hop) {
    double extra = routing.flow[hop.link()] - setting.flow[hop.link()];
    return hop.forward() ? extra > 0 : extra < 0;
  }

  private Optional<Cause> trial(GasRouting routing, int node, List<Supply> near, double[] shares) {
    double wanted = Arrays.stream(shares).sum();
    double[] given = new double[shares.length];
    Arrays.setAll(given, i -> routing.send(near.get(i).node(), node, shares[i]));
    // What a full regulator holds back may come from another supply.
    double left = wanted - Arrays.stream(given).sum();
    double[] spare = spare(near);
    double[] injection = setting.injection.clone();
    for (int i = 0; i < given.length; i++) {
      double more = routing.send(near.get(i).node(), node, Math.min(left, spare[i] - given[i]));
      left -= more;
      given[i] += more;
      injection[near.get(i).node()] += given[i];
      injection[node] -= given[i];
    }
    if (!Dispatch.covers(wanted - left, wanted)) {
      Paths paths = pathsTo(node);
      return IntStream.range(0, given.length)
          .filter(i -> given[i] < spare[i])
          .boxed()
          .flatMap(i -> paths.from(near.get(i).node()).stream())
          .filter(hop -> !routing.hasRoom(hop))
          .findFirst()
          .map(hop -> Cause.of(Reason.PIPE_RATING, network.asset(hop.link())));
    }
    return equations.solve(injection, routing.flow).flatMap(limits::obstacle);
  }

  /**
   * A source or storage: the Sm³/h left under its rating, and the stock that the plan never uses.
   */
  private record Supply(Asset asset, int node, double room, double stock, double stockPerSm3h) {
    double spare(Reserves reserves) {
      return Math.max(
          0, stockPerSm3h > 0 ? Math.min(room, reserves.spare(asset, stock) / stockPerSm3h) : room);
    }
  }
}
