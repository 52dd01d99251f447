package com.gurobi.gurobi;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableDoubleArray;
import com.gurobi.gurobi.GRBQuadExpr.Product;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ienr.modeling.problem.Affine;
import org.ienr.modeling.problem.Cone;
import org.ienr.modeling.problem.Indicator;
import org.ienr.modeling.problem.Parabola;
import org.ienr.modeling.problem.Piecewise;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;

/**
 * What a model holds. It reads each element as Gurobi's manual defines it, and fails on a quadratic
 * that is in none of the expected shapes.
 */
final class Content {
  /** Gurobi carries a curve on past its outer points; the mock does so this far. */
  private static final double CARRIED_ON = 100;

  private final Problem.Builder problem = Problem.builder().objective(false, 0);
  private final List<Double> lowers = new ArrayList<>();
  private final Rows.Builder rows = Rows.builder();
  private final List<Cone> cones = new ArrayList<>();
  private final List<Parabola> parabolas = new ArrayList<>();
  private final List<Indicator> indicators = new ArrayList<>();
  private final List<Piecewise> curves = new ArrayList<>();

  int addColumn(double lower, double upper, double cost, boolean integer) {
    int column = problem.addColumn(unlimited(lower), unlimited(upper), integer);
    problem.cost(column, cost);
    lowers.add(lower);
    return column;
  }

  void setOffset(double offset) {
    problem.objective(false, offset);
  }

  void addRow(Affine body, char sense) {
    rows.add(lowerOf(sense), body, upperOf(sense));
  }

  void addIndicator(int column, boolean on, Affine body, char sense) {
    indicators.add(new Indicator(column, on, lowerOf(sense), body, upperOf(sense)));
  }

  /** Adds {@code Σ products + linear ≤ 0}. */
  void addQuadratic(List<Product> products, Affine linear) {
    Product first = products.get(0);
    if (first.coefficient() < 0) {
      assertThat(products).containsExactly(new Product(-1, first.first(), first.first()));
      parabolas.add(new Parabola(Affine.ofColumn(first.first()), linear));
    } else {
      cones.add(cone(products, linear));
    }
  }

  void addCurve(int x, int y, double[] xs, double[] ys) {
    double[] wider = xs.clone();
    wider[0] -= CARRIED_ON;
    wider[xs.length - 1] += CARRIED_ON;
    DoubleStream heights =
        Arrays.stream(wider)
            .map(
                at ->
                    Piecewise.interpolate(
                        ImmutableDoubleArray.copyOf(xs), ImmutableDoubleArray.copyOf(ys), at));
    curves.add(
        new Piecewise(
            Affine.ofColumn(x),
            Affine.ofColumn(y),
            ImmutableDoubleArray.copyOf(wider),
            ImmutableDoubleArray.copyOf(heights)));
  }

  Problem toProblem() {
    return problem
        .rows(rows.build())
        .cones(cones)
        .parabolas(parabolas)
        .indicators(indicators)
        .curves(curves)
        .build();
  }

  private Cone cone(List<Product> products, Affine linear) {
    ImmutableList.Builder<Affine> terms = ImmutableList.builder();
    for (Product product : products) {
      Affine first = Affine.ofColumn(product.first());
      if (product.coefficient() == -1) {
        assertThat(products).endsWith(product);
        assertThat(linear.size()).isZero();
        assertThat(lowers.get(product.first())).isNotNegative();
        assertThat(lowers.get(product.second())).isNotNegative();
        Optional<Affine> second = Optional.of(Affine.ofColumn(product.second()));
        return new Cone(terms.build(), first, second.filter(v -> !v.equals(first)));
      }
      assertThat(product).isEqualTo(new Product(1, product.first(), product.first()));
      terms.add(first);
    }
    return new Cone(terms.build(), linear.times(-1), Optional.of(Affine.of(1)));
  }

  private static double unlimited(double bound) {
    return Math.abs(bound) < GRB.INFINITY ? bound : bound * Double.POSITIVE_INFINITY;
  }

  private static double lowerOf(char sense) {
    return sense == GRB.LESS_EQUAL ? Double.NEGATIVE_INFINITY : 0;
  }

  private static double upperOf(char sense) {
    return sense == GRB.GREATER_EQUAL ? Double.POSITIVE_INFINITY : 0;
  }
}
