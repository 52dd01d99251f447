package org.ienr.modeling.file.internal;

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
import org.ienr.modeling.file.internal.Draft.Product;
import org.ienr.modeling.file.internal.Draft.Row;
import org.ienr.modeling.problem.Affine;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.internal.Arithmetic;

/**
 * A quadratic function with its squares completed: {@code Σ square² − Σ left · right + rest}. It is
 * convex if nothing is subtracted.
 */
final class Squares {
  /** A file's digits may be so few that they leave this share of terms meant to cancel. */
  private static final double FEW_DIGITS = 1e-9;

  /** Elimination is dense, so it takes the square of this in memory and its cube in time. */
  private static final int LARGEST_BLOCK = 3000;

  record Subtracted(Affine left, Affine right) {}

  final List<Affine> squares = new ArrayList<>();
  final List<Subtracted> subtracted = new ArrayList<>();

  /** What is left of a sum below this share of its terms counts as 0. */
  final double rounding;

  private final Map<Integer, Double> rest = new LinkedHashMap<>();
  private final double stated;
  private double constant;
  private double constantScale;

  private Squares(double stated, double rounding) {
    this.stated = stated;
    this.rounding = rounding;
    addConstant(stated);
  }

  /**
   * Completes {@code sign · (row − side)} and returns what {@code reading} makes of it. A small
   * remainder may be exact, so the file's digits are doubted only if it is refused as written.
   */
  static <T> T read(Row row, double sign, double side, Function<Squares, T> reading) {
    try {
      return reading.apply(of(row, sign, side, Arithmetic.ROUNDING));
    } catch (Refusal asWritten) {
      return reading.apply(of(row, sign, side, FEW_DIGITS));
    }
  }

  /** Completes {@code sign · (row − side)}, doubting the file's last digits. */
  static Squares roughly(Row row, double sign, double side) {
    return of(row, sign, side, FEW_DIGITS);
  }

  private static Squares of(Row row, double sign, double side, double rounding) {
    Squares result = new Squares(sign * (row.constant - side), rounding);
    Map<Integer, Double> linear = new LinkedHashMap<>();
    for (int k = 0; k < row.size; k++) {
      linear.merge(row.columns[k], sign * row.coefficients[k], Double::sum);
    }
    MutableGraph<Integer> links = GraphBuilder.undirected().allowsSelfLoops(true).build();
    Map<Integer, List<Product>> byFirst = new HashMap<>();
    for (Product product : row.products) {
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

  boolean restIsConstant() {
    return rest.isEmpty();
  }

  /** Returns what the squares leave. */
  Affine rest() {
    return Affine.of(
        Ints.toArray(rest.keySet()),
        Doubles.toArray(rest.values()),
        rest.size(),
        Arithmetic.net(constant, constantScale));
  }

  /** Returns the constant of the rest, or 0 if it is lost in both the digits and the tolerance. */
  double constant() {
    double net = Arithmetic.net(constant, constantScale);
    double slight =
        Math.max(
            Arithmetic.ROUNDING * constantScale,
            Math.min(FEW_DIGITS * constantScale, Problem.TOLERANCE));
    // Below 0 it is the square of a radius, and may be far larger as a length.
    return Math.abs(net) <= slight && (net > 0 || rounding == FEW_DIGITS) ? 0 : net;
  }

  /** Returns whether the squares absorb most of the constant, and so were multiplied out. */
  boolean absorbsConstant() {
    return Math.abs(constant) < Math.abs(stated) / 16;
  }

  /** Returns the squares of the quadratic terms alone. */
  List<Affine> unshifted() {
    return squares.stream().map(square -> square.plus(-square.constant())).toList();
  }
}
