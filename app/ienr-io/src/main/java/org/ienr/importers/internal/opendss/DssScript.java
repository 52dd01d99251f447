package org.ienr.importers.internal.opendss;

import static java.util.Objects.requireNonNullElse;
import static org.ienr.cases.internal.UserText.quote;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ienr.importers.internal.Notes;
import org.ienr.importers.internal.Origin;
import org.ienr.importers.internal.matlab.MatpowerColumns;
import org.jspecify.annotations.Nullable;

/**
 * Runs the commands of OpenDSS scripts that define a circuit, and passes over those that study it.
 */
public final class DssScript {
  private static final int MOST_DEPTH = 40;
  private static final int MOST_FILES = 10_000;
  private static final long MOST_CHARACTERS = 128L << 20;
  private static final ImmutableList<String> OPTIONS =
      MatpowerColumns.words(
          "year loadmodel loadmult genkw genpf basefrequency allocationfactors genmult defaultdaily datapath cfactors defaultbasefrequency");

  final DssCircuit circuit = new DssCircuit();
  public final DssPositions positions;
  double hertz = 60;

  private final Notes notes;
  private final Deque<Path> running = new ArrayDeque<>();
  private final Map<String, DssSetting> variables = new HashMap<>();
  private Path folder = Path.of("");
  private @Nullable DssElement active;
  private int filesRead;
  private long charactersRead;

  public DssScript(Notes notes) {
    this.notes = notes;
    positions = new DssPositions(notes);
  }

  public void run(Path file, String text) {
    running.push(DssFiles.identity(file));
    folder = DssFiles.folderOf(file);
    @Nullable Origin comment = null;
    int number = 0;
    for (String line : (Iterable<String>) text.lines()::iterator) {
      Origin at = new Origin(file, ++number);
      if (comment != null || line.stripLeading().startsWith("/*")) {
        comment = line.contains("*/") ? null : requireNonNullElse(comment, at);
        continue;
      }
      List<DssSetting> settings = DssLexer.split(line, at);
      if (!settings.isEmpty()) {
        command(settings.get(0), settings.stream().skip(1).map(this::substitute).toList());
      }
    }
    if (comment != null) {
      notes.warn(comment, "this comment runs to the end of the file", "Check that it should");
    }
    running.pop();
  }

  private DssSetting substitute(DssSetting setting) {
    if (!setting.value().startsWith("@")) {
      return setting;
    }
    // A variable may stand for a bus, with the nodes after it.
    String name = Splitter.on('.').limit(2).splitToList(setting.value()).get(0);
    DssSetting value = variables.get(name.toLowerCase(Locale.ROOT));
    if (value == null) {
      return setting;
    }
    String text = value.value() + setting.value().substring(name.length());
    circuit.spend(text.length(), setting.origin());
    return new DssSetting(setting.name(), text, value.quoted(), setting.origin(), List.of());
  }

