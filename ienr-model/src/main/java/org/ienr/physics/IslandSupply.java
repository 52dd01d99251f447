package org.ienr.physics;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ienr.cases.Asset;
import org.ienr.cases.Substation;
import org.ienr.physics.Cause.Reason;
import org.ienr.physics.internal.power.Complex;

/** Tests whether the sources of one island have an extra load to spare, whatever its branches. */
final class IslandSupply {
  /** The sources in service. */
  final List<Offer> offers;

  private final List<Offer> damaged;
  private final Function<List<Asset>, Cause> blame;
  private final boolean needsGridForming;

  /** What each offer can give, with the fuel or charge that the plan leaves. */
  private final IdentityHashMap<Offer, Complex> fuelled = new IdentityHashMap<>(1);

  /**
   * Takes an island's sources.
   *
   * @param damaged what its damaged sources would offer
   * @param blame gives the cause that names one of some damaged sources
   */
  IslandSupply(
      List<Offer> offers,
      List<Offer> damaged,
      Function<List<Asset>, Cause> blame,
      boolean needsGridForming) {
    this.offers = offers;
    this.damaged = damaged;
    this.blame = blame;
    this.needsGridForming = needsGridForming;
  }

  /** Returns whether it has no source, not even a damaged one. */
  boolean isEmpty() {
    return offers.isEmpty() && damaged.isEmpty();
  }

  boolean hasSource() {
    return offers.stream()
        .anyMatch(offer -> offer.rated().re() > 0 || offer.source() instanceof Substation);
  }

  /** Returns whether it has a source that could keep a neighbouring island live as well. */
  boolean isLive() {
    return !offers.isEmpty()
        && offers.stream().anyMatch(offer -> fuelled(offer).re() > Source.NOISE)
        && held(offers);
  }

  Optional<Cause> shortage(Complex load) {
    if (hasSource() && suffices(usable(load), this::fuelled, load)) {
      return Optional.empty();
    }
    List<Offer> mended = ImmutableList.copyOf(Iterables.concat(offers, damaged));
    if (!damaged.isEmpty() && (!hasSource() || suffices(mended, this::fuelled, load))) {
      // If any one would do alone, the others are beside the point.
      List<Offer> enough =
          damaged.stream()
              .filter(
                  one ->
                      suffices(
                          Stream.concat(offers.stream(), Stream.of(one)).toList(),
                          this::fuelled,
                          load))
              .toList();
      return Optional.of(
          blame.apply(Lists.transform(enough.isEmpty() ? damaged : enough, Offer::source)));
    }
    return Optional.of(hasSource() ? lack(load) : Cause.of(Reason.CUT_OFF));
  }

  private Cause lack(Complex load) {
    if (suffices(offers, this::fuelled, load)) {
      return offers.stream()
          .filter(offer -> !fits(offer, load) && fuelled(offer).re() > 0)
          .min(Comparator.comparingDouble(offer -> offer.duty().startKw()))
          .map(offer -> Cause.of(Reason.MINIMUM_LOAD, offer.source()))
          .orElse(Cause.of(Reason.NO_FUEL));
    }
    if (offers.stream().anyMatch(offer -> offer.source() instanceof Substation)) {
      return Cause.of(Reason.SUBSTATION_RATING);
    }
    for (Offer offer : offers) {
      if (offer.source() instanceof PowerHeadroom.Foreign && offer.planned().re() > Source.NOISE) {
        return Cause.of(Reason.RESOURCE_LIMIT, offer.source());
      }
    }
    if (needsGridForming && offers.stream().noneMatch(offer -> offer.duty().formsGrid())) {
      return Cause.of(Reason.NO_GRID_FORMING);
    }
    boolean dry = offers.stream().allMatch(offer -> fuelled(offer).re() <= Source.NOISE);
    return Cause.of(
        dry || !held(offers) || carries(offers, Offer::rated, load)
            ? Reason.NO_FUEL
            : Reason.GENERATOR_RATING);
  }

  /** Returns what each offer has to spare for a load. */
  double[] spare(Complex load, ToDoubleFunction<Complex> part) {
    return offers.stream()
        .mapToDouble(
            offer ->
                fits(offer, load)
                    ? Math.max(0, part.applyAsDouble(fuelled(offer).minus(offer.planned())))
                    : 0)
        .toArray();
  }

  /** Sets aside the fuel or charge for a load; false if there is too little. */
  boolean book(Complex load, Reserves reserves) {
    double booked = 0;
    // Sources that use up nothing go first.
    for (Offer offer :
        usable(load).stream().sorted(Comparator.comparing(Offer::usesEnergy)).toList()) {
      double taken =
          Math.min(load.re() - booked, offer.energy().most(reserves).re() - offer.planned().re());
      if (taken > 0) {
        offer.energy().book(reserves, taken);
        booked += taken;
      }
    }
    return Dispatch.covers(booked, load.re());
  }

  private Complex fuelled(Offer offer) {
    return fuelled.computeIfAbsent(offer, each -> each.energy().most(new Reserves()));
  }

  /** Returns the offers but for generators whose lowest output is too much for the island. */
  private List<Offer> usable(Complex load) {
    return offers.stream().filter(offer -> fits(offer, load)).toList();
  }

  private boolean fits(Offer offer, Complex load) {
    return offer.duty().startKw() == 0 || Dispatch.covers(intakeKw(load), offer.duty().startKw());
  }

  /** The most that the island could take from one source, with all others backed off. */
  private double intakeKw(Complex load) {
    return load.re()
        + offers.stream()
            .mapToDouble(offer -> Math.max(0, offer.planned().re()) + offer.duty().intakeKw())
            .sum();
  }

  private boolean suffices(List<Offer> some, Function<Offer, Complex> most, Complex load) {
    return held(some) && carries(some, most, load);
  }

  private boolean held(List<Offer> some) {
    return !needsGridForming || some.stream().anyMatch(Offer::holdsUp);
  }

  /** Each of the three sums is necessary, however the sources are dispatched. */
  private boolean carries(List<Offer> some, Function<Offer, Complex> most, Complex load) {
    Complex needed = offers.stream().map(Offer::planned).reduce(load, Complex::plus);
    Complex available = some.stream().map(most).reduce(Complex.ZERO, Complex::plus);
    double kva =
        some.stream().filter(offer -> most.apply(offer).abs() > 0).mapToDouble(Offer::kva).sum();
    return Dispatch.covers(available.re(), needed.re())
        && Dispatch.covers(available.im(), needed.im())
        && Dispatch.covers(kva, needed.abs());
  }
}
