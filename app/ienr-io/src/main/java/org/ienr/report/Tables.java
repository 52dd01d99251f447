package org.ienr.report;

import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.ienr.cases.FuelType;
import org.ienr.cases.Tanker;
import org.ienr.io.internal.AtomicFiles.Content;
import org.ienr.physics.Reading;
import org.ienr.physics.UnservedLoad;
import org.ienr.plan.FuelPlan;
import org.ienr.plan.Itinerary;
import org.ienr.plan.Outcome;
import org.ienr.plan.ResourcePlan;
import org.ienr.plan.Series;
import org.ienr.plan.Service;
import org.ienr.plan.Violation;

/** The CSV tables. Every plan of a report adds its rows to the same tables. */
final class Tables {
  private final Map<String, Csv> files = new LinkedHashMap<>();
  private final Csv summary =
      table("summary", "case,status,verified,service,power,gas,objective,bound,gap,seconds");
  private final Csv violations = table("violations", "rule,asset,step,message");
  private final Csv excesses = table("ac-excesses", "step,time,what,asset,exact,limit,unit");
  private final Csv supply =
      table(
          "supply",
          "step,time,service,power_demand_kw,power_supplied_kw,gas_demand_sm3h,gas_supplied_sm3h");
  private final Csv loads = table("loads", "network,node,base_demand,weight,back_step,back_time");
  private final Csv unserved =
      table("unserved", "network,node,first_step,last_step,from,until,reason,why");
  private final Csv orders =
      table("work-orders", "kind,unit,first_step,last_step,from,until,activity,site,order,note");
  private final Csv control = table("control-orders", "step,time,order");
  private final Csv repairs =
      table("repairs", "kind,asset,site,broken_step,back_step,back_time,share_done");
  private final Csv transfers = table("transfers", "step,time,tanker,store,unloaded,unit");
  private final Csv equipment = table("equipment", "step,time,kind,id,quantity,value");
  private final Csv resources =
      table("resources", "step,time,kind,id,site,parked,quantity,target,value");

  private Tables() {}

  /** Returns what writes each table, by its file name. */
  static ImmutableMap<String, Content> of(List<Scene> scenes) {
    Tables tables = new Tables();
    for (Scene scene : scenes) {
      tables.outcome(scene);
      scene.facts().ifPresent(facts -> tables.new Rows(scene.name(), facts).add());
    }
    ImmutableMap.Builder<String, Content> all = ImmutableMap.builder();
    tables.files.forEach((name, csv) -> all.put(name, out -> out.write(csv.toString())));
    NetworkTables networks = new NetworkTables(scenes);
    return all.put("nodes.csv", networks::nodes).put("links.csv", networks::links).buildOrThrow();
  }

  private Csv table(String name, String columns) {
    return files.computeIfAbsent(name + ".csv", key -> new Csv(columns));
  }

  private void outcome(Scene scene) {
    Outcome outcome = scene.outcome();
    Optional<Service> service = scene.facts().map(facts -> facts.service);
    summary.row(
        scene.name(),
        scene.study().name().orElse(""),
        outcome.status(),
        outcome.verified(),
        service.stream().mapToDouble(Service::total).findAny(),
        service.stream().mapToDouble(Service::power).findAny(),
        service.map(Service::gas).orElse(OptionalDouble.empty()),
        outcome.objective(),
        outcome.bound(),
        outcome.gap(),
        outcome.elapsed().toMillis() / 1e3);
    for (Violation each : outcome.violations()) {
      violations.row(scene.name(), each.rule(), each.asset(), each.step(), each.message());
    }
  }

  /** Adds one plan's rows. */
  private final class Rows {
    private final String name;
    private final Facts facts;
    private final List<Csv.Time> times;

    Rows(String name, Facts facts) {
      this.name = name;
      this.facts = facts;
      times = Csv.Time.all(facts.clock);
    }

    private Csv.Time time(int step) {
      return times.get(step - 1);
    }

    private Object time(OptionalInt step) {
      return step.isPresent() ? time(step.getAsInt()) : "";
    }

