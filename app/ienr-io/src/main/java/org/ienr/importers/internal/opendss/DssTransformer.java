package org.ienr.importers.internal.opendss;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ienr.importers.internal.Impedance;
import org.jspecify.annotations.Nullable;

/** The state of an OpenDSS transformer after its settings, taken in order. */
final class DssTransformer {
  private static final int MOST_WINDINGS = 3;
  private static final double EMERGENCY_SHARE = 1.5;

  /** Percent between windings 1 and 2, 1 and 3, and 2 and 3, on the first's kVA. */
  private static final List<Double> USUAL_REACTANCES = List.of(7.0, 35.0, 30.0);

  private final DssElement element;
  private final List<Winding> windings =
      Stream.generate(Winding::new).limit(MOST_WINDINGS).toList();
  private final List<Double> reactances = new ArrayList<>(USUAL_REACTANCES);
  private int phases = 3;
  private int count = 2;
  private int active;
  private boolean hasWindingData;
  private double emergencyKva = Double.NaN;
  private double noLoadPercent;
  private double magnetisingPercent;

  /** One winding. Its resistance is in percent. */
  static final class Winding {
    private @Nullable DssTerminal terminal;
    private double kv;
    private double kva;
    private double resistance;
    boolean delta;
    double tap;
    double minTap;
    double maxTap;
    int steps;

    private Winding() {
      reset();
    }

    private void reset() {
      delta = false;
      kv = 12.47;
      kva = 1000;
      resistance = 0.2;
      tap = 1;
      minTap = 0.9;
      maxTap = 1.1;
      steps = 32;
    }
  }

  DssTransformer(DssElement element) {
    this.element = element;
    element.settings.forEach(this::apply);
  }

  private void apply(DssSetting setting) {
    Winding winding = windings.get(active);
    hasWindingData |=
        setting.is("kv", "kvs", "kva", "kvas", "tap", "taps", "%r", "%rs", "%loadloss", "xfmrcode");
    switch (setting.name()) {
      case "xfmrcode" -> take(setting.named().get(0));
      case "like" -> active = 0;
      case "phases" -> phases = setting.count(3);
      case "windings" -> {
        element.warnIf(hasWindingData, DssWarning.LOST_WINDINGS);
        windings.forEach(Winding::reset);
        count = Math.max(2, setting.count(MOST_WINDINGS));
      }
      case "wdg" -> active = setting.count(count) - 1;
      case "bus" -> winding.terminal = DssTerminal.of(setting);
      case "conn" -> winding.delta = setting.isDelta();
      case "kv" -> winding.kv = setting.positive();
      case "kva" -> {
        // The first winding's rating is that of all, and two windings share theirs.
        (active == 0 || count == 2 ? windings : List.of(winding))
            .forEach(each -> each.kva = setting.positive());
        emergencyKva = active == 0 ? Double.NaN : emergencyKva;
      }
      case "tap" -> winding.tap = setting.positive();
      case "mintap" -> winding.minTap = setting.positive();
      case "maxtap" -> winding.maxTap = setting.positive();
      case "numtaps" -> winding.steps = setting.number() == 0 ? 0 : setting.count(1_000_000);
      case "tapnum" -> setTapNumber(setting.numbers());
      case "%r" -> winding.resistance = setting.number();
      case "buses", "conns", "kvs", "kvas", "taps", "%rs" -> applyToEach(setting);
      case "xhl", "x12" -> setReactance(0, setting.number());
      case "xht", "x13" -> setReactance(1, setting.number());
      case "xlt", "x23" -> setReactance(2, setting.number());
      case "xscarray" -> {
        double[] given = setting.numbers();
        for (int i = 0; i < Math.min(given.length, reactances.size()); i++) {
          reactances.set(i, given[i]);
        }
      }
      case "%loadloss" ->
          windings.subList(0, 2).forEach(each -> each.resistance = setting.number() / 2);
      case "%noloadloss" -> noLoadPercent = setting.number();
      case "%imag" -> magnetisingPercent = setting.number();
      case "emerghkva" -> emergencyKva = setting.number();
      default -> {}
    }
  }

  /** A code replaces all but the buses. */
  private void take(List<DssSetting> code) {
    windings.forEach(Winding::reset);
    reactances.clear();
    reactances.addAll(USUAL_REACTANCES);
    phases = 3;
    count = 2;
    active = 0;
    hasWindingData = false;
    emergencyKva = Double.NaN;
    noLoadPercent = 0;
    magnetisingPercent = 0;
    code.forEach(this::apply);
    active = 0;
  }

  private void setReactance(int pair, double percent) {
    element.warnIf(percent == 0 && (pair == 0 || count > 2), DssWarning.ZERO_REACTANCE);
    reactances.set(pair, percent == 0 ? USUAL_REACTANCES.get(pair) : percent);
  }

