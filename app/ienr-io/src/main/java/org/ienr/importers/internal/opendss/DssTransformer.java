package org.ienr.importers.internal.opendss;

import com.google.common.primitives.ImmutableIntArray;
import java.util.List;
import java.util.stream.IntStream;
import org.ienr.importers.internal.Impedance;
import org.jspecify.annotations.Nullable;

/** The state of an OpenDSS transformer after its settings, taken in order. */
final class DssTransformer {
  private static final int MOST_WINDINGS = 3;
  private static final double EMERGENCY_SHARE = 1.5;

  private final DssElement element;
  private final List<Winding> windings = List.of(new Winding(), new Winding(), new Winding());

  /** Percent between windings 1 and 2, 1 and 3, and 2 and 3, on the first's kVA. */
  private final double[] reactances = {7, 35, 30};

  private int phases = 3;
  private int count = 2;
  private int active;
  private double emergencyKva = Double.NaN;
  boolean hasNoLoadLoss;

  private static final class Winding {
    @Nullable DssTerminal terminal;
    boolean delta;
    double kv = 12.47;
    double kva = 1000;
    double tap = 1;
    double resistance = 0.2;
  }

  DssTransformer(DssElement element) {
    this.element = element;
    element.settings.forEach(this::apply);
  }

  private void apply(DssSetting setting) {
    Winding winding = windings.get(active);
    switch (setting.name()) {
      case "xfmrcode" -> {
        setting.named().get(0).forEach(this::apply);
        active = 0;
      }
      case "phases" -> phases = setting.count(3);
      case "windings" -> count = Math.max(2, setting.count(MOST_WINDINGS));
      case "wdg" -> active = setting.count(count) - 1;
      case "bus" -> winding.terminal = DssTerminal.of(setting);
      case "conn" -> winding.delta = DssTerminal.isDelta(setting);
      case "kv" -> winding.kv = setting.positive();
      case "kva" -> {
        // The first winding's rating is that of all, and two windings share theirs.
        (active == 0 || count == 2 ? windings : List.of(winding))
            .forEach(each -> each.kva = setting.positive());
        emergencyKva = Double.NaN;
      }
      case "tap" -> winding.tap = setting.number();
      case "%r" -> winding.resistance = setting.number();
      case "buses", "conns", "kvs", "kvas", "taps", "%rs" -> applyToEach(setting);
      case "xhl", "x12" -> reactances[0] = setting.number();
      case "xht", "x13" -> reactances[1] = setting.number();
      case "xlt", "x23" -> reactances[2] = setting.number();
      case "xscarray" -> {
        double[] given = setting.numbers();
        System.arraycopy(given, 0, reactances, 0, Math.min(given.length, reactances.length));
      }
      case "%loadloss" ->
          windings.subList(0, 2).forEach(each -> each.resistance = setting.number() / 2);
      case "%noloadloss", "%imag" -> hasNoLoadLoss |= setting.number() != 0;
      case "emerghkva" -> emergencyKva = setting.number();
      default -> {}
    }
  }

  private void applyToEach(DssSetting array) {
    String property = array.name().equals("buses") ? "bus" : array.name().replaceFirst("s$", "");
    List<DssSetting> items = array.items();
    for (active = 0; active < Math.min(count, items.size()); active++) {
      if (property.equals("kva")) {
        windings.get(active).kva = items.get(active).positive();
        emergencyKva = Double.NaN;
      } else {
        apply(items.get(active).as(property, items.get(active).value()));
      }
    }
    active = count - 1;
  }

  boolean hasTaps() {
    return windings.subList(0, count).stream().anyMatch(winding -> winding.tap != 1);
  }

  private DssTerminal terminal(int winding) {
    DssTerminal terminal = windings.get(winding).terminal;
    if (terminal == null) {
      throw element.origin.refuse(
          "winding " + (winding + 1) + " of " + element.id() + " has no bus", "Name its bus");
    }
    return terminal;
  }

  private double lineKv(int winding) {
    return terminal(winding).lineKv(windings.get(winding).kv, phases, windings.get(winding).delta);
  }

  /** Per unit on 1 MVA and the windings' own voltages. */
  private Impedance between(int one, int other) {
    double resistance = windings.get(one).resistance + windings.get(other).resistance;
    return new Impedance(resistance, reactances[one + other - 1]).times(10 / windings.get(0).kva);
  }

  /** Returns one span, or for three windings at three buses a star round a bus of its own. */
  List<DssSpan> spans() {
    double kva = emergencyKva > 0 ? emergencyKva : EMERGENCY_SHARE * windings.get(0).kva;
    if (count == 2) {
      return List.of(span("", 0, terminal(1), lineKv(1), between(0, 1), kva, false));
    }
    List<Impedance> arms = Impedance.star(between(0, 1), between(0, 2), between(1, 2));
    if (terminal(1).key().equals(terminal(2).key())) {
      Impedance z = arms.get(0).plus(arms.get(1).plus(arms.get(2)).times(0.25));
      return List.of(span("", 0, terminal(1), lineKv(1), z, kva, phases == 1));
    }
    DssTerminal star =
        new DssTerminal(element.id() + "-star", ImmutableIntArray.of(), element.origin);
    return IntStream.range(0, count)
        .mapToObj(
            i -> {
              double share = windings.get(i).kva / windings.get(0).kva;
              return span("-" + (i + 1), i, star, lineKv(0), arms.get(i), kva * share, false);
            })
        .toList();
  }

  private DssSpan span(
      String suffix,
      int winding,
      DssTerminal to,
      double toKv,
      Impedance z,
      double kva,
      boolean centreTapped) {
    double ratedKv = lineKv(winding);
    return new DssSpan(
        element,
        element.id() + suffix,
        terminal(winding),
        to,
        toKv / ratedKv,
        centreTapped,
        false,
        opposed -> z.times(ratedKv * ratedKv),
        kv -> kva);
  }
}
