package org.ienr.io;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.ienr.cases.Case;
import org.ienr.cases.Fault;
import org.ienr.cases.InvalidCaseException;
import org.ienr.cases.KeyPath;
import org.ienr.cases.News;

/**
 * Reads the news that a plan is made again for, from JSON or YAML. Every key is optional, and lists
 * may also stand where a case has them, as in {@code repair.damage}. A CSV file is a table of
 * damage.
 */
public final class NewsFiles {
  private NewsFiles() {}

  /**
   * Reads news, and drops any warnings. Whether it fits a case is not checked.
   *
   * @throws InvalidFileException with all faults, if the file is missing, unreadable or invalid
   */
  public static News read(Path file) {
    Report report = new Report(file, warning -> {});
    return NewsFormat.read(file, new Tables(new NamedFiles(report), report), report);
  }

  /**
   * Reads news that {@link News#applyTo} accepts for a case and a step, and drops any warnings.
   *
   * @throws InvalidFileException with all faults, if the file cannot be read or does not fit
   * @throws IllegalArgumentException if the step is outside the horizon
   */
  public static News read(Path file, Case known, int step) {
    return read(file, known, step, warning -> {});
  }

  /**
   * Reads as {@link #read(Path, Case, int)} does, and hands over warnings about how the file was
   * read and the {@link Case#warnings()} that the news gives rise to.
   */
  public static News read(Path file, Case known, int step, Consumer<FileFault> warnings) {
    Report report = new Report(file, warnings);
    Tables tables = new Tables(new NamedFiles(report), report);
    News news = NewsFormat.read(file, tables, report);
    tables.checkAgainst(known.horizon());
    try {
      Case after = news.applyTo(known, step);
      Set<Fault> old = Set.copyOf(known.warnings());
      after.warnings().stream()
          .filter(warning -> !old.contains(warning))
          .forEach(warning -> report.warn(inNews(warning, news, known, after)));
    } catch (InvalidCaseException e) {
      e.faults().forEach(fault -> report.checked(amongRoutes(fault, known)));
      throw report.exception();
    }
    return news;
  }

  /** Moves what is said of the changed case's damage or travel to the news that caused it. */
  private static Fault inNews(Fault fault, News news, Case known, Case after) {
    List<Object> path = fault.path().segments();
    if (path.size() > 2 && path.get(1).equals("damage") && path.get(2) instanceof Integer index) {
      String asset = after.repair().damage().get(index).asset();
      int position = Iterables.indexOf(news.damage(), report -> report.asset().equals(asset));
      return position < 0 ? fault : moved(fault, "damage", position);
    }
    return amongRoutes(fault, known);
  }

  /** The routes of news follow those of the case. */
  private static Fault amongRoutes(Fault fault, Case known) {
    List<Object> path = fault.path().segments();
    if (path.equals(List.of("travel"))) {
      return new Fault(KeyPath.of("routes"), fault.problem(), "Add that route");
    }
    int before = known.travel().routes().size();
    return path.size() > 2
            && path.get(0).equals("travel")
            && path.get(2) instanceof Integer index
            && index >= before
        ? moved(fault, "routes", index - before)
        : fault;
  }

  private static Fault moved(Fault fault, String list, int position) {
    List<Object> path = fault.path().segments();
    return new Fault(
        new KeyPath(
            ImmutableList.builder()
                .add(list, position)
                .addAll(path.subList(3, path.size()))
                .build()),
        fault.problem(),
        fault.remedy());
  }
}
