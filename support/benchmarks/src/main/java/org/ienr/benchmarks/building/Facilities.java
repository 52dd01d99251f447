package org.ienr.benchmarks.building;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.ienr.modeling.Algebra.norm;
import static org.ienr.modeling.Algebra.sum;

import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Model;

/**
 * The facility location model of the JuMP paper: n facilities serve customers on an (n + 1)² grid
 * over the unit square, so that the longest way is least.
 */
record Facilities(int n) implements Workload {
  private static final double BIG_M = 2 * Math.sqrt(2);

  @Override
  public Model model() {
    Model model = new Model("facilities");
    IndexSet<Integer> line = IndexSet.range("grid lines", 0, n);
    IndexSet<Integer> sites = IndexSet.range("facilities", 1, n);
    IndexSet<Integer> axes = IndexSet.range("axes", 1, 2);
    var longest = model.continuous("longest").scalar();
    var place = model.continuous("place").between(0, 1).over(sites, axes);
    var serves = model.binary("serves").over(line, line, sites);
    var reach = model.continuous("reach").atLeast(0).over(line, line, sites);
    var way = model.continuous("way").over(line, line, sites, axes);
    model.forAll("served", line, line, (i, j) -> sum(sites, f -> serves.at(i, j, f)).eq(1));
    model.forAll(
        "reach",
        line,
        line,
        sites,
        (i, j, f) ->
            reach.at(i, j, f).minus(longest).plus(serves.at(i, j, f).times(BIG_M)).eq(BIG_M));
    model.forAll(
        "way",
        line,
        line,
        sites,
        axes,
        (i, j, f, k) -> way.at(i, j, f, k).plus(place.at(f, k)).eq((double) (k == 1 ? i : j) / n));
    model.forAll(
        "distance",
        line,
        line,
        sites,
        (i, j, f) -> norm(way.at(i, j, f, 1), way.at(i, j, f, 2)).le(reach.at(i, j, f)));
    model.minimize("longest", longest);
    return model;
  }

  @Override
  public Size size() {
    int customers = (n + 1) * (n + 1);
    int links = customers * n;
    return new Size(1 + 2 * n + 4 * links, customers + 3 * links, 8 * links);
  }

  @Override
  public void fill(Sink sink) {
    int customers = (n + 1) * (n + 1);
    int links = customers * n;
    int serves = 1 + 2 * n;
    int reach = serves + links;
    int way = reach + links;
    sink.column(NEGATIVE_INFINITY, POSITIVE_INFINITY, 1, false);
    for (int column = 1; column < reach; column++) {
      sink.column(0, 1, 0, column >= serves);
    }
    for (int column = reach; column < way + 2 * links; column++) {
      sink.column(column < way ? 0 : NEGATIVE_INFINITY, POSITIVE_INFINITY, 0, false);
    }
    for (int customer = 0; customer < customers; customer++) {
      sink.row(1, 1);
      for (int f = 0; f < n; f++) {
        sink.term(serves + customer * n + f, 1);
      }
    }
    for (int link = 0; link < links; link++) {
      sink.row(BIG_M, BIG_M);
      sink.term(reach + link, 1);
      sink.term(0, -1);
      sink.term(serves + link, BIG_M);
    }
    for (int i = 0; i <= n; i++) {
      for (int j = 0; j <= n; j++) {
        for (int coordinate = 0; coordinate < 2 * n; coordinate++) {
          double position = (double) (coordinate % 2 == 0 ? i : j) / n;
          sink.row(position, position);
          sink.term(way++, 1);
          sink.term(1 + coordinate, 1);
        }
      }
    }
  }
}
