package org.ienr.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ienr.plan.Series;
import org.ienr.plan.Service;

/** Several plans side by side: their figures, and the paper's figure 9. */
final class Comparison {
  private Comparison() {}

  static void write(Sheet sheet, List<Scene> scenes) {
    sheet.section("comparison", "Plans compared");
    sheet.html.table(
        "table",
        List.of("Plan", "Case", ">Service", ">Power", ">Gas", ">Proven gap", "Audit"),
        scenes.stream().map(Comparison::row).toList());
    // Plans share a chart only if their steps mean the same times.
    scenes.stream()
        .filter(scene -> scene.facts().isPresent())
        .collect(
            Collectors.groupingBy(
                scene -> scene.study().horizon(), LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(group -> charts(sheet, group));
    sheet.html.close();
  }

  private static List<String> row(Scene scene) {
    Optional<Service> service = scene.facts().map(facts -> facts.service);
    return List.of(
        scene.name(),
        scene.study().name().orElse(""),
        service.map(each -> Words.fixed(each.total(), 4)).orElse("–"),
        service.map(each -> Words.percent(each.power())).orElse("–"),
        service
            .filter(each -> each.gas().isPresent())
            .map(each -> Words.percent(each.gas().orElseThrow()))
            .orElse("–"),
        Verdict.gap(scene.outcome()),
        Verdict.audit(scene.outcome()));
  }

  private static void charts(Sheet sheet, List<Scene> scenes) {
    List<String> times = Page.times(new Clock(scenes.get(0).study().horizon()));
    TimeChart service =
        new TimeChart("Supplied demand: the service earned in each step", "").times(times);
    TimeChart power = new TimeChart("Power supplied", "kW").times(times);
    TimeChart gas = new TimeChart("Gas supplied", "Sm³/h").times(times);
    boolean anyGas = false;
    for (int k = 0; k < scenes.size(); k++) {
      Scene scene = scenes.get(k);
      Facts facts = scene.facts().orElseThrow();
      String name = scene.name() + (scene.outcome().verified() ? "" : " (not verified)");
      service.line(name, "series" + k, Series.of(facts.steps, facts::serviceIn));
      power.line(name, "series" + k, facts.power.supplied());
      gas.line(name, "series" + k, facts.gas.supplied());
      anyGas |= !facts.gas.loads().isEmpty();
    }
    sheet.row(List.of(service));
    sheet.row(anyGas ? List.of(power, gas) : List.of(power));
  }
}
