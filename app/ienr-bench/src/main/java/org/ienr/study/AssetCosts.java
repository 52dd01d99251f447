package org.ienr.study;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.ienr.study.StudyReport.AssetCost;

/**
 * Estimates what each asset's damage costs, from storms that damage several at once.
 *
 * <p>With enough storms, service is regressed on which assets are damaged, which keeps an asset
 * from being blamed for those that fail beside it. The errors are HC3, since losses vary more in
 * bad storms. Otherwise the storms that damage an asset are compared with those that spare it, with
 * Welch's interval. Where assets fail independently, both estimate the same mean effect.
 */
final class AssetCosts {
  /** An asset must be damaged in this many storms, and spared in as many, to be rated. */
  static final int FEWEST = 3;

  private static final int STORMS_PER_TERM = 3;
  private static final int MOST_TERMS = 400;

  private final double[] service;
  private final IntFunction<List<String>> damage;
  private final SortedMap<String, Integer> counts = new TreeMap<>();
  private final ImmutableList<String> varying;
  private final Optional<List<Estimate>> fitted;

  /** Takes the service in each storm, and the assets that each damages. */
  AssetCosts(double[] service, IntFunction<List<String>> damage) {
    this.service = service;
    this.damage = damage;
    for (int storm = 0; storm < service.length; storm++) {
      damage.apply(storm).forEach(asset -> counts.merge(asset, 1, Integer::sum));
    }
    varying = counts.keySet().stream().filter(this::canBeRated).collect(toImmutableList());
    int terms = varying.size() + 1;
    fitted =
        terms <= MOST_TERMS && service.length >= STORMS_PER_TERM * terms
            ? regress()
            : Optional.empty();
  }

  /** Returns whether the estimates allow for the other damage in each storm. */
  boolean isAdjusted() {
    return fitted.isPresent();
  }

  /** Returns how many damaged assets are so seldom damaged, or spared, that they have no rating. */
  int unrated() {
    return counts.size() - varying.size();
  }

  ImmutableList<AssetCost> ranked() {
    List<Estimate> losses = fitted.orElseGet(this::contrasts);
    List<AssetCost> costs = new ArrayList<>();
    for (int k = 0; k < varying.size(); k++) {
      int damaged = count(varying.get(k));
      Estimate loss = losses.get(k);
      costs.add(
          new AssetCost(
              varying.get(k),
              damaged,
              loss,
              loss.value() * damaged / service.length,
              loss.isClearlyPositive(varying.size())));
    }
    return ImmutableList.sortedCopyOf(
        Comparator.comparingDouble(cost -> -cost.loss().value()), costs);
  }

  private int count(String asset) {
    return counts.getOrDefault(asset, 0);
  }

  private boolean canBeRated(String asset) {
    return count(asset) >= FEWEST && service.length - count(asset) >= FEWEST;
  }

  /** Returns the terms that are 1 in a storm: its rated assets and, last, the constant. */
  private int[] terms(int storm) {
    IntStream assets =
        damage.apply(storm).stream()
            .mapToInt(asset -> Collections.binarySearch(varying, asset))
            .filter(term -> term >= 0);
    return IntStream.concat(assets, IntStream.of(varying.size())).toArray();
  }

  /** Is empty if some assets cannot be told apart, or a storm alone decides an estimate. */
  private Optional<List<Estimate>> regress() {
    int size = varying.size() + 1;
    double[][] products = new double[size][size];
    double[] moments = new double[size];
    for (int storm = 0; storm < service.length; storm++) {
      int[] terms = terms(storm);
      for (int i : terms) {
        moments[i] += service[storm];
        for (int j : terms) {
          products[i][j]++;
        }
      }
    }
    DecompositionSolver solver =
        new QRDecomposition(MatrixUtils.createRealMatrix(products), 1e-7).getSolver();
    if (!solver.isNonSingular()) {
      return Optional.empty();
    }
    double[][] inverse = solver.getInverse().getData();
    double[] effects = MatrixUtils.createRealMatrix(inverse).operate(moments);
    double[] variances = new double[size];
    for (int storm = 0; storm < service.length; storm++) {
      int[] terms = terms(storm);
      double[] pull = new double[size];
      Arrays.setAll(pull, k -> sum(inverse[k], terms));
      double leverage = sum(pull, terms);
      if (leverage > 1 - 1e-9) {
        return Optional.empty();
      }
      double residual = (service[storm] - sum(effects, terms)) / (1 - leverage);
      Arrays.setAll(variances, k -> variances[k] + Math.pow(pull[k] * residual, 2));
    }
    List<Estimate> losses = new ArrayList<>();
    for (int k = 0; k < varying.size(); k++) {
      // An error that rests on a few storms is no surer for the many others.
      int fewer = Math.min(count(varying.get(k)), service.length - count(varying.get(k)));
      losses.add(
          new Estimate(
              -effects[k], Math.sqrt(variances[k]), Math.min(fewer - 1, service.length - size)));
    }
    return Optional.of(losses);
  }

  private static double sum(double[] values, int[] terms) {
    double sum = 0;
    for (int term : terms) {
      sum += values[term];
    }
    return sum;
  }

  private List<Estimate> contrasts() {
    int all = varying.size();
    double centre = Arrays.stream(service).average().orElse(0);
    double[] sums = new double[all + 1];
    double[] squares = new double[all + 1];
    for (int storm = 0; storm < service.length; storm++) {
      for (int term : terms(storm)) {
        sums[term] += service[storm] - centre;
        squares[term] += Math.pow(service[storm] - centre, 2);
      }
    }
    List<Estimate> losses = new ArrayList<>();
    for (int k = 0; k < all; k++) {
      int hit = count(varying.get(k));
      int spared = service.length - hit;
      double a = varianceOfMean(sums[k], squares[k], hit);
      double b = varianceOfMean(sums[all] - sums[k], squares[all] - squares[k], spared);
      double freedom =
          a + b > 0 ? (a + b) * (a + b) / (a * a / (hit - 1) + b * b / (spared - 1)) : hit - 1;
      losses.add(
          new Estimate((sums[all] - sums[k]) / spared - sums[k] / hit, Math.sqrt(a + b), freedom));
    }
    return losses;
  }

  private static double varianceOfMean(double sum, double squares, int n) {
    return Math.max(0, squares - sum * sum / n) / (n - 1) / n;
  }
}
