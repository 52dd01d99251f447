package org.ienr.importers.internal.matpower;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
    reader.rows("bus", MatpowerColumns.BUS).forEach(reader::bus);
    double baseMva = script.positive("baseMVA").orElseThrow(() -> reader.missing("baseMVA"));
    reader.rows("branch", MatpowerColumns.BRANCH).forEach(row -> reader.branch(row, baseMva));
    reader.generators();
    for (MatlabScript.Field table : script.tables()) {
      if (!Set.of("bus", "branch", "gen").contains(table.name())) {
        notes.unused(table.origin(), "mpc." + table.name());
      }
    }
    return reader.draft;
  }

  private List<MatlabRow> rows(String table, List<String> columns) {
    return MatlabRow.all(script.field(table).orElseThrow(() -> missing(table)), columns);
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
          bus, 1000 * row.number("GS"), -1000 * row.number("BS"), "bus " + id, row.origin());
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
    if (row.number("BR_B") != 0) {
      draft.charging(id, row.origin());
    }
    if (row.number("SHIFT") != 0) {
      draft.offNominal(id, row.origin());
    }
    draft.add(
        new Link(
            id,
            from.get(),
            to.get(),
            new Impedance(row.number("BR_R"), row.number("BR_X")).times(1 / baseMva),
            row.limit("RATE_A") > 0 ? 1000 * row.limit("RATE_A") : Link.UNRATED,
            Link.state(false, row.number("BR_STATUS") <= 0),
            row.origin()),
        row.number("TAP") == 0 ? 1 : 1 / row.number("TAP"));
  }

  private void generators() {
    List<MatlabRow> running = new ArrayList<>();
    for (MatlabRow row : rows("gen", MatpowerColumns.GEN)) {
      if (busAt(row, "GEN_BUS").isPresent() && row.number("GEN_STATUS") > 0) {
        running.add(row);
      } else {
        notes.outOfService(row.origin(), "the generator at bus " + row.id("GEN_BUS"));
      }
    }
    Set<String> sources = sources(running);
    for (MatlabRow row : running) {
      Bus bus = busAt(row, "GEN_BUS").orElseThrow();
      if (sources.contains(bus.id)) {
        double kva = 1000 * Math.hypot(row.limit("PMAX"), row.limit("QMAX"));
        draft.add(new Infeed("substation-" + bus.id, bus, kva, row.number("VG"), row.origin()));
      } else {
        draft.generate(
            bus, 1000 * row.number("PG"), 1000 * row.number("QG"), "bus " + bus.id, row.origin());
      }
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