  private void command(DssSetting first, List<DssSetting> rest) {
    Origin at = first.origin();
    if (!first.name().isEmpty()) {
      assign(substitute(first), rest);
      return;
    }
    String command =
        DssVocabulary.complete(first.lower(), DssVocabulary.COMMANDS)
            .orElseThrow(
                () ->
                    at.refuse(
                        quote(first.value()) + " is not an OpenDSS command",
                        "Start a comment with ! and a continued line with ~"));
    switch (command) {
      case "new" -> circuit.edit(create(target(rest, at)), rest.subList(1, rest.size()));
      case "edit" -> circuit.edit(select(target(rest, at)), rest.subList(1, rest.size()));
      case "more", "m" -> circuit.edit(active(at), rest);
      case "select" -> select(target(rest, at));
      case "batchedit" ->
          DssPattern.select(circuit, target(rest, at))
              .forEach(element -> circuit.edit(element, rest.subList(1, rest.size())));
      case "enable", "disable" -> enable(target(rest, at), command.equals("enable"));
      case "open", "close" -> operate(select(target(rest, at)), rest, command.equals("open"));
      case "redirect", "compile" -> redirect(target(rest, at), command.equals("compile"));
      case "buscoords", "latlongcoords" -> coordinates(target(rest, at), command.startsWith("l"));
      case "setbusxy" ->
          positions.put(
              argument(rest, 0, "bus").orElse(first).value(),
              argument(rest, 1, "x").orElse(first).number(),
              argument(rest, 2, "y").orElse(first).number());
      case "set", "solve" -> rest.forEach(this::option);
      case "cd" -> changeFolder(target(rest, at));
      case "var" -> rest.forEach(variable -> variables.put(variable.name(), variable));
      case "clear", "clearall" -> {
        circuit.clear();
        active = null;
      }
      case "allocateloads", "estimate" ->
          notes.warn(
              at,
              "loads are not allocated to the meters' readings, and keep their stated factors",
              "Import the circuit that OpenDSS saves after allocating");
      default -> {
        if (DssVocabulary.REFUSED_COMMANDS.contains(command)) {
          throw at.refuse(
              "the command " + quote(command) + " changes the circuit and cannot be run here",
              "Import the files that Save Circuit writes in OpenDSS");
        }
      }
    }
  }

  private static DssSetting target(List<DssSetting> rest, Origin at) {
    if (rest.isEmpty()) {
      throw at.refuse("the command names nothing", "Give its object or file");
    }
    return rest.get(0);
  }

  private static Optional<DssSetting> argument(List<DssSetting> rest, int position, String name) {
    return IntStream.range(0, rest.size())
        .filter(
            i ->
                rest.get(i).name().isEmpty()
                    ? i == position
                    : rest.get(i).name().startsWith(name.substring(0, 1)))
        .mapToObj(rest::get)
        .findFirst();
  }

  /** Runs {@code Line.L1.length=2}, or {@code length=2} for the object last named. */
  private void assign(DssSetting first, List<DssSetting> rest) {
    int dot = first.name().lastIndexOf('.');
    DssElement element =
        dot < 0 ? active(first.origin()) : select(first.as("", first.name().substring(0, dot)));
    List<DssSetting> settings = new ArrayList<>(rest);
    settings.add(0, first.as(first.name().substring(dot + 1), first.value()));
    circuit.edit(element, settings);
  }

  private DssElement active(Origin at) {
    if (active == null) {
      throw at.refuse("this line continues nothing", "Put it after a New or Edit command");
    }
    return active;
  }

  private DssElement select(DssSetting target) {
    String name = target.lower().startsWith("circuit.") ? "vsource.source" : target.value();
    active =
        circuit.get(
            name.contains(".") ? name : active(target.origin()).kind + "." + name, target.origin());
    return active;
  }

  private DssElement create(DssSetting target) {
    List<String> parts = Splitter.on('.').limit(2).splitToList(target.value());
    if (parts.size() < 2 || parts.get(1).isEmpty()) {
      throw target.refuse("is not a class and a name, such as Line.L1");
    }
    String kind = parts.get(0).toLowerCase(Locale.ROOT);
    if (kind.equals("circuit")) {
      if (!circuit.name.isEmpty()) {
        throw target.origin().refuse("this is a second circuit", "Import one, or Clear the first");
      }
      circuit.name = parts.get(1);
      active = circuit.add("vsource", "source", target.origin());
      active.settings.add(target.as("bus1", "sourcebus"));
      return active;
    }
    if (circuit.find(target.value()).isPresent()) {
      notes.list(
          target.origin(),
          target.value(),
          "objects that are defined twice are edited by the second definition, as in OpenDSS",
          "Rename one if two were meant");
    }
    active = circuit.add(kind, parts.get(1), target.origin());
    return active;
  }

