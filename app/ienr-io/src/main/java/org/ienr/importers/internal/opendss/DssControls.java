package org.ienr.importers.internal.opendss;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ienr.importers.internal.Origin;

/** What OpenDSS's controls do to other objects, at the moment that the script edits them. */
final class DssControls {
  private final DssCircuit circuit;
  private final Map<DssElement, Switch> switches = new LinkedHashMap<>();

  /** Whether the script has solved the circuit with its controls on. */
  boolean haveActed;

  /** A switch control, recloser, relay or fuse. */
  private static final class Switch {
    List<Boolean> open = List.of(false);
    List<Boolean> normallyOpen = List.of();
    boolean stated;
    boolean locked;
  }

  DssControls(DssCircuit circuit) {
    this.circuit = circuit;
  }

  void clear() {
    switches.clear();
    haveActed = false;
  }

  void edited(DssElement control, List<DssSetting> settings) {
    switch (control.kind) {
      case "swtcontrol", "recloser", "relay", "fuse" -> operate(control, settings);
      case "regcontrol" ->
          DssElement.last(settings, "tapnum")
              .ifPresent(
                  tap -> mark(control, tap.as("tapnum", tapped(control) + " " + tap.number())));
      default -> {}
    }
  }

  /** Notes that the regulators have moved their taps from where the script put them. */
  void solved(Origin at) {
    haveActed |= circuit.options.controlsAct();
    circuit.spend(circuit.all("regcontrol").size(), at);
    for (DssElement control : circuit.all("regcontrol")) {
      if (acts(control)) {
        mark(control, new DssSetting("solved", "", false, at, List.of()));
      }
    }
  }

  boolean acts(DssElement control) {
    return control.isEnabled()
        && circuit.options.controlsAct()
        && control.or("maxtapchange", 1) != 0;
  }

  private void mark(DssElement regulator, DssSetting setting) {
    named(regulator, "transformer").ifPresent(transformer -> transformer.settings.add(setting));
  }

  /** Returns the transformer or capacitor of a control. */
  Optional<DssElement> named(DssElement control, String kind) {
    return control.last(kind).map(name -> circuit.get(kind + "." + name.value(), name.origin()));
  }

  /** Returns the number of the winding whose tap a regulator moves. */
  static int tapped(DssElement regulator) {
    return regulator.last("winding", "tapwinding").map(each -> each.count(3)).orElse(1);
  }

  private void operate(DssElement control, List<DssSetting> settings) {
    Switch state = switches.computeIfAbsent(control, unused -> new Switch());
    List<Boolean> before = state.open;
    for (DssSetting setting : settings) {
      switch (setting.name()) {
        case "like" -> {
          Switch model =
              switches.get(circuit.get(control.kind + "." + setting.value(), control.origin));
          if (model != null) {
            state.open = model.open;
            state.normallyOpen = model.normallyOpen;
            state.stated = model.stated;
            state.locked = model.locked;
          }
        }
        case "lock" -> state.locked = setting.yes();
        case "reset" -> {
          // Older reclosers and relays give their reset time by this name.
          if (!DssSetting.isNumber(setting.value()) && setting.yes()) {
            state.locked = false;
            state.open = state.normallyOpen.isEmpty() ? state.open : state.normallyOpen;
          }
        }
        case "normal" -> {
          state.normallyOpen = states(setting);
          if (control.kind.equals("swtcontrol") && !state.stated) {
            state.open = state.normallyOpen;
          }
        }
        case "state", "action" -> {
          List<Boolean> wanted = states(setting);
          control.warnIf(state.locked && !same(wanted, state.open), DssWarning.LOCKED_FIRST);
          state.open = state.locked ? state.open : wanted;
          state.normallyOpen = state.normallyOpen.isEmpty() ? state.open : state.normallyOpen;
          state.stated = true;
        }
        default -> {}
      }
    }
    // A control that names no state leaves alone what an Open command did, and a switch control
    // also what a Close command did.
    boolean reopens =
        !control.kind.equals("swtcontrol")
            || DssElement.last(settings, "switchedobj", "switchedterm", "normal", "reset")
                .isPresent();
    if (DssElement.last(settings, "state", "action").isPresent()
        || !state.open.equals(before)
        || (reopens && state.open.contains(true))
        || (state.stated && DssElement.last(settings, "reset").isPresent())) {
      int terminal = control.last("switchedterm", "monitoredterm").map(t -> t.count(9)).orElse(1);
      target(control)
          .ifPresent(
              element -> {
                for (int i = 0; i < state.open.size(); i++) {
                  element.operate(terminal, state.open.size() == 1 ? 0 : i + 1, state.open.get(i));
                }
              });
    }
  }

  private static boolean same(List<Boolean> one, List<Boolean> other) {
    return one.contains(true) == other.contains(true);
  }

  /** Returns whether each phase is open, or one answer for all. */
  private static List<Boolean> states(DssSetting setting) {
    List<DssSetting> items = setting.items();
    if (items.isEmpty() || !items.stream().allMatch(item -> item.lower().matches("[otc].*"))) {
      throw setting.refuse("is not open or closed");
    }
    return items.stream().map(item -> !item.lower().startsWith("c")).toList();
  }

  private Optional<DssElement> target(DssElement control) {
    return control
        .last("switchedobj", "monitoredobj")
        .map(name -> circuit.get(name.value(), name.origin()));
  }

  /** Returns the objects that a control can switch, and whether each is locked. */
  Map<DssElement, Boolean> locks() {
    Map<DssElement, Boolean> locks = new HashMap<>();
    switches.forEach(
        (control, state) -> {
          DssElement element =
              target(control)
                  .orElseThrow(
                      () ->
                          control.origin.refuse(
                              control.id() + " switches nothing", "Give its SwitchedObj"));
          control.warnIf(
              !state.normallyOpen.isEmpty() && !same(state.open, state.normallyOpen),
              DssWarning.NOT_NORMAL);
          control.warnIf(control.kind.equals("fuse"), DssWarning.FUSE);
          if (state.locked || (control.isEnabled() && !control.kind.equals("fuse"))) {
            locks.merge(element, state.locked, Boolean::logicalOr);
          }
        });
    return locks;
  }
}
