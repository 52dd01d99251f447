package org.ienr.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ienr.cases.FuelType;
import org.ienr.cases.Generator;
import org.ienr.report.Gantt.Style;

/** Who does what when: the paper's figure 6, the repairs, and the state of the equipment. */
record Timetables(Sheet sheet, Facts facts) {
  private static final int MOST_NAMED = 40;

  void write() {
    sheet.section("timetable", "Timetable");
    movers();
    repairs();
    equipment();
    if (facts.movers.isEmpty() && facts.jobs.isEmpty()) {
      sheet.html.add("p.note", "The case has no damage, and nothing that travels.");
    }
    sheet.html.close();
  }

  private void movers() {
    Gantt gantt = new Gantt();
    for (Mover mover : facts.movers) {
      gantt.row(mover.id());
      for (Mover.Task task : mover.tasks()) {
        boolean exchange =
            task.activity() == Mover.Activity.LOAD || task.activity() == Mover.Activity.UNLOAD;
        gantt.bar(
            task.first(),
            task.last(),
            style(task.activity()),
            exchange ? task.label() + "\u2003" + task.site() : task.label(),
            task.order()
                + (task.activity() == Mover.Activity.DRIVE ? "" : " at " + task.site())
                + (task.note().isEmpty() ? "" : ". " + task.note()));
      }
    }
    gantt.addTo(sheet, "Crews, tankers and mobile units");
  }

  private static Style style(Mover.Activity activity) {
    return switch (activity) {
      case DRIVE -> Style.thin("Driving", "ink");
      case REPAIR -> Style.full("Repairing", "grid");
      case LOAD -> Style.full("▲ Loading", "sky");
      case UNLOAD -> Style.full("▼ Unloading", "diesel");
      case SUPPLY -> Style.full("Supplying", "gas");
      case DRAW -> Style.full("Drawing", "store");
      case WAIT -> Style.full("Standing by", "idle");
      case REST -> Style.full("Off duty", "off");
    };
  }

  private record Stage(Job.Phase phase, List<String> crews) {}

  private void repairs() {
    Gantt gantt = new Gantt();
    List<Job> jobs = new ArrayList<>(facts.jobs);
    jobs.sort(Comparator.comparingInt(job -> job.backFrom().orElse(Integer.MAX_VALUE)));
    for (Job job : jobs) {
      gantt.row(job.name());
      for (Spell<Stage> spell :
          Spell.of(facts.steps, step -> new Stage(job.phase(step), job.crewsAt(step)))) {
        List<String> crews = spell.value().crews();
        Style style = style(spell.value().phase());
        String label =
            switch (spell.value().phase()) {
              case REPAIRING -> crews.size() == 1 ? crews.get(0) : crews.size() + " crews";
              case BACK -> "✓ " + facts.clock.start(spell.first());
              case INTACT, BROKEN, MENDED -> "";
            };
        String work =
            crews.isEmpty()
                ? ""
                : " by " + String.join(", ", crews) + "; then " + job.progress(spell.last());
        gantt.bar(
            spell.first(),
            spell.last(),
            style,
            label,
            style.name() + work + ". Site: " + job.damage().site());
      }
    }
    gantt.addTo(sheet, "Repairs");
  }

  private static Style style(Job.Phase phase) {
    return switch (phase) {
      case INTACT -> Style.full("Not yet damaged", "idle");
      case BROKEN -> Style.thin("Broken", "bad");
      case REPAIRING -> Style.full("Under repair", "grid");
      case MENDED -> Style.full("Repaired, not yet in service", "off");
      case BACK -> Style.full("Back in service", "back");
    };
  }

  private void equipment() {
    Gantt gantt = new Gantt();
    for (Generator generator : facts.study.power().generators()) {
      if (IntStream.rangeClosed(1, facts.steps)
          .allMatch(step -> ControlOrders.burning(facts.plan, generator, step).isEmpty())) {
        continue;
      }
      gantt.row("generator " + generator.id());
      for (Spell<Optional<FuelType>> spell :
          Spell.of(facts.steps, step -> ControlOrders.burning(facts.plan, generator, step))) {
        spell
            .value()
            .ifPresent(
                fuel ->
                    gantt.bar(
                        spell.first(),
                        spell.last(),
                        Style.full("Running on " + fuel.key(), fuel.key()),
                        fuel.key(),
                        "Runs on " + fuel.key()));
      }
    }
    List<String> untouched = new ArrayList<>();
    for (Network network : List.of(facts.powerNetwork, facts.gasNetwork)) {
      for (Network.Link link : network.links) {
        link.gate()
            .ifPresent(
                gate -> {
                  List<Spell<Boolean>> spells = Spell.of(facts.steps, gate::at);
                  if (!network.gas && spells.size() == 1 && gate.at(1) != link.tie()) {
                    untouched.add(link.asset().id());
                  } else {
                    gate(gantt, link, spells);
                  }
                });
      }
    }
    gantt.addTo(sheet, "Generators, switches and gas equipment");
    if (!untouched.isEmpty()) {
      sheet.html.add(
          "p.note",
          untouched.size() > MOST_NAMED
              ? untouched.size() + " switches stay as they are; the map shows them."
              : "Switches that stay as they are: " + String.join(", ", untouched) + ".");
    }
  }

  private static void gate(Gantt gantt, Network.Link link, List<Spell<Boolean>> spells) {
    List<String> words =
        switch (link.kind()) {
          case "branch" -> List.of("switch", "closed", "open");
          case "compressor" -> List.of("compressor", "running", "bypassed");
          default -> List.of(link.kind(), "open", "shut");
        };
    gantt.row(words.get(0) + " " + link.asset().id());
    for (Spell<Boolean> spell : spells) {
      String state = words.get(spell.value() ? 1 : 2);
      Style style = spell.value() ? Style.full("In use", "sky") : Style.full("Out of use", "idle");
      gantt.bar(spell.first(), spell.last(), style, state, Words.capital(state));
    }
  }
}
