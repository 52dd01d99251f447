package org.ienr.report;

import com.google.common.annotations.Beta;
import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.ienr.cases.Case;
import org.ienr.cases.internal.UserText;
import org.ienr.io.internal.AtomicFiles;
import org.ienr.physics.internal.explained.Diagnosis;
import org.ienr.plan.Outcome;

/**
 * A report for a dispatcher: one HTML page that works offline and prints well, and CSV tables.
 *
 * <p>It shows each outcome as it is given, with that outcome's own violations, and audits nothing.
 * Instances are immutable and make each text once. The same outcomes always give the same text.
 */
public final class PlanReport {
  private final ImmutableList<Scene> scenes;
  private final Supplier<String> html;
  private final Supplier<ImmutableMap<String, String>> tables;

  private PlanReport(ImmutableList<Scene> scenes) {
    this.scenes = scenes;
    html = Suppliers.memoize(() -> Page.of(scenes));
    tables =
        Suppliers.memoize(
            () -> ImmutableMap.copyOf(Maps.transformValues(Tables.of(scenes), PlanReport::text)));
  }

  private static String text(AtomicFiles.Content table) {
    StringWriter out = new StringWriter();
    try {
      table.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  /** For the command, whose summary shares the replay and the reasons. Not part of the API. */
  @Beta
  public static PlanReport of(Diagnosis diagnosis) {
    return new PlanReport(ImmutableList.of(Scene.of("plan", diagnosis)));
  }

  /** Returns the report of one outcome, named {@code plan}. */
  public static PlanReport of(Case study, Outcome outcome) {
    return of("plan", study, outcome);
  }

  /**
   * Returns the report of one outcome, which others may {@linkplain #and join}.
   *
   * @param name what the page and the tables call it
   */
  public static PlanReport of(String name, Case study, Outcome outcome) {
    return new PlanReport(ImmutableList.of()).and(name, study, outcome);
  }

  /**
   * Returns this report with another outcome beside its own. The cases may differ.
   *
   * @throws IllegalArgumentException if the name is taken, or if the plan is for another case and
   *     the outcome does not say so in a violation of the rule {@code shape}
   */
  public PlanReport and(String name, Case study, Outcome outcome) {
    if (scenes.stream().anyMatch(scene -> scene.name().equals(name))) {
      throw new IllegalArgumentException(
          "Two plans are named " + UserText.quote(name) + ". Give each its own name.");
    }
    return new PlanReport(
        ImmutableList.<Scene>builder()
            .addAll(scenes)
            .add(Scene.of(name, new Diagnosis(study, outcome)))
            .build());
  }

  /** Returns the page. */
  public String html() {
    return html.get();
  }

  /** Returns the text of each CSV table by its file name. The names are always the same. */
  public ImmutableMap<String, String> tables() {
    return tables.get();
  }

  /**
   * Writes {@code report.html} and {@code tables/*.csv} into a folder, each file atomically.
   *
   * @return the page's path
   * @throws UncheckedIOException if a file cannot be written
   */
  public Path write(Path folder) {
    Path page = folder.resolve("report.html");
    AtomicFiles.write(page, out -> out.write(html()));
    Tables.of(scenes)
        .forEach((name, table) -> AtomicFiles.write(folder.resolve("tables").resolve(name), table));
    return page;
  }
}
