package org.ienr.report;

import static java.util.stream.Collectors.joining;
import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ienr.cases.Asset;
import org.ienr.cases.FuelSystem;
import org.ienr.cases.FuelType;
import org.ienr.cases.GasStorage;
import org.ienr.cases.Tank;
import org.ienr.cases.Tanker;
import org.ienr.plan.FuelPlan;
import org.ienr.plan.ResourcePlan;
import org.ienr.plan.Series;

/** Fuel levels and transfers: the paper's figure 7. */
final class FuelCharts {
  private final Sheet sheet;
  private final Facts facts;
  private final List<String> unchanged = new ArrayList<>();

  /** By store or tanker: what comes in, or if negative goes out, and from or to whom. */
  private final ListMultimap<List<String>, Movement> movements = ArrayListMultimap.create();

  private record Movement(int step, double amount, String other) {}

  FuelCharts(Sheet sheet, Facts facts) {
    this.sheet = sheet;
    this.facts = facts;
  }

  void write() {
    FuelSystem fuel = facts.study.fuel();
    List<GasStorage> storages = facts.study.gas().storages();
    if (fuel.tanks().isEmpty() && fuel.tankers().isEmpty() && storages.isEmpty()) {
      return;
    }
    findMovements();
    sheet.section("fuel", "Fuel");
    sheet.html.add(
        "p.note",
        "The line is the level, and the bars are transfers.  The work orders say who gives and who takes.");
    FuelPlan plan = facts.plan.fuel();
    for (FuelType type : FuelType.values()) {
      List<TimeChart> charts = new ArrayList<>();
      for (Tanker tanker : fuel.tankers()) {
        if (tanker.fuel() == type) {
          chart("tanker", tanker, type, tanker.initial(), entry(plan.tankers(), tanker).level())
              .ifPresent(charts::add);
        }
      }
      for (Tank tank : fuel.tanks()) {
        if (tank.fuel() == type) {
          chart("tank", tank, type, tank.initial(), entry(plan.tanks(), tank))
              .ifPresent(charts::add);
        }
      }
      if (type == FuelType.GAS) {
        for (GasStorage storage : storages) {
          Series level = entry(facts.plan.gas().storages(), storage).level();
          chart("storage", storage, type, storage.initial(), level).ifPresent(charts::add);
        }
      }
      sheet.gallery(Words.capital(type.key()), charts);
    }
    if (!unchanged.isEmpty()) {
      sheet.html.add("p.note", "Not used: " + Words.list(unchanged, 40) + ".");
    }
    sheet.html.close();
  }

  private void findMovements() {
    for (Tanker tanker : facts.study.fuel().tankers()) {
      for (FuelPlan.Transfer transfer : entry(facts.plan.fuel().tankers(), tanker).transfers()) {
        move(
            transfer.gasStorage() ? "storage" : "tank",
            transfer.store(),
            new Movement(transfer.step(), transfer.amount(), tanker.id()));
        move(
            "tanker",
            tanker.id(),
            new Movement(transfer.step(), -transfer.amount(), transfer.store()));
      }
    }
    for (ResourcePlan resource : facts.plan.resources()) {
      resource
          .tanks()
          .forEach(
              (tank, amount) -> {
                for (int step = 1; step <= facts.steps; step++) {
                  move("tank", tank, new Movement(step, amount.at(step), resource.id()));
                }
              });
    }
  }

  private void move(String kind, String id, Movement movement) {
    if (Math.abs(movement.amount()) > Words.NEGLIGIBLE) {
      movements.put(List.of(kind, id), movement);
    }
  }

  private Optional<TimeChart> chart(
      String kind, Asset store, FuelType fuel, double initial, Series level) {
    String unit = Words.unit(fuel);
    ListMultimap<Integer, Movement> byStep =
        Multimaps.index(movements.get(List.of(kind, store.id())), Movement::step);
    if (byStep.isEmpty()
        && TimeChart.isNought(Series.of(facts.steps, step -> level.at(step) - initial))) {
      unchanged.add(store.id() + " (" + Words.amount(initial, unit) + ")");
      return Optional.empty();
    }
    List<String> notes =
        IntStream.rangeClosed(1, facts.steps)
            .mapToObj(
                step ->
                    byStep.get(step).stream()
                        .map(
                            each ->
                                Words.amount(Math.abs(each.amount()), unit)
                                    + (each.amount() > 0 ? " from " : " to ")
                                    + each.other())
                        .collect(joining("; ")))
            .toList();
    return Optional.of(
        new TimeChart(Words.capital(kind) + " " + store.id(), unit)
            .bars("Received", "sky", total(byStep, amount -> Math.max(0, amount)))
            .bars("Given", "diesel", total(byStep, amount -> Math.max(0, -amount)))
            .level("Level", initial, level)
            .notes(notes));
  }

  private Series total(ListMultimap<Integer, Movement> byStep, DoubleUnaryOperator part) {
    return Series.of(
        facts.steps,
        step -> byStep.get(step).stream().mapToDouble(Movement::amount).map(part).sum());
  }
}
