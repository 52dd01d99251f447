package org.ienr.importers.internal.matpower;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ienr.importers.internal.Bus;
import org.ienr.importers.internal.Impedance;
import org.ienr.importers.internal.Infeed;
import org.ienr.importers.internal.Link;
import org.ienr.importers.internal.Notes;
import org.ienr.importers.internal.Origin;
import org.ienr.importers.internal.PowerDraft;
import org.ienr.importers.internal.matlab.MatlabRow;
import org.ienr.importers.internal.matlab.MatlabScript;
import org.ienr.importers.internal.matlab.MatpowerColumns;
import org.ienr.io.InvalidFileException;

/** Reads the tables of a MATPOWER case, after any conversions in the file have run. */
public final class MatpowerReader {
  private static final int PV = 2;
  private static final int REFERENCE = 3;
  private static final int ISOLATED = 4;
  private static final double UNRATED_KW = 1e8;

  private final MatlabScript script;
  private final Notes notes;
  private final Origin file;
  private final PowerDraft draft;
  private final Map<String, MatlabRow> busRows = new LinkedHashMap<>();
  private final Multiset<String> branchIds = HashMultiset.create();

  private MatpowerReader(MatlabScript script, Notes notes) {
    this.script = script;
    this.notes = notes;
    file = new Origin(script.file, 0);
    draft = new PowerDraft(file, file.stem(), notes);
  }

  public static PowerDraft read(MatlabScript script, Notes notes) {
    MatpowerReader reader = new MatpowerReader(script, notes);
    reader.rows("bus", MatpowerColumns.BUS, 13, 17).forEach(reader::bus);
    double baseMva = script.positive("baseMVA").orElseThrow(() -> reader.missing("baseMVA"));
    reader
        .rows("branch", MatpowerColumns.BRANCH, 11, 13, 17, 21)
        .forEach(row -> reader.branch(row, baseMva));
    reader.generators();
    script.fields().forEach(reader::warnIfUnread);
    return reader.draft;
  }

  private void warnIfUnread(MatlabScript.Field field) {
    String name = field.name();
    if (name.matches("bus_name|genfuel|gentype")) {
      notes.unused(field.origin(), "mpc." + name);
    } else if (name.equals("dcline")) {
      notes.unsupported(field.origin(), "mpc." + name);
    } else if (!name.matches("version|baseMVA|bus|branch|gen|(gen|dcline)cost|areas|f|et|success")
        && (script.isStruct() || !field.value().isScalar())) {
      notes.unknown(field.origin(), "mpc." + name);
    }
  }

  /** A table is as wide as some version of the format has it, with or without results. */
  private List<MatlabRow> rows(String table, List<String> columns, int... widths) {
    List<MatlabRow> rows =
        MatlabRow.all(script.field(table).orElseThrow(() -> missing(table)), columns);
    int width = rows.isEmpty() ? 0 : rows.get(0).present().size();
    int known = IntStream.of(widths).filter(each -> each <= width).max().orElse(width);
    for (int column = known + 1; column <= width; column++) {
      notes.unknown(rows.get(0).origin(), "column " + column + " of mpc." + table);
    }
    return rows;
  }

  private InvalidFileException missing(String field) {
    return file.refuse(
        "the file does not set mpc." + field,
        "Give a whole MATPOWER case, or a matgas file with mgc.junction");
  }

  private void bus(MatlabRow row) {
    String id = row.id("BUS_I");
    double type = row.number("BUS_TYPE");
    if (!Set.of(1.0, 2.0, 3.0, 4.0).contains(type)) {
      throw row.refuse("BUS_TYPE", "is not 1, 2, 3 or 4");
    }
    if (busRows.putIfAbsent(id, row) != null) {
      throw row.refuse("BUS_I", id + " is listed twice");
    }
    if (type == ISOLATED) {
      notes.outOfService(row.origin(), "bus " + id);
      return;
    }
    Bus bus = draft.addBus(id, row.nonNegative("BASE_KV"), row.origin());
    bus.draw(1000 * row.number("PD"), 1000 * row.number("QD"));
    if (row.number("GS") != 0 || row.number("BS") != 0) {
      draft.shunt(
          bus, 1000 * row.number("GS"), -1000 * row.number("BS"), "shunt-" + id, row.origin());
    }
    bus.minPu = row.limit("VMIN") > 0 ? row.limit("VMIN") : Double.NaN;
    bus.maxPu = row.limit("VMAX") > 0 && row.limit("VMAX") < 2 ? row.limit("VMAX") : Double.NaN;
  }

  /** Returns nothing for an isolated bus. */
  private Optional<Bus> busAt(MatlabRow row, String column) {
    if (!busRows.containsKey(row.id(column))) {
      throw row.refuse(column, row.id(column) + " is not in the bus table");
    }
    return draft.bus(row.id(column));
  }

