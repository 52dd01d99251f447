package org.ienr.importers;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.ienr.cases.Case;
import org.ienr.cases.Fault;
import org.ienr.cases.FuelSystem;
import org.ienr.cases.GasSystem;
import org.ienr.cases.Horizon;
import org.ienr.cases.InvalidCaseException;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.Substation;
import org.ienr.importers.internal.Notes;
import org.ienr.importers.internal.Origin;
import org.ienr.importers.internal.PowerDraft;
import org.ienr.importers.internal.matgas.MatgasReader;
import org.ienr.importers.internal.matlab.MatlabScript;
import org.ienr.importers.internal.matpower.MatpowerReader;
import org.ienr.importers.internal.opendss.DssReader;
import org.ienr.importers.internal.opendss.DssScript;
import org.ienr.importers.internal.pandapipes.PandapipesReader;
import org.ienr.importers.internal.pandapower.PandapowerReader;
import org.ienr.importers.internal.pandas.PandasNet;
import org.ienr.io.ForeignFiles;
import org.jspecify.annotations.Nullable;

/**
 * Imports MATPOWER, OpenDSS, pandapower, pandapipes and matgas files. Their contents tell their
 * format.
 */
public final class NetworkFiles {
  private static final Horizon ONE_DAY = Horizon.of(24, 1);

  private final Notes notes = new Notes();
  private final DssScript script = new DssScript(notes);
  private final List<Path> coordinates = new ArrayList<>();
  private @Nullable PowerDraft power;
  private @Nullable GasFile gas;
  private @Nullable Origin openDss;

  /** A gas network is read once there is a power node for its compressors. */
  private record GasFile(Origin origin, Function<String, GasSystem> reader) {}

  private NetworkFiles() {}

  /**
   * Reads a power network, a gas network or one of each. Several OpenDSS files run in the order
   * given, and may come with files of bus coordinates.
   *
   * @throws InvalidFileException naming the line, if a file cannot be read or understood
   * @throws IllegalArgumentException if no file is given
   */
  public static ImportedCase read(Path... files) {
    checkArgument(files.length > 0, "Give at least one network file");
    NetworkFiles reader = new NetworkFiles();
    for (Path file : files) {
      reader.add(file);
    }
    return reader.finish(new Origin(files[0], 0));
  }

  private void add(Path file) {
    Origin whole = new Origin(file, 0);
    Format.refuseBinary(file);
    String text = notes.read(file);
    switch (Format.of(file, text)) {
      case MATLAB -> {
        MatlabScript matlab = MatlabScript.run(file, text);
        if (matlab.field("junction").isEmpty()) {
          requireNoPower(whole, openDss != null);
          power = MatpowerReader.read(matlab, notes);
        } else {
          addGas(whole, node -> MatgasReader.read(matlab, node, notes));
        }
      }
      case PANDAS -> {
        PandasNet net = PandasNet.parse(file, text);
        if (net.isPipes()) {
          addGas(whole, node -> PandapipesReader.read(net, node, notes));
        } else {
          requireNoPower(whole, openDss != null);
          power = PandapowerReader.read(net, notes);
        }
      }
      case OPENDSS -> {
        requireNoPower(whole, false);
        script.run(file, text);
        openDss = requireNonNullElse(openDss, whole);
      }
      case COORDINATES -> coordinates.add(file);
    }
  }

  private void addGas(Origin file, Function<String, GasSystem> reader) {
    if (gas != null) {
      throw file.refuse("this is a second gas network", "Import one at a time");
    }
    gas = new GasFile(file, reader);
  }

  private void requireNoPower(Origin file, boolean taken) {
    if (taken || power != null) {
      throw file.refuse(
          "this is a second power network", "Give one power network, one gas network or both");
    }
  }

  private ImportedCase finish(Origin first) {
    if (openDss != null) {
      coordinates.forEach(script.positions::read);
      power = DssReader.read(script, openDss, notes);
    } else if (!coordinates.isEmpty()) {
      throw new Origin(coordinates.get(0), 0)
          .refuse("this holds only bus coordinates", "Give it with its OpenDSS master file");
    }
    List<String> names = new ArrayList<>();
    PowerSystem system;
    if (power == null) {
      system = standIn(first);
    } else {
      system = power.build();
      names.add(power.name);
    }
    Case.Builder builder = Case.builder(ONE_DAY, system);
    if (power != null) {
      builder.fuel(FuelSystem.builder().tanks(power.sources.tanks()).build());
    }
    if (gas != null) {
      builder.gas(gas.reader().apply(system.substations().get(0).node()));
      names.add(gas.origin().stem());
    }
    Function<Fault, Origin> source =
        fault ->
            gas != null && (power == null || fault.path().toString().startsWith("gas"))
                ? gas.origin()
                : power == null ? first : power.origin;
    try {
      Case network = builder.name(String.join(" and ", names)).build();
      for (Fault slip : network.warnings()) {
        notes.warn(source.apply(slip), slip);
      }
      return new ImportedCase(network, notes.all());
    } catch (InvalidCaseException e) {
      throw ForeignFiles.refusal(
          e.faults().stream().map(fault -> source.apply(fault).locate(fault)).toList());
    }
  }

  private PowerSystem standIn(Origin gasFile) {
    notes.warn(
        gasFile,
        "a case needs a power network, so it has the one node \"grid\", with a substation and no load",
        "Import a power file with this one to plan both");
    return PowerSystem.builder(11, 0.95, 1.05)
        .add(PowerNode.of("grid"))
        .add(Substation.of("substation-grid", "grid", 100_000))
        .build();
  }
}
