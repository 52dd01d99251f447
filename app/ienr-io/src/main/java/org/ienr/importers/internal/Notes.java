package org.ienr.importers.internal;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ienr.cases.Fault;
import org.ienr.cases.KeyPath;
import org.ienr.io.FileFault;
import org.ienr.io.ForeignFiles;
import org.ienr.io.InvalidFileException;

/**
 * Collects warnings, and gives the most serious first. Those that differ only in their subject
 * become one, at the first's line.
 */
public final class Notes {
  private static final int MOST_NAMED = 8;

  private final Map<Object, Group> groups = new LinkedHashMap<>();

  private enum Gravity {
    SERIOUS,
    ASSUMED,
    MINOR
  }

  private record Group(Gravity gravity, FileFault first, Set<String> subjects) {
    FileFault summary() {
      if (subjects.isEmpty()) {
        return first;
      }
      String named = subjects.stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
      int more = subjects.size() - MOST_NAMED;
      Fault fault = first.fault();
      String problem = fault.problem() + ": " + named + (more > 0 ? " and " + more + " more" : "");
      return new FileFault(
          first.file(), first.line(), new Fault(fault.path(), problem, fault.remedy()));
    }
  }

  /** Returns the text of a file, with any warning about its encoding noted. */
  public String read(Path file) {
    try {
      return ForeignFiles.read(
          file, warning -> groups.put(warning, new Group(Gravity.ASSUMED, warning, Set.of())));
    } catch (InvalidFileException e) {
      // Only a fault of encoding has a line.
      return byteByByte(new Origin(file, e.faults().get(0).line().orElseThrow(() -> e)))
          .orElseThrow(() -> e);
    }
  }

  /** Comments come in any code page. One character a byte keeps different names different. */
  private Optional<String> byteByByte(Origin stray) {
    try {
      String text =
          Files.isRegularFile(stray.file()) ? Files.readString(stray.file(), ISO_8859_1) : "";
      if (text.isEmpty() || text.contains("\0")) {
        return Optional.empty();
      }
      list(
          stray,
          String.valueOf(stray.file().getFileName()),
          "text in an unknown encoding was read as Latin-1",
          "If names look wrong, save it as UTF-8");
      return Optional.of(text.replaceFirst("^\u00ef\u00bb\u00bf", ""));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  public void warn(Origin at, String problem, String remedy) {
    list(at, "", problem, remedy);
  }

  /** Notes a warning of the case's own checks, which come once for each asset. */
  public void warn(Origin at, Fault fault) {
    Fault plain = new Fault(KeyPath.ROOT, fault.problem(), fault.remedy());
    group(Gravity.SERIOUS, fault.remedy(), at.locate(plain))
        .subjects()
        .add(fault.path().toString());
  }

  /** Notes an assumption. The subject, unless empty, joins the list that follows the problem. */
  public void list(Origin at, String subject, String problem, String remedy) {
    note(Gravity.ASSUMED, at, subject, problem, remedy);
  }

  /** Notes what can make a plan wrong, or needs the user to act. */
  public void serious(Origin at, String subject, String problem, String remedy) {
    note(Gravity.SERIOUS, at, subject, problem, remedy);
  }

  /** Notes what changes little. */
  public void minor(Origin at, String subject, String problem, String remedy) {
    note(Gravity.MINOR, at, subject, problem, remedy);
  }

  private void note(Gravity gravity, Origin at, String subject, String problem, String remedy) {
    Group group = group(gravity, problem, at.locate(new Fault(KeyPath.ROOT, problem, remedy)));
    if (!subject.isEmpty()) {
      group.subjects().add(subject);
    }
  }

  public void outOfService(Origin at, String subject) {
    minor(at, subject, "left out, as out of service", "Put them in service to keep them");
  }

  public void unused(Origin at, String subject) {
    minor(
        at,
        subject,
        "these parts of " + at.stem() + " are not used",
        "Add by hand what a restoration needs of them, such as storage or load profiles");
  }

  public void unknown(Origin at, String subject) {
    list(
        at,
        subject,
        "these columns and settings of " + at.stem() + " are not known, and were not read",
        "Check that the result does not depend on them");
  }

  public void phaseShift(Origin at, String subject) {
    list(
        at,
        subject,
        "phase shifts are dropped",
        "They change the flow only round a loop, and plans run radially");
  }

  public void unsupported(Origin at, String subject) {
    serious(
        at,
        subject,
        "left out, as the import has no equivalent for them",
        "Add to the case by hand what a restoration can use");
  }

  private Group group(Gravity gravity, String key, FileFault first) {
    return groups.computeIfAbsent(key, unused -> new Group(gravity, first, new LinkedHashSet<>()));
  }

  public ImmutableList<FileFault> all() {
    return groups.values().stream()
        .sorted(Comparator.comparing(Group::gravity))
        .map(Group::summary)
        .collect(toImmutableList());
  }
}
