package org.ienr.physics;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;
import static org.ienr.plan.internal.Entries.entry;

import com.google.common.annotations.Beta;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.ienr.cases.Asset;
import org.ienr.cases.Battery;
import org.ienr.cases.Branch;
import org.ienr.cases.Case;
import org.ienr.cases.CurvePoint;
import org.ienr.cases.FuelMode;
import org.ienr.cases.FuelType;
import org.ienr.cases.Generator;
import org.ienr.cases.MobileBattery;
import org.ienr.cases.MobileGenerator;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.Substation;
import org.ienr.physics.Reading.Kind;
import org.ienr.physics.internal.power.Islands;
import org.ienr.plan.FuelCurve;

/** Narrows a case so that its plans leave room for what the linear model ignores. */
public final class Margins {
  /**
   * The next plan loads the network a little differently, so a margin is a quarter larger than
   * seen.
   */
  private static final double CAUTION = 1.25;

  private static final double EXTRA = 1e-4;

  /** A flow that does not converge gives no figure to go by. */
  private static final double COLLAPSE_STEP_PU = 0.05;

  /**
   * One excess gives every asset of its group the margin of its own drift from the plan. Otherwise
   * each round would only put the next node or generator on its limit.
   */
  private static final ImmutableList<ImmutableSet<Kind>> NARROWED_TOGETHER =
      ImmutableList.of(
          ImmutableSet.of(Kind.LOW_VOLTAGE),
          ImmutableSet.of(Kind.HIGH_VOLTAGE),
          ImmutableSet.of(
              Kind.GENERATOR_KW,
              Kind.GENERATOR_KVA,
              Kind.GENERATOR_KVAR,
              Kind.BATTERY_KW,
              Kind.BATTERY_KVA,
              Kind.BATTERY_KVAR,
              Kind.BATTERY_CHARGE,
              Kind.MOBILE_GENERATOR_KW,
              Kind.MOBILE_GENERATOR_KVA,
              Kind.MOBILE_BATTERY_KW,
              Kind.MOBILE_BATTERY_KVA,
              Kind.MOBILE_BATTERY_CHARGE));

  private final PowerSystem original;
  private final PowerSystem current;
  private final Map<String, Branch> branches;
  private final Map<Kind, Map<String, Double>> margins = new EnumMap<>(Kind.class);

  private Margins(PowerSystem original, PowerSystem current, AcReplay replay, boolean keepsPast) {
    this.original = original;
    this.current = current;
    branches = Maps.uniqueIndex(original.branches(), Branch::id);
    if (replay.holds()) {
      return;
    }
    replay.excesses().forEach(this::leaveRoom);
    Readings all = replay.inFull();
    for (Set<Kind> group : NARROWED_TOGETHER) {
      if (replay.excesses().stream().anyMatch(excess -> group.contains(excess.kind()))) {
        all.drifts().stream()
            .filter(reading -> group.contains(reading.kind()))
            .forEach(this::leaveRoom);
      }
    }
    if (keepsPast) {
      all.tightestInThePast().forEach(this::spare);
    }
  }

  /** Leaves a limit as wide as a past step had it. */
  private void spare(Reading past) {
    double room = past.plannedRoom();
    if (past.kind() == Kind.SUBSTATION_KVA && past.limit() > 0) {
      room /= past.limit();
    } else if (past.kind() == Kind.BRANCH_KVA) {
      room = original.limitKva(entry(branches, past.asset())) - past.planned();
    }
    double most = Math.max(0, room);
    margins
        .getOrDefault(past.kind(), new HashMap<>())
        .computeIfPresent(past.asset(), (asset, margin) -> Math.min(margin, most));
  }

  private void leaveRoom(Reading reading) {
    double margin =
        reading.kind() == Kind.NO_SOLUTION
            ? reading.planned() - reading.limit() + COLLAPSE_STEP_PU
            : CAUTION * Math.max(reading.drift(), reading.amount())
                + EXTRA * Math.max(1, reading.limit());
    if (reading.kind() == Kind.SUBSTATION_KVA && reading.limit() > 0) {
      margin /= reading.limit();
    } else if (reading.kind() == Kind.BRANCH_KVA) {
      // Below 1 pu, a limit of current allows fewer kVA than the model counts on.
      margin += Math.max(0, original.limitKva(entry(branches, reading.asset())) - reading.limit());
    }
    margins
        .computeIfAbsent(reading.kind(), kind -> new HashMap<>())
        .merge(reading.asset(), margin, Math::max);
  }

  /**
   * Returns {@code current} with each exceeded limit moved inside the original one by what the
   * replay differed from the plan, and a little more. Limits only narrow and fuel curves are only
   * cut short, so every plan of the result is a plan of the original.
   *
   * <p>The result equals {@code current} when the replay holds, or when no narrower limit can help.
   *
   * @param original the case as it was given
   * @param current the original, or an earlier result of this method for it
   * @param replay the replay, against the original, of a plan made for {@code current}
   */
  public static Case tighten(Case original, Case current, AcReplay replay) {
    return tighten(original, current, replay, false);
  }

