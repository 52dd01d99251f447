package org.ienr.importers.internal.opendss;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.ienr.importers.internal.Impedance;
import org.ienr.importers.internal.Link;
import org.jspecify.annotations.Nullable;

/** The state of an OpenDSS line or line code after its settings, taken in order. */
final class DssLine {
  private static final double METRES_IN_KFT = 304.8;

  private final DssElement element;
  private final double hertz;
  private int phases = 3;
  private Impedance positive = new Impedance(0.058, 0.1206);
  private Impedance zero = new Impedance(0.1784, 0.4047);
  private double positiveNanofarads = 3.4;
  private double zeroNanofarads = 1.6;
  private @Nullable DssConductors matrix;
  private @Nullable DssConductors nanofarads;
  private @Nullable DssGeometry geometry;
  private double length = 1;
  private double baseHertz;
  private int neutral = -1;
  private boolean fromCode;
  private boolean hasSequences;
  private boolean hasCapacitance;
  private boolean isSwitch;

  /** The metres in the unit of the length, and in that of the impedance; NaN for none. */
  private double lengthUnit = Double.NaN;

  private double impedanceUnit = Double.NaN;

  /** The last units stated, wherever they come: the line's own, and those of its code. */
  private double statedUnit = Double.NaN;

  private double codeUnit = Double.NaN;

  private double normalAmps = Double.NaN;
  private double emergencyAmps = Double.NaN;

  DssLine(DssElement element, double hertz) {
    this(element, element.settings, hertz);
  }

  private DssLine(DssElement element, List<DssSetting> settings, double hertz) {
    this.element = element;
    this.hertz = hertz;
    baseHertz = hertz;
    settings.forEach(this::apply);
  }

  private void apply(DssSetting setting) {
    switch (setting.name()) {
      case "linecode" -> {
        List<DssSetting> code = setting.named().get(0);
        take(new DssLine(element, code, hertz));
        element.warnIf(inherits(code, "units") || inherits(code, "rmatrix"), DssWarning.NOT_COPIED);
      }
      case "length" -> length = setting.number();
      case "phases", "nphases" -> resize(setting);
      case "r1" -> sequences(new Impedance(setting.number(), positive.x()), zero);
      case "x1" -> sequences(new Impedance(positive.r(), setting.number()), zero);
      case "r0" -> sequences(positive, new Impedance(setting.number(), zero.x()));
      case "x0" -> sequences(positive, new Impedance(zero.r(), setting.number()));
      case "c1", "c0", "b1", "b0" -> charge(setting);
      case "rmatrix", "xmatrix", "cmatrix" -> matrix(setting);
      case "neutral" -> neutral = (int) setting.number() - 1;
      case "kron" -> kron(setting.yes());
      case "switch" -> {
        isSwitch = setting.yes();
        if (isSwitch) {
          sequences(new Impedance(1, 1), new Impedance(1, 1));
          length = 0.001;
          codeUnit = Double.NaN;
        }
      }
      case "units" -> {
        lengthUnit = setting.metres();
        statedUnit = lengthUnit;
        impedanceUnit = fromCode || !Double.isNaN(impedanceUnit) ? impedanceUnit : lengthUnit;
      }
      case "like" -> {
        element.warnIf(geometry != null, DssWarning.NOT_COPIED);
        if (geometry == null) {
          forgetUnits();
        }
      }
      case "geometry", "spacing", "wires", "cncables", "tscables" -> lay(setting);
      case "basefreq" -> baseHertz = setting.positive();
      case "normamps" -> normalAmps = setting.number();
      case "emergamps" -> emergencyAmps = setting.number();
      default -> {}
    }
  }

  private static boolean inherits(List<DssSetting> code, String property) {
    return DssElement.last(code, property).isPresent()
        && DssElement.last(code, property, "like").filter(last -> last.is("like")).isPresent();
  }

