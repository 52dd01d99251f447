package org.ienr.modeling.lower.internal;

import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.ienr.modeling.problem.Affine;
import org.ienr.modeling.problem.Cone;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.internal.Arithmetic;

/**
 * A quadratic function with its squares completed: {@code Σ square² − Σ left · right + rest}. It is
 * convex if nothing is subtracted.
 */
public final class Squares {
  /** A file's digits may be so few that they leave this share of terms meant to cancel. */
  public static final double FEW_DIGITS = 1e-9;

  /** Rounding in a singular covariance matrix and its factoring leaves a tenth of this share. */
  public static final double ALL_DIGITS = 1e-11;

  /** Elimination is dense, so it takes the square of this in memory and its cube in time. */
  private static final int LARGEST_BLOCK = 3000;

  public record Subtracted(Affine left, Affine right) {}

  public final List<Affine> squares = new ArrayList<>();
  public final List<Subtracted> subtracted = new ArrayList<>();

  /** What is left of a sum below this share of its terms counts as 0. */
  final double rounding;

  private final Map<Integer, Double> rest = new LinkedHashMap<>();
  private final Affine stated;
  private double constant;
  private double constantScale;

  private Squares(Affine stated, double rounding) {
    this.stated = stated;
    this.rounding = rounding;
    addConstant(stated.constant());
  }

  /**
   * Completes {@code sign · (products + linear)} and returns what {@code reading} makes of it. A
   * small remainder may be exact, so one below the share {@code doubt} counts as 0 only if the
   * function is refused as written.
   */
  public static <T> T read(
      List<Product> products,
      Affine linear,
      double sign,
      double doubt,
      Function<Squares, T> reading) {
    try {
      return reading.apply(of(products, linear, sign, Arithmetic.ROUNDING));
    } catch (Refusal asWritten) {
      return reading.apply(of(products, linear, sign, doubt));
    }
  }

  /** Completes {@code sign · (products + linear)}, doubting the last digits. */
  public static Squares roughly(List<Product> products, Affine linear, double sign) {
    return of(products, linear, sign, FEW_DIGITS);
  }

  private static Squares of(List<Product> products, Affine sum, double sign, double rounding) {
    Squares result = new Squares(sum.times(sign), rounding);
    Map<Integer, Double> linear = new LinkedHashMap<>();
    for (int k = 0; k < sum.size(); k++) {
      linear.merge(sum.column(k), sign * sum.coefficient(k), Double::sum);
    }
    MutableGraph<Integer> links = GraphBuilder.undirected().allowsSelfLoops(true).build();
    Map<Integer, List<Product>> byFirst = new HashMap<>();
    for (Product product : products) {
      if (product.coefficient() != 0) {
        links.putEdge(product.first(), product.second());
        byFirst.computeIfAbsent(product.first(), c -> new ArrayList<>()).add(product);
      }
    }
    Set<Integer> done = new HashSet<>();
    for (int column : links.nodes()) {
      if (done.contains(column)) {
        continue;
      }
      Set<Integer> block = Graphs.reachableNodes(links, column);
      done.addAll(block);
      if (block.size() > LARGEST_BLOCK) {
        throw new Refusal(
            "links " + block.size() + " variables by products, which is over " + LARGEST_BLOCK,
            "State it as a sum of squares of new variables");
      }
      Elimination elimination = new Elimination(block, result);
      for (int member : block) {
        elimination.addLinear(member, linear.getOrDefault(member, 0.0));
        linear.remove(member);
        byFirst.getOrDefault(member, List.of()).forEach(p -> elimination.addProduct(p, sign));
      }
      elimination.run();
    }
    linear.forEach(result::addLinear);
    return result;
  }

  void addLinear(int column, double coefficient) {
    if (coefficient != 0) {
      rest.put(column, coefficient);
    }
  }

  void addConstant(double value) {
    constant += value;
    constantScale += Math.abs(value);
  }

  public boolean restIsConstant() {
    return rest.isEmpty();
  }

  /** Returns what the squares leave. */
  private Affine rest() {
    return Affine.of(
        Ints.toArray(rest.keySet()),
        Doubles.toArray(rest.values()),
        rest.size(),
        Arithmetic.net(constant, constantScale));
  }

  /** Returns the constant of the rest, or 0 if it is lost in both the digits and the tolerance. */
  public double constant() {
    double net = Arithmetic.net(constant, constantScale);
    double slight =
        Math.max(
            Arithmetic.ROUNDING * constantScale,
            Math.min(FEW_DIGITS * constantScale, Problem.TOLERANCE));
    // Below 0 it is the square of a radius, and may be far larger as a length.
    return Math.abs(net) <= slight && (net > 0 || rounding > Arithmetic.ROUNDING) ? 0 : net;
  }

  /**
   * Returns the function, of which nothing may be subtracted. Tolerances are relative, so large
   * squares must not be left to cancel against a constant: those that absorb most of it were
   * multiplied out, and are centred again.
   */
  public Convex convex() {
    return Math.abs(constant) < Math.abs(stated.constant()) / 16
        ? new Convex(squares, rest())
        : new Convex(unshifted(), stated);
  }

  /** Returns the cone in which the function, of which nothing may be subtracted, is at most 0. */
  public Cone atMostZero() {
    return limited().atMostZero();
  }

  /** Returns the function as it is best held at or below 0. */
  public Convex limited() {
    // A ball is centred only if that makes its numbers no larger.
    boolean ball = restIsConstant() && -constant() <= Math.max(1, Math.abs(stated.constant()));
    return ball ? new Convex(squares, Affine.of(constant())) : convex();
  }

  /** Returns the squares of the quadratic terms alone. */
  public List<Affine> unshifted() {
    return squares.stream().map(square -> square.plus(-square.constant())).toList();
  }
}
