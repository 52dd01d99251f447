package org.ienr.study;

import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ienr.study.Comparison.Verdict;

/**
 * Compares two options. One is ranked above the other only if it stays ahead when every doubt goes
 * against it: the other's plans rise to their bounds, its own failed solves serve nothing, and the
 * other's serve everything.
 */
final class Pairing {
  /** Fewer storms than this, all won by one side, happen by chance more than 5% of the time. */
  private static final int FEWEST_DECISIVE = 6;

  /** The default gap. What is proven to within this share of full service counts as closed. */
  private static final double CLOSED = 0.001;

  private final Results results;
  private final int option;
  private final int against;
  private final int questions;
  private final int[] paired;

  /** The risk of a false ranking is shared among that many questions. */
  Pairing(Results results, int option, int against, int questions) {
    this.results = results;
    this.option = option;
    this.against = against;
    this.questions = questions;
    paired =
        results
            .storms()
            .filter(s -> results.row(s, option).hasPlan() && results.row(s, against).hasPlan())
            .toArray();
  }

  Comparison compare() {
    Estimate service = mean(difference(Row::service));
    int wins = count(lead -> lead > Results.NEGLIGIBLE);
    int losses = count(lead -> lead < -Results.NEGLIGIBLE);
    double low = service.value() - mean(s -> results.room(s, against)).value();
    double high = service.value() + mean(s -> results.room(s, option)).value();
    return new Comparison(
        results.option(option).name(),
        results.option(against).name(),
        paired.length,
        wins,
        losses,
        service,
        mean(difference(Row::unservedKwh)),
        mean(difference(Row::unservedSm3)),
        low,
        high,
        verdict(service.value() >= 0, wins + losses, low, high));
  }

  private Verdict verdict(boolean ahead, int decisive, double low, double high) {
    boolean complete = paired.length == results.stormCount();
    if (paired.length == 0) {
      return Verdict.TOO_MANY_FAILURES;
    }
    if (decisive == 0 && Math.max(-low, high) <= CLOSED * results.option(option).fullService()) {
      return complete ? Verdict.SAME : Verdict.TOO_MANY_FAILURES;
    }
    int leader = ahead ? option : against;
    int other = ahead ? against : option;
    if (high - low > Results.NEGLIGIBLE && low <= 0 && high >= 0) {
      // No number of storms would settle this.
      return Verdict.GAPS_TOO_WIDE;
    }
    IntToDoubleFunction found =
        s -> results.row(s, leader).service() - results.row(s, other).service();
    if (decisive < FEWEST_DECISIVE || !mean(found).isClearlyPositive(questions)) {
      return 2 * paired.length < results.stormCount()
          ? Verdict.TOO_MANY_FAILURES
          : Verdict.TOO_FEW_STORMS;
    }
    IntToDoubleFunction atWorst = s -> results.least(s, leader) - results.most(s, other);
    if (!mean(atWorst).isClearlyPositive(questions)) {
      return Verdict.GAPS_TOO_WIDE;
    }
    if (!Estimate.meanOf(results.storms().mapToDouble(atWorst).toArray())
        .isClearlyPositive(questions)) {
      return Verdict.TOO_MANY_FAILURES;
    }
    return ahead ? Verdict.BETTER : Verdict.WORSE;
  }

  private IntToDoubleFunction difference(ToDoubleFunction<Row> figure) {
    return s ->
        figure.applyAsDouble(results.row(s, option))
            - figure.applyAsDouble(results.row(s, against));
  }

  private int count(DoublePredicate test) {
    return (int) IntStream.of(paired).mapToDouble(difference(Row::service)).filter(test).count();
  }

  private Estimate mean(IntToDoubleFunction figure) {
    return Estimate.meanOf(IntStream.of(paired).mapToDouble(figure).toArray());
  }
}