  private static Case tighten(Case original, Case current, AcReplay replay, boolean keepsPast) {
    return current.toBuilder()
        .power(new Margins(original.power(), current.power(), replay, keepsPast).narrowed())
        .build();
  }

  /**
   * Does as {@link #tighten}, but moves no limit past what the plan used before the replay's
   * {@linkplain AcReplay#from first step}.
   */
  @Beta
  public static Case tightenKeepingPast(Case original, Case current, AcReplay replay) {
    return tighten(original, current, replay, true);
  }

  private PowerSystem narrowed() {
    return current.toBuilder()
        .nodes(nodes())
        .branches(each(original.branches(), current.branches(), this::branch))
        .substations(each(original.substations(), current.substations(), this::substation))
        .generators(each(original.generators(), current.generators(), this::generator))
        .batteries(each(original.batteries(), current.batteries(), this::battery))
        .mobileGenerators(
            each(original.mobileGenerators(), current.mobileGenerators(), this::mobileGenerator))
        .mobileBatteries(
            each(original.mobileBatteries(), current.mobileBatteries(), this::mobileBattery))
        .build();
  }

  private static <T extends Asset> List<T> each(
      List<T> given, List<T> now, BinaryOperator<T> narrow) {
    Map<String, T> byId = Maps.uniqueIndex(given, Asset::id);
    return now.stream().map(asset -> narrow.apply(entry(byId, asset), asset)).toList();
  }

  private OptionalDouble margin(Kind kind, Asset asset) {
    Double margin = margins.getOrDefault(kind, Map.of()).get(asset.id());
    return margin == null ? OptionalDouble.empty() : OptionalDouble.of(margin);
  }

  /**
   * A rating at most halves in a round: on a loop the real flow need not follow the planned one.
   */
  private double rating(Kind kind, Asset asset, double given, double now) {
    OptionalDouble margin = margin(kind, asset);
    return margin.isEmpty() ? now : lowered(now, given - margin.getAsDouble());
  }

  private static double lowered(double now, double wanted) {
    return Math.max(now / 2, Math.min(now, wanted));
  }

  /**
   * No band is moved past a set point or the other side of any node's band, so that a network with
   * no load stays feasible. A regulator frees the nodes on one side from those on the other.
   */
  private List<PowerNode> nodes() {
    ToIntFunction<String> zone =
        current.branches().stream().anyMatch(b -> b.regulator().isPresent())
            ? Islands.split(current, b -> b.regulator().isPresent() || b.startsOpen())::of
            : unused -> 0;
    Map<Integer, Double> ceiling = limits(zone, current.nodes(), current::maxPu, Math::min);
    List<PowerNode> raised =
        each(
            original.nodes(),
            current.nodes(),
            (given, now) -> {
              double margin =
                  Math.max(
                      margin(Kind.LOW_VOLTAGE, now).orElse(0),
                      margin(Kind.NO_SOLUTION, now).orElse(0));
              double min =
                  Math.min(
                      requireNonNull(ceiling.get(zone.applyAsInt(now.id()))),
                      original.minPu(given) + margin);
              return min > current.minPu(now) ? now.toBuilder().minPu(min).build() : now;
            });
    Map<Integer, Double> floor = limits(zone, raised, current::minPu, Math::max);
    return each(
        original.nodes(),
        raised,
        (given, now) -> {
          double max =
              Math.max(
                  requireNonNull(floor.get(zone.applyAsInt(now.id()))),
                  original.maxPu(given) - margin(Kind.HIGH_VOLTAGE, now).orElse(0));
          return max < current.maxPu(now) ? now.toBuilder().maxPu(max).build() : now;
        });
  }

  /** Returns, by zone, the tightest of its set points and of one side of its nodes' bands. */
  private Map<Integer, Double> limits(
      ToIntFunction<String> zone,
      List<PowerNode> nodes,
      ToDoubleFunction<PowerNode> side,
      BinaryOperator<Double> tighter) {
    Map<Integer, Double> limits = new HashMap<>();
    nodes.forEach(i -> limits.merge(zone.applyAsInt(i.id()), side.applyAsDouble(i), tighter));
    for (Substation s : current.substations()) {
      s.voltagePu().ifPresent(pu -> limits.merge(zone.applyAsInt(s.node()), pu, tighter));
    }
    return limits;
  }

  private Branch branch(Branch given, Branch now) {
    if (margin(Kind.BRANCH_KVA, now).isEmpty()) {
      return now;
    }
    return now.toBuilder()
        .kva(rating(Kind.BRANCH_KVA, now, original.limitKva(given), current.limitKva(now)))
        .build();
  }

