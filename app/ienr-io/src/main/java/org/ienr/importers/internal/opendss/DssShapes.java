package org.ienr.importers.internal.opendss;

import static org.ienr.cases.internal.UserText.quote;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ienr.importers.internal.Origin;

/** The peaks of load shapes in actual kW, which OpenDSS gives to the loads that name them. */
final class DssShapes {
  private static final long MOST_BYTES = 64L << 20;

  private final DssScript script;
  private final Map<List<DssSetting>, Optional<Peak>> peaks = new HashMap<>();

  /** The kvar are those at the time of the most kW. */
  record Peak(double kw, double kvar) {}

  DssShapes(DssScript script) {
    this.script = script;
  }

  /** Returns nothing for a shape of multipliers, whose files are then not read. */
  Optional<Peak> actualPeak(DssSetting reference) {
    return reference.named().stream()
        .findFirst()
        .flatMap(shape -> peaks.computeIfAbsent(shape, this::peak));
  }

  private Optional<Peak> peak(List<DssSetting> shape) {
    // Normalising makes multipliers of it.
    Optional<DssSetting> actual =
        shape.stream()
            .filter(each -> each.is("useactual") || normalises(each))
            .reduce((earlier, later) -> later)
            .filter(last -> !normalises(last) && last.yes());
    if (actual.isEmpty()) {
      return Optional.empty();
    }
    int points = Integer.MAX_VALUE;
    int timeColumns = 0;
    double[] kw = {};
    double[] kvar = {};
    for (DssSetting setting : shape) {
      switch (setting.name()) {
        case "npts" -> points = setting.count(Integer.MAX_VALUE);
        case "interval", "sinterval", "minterval" -> timeColumns = setting.number() == 0 ? 1 : 0;
        case "mult", "pmult" -> kw = array(setting);
        case "qmult" -> kvar = array(setting);
        case "csvfile" -> kw = column(setting, timeColumns, false);
        case "pqcsvfile" -> {
          kw = column(setting, timeColumns, false);
          kvar = column(setting, timeColumns + 1, false);
        }
        case "sngfile", "dblfile" -> kw = packed(setting, timeColumns + 1);
        case "action" -> {
          if (normalises(setting)) {
            throw setting.refuse("makes multipliers of a shape that is in actual kW");
          }
        }
        default -> {}
      }
    }
    if (kw.length == 0) {
      throw actual.get().origin().refuse("this load shape has no values", "Give its mult");
    }
    int top = 0;
    for (int i = 1; i < Math.min(points, kw.length); i++) {
      top = Math.abs(kw[i]) > Math.abs(kw[top]) ? i : top;
    }
    return Optional.of(
        new Peak(
            DssElement.last(shape, "pmult", "mult", "pmax")
                .filter(last -> last.name().equals("pmax"))
                .map(DssSetting::number)
                .orElse(kw[top]),
            DssElement.last(shape, "qmax")
                .map(DssSetting::number)
                .orElse(top < kvar.length ? kvar[top] : 0)));
  }

  private static boolean normalises(DssSetting setting) {
    return setting.is("action") && setting.lower().startsWith("n");
  }

  /** Returns the values in brackets, or those of {@code (file=kw.csv col=2 header=yes)}. */
  private double[] array(DssSetting setting) {
    if (!setting.value().contains("=")) {
      return setting.numbers();
    }
    List<DssSetting> parts = DssLexer.split(setting.value(), setting.origin());
    int column = 0;
    boolean header = false;
    for (DssSetting part : parts.subList(1, parts.size())) {
      if (part.name().startsWith("c")) {
        column = part.count(10_000) - 1;
      } else if (part.name().startsWith("h")) {
        header = part.yes();
      } else {
        throw part.refuse("is not a column or a header");
      }
    }
    DssSetting file = parts.get(0);
    return file.name().equals("file") ? column(file, column, header) : packed(file, 1);
  }

  private double[] column(DssSetting name, int column, boolean header) {
    Path file = find(name);
    List<String> rows = script.read(file, name.origin()).lines().toList();
    DoubleStream.Builder values = DoubleStream.builder();
    for (int row = header ? 1 : 0; row < rows.size(); row++) {
      DssSetting text =
          new DssSetting("", rows.get(row), false, new Origin(file, row + 1), List.of());
      List<DssSetting> cells = text.items();
      if (cells.size() > column) {
        values.add(cells.get(column).number());
      } else if (!cells.isEmpty()) {
        throw text.refuse("has no column " + (column + 1));
      }
    }
    return values.build().toArray();
  }

  /** Returns the last of each {@code stride} numbers of a binary file. */
  private double[] packed(DssSetting name, int stride) {
    Path file = find(name);
    int width = name.name().startsWith("s") ? Float.BYTES : Double.BYTES;
    try {
      if (Files.size(file) > MOST_BYTES) {
        throw name.refuse("is larger than 64 MB");
      }
      ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
      script.count(bytes.limit(), name.origin());
      double[] values =
          IntStream.rangeClosed(1, bytes.limit() / (width * stride))
              .map(i -> (i * stride - 1) * width)
              .mapToDouble(at -> width == Float.BYTES ? bytes.getFloat(at) : bytes.getDouble(at))
              .toArray();
      if (!Arrays.stream(values).allMatch(Double::isFinite)) {
        throw name.refuse("does not hold numbers of " + width + " bytes");
      }
      return values;
    } catch (IOException e) {
      throw name.origin().refuse(quote(name.value()) + " cannot be read", "Check its permissions");
    }
  }

  private Path find(DssSetting name) {
    return DssFiles.find(DssFiles.folderOf(name.origin().file()), name.value())
        .filter(Files::isRegularFile)
        .or(() -> script.find(name))
        .orElseThrow(
            () ->
                name.origin()
                    .refuse(
                        "the file " + quote(name.value()) + ", which sizes a load, is not found",
                        "Copy the circuit's whole folder, or mend the path"));
  }
}