  private void enable(DssSetting target, boolean on) {
    List<DssElement> elements =
        target.value().endsWith(".*")
            ? DssPattern.select(circuit, target.as("", target.value().replace("*", "")))
            : List.of(select(target));
    elements.forEach(
        element -> circuit.edit(element, List.of(target.as("enabled", on ? "yes" : "no"))));
  }

  private void operate(DssElement element, List<DssSetting> rest, boolean open) {
    int terminal = argument(rest, 1, "terminal").map(each -> each.count(9)).orElse(1);
    if (argument(rest, 2, "conductor").filter(each -> each.number() != 0).isPresent()) {
      notes.list(
          rest.get(0).origin(),
          element.id(),
          "opening or closing one conductor is taken to operate all phases of",
          "Check the state of their switches");
    }
    if (open) {
      element.openTerminals.add(terminal);
    } else {
      element.openTerminals.remove(terminal);
    }
  }

  private void option(DssSetting option) {
    switch (DssVocabulary.complete(option.name(), OPTIONS).orElse("")) {
      case "loadmult" -> circuit.loadMultiplier = option.number();
      case "genmult" -> circuit.generationMultiplier = option.number();
      case "basefrequency", "defaultbasefrequency" -> hertz = option.positive();
      case "datapath" -> changeFolder(option);
      case "allocationfactors" -> editLoads(option.as("allocationfactor", option.value()));
      case "cfactors" -> editLoads(option.as("cfactor", option.value()));
      case "year" ->
          notes.warn(option.origin(), "load growth is not applied", "Scale loads with a profile");
      default -> {}
    }
  }

  /** These options change a factor, but not how each load is sized. */
  private void editLoads(DssSetting factor) {
    circuit.spend(circuit.all().size(), factor.origin());
    circuit
        .all("load")
        .forEach(load -> load.settings.add(factor.as("all " + factor.name(), factor.value())));
  }

  private void changeFolder(DssSetting name) {
    Optional<Path> found = DssFiles.find(folder, name.value()).filter(Files::isDirectory);
    if (found.isEmpty()) {
      notes.warn(
          name.origin(),
          "a folder that the script changes to is not here, so files are sought beside the script",
          "Check that those are the right files");
    }
    folder = found.orElse(folder);
  }

  private Optional<Path> find(DssSetting name) {
    return DssFiles.find(folder, name.value())
        .filter(Files::isRegularFile)
        .or(() -> DssFiles.find(folder, name.value() + ".dss").filter(Files::isRegularFile));
  }

  private String read(Path file, Origin at) {
    String text = notes.read(file);
    charactersRead += text.length();
    if (++filesRead > MOST_FILES || charactersRead > MOST_CHARACTERS) {
      throw at.refuse(
          "the script reads more than 10,000 files or 128 MB", "Import one feeder at a time");
    }
    return text;
  }

  private void redirect(DssSetting name, boolean stays) {
    Origin at = name.origin();
    Path file =
        find(name)
            .orElseThrow(
                () ->
                    at.refuse(
                        "the file " + quote(name.value()) + " is not found",
                        "Copy the circuit's whole folder, or mend the path"));
    if (running.contains(DssFiles.identity(file))) {
      throw at.refuse(quote(name.value()) + " redirects to itself", "Remove a line of the cycle");
    } else if (running.size() > MOST_DEPTH) {
      throw at.refuse("redirects are nested more than 40 deep", "Redirect from the master file");
    }
    Path before = folder;
    run(file, read(file, at));
    folder = stays ? DssFiles.folderOf(file) : before;
  }

  private void coordinates(DssSetting name, boolean latitudeFirst) {
    find(name)
        .ifPresentOrElse(
            file -> positions.read(file, read(file, name.origin()), latitudeFirst),
            () ->
                notes.warn(
                    name.origin(),
                    "the coordinates in " + quote(name.value()) + " are not found",
                    "Copy the file here to draw the buses in place"));
  }
}