  private void branch(MatlabRow row, double baseMva) {
    String ends = "branch-" + row.id("F_BUS") + "-" + row.id("T_BUS");
    int earlier = branchIds.add(ends, 1);
    String id = earlier == 0 ? ends : ends + "-" + (earlier + 1);
    Optional<Bus> from = busAt(row, "F_BUS");
    Optional<Bus> to = busAt(row, "T_BUS");
    if (from.isEmpty() || to.isEmpty()) {
      notes.outOfService(row.origin(), id);
      return;
    }
    if (Stream.of("ANGMIN", "ANGMAX")
        .map(limit -> Math.abs(row.or(limit, 0)))
        .anyMatch(degrees -> degrees > 0 && degrees < 360)) {
      notes.minor(
          row.origin(),
          id,
          "limits on the angle across a branch are dropped",
          "They seldom bind in a feeder");
    }
    if (row.number("SHIFT") != 0) {
      notes.phaseShift(row.origin(), id);
    }
    draft.add(
        new Link(
                id,
                from.get(),
                to.get(),
                new Impedance(row.number("BR_R"), row.number("BR_X")).times(1 / baseMva),
                row.limit("RATE_A") > 0 ? 1000 * row.limit("RATE_A") : Link.UNRATED,
                Link.state(false, row.number("BR_STATUS") <= 0),
                row.origin())
            .withRatio(row.number("TAP") == 0 ? 1 : 1 / row.number("TAP"))
            .withShunt(0, 1000 * baseMva * row.number("BR_B")));
  }

  private void generators() {
    List<MatlabRow> running = new ArrayList<>();
    for (MatlabRow row : rows("gen", MatpowerColumns.GEN, 10, 21, 25)) {
      if (busAt(row, "GEN_BUS").isPresent() && row.number("GEN_STATUS") > 0) {
        running.add(row);
      } else {
        notes.outOfService(row.origin(), "the generator at bus " + row.id("GEN_BUS"));
      }
    }
    Set<String> sources = sources(running);
    for (MatlabRow row : running) {
      Bus bus = busAt(row, "GEN_BUS").orElseThrow();
      if (sources.contains(bus.id) && !isLoad(row)) {
        substation(row, bus);
      } else {
        generator(row, bus);
      }
    }
    double mvar = running.stream().mapToDouble(row -> row.limit("QMAX")).sum();
    if (mvar > 0
        && mvar
            < busRows.values().stream()
                .mapToDouble(row -> row.or("QD", 0) - row.or("BS", 0))
                .sum()) {
      notes.warn(
          file,
          "the loads draw more kvar than QMAX allows, but a substation has no limit of kvar beside its kva",
          "Lower its kva if QMAX is a real limit");
    }
  }

  private static boolean isLoad(MatlabRow row) {
    return row.or("PMIN", 0) < 0 && row.limit("PMAX") == 0;
  }

  private void substation(MatlabRow row, Bus bus) {
    if (!(row.number("VG") >= 0.5 && row.number("VG") <= 1.5)) {
      throw row.refuse(
          "VG", "of the generator at bus " + bus.id + " is not between 0.5 and 1.5 pu");
    }
    String id = "substation-" + bus.id;
    // Files that are meant for a power flow alone often leave PMAX at 0.
    double kw = row.limit("PMAX") > 0 ? 1000 * row.limit("PMAX") : Link.UNRATED;
    draft.add(
        new Infeed(
                id, bus, Math.hypot(kw, 1000 * row.limit("QMAX")), row.number("VG"), row.origin())
            .withMaxKw(kw));
    if (row.or("PMIN", 0) > 0) {
      notes.minor(
          row.origin(),
          id,
          "PMIN is dropped, as load can be lost",
          "Check that these sources can be turned down");
    }
  }

  /** A row that can only draw power is a load, whether or not MATPOWER may dispatch it. */
  private void generator(MatlabRow row, Bus bus) {
    String id = "gen-" + (row.index() + 1);
    double kw = 1000 * row.number("PG");
    if (isLoad(row) || (kw < 0 && row.limit("PMAX") <= 0)) {
      bus.draw(-kw, -1000 * row.number("QG"));
      notes.list(
          row.origin(),
          id,
          "dispatchable loads, and generators that only draw power, are fixed at their PG and QG",
          "Set the nodes' kw if demand differs");
      return;
    }
    boolean holdsVoltage = requireNonNull(busRows.get(bus.id)).number("BUS_TYPE") == PV;
    double most = 1000 * row.limit("PMAX");
    double rated = most > 0 && most < UNRATED_KW ? most : kw;
    draft.sources.output(id, bus, kw, 1000 * row.number("QG"));
    draft.sources.generator(
        id, bus, rated, Math.hypot(rated, 1000 * row.limit("QMAX")), holdsVoltage, row.origin());
    if (holdsVoltage) {
      draft.sources.holdsNoVoltage(id, row.origin());
    }
    if (row.or("PMIN", 0) != 0 || row.or("PC1", 0) != row.or("PC2", 0)) {
      notes.minor(
          row.origin(),
          id,
          "minimum outputs and capability curves are dropped",
          "Set the generators' minKw and maxKvar");
    }
  }

  /** As in MATPOWER: the reference buses that have a generator, or else the first PV bus. */
  private Set<String> sources(List<MatlabRow> running) {
    Set<String> generating =
        running.stream().map(row -> row.id("GEN_BUS")).collect(toImmutableSet());
    Set<String> sources = new HashSet<>();
    busRows.forEach(
        (id, row) -> {
          if (row.number("BUS_TYPE") == REFERENCE && generating.contains(id)) {
            sources.add(id);
          } else if (row.number("BUS_TYPE") == REFERENCE) {
            notes.list(
                row.origin(),
                id,
                "reference buses with no generator in service get no substation",
                "Give them a generator if they feed the network");
          }
        });
    busRows.forEach(
        (id, row) -> {
          if (sources.isEmpty() && row.number("BUS_TYPE") == PV && generating.contains(id)) {
            sources.add(id);
            notes.warn(
                row.origin(),
                "no reference bus is in service, so bus " + id + " is taken as the substation",
                "Give the right bus type 3");
          }
        });
    return sources;
  }
}
