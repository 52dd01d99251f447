package org.ienr.modeling.file.internal;

import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ienr.modeling.file.internal.Draft.Product;
import org.ienr.modeling.file.internal.Draft.Row;
import org.ienr.modeling.problem.Affine;

/**
 * A quadratic function with its squares completed: {@code Σ square² − Σ left · right + rest}. It is
 * convex if nothing is subtracted.
 */
final class Squares {
  /** What is left of a sum below this share of its terms is the rounding of the file's digits. */
  static final double ROUNDING = 1e-9;

  /** Elimination is dense, so it takes the square of this in memory and its cube in time. */
  private static final int LARGEST_BLOCK = 3000;

  record Subtracted(Affine left, Affine right) {}

  final List<Affine> squares = new ArrayList<>();
  final List<Subtracted> subtracted = new ArrayList<>();
  boolean restIsConstant = true;
  private double constant;
  private double constantScale;

  private Squares() {}

  /** Completes {@code sign · (row − side)}. */
  static Squares of(Row row, double sign, double side) {
    Squares result = new Squares();
    result.addConstant(sign * (row.constant - side));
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
    result.restIsConstant &= linear.values().stream().allMatch(value -> value == 0);
    return result;
  }

  void addConstant(double value) {
    constant += value;
    constantScale += Math.abs(value);
  }

  /** Returns the constant of the rest. */
  double constant() {
    return Math.abs(constant) <= ROUNDING * constantScale ? 0 : constant;
  }

  /** Returns the squares of the quadratic terms alone. */
  List<Affine> unshifted() {
    return squares.stream().map(square -> square.plus(-square.constant())).toList();
  }
}
