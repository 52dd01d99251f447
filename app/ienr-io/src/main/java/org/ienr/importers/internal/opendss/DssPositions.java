package org.ienr.importers.internal.opendss;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.ienr.importers.internal.Bus;
import org.ienr.importers.internal.Notes;
import org.ienr.importers.internal.Origin;
import org.ienr.io.InvalidFileException;

/** The coordinates of OpenDSS buses. They only serve drawing, so no fault in them is fatal. */
public final class DssPositions {
  private static final Pattern USUAL_NAME = Pattern.compile("(?i).*bus_?(coords?|xy).*");

  private static final Splitter CELLS =
      Splitter.on(CharMatcher.anyOf(" \t,;\"")).omitEmptyStrings();

  private final Notes notes;
  private final Map<String, List<Double>> byBus = new HashMap<>();
  private boolean given;

  DssPositions(Notes notes) {
    this.notes = notes;
  }

  private static List<String> cells(String row) {
    return CELLS.splitToList(row.replaceFirst("(!|//).*", ""));
  }

  /** A remark may follow the bus, x and y, but no number: that could be a decimal comma. */
  public static boolean isRow(String row) {
    List<String> parts = cells(row);
    return parts.stream().skip(1).takeWhile(DssSetting::isNumber).count() == 2;
  }

  public void read(Path file) {
    read(file, notes.read(file), false);
  }

  void read(Path file, String text, boolean latitudeFirst) {
    given = true;
    int line = 0;
    for (String row : text.lines().toList()) {
      line++;
      List<String> parts = cells(row);
      if (isRow(row)) {
        double first = Double.parseDouble(parts.get(1));
        double second = Double.parseDouble(parts.get(2));
        put(parts.get(0), latitudeFirst ? second : first, latitudeFirst ? first : second);
      } else if (!parts.isEmpty()) {
        notes.minor(
            new Origin(file, line),
            "line " + line,
            "rows of coordinates that are not a bus, x and y are skipped",
            "Mend them to draw those buses in place");
      }
    }
  }

  void put(String bus, double x, double y) {
    given = true;
    byBus.put(bus.toLowerCase(Locale.ROOT), List.of(x, y));
  }

  /** A master file often leaves its coordinates to the script that runs it. */
  void lookBeside(Origin master) {
    List<Path> found =
        DssFiles.list(DssFiles.folderOf(master.file())).stream()
            .filter(file -> USUAL_NAME.matcher(String.valueOf(file.getFileName())).matches())
            .filter(Files::isRegularFile)
            .toList();
    if (given || found.size() != 1) {
      return;
    }
    String outcome = "are taken from ";
    try {
      read(found.get(0));
    } catch (InvalidFileException e) {
      outcome = "could not be read from ";
    }
    notes.warn(
        master,
        "the script names no coordinates, and they " + outcome + found.get(0).getFileName(),
        "To use others, give their file after this one");
  }

  void place(Bus bus, String site) {
    List<Double> position = byBus.get(site.toLowerCase(Locale.ROOT));
    if (position != null) {
      bus.x = position.get(0);
      bus.y = position.get(1);
    } else if (!byBus.isEmpty()) {
      notes.minor(
          bus.origin,
          site,
          "these buses have no coordinates",
          "Add them to the file of coordinates to draw them in place");
    }
  }
}