    void add() {
      demand();
      work();
      Equipment.each(
          facts,
          (kind, id, quantity, values) -> {
            for (int step = 1; step <= facts.steps; step++) {
              equipment.row(name, step, time(step), kind, id, quantity, values.applyAsDouble(step));
            }
          });
      facts.plan.resources().forEach(this::resource);
      for (Reading each : Iterables.concat(facts.ac.excesses(), facts.ac.fuelShortfalls())) {
        excesses.row(
            name,
            each.step(),
            time(each.step()),
            Checks.what(each),
            each.asset(),
            each.actual(),
            each.limit(),
            each.kind().unit());
      }
    }

    private void demand() {
      Demand power = facts.power;
      Demand gas = facts.gas;
      for (int step = 1; step <= facts.steps; step++) {
        supply.row(
            name,
            step,
            time(step),
            facts.serviceIn(step),
            power.demanded().at(step),
            power.supplied().at(step),
            gas.demanded().at(step),
            gas.supplied().at(step));
      }
      for (Demand demand : facts.demands()) {
        for (Demand.Load load : demand.loads()) {
          OptionalInt back =
              load.backFrom() > facts.steps ? OptionalInt.empty() : OptionalInt.of(load.backFrom());
          loads.row(name, demand.name(), load.node(), load.base(), load.weight(), back, time(back));
        }
      }
      for (UnservedLoad load : facts.unserved) {
        for (UnservedLoad.Spell spell : load.spells()) {
          unserved.row(
              name,
              load.gas() ? "gas" : "power",
              load.node(),
              spell.first(),
              spell.last(),
              time(spell.first()),
              time(spell.last() + 1),
              spell.cause().reason(),
              Outages.why(spell.cause(), facts.clock));
        }
      }
    }

    private void work() {
      for (Mover mover : facts.movers) {
        for (Mover.Task task : mover.tasks()) {
          orders.row(
              name,
              mover.kind(),
              mover.id(),
              task.first(),
              task.last(),
              time(task.first()),
              time(task.last() + 1),
              Words.of(task.activity()),
              task.site(),
              task.order(),
              task.note());
        }
      }
      facts.controlOrders.forEach(
          order -> control.row(name, order.step(), time(order.step()), order.text()));
      for (Job job : facts.jobs) {
        repairs.row(
            name,
            job.kind(),
            job.asset().id(),
            job.damage().site(),
            job.damage().fromStep(),
            job.backFrom(),
            time(job.backFrom()),
            job.state().health().at(facts.steps));
      }
      for (Tanker tanker : facts.study.fuel().tankers()) {
        for (FuelPlan.Transfer each : entry(facts.plan.fuel().tankers(), tanker).transfers()) {
          transfers.row(
              name,
              each.step(),
              time(each.step()),
              tanker.id(),
              each.store(),
              each.amount(),
              tanker.fuel() == FuelType.DIESEL ? "L" : "Sm3");
        }
      }
    }

    private void resource(ResourcePlan resource) {
      List<Feed> feeds = Feed.of(resource, facts.study);
      for (int step = 1; step <= facts.steps; step++) {
        List<List<Object>> values = new ArrayList<>();
        for (Feed feed : feeds) {
          values.add(List.of(feed.unit().replace('³', '3'), feed.place(), feed.amount().at(step)));
        }
        for (Map.Entry<String, Series> figure : resource.figures().entrySet()) {
          values.add(List.of(figure.getKey(), "", figure.getValue().at(step)));
        }
        if (values.isEmpty()) {
          values.add(List.of("", "", ""));
        }
        Itinerary.Position position =
            resource.itinerary().isPresent()
                ? resource.itinerary().get().at(step)
                : new Itinerary.Position("", true);
        for (List<Object> value : values) {
          resources.row(
              name,
              step,
              time(step),
              resource.kind(),
              resource.id(),
              position.site(),
              position.parked(),
              value.get(0),
              value.get(1),
              value.get(2));
        }
      }
    }
  }
}