  /** A regulator gives the winding, and the steps from the middle of its range. */
  private void setTapNumber(double[] given) {
    Winding winding = windings.get((int) given[0] - 1);
    double share = winding.steps == 0 ? 0 : Math.max(-0.5, Math.min(0.5, given[1] / winding.steps));
    winding.tap = winding.minTap + (0.5 + share) * (winding.maxTap - winding.minTap);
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

  private DssTerminal ends(int winding) {
    DssTerminal terminal = windings.get(winding).terminal;
    if (terminal == null) {
      throw element.origin.refuse(
          "winding " + (winding + 1) + " of " + element.id() + " has no bus", "Name its bus");
    }
    return terminal.ends(phases);
  }

  void couple(DssNodes nodes) {
    nodes.couple(element, DssTerminal.first(count).stream().map(this::ends).toList(), phases);
  }

  /** Per unit on 1 MVA and the windings' own voltages. */
  private Impedance between(int one, int other) {
    double resistance = windings.get(one).resistance + windings.get(other).resistance;
    return new Impedance(resistance, reactances.get(one + other - 1))
        .times(10 / windings.get(0).kva);
  }

  /** One end of a span: a winding, or the star point. */
  private record End(DssTerminal at, double lineKv, double tap, @Nullable DssRegulator regulator) {}

  /**
   * Returns one span, or for three windings at three buses a star round a bus of its own.
   *
   * @param regulators the controls that move its taps, by the number of the winding that they hold
   */
  List<DssSpan> spans(DssNodes nodes, Map<Integer, DssElement> regulators) {
    List<Double> taps = new ArrayList<>(windings.stream().map(each -> each.tap).toList());
    regulators.forEach(
        (held, control) -> {
          if (Math.max(held, DssControls.tapped(control)) > count) {
            throw control.origin.refuse(
                element.id() + " has only " + count + " windings", "Mend the regulator's winding");
          }
          taps.set(DssControls.tapped(control) - 1, 1.0);
        });
    List<End> ends = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      DssTerminal at = nodes.resolve(ends(i));
      DssElement control = regulators.get(i + 1);
      ends.add(
          new End(
              at,
              at.lineKv(windings.get(i).kv, phases),
              taps.get(i),
              control == null ? null : new DssRegulator(control, windings, i, at, phases)));
    }
    double kva = emergencyKva > 0 ? emergencyKva : EMERGENCY_SHARE * windings.get(0).kva;
    List<Impedance> arms = Impedance.star(between(0, 1), between(0, 2), between(1, 2));
    List<DssSpan> spans = new ArrayList<>();
    if (count == 2) {
      spans.add(span("", ends.get(0), ends.get(1), between(0, 1), kva, 1, 2));
    } else if (ends.get(1).at.key().equals(ends.get(2).at.key())) {
      Impedance z = arms.get(0).plus(arms.get(1).plus(arms.get(2)).times(0.25));
      spans.add(span("", ends.get(0), ends.get(1), z, kva, 1, 2, 3));
      spans.get(0).centreTapped = phases == 1;
    } else {
      DssTerminal point = ends.get(0).at.on(List.of()).named(element.id() + "-star");
      End star = new End(point, ends.get(0).lineKv, 1, null);
      for (int i = 0; i < count; i++) {
        double share = windings.get(i).kva / windings.get(0).kva;
        spans.add(span("-" + (i + 1), ends.get(i), star, arms.get(i), kva * share, i + 1));
      }
    }
    return spans;
  }

  /** A regulator holds the far end of its span. */
  private DssSpan span(
      String suffix, End one, End other, Impedance z, double kva, int... terminals) {
    End from = one.regulator == null ? one : other;
    End to = one.regulator == null ? other : one;
    double squareKv = Math.pow(to.lineKv * to.tap, 2);
    DssSpan span =
        new DssSpan(element, element.id() + suffix, from.at, to.at, opposed -> z.times(squareKv));
    span.ratio = to.lineKv / from.lineKv;
    span.tap = to.tap / from.tap;
    span.regulator = to.regulator;
    span.phases = phases;
    span.acrossPhases = phases == 1 && from.at.isAcrossPhases() && to.at.isAcrossPhases();
    span.mixesPhases =
        phases > 1 ? windings.stream().anyMatch(each -> each.delta) : terminals.length > 2;
    span.reversed = one.regulator != null;
    span.kva = kva;
    span.closed = element.conducts(DssTerminal.first(phases), terminals);
    if (terminals[0] == 1) {
      span.kwPerKv2 = noLoadPercent / 100 * windings.get(0).kva / squareKv;
      span.kvarPerKv2 = -magnetisingPercent / 100 * windings.get(0).kva / squareKv;
    }
    return span;
  }
}
