package org.ienr.importers.internal.matgas;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.Objects.requireNonNull;
import static org.ienr.importers.internal.Numbers.brief;
import static org.ienr.importers.internal.Numbers.tidy;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ienr.cases.Compressor;
import org.ienr.cases.GasNode;
import org.ienr.cases.GasSource;
import org.ienr.cases.GasSystem;
import org.ienr.cases.Pipe;
import org.ienr.cases.Regulator;
import org.ienr.cases.Valve;
import org.ienr.importers.internal.Notes;
import org.ienr.importers.internal.Origin;
import org.ienr.importers.internal.gas.GasDraft;
import org.ienr.importers.internal.matlab.MatlabRow;
import org.ienr.importers.internal.matlab.MatlabScript;

/** Reads a GasModels matgas file. Each asset's id is its table's name and its number. */
public final class MatgasReader {
  private static final double ATMOSPHERE_KPA = 101.325;
  private static final double UNLIMITED_SM3H = 1e9;

  private final Notes notes;
  private final Origin file;
  private final MatgasTables tables;
  private final MatgasUnits units;
  private final Map<String, MatlabRow> junctions = new LinkedHashMap<>();
  private final Map<String, Double> demand = new HashMap<>();

  /** Dispatchable withdrawals with no nominal flow. */
  private final List<MatlabRow> optional = new ArrayList<>();

  private final List<GasSource> sources = new ArrayList<>();
  private final GasSystem.Builder gas = GasSystem.builder(0, 0);
  private double supply;

  private MatgasReader(MatlabScript script, Notes notes) {
    this.notes = notes;
    file = new Origin(script.file, 0);
    tables = new MatgasTables(script, notes);
    units = MatgasUnits.of(script, notes);
  }

  public static GasSystem read(MatlabScript script, String powerNode, Notes notes) {
    MatgasReader reader = new MatgasReader(script, notes);
    reader.each("junction", row -> reader.junctions.put(row.id("id"), row));
    reader.each("delivery", reader::withdrawal);
    reader.each("transfer", reader::withdrawal);
    reader.optionalWithdrawals();
    reader.each("receipt", reader::receipt);
    reader.addSources();
    reader.addNodes();
    reader.each("pipe", reader::pipe);
    reader.each("resistor", reader::resistor);
    reader.each("compressor", row -> reader.compressor(row, powerNode));
    reader.each("regulator", reader::regulator);
    Stream.of("valve", "short_pipe", "loss_resistor")
        .forEach(table -> reader.each(table, reader::valve));
    reader.tables.warnOfUnread();
    GasSystem gas = GasDraft.levelled(reader.gas.build(), reader.file, notes);
    GasDraft.warnOfCutOff(gas, reader.file, notes);
    return GasDraft.attainable(gas, reader.file, notes);
  }

  /** Reads the rows that are in service, and whose junctions are. */
  private void each(String table, Consumer<MatlabRow> read) {
    Set<String> ids = new HashSet<>();
    Set<String> listed =
        tables.rows("junction").stream().map(row -> row.id("id")).collect(toImmutableSet());
    for (MatlabRow row : tables.rows(table)) {
      if (!ids.add(row.id("id"))) {
        throw row.refuse("id", row.id("id") + " is listed twice");
      }
      boolean inService = row.number("status") != 0;
      for (String end : List.of("junction_id", "fr_junction", "to_junction")) {
        if (row.columns().contains(end)) {
          if (!listed.contains(row.id(end))) {
            throw row.refuse(end, row.id(end) + " is not in the junction table");
          }
          inService &= junctions.containsKey(row.id(end));
        }
      }
      if (!inService) {
        notes.outOfService(row.origin(), id(row));
        continue;
      }
      read.accept(row);
    }
  }

  private static String id(MatlabRow row) {
    return row.table().name() + "-" + row.id("id");
  }

  private void list(MatlabRow row, String problem, String remedy) {
    notes.list(row.origin(), id(row), problem, remedy);
  }

  private MatlabRow junction(MatlabRow row, String column) {
    MatlabRow junction = junctions.get(row.id(column));
    return requireNonNull(junction);
  }

  private double kpa(MatlabRow row, String column) {
    return tidy(row.nonNegative(column) * units.kpa());
  }

  private void withdrawal(MatlabRow row) {
    double flow = row.number("withdrawal_nominal");
    if (row.number("is_dispatchable") != 0) {
      flow = flow == 0 ? Math.max(0, row.limit("withdrawal_min")) : flow;
      if (flow != 0) {
        list(
            row,
            "dispatchable withdrawals are fixed at their nominal flow, or else at their minimum",
            "Set the nodes' sm3h if demand differs");
      } else if (row.limit("withdrawal_max") > 0) {
        optional.add(row);
      }
      source(row, Math.max(-flow, -row.limit("withdrawal_min")));
    } else {
      source(row, -flow);
    }
    demand.merge(row.id("junction_id"), Math.max(0, flow) * units.sm3h(), Double::sum);
  }

