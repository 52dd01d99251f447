package org.ienr.report;

import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.ienr.cases.Asset;
import org.ienr.cases.Branch;
import org.ienr.cases.Case;
import org.ienr.cases.Compressor;
import org.ienr.cases.FuelType;
import org.ienr.cases.Generator;
import org.ienr.cases.Regulator;
import org.ienr.cases.SwitchState;
import org.ienr.cases.Valve;
import org.ienr.plan.Availability;
import org.ienr.plan.Flags;
import org.ienr.plan.GasPlan;
import org.ienr.plan.Plan;
import org.ienr.plan.PowerPlan;
import org.ienr.plan.ResourcePlan;
import org.ienr.plan.Series;

/** What the control room does, and when. */
final class ControlOrders {
  /**
   * The order within a step. Switches open before others close, so that no loop forms, and a
   * generator stops only once what replaces it is there.
   */
  enum Stage {
    NEWS,
    DROP,
    OPEN,
    RESTORE,
    CLOSE,
    START,
    BALANCE,
    STOP,
    PICK_UP
  }

  /** An order, which may end in a list of nodes. */
  record Order(int step, Stage stage, String opening, List<String> nodes) {
    String text() {
      return opening + String.join(", ", nodes);
    }
  }

  private final Case study;
  private final Plan plan;
  private final Availability availability;
  private final List<Order> orders = new ArrayList<>();

  ControlOrders(Case study, Plan plan, Availability availability) {
    this.study = study;
    this.plan = plan;
    this.availability = availability;
  }

  ImmutableList<Order> all(List<Job> jobs, List<Demand> demands) {
    jobs.forEach(this::damage);
    study.power().branches().forEach(this::operate);
    org.ienr.plan.Order.forVoltage(study, plan)
        .forEach(
            order ->
                add(order.step(), Stage.BALANCE, "At " + order.asset() + ", " + order.action()));
    study.power().generators().forEach(this::generator);
    GasPlan gas = plan.gas();
    for (Valve valve : study.gas().valves()) {
      gate("valve", valve, entry(gas.valves(), valve).open());
    }
    for (Regulator regulator : study.gas().regulators()) {
      gate("regulator", regulator, entry(gas.regulators(), regulator).open());
    }
    for (Compressor compressor : study.gas().compressors()) {
      String name = "compressor " + compressor.id();
      changes(
          entry(gas.compressors(), compressor).running()::at,
          false,
          (step, on) ->
              add(
                  step,
                  on ? Stage.START : Stage.STOP,
                  (on ? "Start " : "Stop and bypass ") + name));
    }
    plan.power()
        .batteries()
        .forEach(
            (id, state) -> {
              balance("Discharge battery " + id + " at", state.dischargeKw(), "kW");
              balance("Charge battery " + id + " at", state.chargeKw(), "kW");
            });
    gas.storages()
        .forEach(
            (id, state) -> {
              balance("Withdraw from storage " + id + " at", state.withdrawSm3h(), "Sm³/h");
              balance("Inject into storage " + id + " at", state.injectSm3h(), "Sm³/h");
            });
    plan.zones()
        .forEach(
            (id, state) -> {
              balance("Ask " + id + " to cut power by", state.kw(), "kW");
              balance("Ask " + id + " to cut gas by", state.sm3h(), "Sm³/h");
            });
    plan.resources().stream().filter(each -> each.itinerary().isEmpty()).forEach(this::resource);
    demands.forEach(this::loads);
    return ImmutableList.sortedCopyOf(
        Comparator.comparingInt(Order::step).thenComparing(Order::stage), orders);
  }

  private void add(int step, Stage stage, String text) {
    orders.add(new Order(step, stage, text, List.of()));
  }

  private <T> void changes(IntFunction<T> stateAt, T before, BiConsumer<Integer, T> onChange) {
    for (Spell<T> spell : Spell.of(plan.steps(), stateAt)) {
      if (spell.first() > 1 || !spell.value().equals(before)) {
        onChange.accept(spell.first(), spell.value());
      }
    }
  }

  private void damage(Job job) {
    if (job.damage().fromStep() > 1 && job.happens()) {
      add(job.damage().fromStep(), Stage.NEWS, Words.capital(job.name()) + " fails: isolate it");
    }
    job.backFrom()
        .ifPresent(step -> add(step, Stage.RESTORE, "Put " + job.name() + " back in service"));
  }

