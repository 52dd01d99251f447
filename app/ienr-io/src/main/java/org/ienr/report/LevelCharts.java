package org.ienr.report;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.ienr.plan.Series;

/** The range of voltages and pressures among the nodes that have a supply. */
record LevelCharts(Sheet sheet, Facts facts) {
  /** With more bands than this, as where each node has its own, one chart shows them all. */
  private static final int MOST_BANDS = 4;

  private record Band(double min, double max) {}

  void write() {
    sheet.section("levels", facts.gasNetwork.nodes.isEmpty() ? "Voltage" : "Voltage and pressure");
    sheet.html.add(
        "p.note", "The plan's own values, among nodes with a supply. The map shows each node's.");
    List<TimeChart> charts = new ArrayList<>(charts(facts.powerNetwork, "Voltage", "pu"));
    charts.addAll(charts(facts.gasNetwork, "Pressure", "kPa"));
    sheet.row(charts);
    sheet.html.close();
  }

  private List<TimeChart> charts(Network network, String quantity, String unit) {
    ImmutableListMultimap<Band, Network.Node> bands =
        Multimaps.index(network.nodes, node -> new Band(node.min(), node.max()));
    if (bands.keySet().size() > MOST_BANDS) {
      TimeChart chart = new TimeChart(quantity + " within each node's own band", "%");
      return List.of(
          range(
              chart,
              network,
              network.nodes,
              new Band(0, 100),
              (node, level) ->
                  node.max() > node.min()
                      ? 100 * (level - node.min()) / (node.max() - node.min())
                      : 50));
    }
    List<TimeChart> charts = new ArrayList<>();
    bands
        .asMap()
        .forEach(
            (band, nodes) -> {
              String whose =
                  bands.keySet().size() == 1
                      ? ""
                      : " at " + Words.list(nodes.stream().map(Network.Node::id).toList(), 3);
              charts.add(
                  range(
                      new TimeChart(quantity + whose, unit),
                      network,
                      nodes,
                      band,
                      (node, level) -> level));
            });
    return charts;
  }

  private TimeChart range(
      TimeChart chart,
      Network network,
      Collection<Network.Node> nodes,
      Band band,
      ToDoubleBiFunction<Network.Node, Double> scaled) {
    double[] lowest = new double[facts.steps];
    double[] highest = new double[facts.steps];
    Arrays.fill(lowest, Double.POSITIVE_INFINITY);
    Arrays.fill(highest, Double.NEGATIVE_INFINITY);
    String[] notes = new String[facts.steps];
    Arrays.fill(notes, "No node has a supply");
    for (Network.Node node : nodes) {
      int number = network.number(node.id());
      String note = "The lowest is at node " + node.id();
      for (int step = 1; step <= facts.steps; step++) {
        if (network.island(number, step) != Network.DEAD) {
          double value = scaled.applyAsDouble(node, node.level().at(step));
          highest[step - 1] = Math.max(highest[step - 1], value);
          if (value < lowest[step - 1]) {
            lowest[step - 1] = value;
            notes[step - 1] = note;
          }
        }
      }
    }
    return chart
        .line("Highest", "series0", Series.copyOf(highest))
        .line("Lowest", "series1", Series.copyOf(lowest))
        .limit("Limits", Series.of(facts.steps, step -> band.max()))
        .limit("Limits", Series.of(facts.steps, step -> band.min()))
        .notes(List.of(notes))
        .zoomed();
  }
}
