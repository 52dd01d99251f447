package org.ienr.importers.internal.opendss;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ienr.cases.SwitchState;
import org.ienr.importers.internal.Bus;
import org.ienr.importers.internal.FeederTree;
import org.ienr.importers.internal.Impedance;
import org.ienr.importers.internal.Numbers;
import org.ienr.importers.internal.PowerDraft;

/** OpenDSS's shunt capacitors, with the steps on that their controls leave on at the base load. */
final class DssCapacitors {
  private static final int MOST_ROUNDS = 40;

  private final DssCircuit circuit;
  private final DssBranches branches;
  private final PowerDraft draft;
  private final Map<String, Bus> buses;
  private final Map<DssElement, Bank> banks = new LinkedHashMap<>();

  private final class Bank {
    final DssReactive reactive;
    final Bus bus;
    final List<Integer> on;
    boolean controlled;

    /** The way that its control has moved it. It does not turn back, so that none hunts. */
    int moved;

    Bank(DssReactive reactive, Bus bus, List<Integer> on) {
      this.reactive = reactive;
      this.bus = bus;
      this.on = new ArrayList<>(on);
    }

    Impedance drawn(List<Integer> steps) {
      return reactive.drawnAt(bus.kv, steps, branches.nodes);
    }

    List<Integer> off() {
      return reactive.allSteps().stream().filter(step -> !on.contains(step)).toList();
    }
  }

  /** What a control sees: volts to ground, and the power and amperes into its terminal. */
  private record Reading(double volts, double kw, double kvar, double amps) {}

  private record Action(Bank bank, int way, double delay) {}

  DssCapacitors(
      DssCircuit circuit, DssBranches branches, PowerDraft draft, Map<String, Bus> buses) {
    this.circuit = circuit;
    this.branches = branches;
    this.draft = draft;
    this.buses = buses;
  }

  /** Returns the kW and kvar that it draws as the script leaves it. */
  Impedance add(DssElement element, DssReactive reactive, Bus bus) {
    Bank bank = new Bank(reactive, bus, element.isOn() ? reactive.stepsOn() : List.of());
    banks.put(element, bank);
    return bank.drawn(bank.on);
  }

  /**
   * Lets the controls act, and adds each bank: its steps that are on as one, the rest as another.
   */
  void settle() {
    Map<DssElement, Bank> controls = new LinkedHashMap<>();
    for (DssElement control : circuit.all("capcontrol")) {
      Optional<Bank> bank = circuit.controls.named(control, "capacitor").map(banks::get);
      if (bank.isPresent() && control.isEnabled()) {
        bank.get().controlled = true;
        if (circuit.controls.acts(control) || circuit.controls.haveActed) {
          controls.put(control, bank.get());
        }
      }
    }
    int round = 0;
    while (!controls.isEmpty() && round < MOST_ROUNDS && act(controls)) {
      round++;
    }
    banks.forEach(
        (element, bank) -> {
          Impedance on = bank.drawn(bank.on);
          element.warnIf(bank.moved != 0, DssWarning.SWITCHED);
          if (bank.controlled) {
            draft.capacitor(
                element.id(), bank.bus, -on.x(), Optional.of(SwitchState.CLOSED), element.origin);
          } else {
            draft.shunt(bank.bus, on.r(), on.x(), element.id(), element.origin);
          }
          draft.capacitor(
              element.id() + (bank.on.isEmpty() ? "" : "-off"),
              bank.bus,
              -bank.drawn(bank.off()).x(),
              Optional.of(SwitchState.OPEN),
              element.origin);
        });
  }

  /** The controls of the shortest delay act first. Returns whether any did. */
  private boolean act(Map<DssElement, Bank> controls) {
    Map<Bus, Double> kvar = new HashMap<>();
    banks.values().forEach(bank -> kvar.merge(bank.bus, -bank.drawn(bank.on).x(), Double::sum));
    FeederTree flow = draft.trial(kvar);
    List<Action> actions = new ArrayList<>();
    controls.forEach(
        (control, bank) -> {
          int way = read(control, flow).map(reading -> wanted(control, bank, reading)).orElse(0);
          if (way * bank.moved >= 0
              && (way > 0 ? !bank.off().isEmpty() : way < 0 && !bank.on.isEmpty())) {
            actions.add(new Action(bank, way, control.or(way > 0 ? "delay" : "delayoff", 15)));
          }
        });
    double first = actions.stream().mapToDouble(Action::delay).min().orElse(0);
    for (Action action : actions) {
      Bank bank = action.bank;
      if (action.delay == first && bank.moved * action.way >= 0) {
        bank.moved = action.way;
        if (action.way > 0) {
          bank.off().stream().findFirst().ifPresent(bank.on::add);
        } else if (!bank.on.isEmpty()) {
          bank.on.remove(bank.on.size() - 1);
        }
      }
    }
    return !actions.isEmpty();
  }