  private void take(DssLine code) {
    phases = code.phases;
    if (code.matrix == null) {
      positive = code.positive;
      zero = code.zero;
      hasSequences = code.hasSequences;
    }
    positiveNanofarads = code.positiveNanofarads;
    zeroNanofarads = code.zeroNanofarads;
    matrix = code.matrix;
    nanofarads = code.nanofarads;
    geometry = null;
    baseHertz = code.baseHertz;
    impedanceUnit = code.statedUnit;
    codeUnit = code.statedUnit;
    normalAmps = code.normalAmps;
    emergencyAmps = code.emergencyAmps;
    fromCode = true;
  }

  /** A line keeps the size of its matrix or geometry, while a code starts again. */
  private void resize(DssSetting setting) {
    int count = setting.count(DssConductors.MOST);
    if (count == conductors() || (geometry != null && count == geometry.kept())) {
      return;
    } else if (setting.name().equals("phases") && (matrix != null || geometry != null)) {
      element.warnings.add(DssWarning.KEPT_PHASES);
      return;
    }
    phases = count;
    matrix = null;
    nanofarads = null;
  }

  private void sequences(Impedance newPositive, Impedance newZero) {
    positive = newPositive;
    zero = newZero;
    hasSequences = true;
    bySequences();
  }

  private void charge(DssSetting setting) {
    // A susceptance is in microsiemens.
    double value =
        setting.number() * (setting.name().startsWith("b") ? 1000 / (2 * Math.PI * baseHertz) : 1);
    if (setting.name().endsWith("1")) {
      positiveNanofarads = value;
    } else {
      zeroNanofarads = value;
    }
    hasCapacitance = true;
    bySequences();
  }

  private void bySequences() {
    matrix = null;
    nanofarads = null;
    geometry = null;
    forgetUnits();
  }

  private void matrix(DssSetting setting) {
    matrix = ohmsPerUnit();
    if (setting.name().equals("cmatrix")) {
      nanofarads = nanofaradsPerUnit().with(setting);
    } else {
      matrix = matrix.with(setting);
    }
    geometry = null;
    forgetUnits();
  }

  private void forgetUnits() {
    fromCode = false;
    lengthUnit = Double.NaN;
    impedanceUnit = Double.NaN;
  }

  private void kron(boolean wanted) {
    if (wanted && matrix != null && phases > 1) {
      int gone = neutral < 0 ? phases - 1 : neutral;
      nanofarads =
          nanofaradsPerUnit()
              .part(DssTerminal.first(phases).stream().filter(i -> i != gone).toList());
      matrix = matrix.keep(conductor -> conductor != gone);
      phases = matrix.size();
      neutral = -1;
    }
  }

  private void lay(DssSetting setting) {
    if (geometry == null || setting.name().equals("geometry")) {
      geometry = new DssGeometry();
    }
    geometry.apply(setting);
    List<DssSetting> rated = new ArrayList<>(geometry.firstWire());
    if (setting.name().equals("geometry")) {
      rated.addAll(setting.named().get(0));
    }
    normalAmps = DssElement.last(rated, "normamps").map(DssSetting::number).orElse(Double.NaN);
    emergencyAmps =
        DssElement.last(rated, "emergamps").map(DssSetting::number).orElse(1.5 * normalAmps);
  }

  private DssConductors ohmsPerUnit() {
    return matrix != null ? matrix : DssConductors.ofSequences(phases, positive, zero);
  }

  private DssConductors nanofaradsPerUnit() {
    return nanofarads != null
        ? nanofarads
        : DssConductors.ofSequences(
            phases, new Impedance(positiveNanofarads, 0), new Impedance(zeroNanofarads, 0));
  }

  int conductors() {
    return geometry != null ? geometry.phases() : phases;
  }

