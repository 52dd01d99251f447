package org.ienr.study;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ienr.cases.Damage;
import org.ienr.cases.Fault;
import org.ienr.cases.InvalidCaseException;
import org.ienr.cases.internal.UserText;
import org.ienr.io.Section;
import org.ienr.study.Storms.Hazard;
import org.ienr.study.Storms.Storm;

/** Reads a study file's {@code storms}, and tries them on every option. */
record StormsSection(Section section, DamageEntries entries, List<Option> options) {
  Optional<Storms> read() {
    if (!section.allow("progressPerHour", "list", "sample")) {
      return Optional.empty();
    }
    if (section.at("list").exists() == section.at("sample").exists()) {
      section.fault("needs either list or sample", "Give exactly one of them");
      return Optional.empty();
    }
    return section.at("list").exists() ? listed(section.at("list")) : sampled(section.at("sample"));
  }

  private Optional<Storms> listed(Section list) {
    List<Storm> storms = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Section item : list.items(1, Storms.MOST)) {
      item.allow("name", "damage");
      String name = item.at("name").newName(names);
      Map<Damage, Section> damage = entries.read(item.at("damage").items(0, Integer.MAX_VALUE));
      tryOut(damage);
      storms.add(new Storm(name, ImmutableList.copyOf(damage.keySet())));
    }
    return list.isFaultless() ? Optional.of(Storms.listed(storms)) : Optional.empty();
  }

  private Optional<Storms> sampled(Section sample) {
    sample.allow("count", "seed", "failures");
    int count = sample.at("count").whole(1, Storms.MOST);
    int seed = sample.at("seed").whole(0, Integer.MAX_VALUE);
    List<Section> failures = sample.at("failures").items(1, Integer.MAX_VALUE);
    Map<Section, Double> chances = new HashMap<>();
    failures.forEach(entry -> chances.put(entry, entry.at("probability").number(0, 1)));
    Map<Damage, Section> damage = entries.read(failures, "probability");
    List<Hazard> hazards = new ArrayList<>();
    damage.forEach((each, at) -> hazards.add(new Hazard(each, requireNonNull(chances.get(at)))));
    tryOut(damage);
    return sample.isFaultless()
        ? Optional.of(Storms.sampled(hazards, count, seed))
        : Optional.empty();
  }

  /** Puts the faults of the first option that refuses this damage where the damage was written. */
  private void tryOut(Map<Damage, Section> damage) {
    Storm storm = new Storm("", ImmutableList.copyOf(damage.keySet()));
    for (Option option : options) {
      try {
        option.after(storm);
      } catch (InvalidCaseException e) {
        for (Fault fault : e.faults()) {
          List<Object> path = fault.path().segments();
          String under =
              option.name().equals(options.get(0).name())
                  ? ""
                  : "under " + UserText.quote(option.name()) + ", ";
          if (path.size() > 2 && path.get(1).equals("damage") && path.get(2) instanceof Integer k) {
            Section entry = requireNonNull(damage.get(option.suffered(storm).get(k)));
            (path.size() > 3 ? entry.at(path.get(3).toString()) : entry)
                .fault(under + fault.problem(), fault.remedy());
          } else if (!path.contains("steps")) {
            // The limit on a case's size is left to each storm, since none may do all this damage.
            section.fault(
                under + "in the case's " + fault.path() + ", " + fault.problem(), fault.remedy());
          }
        }
        return;
      }
    }
  }
}