  private Optional<Reading> read(DssElement control, FeederTree flow) {
    DssSetting name =
        control
            .last("element")
            .orElseThrow(() -> control.origin.refuse(control.id() + " has no element", "Name it"));
    DssElement watched = circuit.get(name.value(), name.origin());
    Optional<DssSpan> span = branches.of(watched);
    // Only branches have a flow to read.
    if (span.isEmpty() && "ckp".indexOf(type(control)) >= 0) {
      control.warnings.add(DssWarning.DROPPED_CONTROL);
      return Optional.empty();
    }
    boolean atFrom = (control.or("terminal", 1) == 1) != span.filter(s -> s.reversed).isPresent();
    Bus near =
        buses.get(
            span.map(s -> atFrom ? s.from : s.to).orElseGet(() -> watched.terminal("bus1")).key());
    if (near == null || !flow.converged() || !flow.reaches(near)) {
      return Optional.empty();
    }
    double volts = 1000 * near.kv * flow.pu(near) / Numbers.ROOT_3;
    Impedance kva =
        span.filter(s -> s.closed)
            .flatMap(s -> Optional.ofNullable(buses.get((atFrom ? s.to : s.from).key())))
            .map(far -> flow.sent(near, far).times(branches.share(span.orElseThrow())))
            .orElse(Impedance.ZERO);
    int phases = span.map(s -> s.phases).orElse(3);
    return Optional.of(new Reading(volts, kva.r(), kva.x(), 1000 * kva.abs() / phases / volts));
  }

  /** Returns 1 for a step more, -1 for one less, or 0. */
  private int wanted(DssElement control, Bank bank, Reading seen) {
    double volts =
        seen.volts
            * (bank.reactive.isDelta() ? Numbers.ROOT_3 : 1)
            / control.positiveOr("ptratio", 60);
    char type = type(control);
    if (type != 'v' && control.says("voltoverride")) {
      if (volts > control.or("vmax", 126)) {
        return -1;
      } else if (volts < control.or("vmin", 115)) {
        return 1;
      }
    }
    double on = control.or("onsetting", type == 'p' ? 0.95 : 300);
    double off = control.or("offsetting", type == 'p' ? -0.95 : 200);
    double amps = seen.amps / control.positiveOr("ctratio", 60);
    return switch (type) {
      case 'c' -> way(amps > on, amps < off);
      case 'v' -> way(volts < on, volts > off);
      case 'k' -> way(seen.kvar > on, seen.kvar < off);
      case 'p' -> {
        // Leading factors are negative, and count on from 1 to 2.
        double size = Math.abs(seen.kw) / Math.hypot(seen.kw, seen.kvar);
        double factor = seen.kvar < 0 ? 2 - size : size;
        double least =
            -bank.drawn(bank.reactive.allSteps()).x() * control.or("pctminkvar", 50) / 100;
        yield way(
            factor < (on < 0 ? 2 + on : on) && seen.kvar > least,
            factor > (off < 0 ? 2 + off : off));
      }
      case 't' -> {
        double hour = circuit.options.or("hour", 0) % 24;
        boolean due = off > on ? hour >= on && hour < off : hour >= on;
        yield way(due, !due && (off > on || hour >= off));
      }
      default -> {
        control.warnings.add(DssWarning.DROPPED_CONTROL);
        yield 0;
      }
    };
  }

  private static char type(DssElement control) {
    return control.last("type").map(each -> each.lower().charAt(0)).orElse('c');
  }

  private static int way(boolean more, boolean less) {
    return less ? -1 : more ? 1 : 0;
  }
}