  /** They are no demand, unless the file has no other. */
  private void optionalWithdrawals() {
    boolean alone = demand.values().stream().allMatch(sm3h -> sm3h == 0);
    for (MatlabRow row : optional) {
      if (alone) {
        demand.merge(
            row.id("junction_id"), row.number("withdrawal_max") * units.sm3h(), Double::sum);
      }
      list(
          row,
          alone
              ? "the file has no firm demand, so its optional withdrawals are fixed at their maximum"
              : "optional withdrawals with no nominal flow take nothing",
          "Set the nodes' sm3h if demand differs");
    }
  }

  private void receipt(MatlabRow row) {
    boolean free =
        row.number("is_dispatchable") != 0
            || junction(row, "junction_id").number("junction_type") == 1;
    double most = free ? row.limit("injection_max") : row.nonNegative("injection_nominal");
    if (!(most > 0)) {
      list(row, "left out, as they inject nothing", "Give them a flow to keep them");
    } else if (!free || row.limit("injection_min") > 0) {
      list(
          row,
          "fixed and minimum injections may fall to 0, as load can be lost",
          "Set minSm3h where a source cannot be turned down");
    }
    source(row, most);
  }

  private void source(MatlabRow row, double most) {
    if (most > 0) {
      sources.add(GasSource.of(id(row), row.id("junction_id"), tidy(most * units.sm3h())));
    }
  }

  private void addSources() {
    double total = demand.values().stream().mapToDouble(Double::doubleValue).sum();
    for (GasSource source : sources) {
      boolean unlimited = source.maxSm3h() > UNLIMITED_SM3H;
      if (unlimited) {
        notes.list(
            file,
            source.id(),
            "sources with no real limit are given twice the whole demand",
            "Set maxSm3h to the real limit");
      }
      double most = unlimited ? tidy(2 * total) : source.maxSm3h();
      gas.add(GasSource.of(source.id(), source.node(), most));
      supply += most;
    }
    if (total > supply * (1 + 1e-9)) {
      notes.warn(
          file,
          "demand is "
              + brief(total)
              + " Sm3/h and the sources give at most "
              + brief(supply)
              + ", so plans will leave some gas load off",
          "Raise a source's maxSm3h if it can give more");
    }
    notes.warn(
        file,
        "each gas link's maxSm3h is the least of its own limit, what its pressures can drive, and the "
            + brief(supply)
            + " Sm3/h of all sources",
        "Raise it where a source that you add sends more");
  }

  private void addNodes() {
    Collection<MatlabRow> rows = junctions.values();
    if (rows.isEmpty()) {
      throw file.refuse("no junction is in service", "Check the junction table");
    }
    double min = rows.stream().mapToDouble(row -> kpa(row, "p_min")).min().orElseThrow();
    double max = rows.stream().mapToDouble(row -> kpa(row, "p_max")).max().orElseThrow();
    gas.minKpa(min).maxKpa(max);
    if (rows.stream().anyMatch(row -> row.or("elevation", 0) != 0)) {
      gas.scaleHeightM(Math.rint(Math.pow(units.soundSpeed(), 2) / GasDraft.GRAVITY));
      if (units.lengthMetres() != 1) {
        notes.warn(
            file,
            "elevations are read as metres, whatever the file's other units",
            "Check the nodes' heightM");
      }
    }
    boolean placed = rows.stream().map(MatgasReader::position).distinct().count() > 1;
    for (MatlabRow row : rows) {
      if (kpa(row, "p_min") > kpa(row, "p_max")) {
        throw row.refuse("p_min", "is above p_max");
      }
      GasNode.Builder node =
          GasNode.builder(row.id("id"))
              .sm3h(tidy(demand.getOrDefault(row.id("id"), 0.0)))
              .heightM(row.or("elevation", 0) + 0.0);
      if (kpa(row, "p_min") != min) {
        node.minKpa(kpa(row, "p_min"));
      }
      if (kpa(row, "p_max") != max) {
        node.maxKpa(kpa(row, "p_max"));
      }
      if (placed && position(row).stream().allMatch(Double::isFinite)) {
        node.x(row.number("lon")).y(row.number("lat"));
      }
      gas.add(node.build());
      if (row.number("junction_type") == 1) {
        list(
            row,
            "the pressure at slack junctions is free within their limits",
            "Narrow minKpa and maxKpa to hold it");
      }
      if (kpa(row, "p_max") < ATMOSPHERE_KPA) {
        list(
            row,
            "pressures below one atmosphere look like gauge values, and are used as given, as GasModels does",
            "Add 101.325 kPa to all limits for true pressure drops");
      }
    }
  }

  private static List<Double> position(MatlabRow junction) {
    return List.of(junction.or("lon", Double.NaN), junction.or("lat", Double.NaN));
  }

  private double diameter(MatlabRow row) {
    if (row.nonNegative("diameter") == 0) {
      throw row.refuse("diameter", "is 0");
    }
    return row.number("diameter") * units.diameterMetres();
  }

  private void pipe(MatlabRow row) {
    double metres = row.nonNegative("length") * units.lengthMetres();
    weymouth(row, row.nonNegative("friction_factor") * metres / diameter(row));
    compareLimits(row, "fr_junction", "");
    compareLimits(row, "to_junction", "");
  }