  private void operate(Branch branch) {
    Flags closed = plan.power().switches().get(branch.id());
    if (closed != null) {
      String name =
          "switch " + branch.id() + " (nodes " + branch.from() + " and " + branch.to() + ")";
      changes(
          closed::at,
          !branch.switchState().equals(Optional.of(SwitchState.OPEN)),
          (step, on) -> add(step, on ? Stage.CLOSE : Stage.OPEN, (on ? "Close " : "Open ") + name));
    }
  }

  /** A case does not say how a valve stands at first, so step 1 has an order for each. */
  private void gate(String kind, Asset gate, Flags open) {
    for (Spell<Boolean> spell : Spell.of(plan.steps(), open::at)) {
      String name = kind + " " + gate.id();
      if (spell.first() == 1) {
        add(1, Stage.OPEN, "See that " + name + " is " + (spell.value() ? "open" : "shut"));
      } else if (availability.inService(gate, spell.first())) {
        add(
            spell.first(),
            spell.value() ? Stage.CLOSE : Stage.OPEN,
            (spell.value() ? "Open " : "Shut ") + name);
      }
    }
  }

  private void generator(Generator generator) {
    String name = "generator " + generator.id();
    Optional<FuelType> before = Optional.empty();
    for (Spell<Optional<FuelType>> spell :
        Spell.of(plan.steps(), step -> burning(plan, generator, step))) {
      if (spell.value().isPresent()) {
        String order = before.isEmpty() ? "Start " + name + " on " : "Change " + name + " over to ";
        add(spell.first(), Stage.START, order + spell.value().get().key());
      } else if (before.isPresent()) {
        add(spell.first(), Stage.STOP, "Stop " + name);
      }
      before = spell.value();
    }
  }

  /** Returns the fuel on which a generator runs in a step; empty while it is stopped. */
  static Optional<FuelType> burning(Plan plan, Generator generator, int step) {
    PowerPlan.GeneratorState state = entry(plan.power().generators(), generator);
    Flags running = plan.power().running().get(generator.id());
    boolean runs = running == null ? state.kw().at(step) > Words.NEGLIGIBLE : running.at(step);
    return runs ? Optional.of(state.fuelAt(step)) : Optional.empty();
  }

  private void resource(ResourcePlan resource) {
    String name = "Let " + resource.kind() + " " + resource.id();
    for (Feed feed : Feed.of(resource, study)) {
      Series drawn = Series.of(plan.steps(), step -> -feed.amount().at(step));
      balance(name + " feed " + feed.place() + " with", feed.amount(), feed.unit());
      balance(name + " draw from " + feed.place(), drawn, feed.unit());
    }
  }

  private void balance(String order, Series amount, String unit) {
    Clock clock = new Clock(study.horizon());
    for (Spell<Boolean> spell :
        Spell.of(plan.steps(), step -> amount.at(step) > Words.NEGLIGIBLE)) {
      if (spell.value()) {
        double most = spell.steps().mapToDouble(amount::at).max().orElseThrow();
        add(
            spell.first(),
            Stage.BALANCE,
            order + " up to " + Words.amount(most, unit) + " until " + clock.end(spell.last()));
      }
    }
  }

  private void loads(Demand demand) {
    ListMultimap<Integer, String> on = ArrayListMultimap.create();
    ListMultimap<Integer, String> off = ArrayListMultimap.create();
    for (Demand.Load load : demand.loads()) {
      for (int step = 1; step <= plan.steps(); step++) {
        boolean served = load.served().at(step);
        if (served != (step > 1 && load.served().at(step - 1))) {
          (served ? on : off).put(step, load.node());
        }
      }
    }
    String what = demand.name() + " loads at ";
    for (int step : off.keySet()) {
      orders.add(new Order(step, Stage.DROP, "Drop the " + what, off.get(step)));
    }
    for (int step : on.keySet()) {
      String verb = step == 1 ? "Serve only the " : "Pick up the ";
      orders.add(new Order(step, Stage.PICK_UP, verb + what, on.get(step)));
    }
  }
}
