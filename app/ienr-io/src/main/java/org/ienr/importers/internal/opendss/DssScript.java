package org.ienr.importers.internal.opendss;

import static java.util.Objects.requireNonNullElse;
import static org.ienr.cases.internal.UserText.quote;

import com.google.common.base.Splitter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ienr.importers.internal.Notes;
import org.ienr.importers.internal.Origin;
import org.jspecify.annotations.Nullable;

/**
 * Runs the commands of OpenDSS scripts that define a circuit, and passes over those that study it.
 */
public final class DssScript {
  private static final int MOST_DEPTH = 40;
  private static final int MOST_FILES = 10_000;
  private static final long MOST_CHARACTERS = 128L << 20;

  final DssCircuit circuit = new DssCircuit();
  public final DssPositions positions;

  private final Notes notes;
  private final Deque<Path> running = new ArrayDeque<>();
  private final DssVariables variables = new DssVariables(circuit);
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
        command(variables.substitute(settings.get(0)), settings.subList(1, settings.size()));
      }
    }
    if (comment != null) {
      notes.warn(comment, "this comment runs to the end of the file", "Check that it should");
    }
    running.pop();
  }

  private void command(DssSetting first, List<DssSetting> typed) {
    Origin at = first.origin();
    List<DssSetting> rest = typed.stream().map(variables::substitute).toList();
    if (!first.name().isEmpty()) {
      assign(first, rest);
      return;
    }
    DssProperty known =
        DssProperty.complete(first.lower(), DssVocabulary.COMMANDS)
            .orElseThrow(
                () ->
                    at.refuse(
                        quote(first.value()) + " is not an OpenDSS command",
                        "Start a comment with ! and a continued line with ~"));
    String command = known.name();
    if (known.use() == DssProperty.Use.REFUSED) {
      throw at.refuse(
          "the command " + quote(command) + " changes the circuit and cannot be run here",
          "Import the files that Save Circuit writes in OpenDSS");
    } else if (known.use() == DssProperty.Use.WARNED) {
      notes.serious(
          at,
          command,
          "these commands may change loads or files, and are not run",
          "Import the files that Save Circuit writes in OpenDSS after them");
    }
    switch (command) {
      case "new" -> circuit.edit(create(target(rest, at)), rest.subList(1, rest.size()));
      case "edit" -> circuit.edit(select(target(rest, at)), rest.subList(1, rest.size()));
      case "more", "m" -> circuit.edit(active(at), rest);
      case "select" -> select(target(rest, at));
      case "batchedit" -> editAll(target(rest, at), rest.subList(1, rest.size()));
      case "enable", "disable" -> enable(target(rest, at), command.equals("enable"));
      case "open", "close" -> operate(select(target(rest, at)), rest, command.equals("open"));
      case "redirect", "compile" -> redirect(target(rest, at), command.equals("compile"));
      case "buscoords", "latlongcoords" -> coordinates(target(rest, at), command.startsWith("l"));
      case "setbusxy" ->
          positions.put(
              argument(rest, 0, "bus").orElse(first).value(),
              argument(rest, 1, "x").orElse(first).number(),
              argument(rest, 2, "y").orElse(first).number());
      case "setkvbase" ->
          circuit.options.setBase(target(rest, at).value(), argument(rest, 1, "kv").orElse(first));
      case "setloadandgenkv" -> circuit.options.loadsFitBuses = true;
      case "set" -> options(rest);
      case "solve" -> {
        options(rest);
        circuit.controls.solved(at);
      }
      case "cd" -> changeFolder(target(rest, at));
      case "var" -> typed.forEach(variables::define);
      case "clear", "clearall" -> {
        circuit.clear();
        variables.clear();
        active = null;
      }
      default -> {}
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
    active = circuit.add(kind, parts.get(1), target.origin());
    return active;
  }

  private void editAll(DssSetting pattern, List<DssSetting> settings) {
    if (settings.stream().anyMatch(each -> each.name().isEmpty() && each.lower().equals("where"))) {
      throw pattern.origin().refuse("a where clause cannot be run here", "Select by name");
    }
    for (DssElement element : DssPattern.select(circuit, pattern)) {
      circuit.edit(element, settings);
      active = element;
    }
  }

  private void enable(DssSetting target, boolean on) {
    List<DssSetting> enabled = List.of(target.as("enabled", on ? "yes" : "no"));
    if (target.value().endsWith(".*")) {
      editAll(target.as("", target.value().replace("*", "")), enabled);
    } else {
      circuit.edit(select(target), enabled);
    }
  }

  private static void operate(DssElement element, List<DssSetting> rest, boolean open) {
    element.operate(
        argument(rest, 1, "terminal").filter(t -> t.number() != 0).map(t -> t.count(9)).orElse(1),
        argument(rest, 2, "conductor")
            .filter(each -> each.number() != 0)
            .map(each -> each.count(DssConductors.MOST))
            .orElse(0),
        open);
  }

  private void options(List<DssSetting> settings) {
    List<DssProperty> known = DssVocabulary.OPTIONS;
    int position = -1;
    for (DssSetting setting : settings) {
      position =
          setting.name().isEmpty()
              ? position + 1
              : DssProperty.complete(setting.name(), known).map(known::indexOf).orElse(-1);
      if (position < 0 || position >= known.size()) {
        notes.serious(
            setting.origin(),
            setting.name() + "=" + setting.value(),
            "these options are not known, and have no effect",
            "Check their spelling");
      } else if (!setting.value().isEmpty()) {
        option(setting.as(known.get(position).name(), setting.value()));
      }
    }
  }

  private void option(DssSetting option) {
    switch (option.name()) {
      case "element", "object" -> select(option);
      case "datapath" -> changeFolder(option);
      case "allocationfactors", "cfactors" ->
          editAll(
              option.as("", "load."),
              List.of(option.as(option.name().replaceFirst("s$", ""), option.value())));
      default -> circuit.options.set(option);
    }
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

  Optional<Path> find(DssSetting name) {
    return DssFiles.find(folder, name.value())
        .filter(Files::isRegularFile)
        .or(() -> DssFiles.find(folder, name.value() + ".dss").filter(Files::isRegularFile));
  }

  String read(Path file, Origin at) {
    String text = notes.read(file);
    count(text.length(), at);
    return text;
  }

  /** Counts one more file against the limits. */
  void count(int characters, Origin at) {
    charactersRead += characters;
    if (++filesRead > MOST_FILES || charactersRead > MOST_CHARACTERS) {
      throw at.refuse(
          "the script reads more than 10,000 files or 128 MB", "Import one feeder at a time");
    }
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