  private void resistor(MatlabRow row) {
    list(row, "resistors are taken as pipes of the same drag", "Expect small differences");
    weymouth(row, row.nonNegative("drag"));
  }

  private void weymouth(MatlabRow row, double drag) {
    if (drag == 0) {
      valve(row);
      return;
    }
    double constant = units.weymouth(drag, diameter(row));
    MatlabRow from = junction(row, "fr_junction");
    MatlabRow to = junction(row, "to_junction");
    double driven = Math.sqrt(Math.max(0, Math.max(fall(from, to), fall(to, from))) / constant);
    double forwards = forwards(row);
    double backwards = backwards(row);
    if (forwards != backwards) {
      list(
          row,
          "one-way pipes, and those with another limit backwards, carry gas alike either way",
          "Add a regulator in series to keep one so");
    }
    gas.add(
        new Pipe(
            id(row),
            from.id("id"),
            to.id("id"),
            tidy(constant),
            tidy(Math.min(driven, Math.max(forwards, backwards)))));
  }

  private double fall(MatlabRow upstream, MatlabRow downstream) {
    double rise = downstream.or("elevation", 0) - upstream.or("elevation", 0);
    double resting = Math.exp(-rise * GasDraft.GRAVITY / Math.pow(units.soundSpeed(), 2));
    return Math.pow(kpa(upstream, "p_max"), 2) * resting
        - Math.pow(kpa(downstream, "p_min"), 2) / resting;
  }

  private void compareLimits(MatlabRow row, String end, String side) {
    double min = row.limit(side + "p_min");
    double max = row.limit(side + "p_max");
    double ownMin = junction(row, end).number("p_min");
    double ownMax = junction(row, end).number("p_max");
    if (min > ownMin || max < ownMax) {
      list(
          row,
          "the junctions' pressure limits apply, and not those of links that "
              + (min >= ownMax || max <= ownMin ? "contradict them" : "are narrower"),
          "Set minKpa and maxKpa at the nodes if the links' limits are the right ones");
    }
  }

  /** Returns the most that a link passes from its first junction to its second. */
  private double forwards(MatlabRow row) {
    if (row.or("flow_min", 0) > 0 || row.or("flow_max", 0) < 0) {
      list(
          row,
          "the least flows of links are dropped, as load can be lost",
          "Check that they can run slower");
    }
    return row.or("flow_direction", 0) < 0
        ? 0
        : capped(row.or("flow_max", Double.POSITIVE_INFINITY));
  }

  private double backwards(MatlabRow row) {
    boolean oneWay =
        row.or("flow_direction", 0) > 0
            || row.or("is_bidirectional", 1) == 0
            || row.or("directionality", 0) == 1;
    return oneWay ? 0 : capped(-row.or("flow_min", Double.NEGATIVE_INFINITY));
  }

  private double capped(double flow) {
    return flow > 0 ? tidy(Math.min(flow * units.sm3h(), supply)) : 0;
  }

  private void compressor(MatlabRow row, String powerNode) {
    if (row.number("c_ratio_min") < 1) {
      list(row, "compression ratios below 1 are raised to 1", "Add a regulator to lower pressure");
    }
    gas.add(
        Compressor.builder(id(row), row.id("fr_junction"), row.id("to_junction"), powerNode)
            .maxSm3h(forwards(row))
            .backSm3h(backwards(row))
            .boostsBack(backwards(row) > 0 && row.or("directionality", 0) == 0)
            .minRatio(Math.max(1, row.number("c_ratio_min")))
            .maxRatio(Math.max(1, Math.min(1000, row.limit("c_ratio_max"))))
            .kwPerSm3h(0)
            .kvarPerKw(0)
            .build());
    list(
        row,
        GasDraft.gasDriven(powerNode),
        "For an electric one, set powerNode, kwPerSm3h and kvarPerKw");
    compareLimits(row, "fr_junction", "inlet_");
    compareLimits(row, "to_junction", "outlet_");
  }

  private void regulator(MatlabRow row) {
    if (row.number("reduction_factor_max") > 1) {
      throw row.refuse("reduction_factor_max", "is above 1");
    }
    gas.add(
        new Regulator(
            id(row),
            row.id("fr_junction"),
            row.id("to_junction"),
            forwards(row),
            row.nonNegative("reduction_factor_min"),
            row.nonNegative("reduction_factor_max"),
            backwards(row)));
  }

  private void valve(MatlabRow row) {
    if (!row.table().name().equals("valve")) {
      list(
          row,
          "these links are taken as valves, which lose no pressure and which plans may shut",
          "Model one as a pipe to keep it open");
    }
    String from = row.id("fr_junction");
    String to = row.id("to_junction");
    // A regulator that keeps the pressure is a valve with a limit of its own each way.
    if (forwards(row) == backwards(row)) {
      gas.add(new Valve(id(row), from, to, forwards(row)));
    } else {
      gas.add(new Regulator(id(row), from, to, forwards(row), 1, 1, backwards(row)));
    }
  }
}
