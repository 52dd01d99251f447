package org.ienr.study;

import com.google.common.collect.ImmutableSet;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.ienr.cases.Case;
import org.ienr.io.CaseFiles;
import org.ienr.io.FileFault;
import org.ienr.io.Section;
import org.ienr.planner.PlanOptions;

/** Study format 1. All that can be wrong is found here, before anything is solved. */
final class StudyFile {
  private final Section root;

  private StudyFile(Section root) {
    this.root = root;
  }

  static Study read(Path file, Consumer<FileFault> warnings) {
    return new StudyFile(Section.read(file, "study", warnings)).study(file, warnings);
  }

  private Study study(Path file, Consumer<FileFault> warnings) {
    root.allow("name", "case", "options", "storms", "solve");
    String name = root.at("name").text(String.valueOf(file.getFileName()));
    Settings settings = settings(root.at("solve"));
    Optional<Path> caseFile = root.at("case").file();
    if (caseFile.isEmpty()) {
      root.throwIfFaulty();
    }
    Case base = CaseFiles.read(caseFile.orElseThrow(), warnings);
    DamageEntries entries = new DamageEntries(base, root.at("storms"));
    List<Option> options = options(root.at("options"), base, entries);
    Optional<Storms> storms = new StormsSection(root.at("storms"), entries, options).read();
    root.throwIfFaulty();
    return Study.of(options, storms.orElseThrow()).withName(name).solving(settings);
  }

  private static List<Option> options(Section list, Case base, DamageEntries entries) {
    List<Option> options = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Section item : list.items(1, Study.MOST_OPTIONS)) {
      item.allow("name", "changes", "hardened");
      String name = item.at("name").newName(names);
      Section changes = item.at("changes");
      Case system = changes.exists() ? changes.applyTo(base).orElse(base) : base;
      if (!system.repair().damage().equals(base.repair().damage())) {
        changes.fault(
            "changes the damage, which each storm replaces",
            "Put damage under storms, and assets that cannot break under hardened");
      }
      Section hardened = item.at("hardened");
      ImmutableSet.Builder<String> keys = ImmutableSet.builder();
      if (hardened.exists()) {
        hardened.items(0, Integer.MAX_VALUE).forEach(entry -> keys.addAll(entries.keys(entry)));
      }
      options.add(new Option(name, system, keys.build()));
    }
    return options;
  }

  private static Settings settings(Section solve) {
    Settings usual = Settings.DEFAULTS;
    if (!solve.exists()) {
      return usual;
    }
    solve.allow("solver", "method", "timeLimit", "workLimit", "gap", "seed");
    Section time = solve.at("timeLimit");
    Section work = solve.at("workLimit");
    Section gap = solve.at("gap");
    Section seed = solve.at("seed");
    return new Settings(
        solve.at("solver").text(usual.solver()),
        solve.at("method").choice(PlanOptions.Method.class).orElse(usual.method()),
        time.exists()
            ? Duration.ofMillis(
                Math.round(1000 * time.number(0, (double) Settings.LONGEST.toSeconds())))
            : usual.timeLimit(),
        work.exists() ? work.whole(0, Integer.MAX_VALUE) : usual.workLimit(),
        gap.exists() ? gap.number(0, 1) : usual.gap(),
        seed.exists() ? seed.whole(0, Integer.MAX_VALUE) : usual.seed(),
        usual.variant());
  }
}
