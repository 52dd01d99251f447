package org.ienr.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.ienr.io.internal.CsvCells;

/**
 * The tables with a row for each node or link and step. They run to millions of rows, so they go
 * straight to a writer, and what repeats is spelled once.
 */
record NetworkTables(List<Scene> scenes) {
  private interface Rows {
    void write(Writer out, Network network, List<String> starts) throws IOException;
  }

  void nodes(Writer out) throws IOException {
    table(out, "step,time,network,node,served,supply,level,unit", NetworkTables::nodeRows);
  }

  void links(Writer out) throws IOException {
    table(out, "step,time,kind,id,conducts,flow,unit", NetworkTables::linkRows);
  }

  private void table(Writer out, String columns, Rows rows) throws IOException {
    out.write(new Csv(columns).toString());
    for (Scene scene : scenes) {
      if (scene.facts().isPresent()) {
        Facts facts = scene.facts().get();
        List<Csv.Time> times = Csv.Time.all(facts.clock);
        List<String> starts = new ArrayList<>();
        for (int step = 1; step <= facts.steps; step++) {
          starts.add(
              CsvCells.text(scene.name()) + "," + step + "," + times.get(step - 1).text() + ",");
        }
        rows.write(out, facts.powerNetwork, starts);
        rows.write(out, facts.gasNetwork, starts);
      }
    }
  }

  private static void nodeRows(Writer out, Network network, List<String> starts)
      throws IOException {
    String end = network.gas ? ",kPa\r\n" : ",pu\r\n";
    StringBuilder rows = new StringBuilder();
    for (int number = 0; number < network.nodes.size(); number++) {
      Network.Node node = network.nodes.get(number);
      String name = network.name() + "," + CsvCells.text(node.id()) + ",";
      String cells = "";
      for (int step = 1; step <= starts.size(); step++) {
        int island = network.island(number, step);
        if (step == 1
            || island != network.island(number, step - 1)
            || node.served().at(step) != node.served().at(step - 1)
            || node.level().at(step) != node.level().at(step - 1)) {
          boolean dead = island == Network.DEAD;
          String supply = dead ? "none" : island == Network.GRID ? "main" : "island " + island;
          String level = dead ? "" : Decimals.of(node.level().at(step), Csv.DECIMALS);
          cells = name + node.served().at(step) + "," + supply + "," + level + end;
        }
        rows.append(starts.get(step - 1)).append(cells);
      }
      out.append(rows);
      rows.setLength(0);
    }
  }

  private static void linkRows(Writer out, Network network, List<String> starts)
      throws IOException {
    String end = network.gas ? ",Sm3/h\r\n" : ",kW\r\n";
    StringBuilder rows = new StringBuilder();
    for (Network.Link link : network.links) {
      String name = link.kind() + "," + CsvCells.text(link.asset().id()) + ",";
      String cells = "";
      for (int step = 1; step <= starts.size(); step++) {
        if (step == 1
            || link.conducts().at(step) != link.conducts().at(step - 1)
            || link.flow().at(step) != link.flow().at(step - 1)) {
          cells =
              name
                  + link.conducts().at(step)
                  + ","
                  + Decimals.of(link.flow().at(step), Csv.DECIMALS)
                  + end;
        }
        rows.append(starts.get(step - 1)).append(cells);
      }
      out.append(rows);
      rows.setLength(0);
    }
  }
}
