package org.ienr.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ienr.cases.Fault;
import org.ienr.cases.KeyPath;

/** Collects the faults of one file, and of those that it names. */
final class Report {
  private final Places places;
  private final Consumer<FileFault> warnings;
  private final List<FileFault> faults;
  private final Set<List<Object>> unreadable = new HashSet<>();

  Report(Path file, Consumer<FileFault> warnings) {
    this(file, warnings, new ArrayList<>());
  }

  private Report(Path file, Consumer<FileFault> warnings, List<FileFault> faults) {
    this.places = new Places(file);
    this.warnings = warnings;
    this.faults = faults;
  }

  /** Returns a report that counts lines in another file, and adds its faults to these. */
  Report about(Path file) {
    return new Report(file, warnings, faults);
  }

  Places places() {
    return places;
  }

  void fault(int line, KeyPath path, String problem, String remedy) {
    add(places.locate(line, new Fault(path, problem, remedy)));
  }

  /**
   * Reports a value that is replaced by a stand-in, which the later checks must not complain of.
   */
  void unreadable(int line, KeyPath path, String problem, String remedy) {
    unreadable.add(path.segments());
    fault(line, path, problem, remedy);
  }

  /** Reports what the checks of a case found. */
  void checked(Fault fault) {
    List<Object> segments = fault.path().segments();
    if (IntStream.rangeClosed(0, segments.size())
        .noneMatch(length -> unreadable.contains(segments.subList(0, length)))) {
      add(places.locate(places.lineOf(fault.path()), fault));
    }
  }

  void warn(Fault fault) {
    warn(places.lineOf(fault.path()), fault);
  }

  void warn(int line, Fault fault) {
    warnings.accept(places.locate(line, fault));
  }

  /** Returns the exception for a fault after which nothing more can be read. */
  InvalidFileException fatal(int line, KeyPath path, String problem, String remedy) {
    fault(line, path, problem, remedy);
    return exception();
  }

  InvalidFileException fatal(int line, String problem, String remedy) {
    return fatal(line, KeyPath.ROOT, problem, remedy);
  }

  int count() {
    return faults.size();
  }

  void throwIfAny() {
    if (!faults.isEmpty()) {
      throw exception();
    }
  }

  InvalidFileException exception() {
    List<Path> files = faults.stream().map(FileFault::file).distinct().toList();
    faults.sort(
        Comparator.comparing((FileFault fault) -> fault.line().isEmpty())
            .thenComparingInt(fault -> fault.line().isEmpty() ? 0 : files.indexOf(fault.file()))
            .thenComparingInt(fault -> fault.line().orElse(0)));
    return new InvalidFileException(faults);
  }

  private void add(FileFault fault) {
    if (faults.size() == Fault.MOST_REPORTED) {
      faults.add(places.locate(0, Fault.tooMany()));
      throw exception();
    }
    faults.add(fault);
  }
}