  /** Returns a span for each three of its phases. Its neutrals are grounded, and reduced out. */
  List<DssSpan> spans(DssNodes nodes) {
    DssTerminal from = element.terminal("bus1");
    DssTerminal to = element.terminal("bus2");
    List<Integer> all = DssTerminal.first(conductors());
    List<Integer> usual = all.stream().filter(i -> DssTerminal.isPhase(from.node(i))).toList();
    List<Integer> live = all.stream().filter(i -> nodes.isLive(from, i)).toList();
    List<Integer> carried = live.isEmpty() ? usual : live;
    List<Integer> kept =
        all.stream().filter(i -> carried.contains(i) || usual.contains(i)).toList();
    DssConductors ohms = ohms().keep(kept::contains);
    element.warnIf(carried.isEmpty(), DssWarning.ON_NEUTRAL);
    element.warnIf(
        DssTerminal.first(geometry != null ? geometry.kept() : phases).stream()
            .anyMatch(i -> !kept.contains(i) && from.node(i) > 0),
        DssWarning.NEUTRAL);
    element.warnIf(carried.size() > 3, DssWarning.DOUBLE_CIRCUIT);
    List<DssSpan> spans = new ArrayList<>();
    for (List<Integer> circuit : Lists.partition(carried, 3)) {
      DssConductors own = ohms.part(circuit.stream().map(kept::indexOf).toList());
      DssSpan span =
          new DssSpan(
              element,
              element.id() + (spans.isEmpty() ? "" : "-" + (spans.size() + 1)),
              nodes.resolve(from.part(circuit)),
              nodes.resolve(to.part(circuit)),
              own::balanced);
      span.matrix = own;
      span.phases = circuit.size();
      span.isSwitch = isSwitch;
      span.closed = element.conducts(circuit, 1, 2);
      span.amps =
          DoubleStream.of(normalAmps, emergencyAmps).filter(a -> a > 0).max().orElse(Link.UNRATED);
      span.kvarPerKv2 = isSwitch ? 0 : 1000 * 2 * Math.PI * hertz * farads(circuit) / 3;
      spans.add(span);
    }
    return spans;
  }

  /** Returns the ohms of the whole line. */
  private DssConductors ohms() {
    if (length < 0) {
      throw element.origin.refuse("this line's length is negative", "Give 0 or more");
    } else if (geometry != null) {
      boolean deri =
          element.last("earthmodel").map(model -> model.lower().startsWith("d")).orElse(true);
      return geometry
          .perMetre(hertz, element.positiveOr("rho", 100), deri, element.origin)
          .scaled(metres(), metres());
    }
    element.warnIf(matrix == null && !hasSequences, DssWarning.NO_IMPEDANCE);
    element.warnIf(
        Math.abs(length * statedUnit / codeUnit / units() - 1) > 1e-9 && !overridesWholeCode(),
        DssWarning.LOST_UNITS);
    return ohmsPerUnit().scaled(units(), units() * hertz / baseHertz);
  }

  private boolean overridesWholeCode() {
    return List.of("r", "x").stream()
        .allMatch(
            part ->
                element
                    .last("linecode", part + "1", part + "matrix")
                    .filter(last -> !last.name().equals("linecode"))
                    .isPresent());
  }

  /** Returns the capacitance of some conductors together. */
  private double farads(List<Integer> circuit) {
    if (geometry != null) {
      return geometry.capacitance(element.origin) * metres() * circuit.size();
    }
    boolean defaultPerKft =
        !fromCode && !hasCapacitance && matrix == null && !Double.isNaN(lengthUnit);
    return 1e-9
        * nanofaradsPerUnit().part(circuit).total(false).r()
        * (defaultPerKft ? metres() / METRES_IN_KFT : units());
  }

  private double metres() {
    return length * (Double.isNaN(lengthUnit) ? 1 : lengthUnit);
  }

  /** Where either unit is missing, they are taken to agree. */
  private double units() {
    return length * (Double.isNaN(lengthUnit / impedanceUnit) ? 1 : lengthUnit / impedanceUnit);
  }
}