  /** Its margin is a share, which both of its limits give up. */
  private Substation substation(Substation given, Substation now) {
    double kept = 1 - margin(Kind.SUBSTATION_KVA, now).orElse(0);
    Substation narrowed = now.withKva(lowered(now.kva(), kept * given.kva()));
    return given.maxKw().isEmpty()
        ? narrowed
        : narrowed.withMaxKw(
            lowered(now.maxKw().orElseThrow(), kept * given.maxKw().getAsDouble()));
  }

  private Generator generator(Generator given, Generator now) {
    Generator.Builder narrowed = now.toBuilder();
    double maxKvar = rating(Kind.GENERATOR_KVAR, now, given.maxKvar(), now.maxKvar());
    double leastKw = leastKw(given);
    for (FuelType fuel : FuelType.values()) {
      if (given.mode(fuel).isEmpty()) {
        continue;
      }
      FuelMode first = given.mode(fuel).get();
      FuelMode mode = now.mode(fuel).orElseThrow();
      double kw =
          Math.max(leastKw, rating(Kind.GENERATOR_KW, now, first.ratedKw(), mode.ratedKw()));
      double kva = rating(Kind.GENERATOR_KVA, now, first.kva(), mode.kva());
      FuelMode cut =
          new FuelMode(kva, cutAt(mode, kw), mode.tank(), mode.gasNode(), mode.idlePerHour());
      if (fuel == FuelType.DIESEL) {
        narrowed.diesel(cut);
      } else {
        narrowed.gas(cut);
      }
      // Without minKw the lowest output is a share of the rating, which a cut would loosen.
      if (original.commits(given) && now.leastKw(cut) < given.leastKw(first)) {
        narrowed.minKw(leastKw);
      }
      // (4a) allows maxKvar · P / (first point's kW), which a lower first point would loosen.
      maxKvar =
          Math.min(
              maxKvar, given.maxKvar() * (cut.curve().get(0).kw() / first.curve().get(0).kw()));
    }
    return narrowed.maxKvar(maxKvar).build();
  }

  /** Returns an output that is not below the lowest of any mode, and is within every curve. */
  private static double leastKw(Generator generator) {
    List<FuelMode> modes =
        Stream.concat(generator.diesel().stream(), generator.gas().stream()).toList();
    return Math.min(
        modes.stream().mapToDouble(generator::leastKw).max().orElseThrow(),
        modes.stream().mapToDouble(FuelMode::ratedKw).min().orElseThrow());
  }

  private static ImmutableList<CurvePoint> cutAt(FuelMode mode, double kw) {
    if (kw >= mode.ratedKw()) {
      return mode.curve();
    }
    return Stream.concat(
            mode.curve().stream().filter(point -> point.kw() < kw),
            Stream.of(new CurvePoint(kw, FuelCurve.perHour(mode, kw))))
        .collect(toImmutableList());
  }

  private Battery battery(Battery given, Battery now) {
    double minSoc =
        Math.min(now.initialSoc(), given.minSoc() + margin(Kind.BATTERY_CHARGE, now).orElse(0));
    return now.toBuilder()
        .maxDischargeKw(rating(Kind.BATTERY_KW, now, given.maxDischargeKw(), now.maxDischargeKw()))
        .kva(rating(Kind.BATTERY_KVA, now, given.kva(), now.kva()))
        .maxKvar(rating(Kind.BATTERY_KVAR, now, given.maxKvar(), now.maxKvar()))
        .minSoc(Math.max(now.minSoc(), minSoc))
        .build();
  }

  /**
   * Two limits follow from {@code kw}, and a cut must loosen neither: the kvar per kW, so {@code
   * kva} falls in proportion; and the output from which it forms a grid, so where that counts,
   * {@code kva} alone holds the output down.
   */
  private MobileGenerator mobileGenerator(MobileGenerator given, MobileGenerator now) {
    double kw = rating(Kind.MOBILE_GENERATOR_KW, now, given.kw(), now.kw());
    double kva = rating(Kind.MOBILE_GENERATOR_KVA, now, given.kva(), now.kva());
    if (!original.needsGridForming()) {
      return now.toBuilder().kw(kw).kva(Math.min(kva, given.kva() * (kw / given.kw()))).build();
    }
    boolean passesKw = margin(Kind.MOBILE_GENERATOR_KW, now).isPresent();
    return now.toBuilder().kva(passesKw ? Math.min(kva, kw) : kva).build();
  }

  private MobileBattery mobileBattery(MobileBattery given, MobileBattery now) {
    return now.toBuilder()
        .maxDischargeKw(
            rating(Kind.MOBILE_BATTERY_KW, now, given.maxDischargeKw(), now.maxDischargeKw()))
        .kva(rating(Kind.MOBILE_BATTERY_KVA, now, given.kva(), now.kva()))
        .minSoc(
            Math.max(
                now.minSoc(),
                Math.min(
                    now.initialSoc(),
                    given.minSoc() + margin(Kind.MOBILE_BATTERY_CHARGE, now).orElse(0))))
        .build();
  }
}
