package org.ienr.importers;

import com.google.common.base.Ascii;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.ienr.importers.internal.Origin;
import org.ienr.importers.internal.opendss.DssPositions;

/**
 * The kinds of file that can be imported. MATPOWER and matgas files share MATLAB's syntax, and
 * pandapower and pandapipes files the tables of pandas.
 */
enum Format {
  MATLAB,
  OPENDSS,
  PANDAS,
  COORDINATES;

  private static final Pattern MATLAB_LINE =
      Pattern.compile("(?m)^[ \\t]*+(function\\b|(mpc|mgc)\\.\\w++[ \\t]*+=)");
  private static final Pattern OPENDSS_LINE =
      Pattern.compile("(?im)^[ \\t]*+(new|redirect|compile)[ \\t]");

  static Format of(Path file, String text) {
    String ending = ending(file);
    if (text.isBlank()) {
      throw new Origin(file, 0).refuse("the file is empty", "Check that it is the right file");
    } else if (ending.equals("json") || text.stripLeading().startsWith("{")) {
      return PANDAS;
    } else if (ending.equals("m") || MATLAB_LINE.matcher(text).find()) {
      return MATLAB;
    } else if (OPENDSS_LINE.matcher(text).find()) {
      return OPENDSS;
    } else if (text.lines().anyMatch(DssPositions::isRow)) {
      return COORDINATES;
    } else if (ending.equals("dss")) {
      return OPENDSS;
    }
    throw new Origin(file, 0)
        .refuse(
            "the format is not known",
            "Give a MATPOWER or matgas .m file, an OpenDSS master file, or pandapower or pandapipes JSON");
  }

  /** Refuses the other forms in which the same tools save a network. */
  static void refuseBinary(Path file) {
    String remedy =
        switch (ending(file)) {
          case "mat" -> "Save it as a .m file, with MATPOWER's savecase";
          case "p", "pkl", "xlsx", "db", "sqlite" ->
              "Save it with pandapower's or pandapipes' to_json";
          case "zip", "gz" -> "Unpack it, and name the network's main file";
          default -> "";
        };
    if (!remedy.isEmpty()) {
      throw new Origin(file, 0).refuse("this is not a text file", remedy);
    }
  }

  private static String ending(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.contains(".") ? Ascii.toLowerCase(name.substring(name.lastIndexOf('.') + 1)) : "";
  }
}
