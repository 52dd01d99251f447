package org.ienr.importers.internal.opendss;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.ienr.importers.internal.Impedance;
import org.ienr.importers.internal.Link;
import org.ienr.importers.internal.Origin;
import org.jspecify.annotations.Nullable;

/** The state of an OpenDSS line or line code after its settings, taken in order. */
final class DssLine {
  private final double hertz;
  private int phases = 3;
  private Impedance positive = new Impedance(0.058, 0.1206);
  private Impedance zero = new Impedance(0.1784, 0.4047);
  private @Nullable DssConductors matrix;
  private @Nullable DssGeometry geometry;
  private double length = 1;
  private double baseHertz;
  private int neutral = -1;
  private boolean fromCode;

  /** The metres in the unit of the length, and in that of the impedance; NaN for none. */
  private double lengthUnit = Double.NaN;

  private double impedanceUnit = Double.NaN;

  /** A line code's unit is the last that it states, wherever that comes. */
  private double codeUnit = Double.NaN;

  private double normalAmps = Double.NaN;
  private double emergencyAmps = Double.NaN;

  boolean isSwitch;
  boolean hasImpedance;

  DssLine(List<DssSetting> settings, double hertz) {
    this.hertz = hertz;
    baseHertz = hertz;
    settings.forEach(this::apply);
  }

  private void apply(DssSetting setting) {
    switch (setting.name()) {
      case "linecode" -> take(new DssLine(setting.named().get(0), hertz));
      case "length" -> length = setting.number();
      case "phases", "nphases" -> resize(setting);
      case "r1" -> sequences(new Impedance(setting.number(), positive.x()), zero);
      case "x1" -> sequences(new Impedance(positive.r(), setting.number()), zero);
      case "r0" -> sequences(positive, new Impedance(setting.number(), zero.x()));
      case "x0" -> sequences(positive, new Impedance(zero.r(), setting.number()));
      case "rmatrix", "xmatrix" -> {
        DssConductors given = perUnitLength().with(setting);
        sequences(positive, zero);
        matrix = given;
      }
      case "neutral" -> neutral = (int) setting.number() - 1;
      case "kron" -> {
        if (setting.yes() && matrix != null && phases > 1) {
          int gone = neutral < 0 ? phases - 1 : neutral;
          matrix = matrix.keep(conductor -> conductor != gone);
          phases = matrix.size();
          neutral = -1;
        }
      }
      case "switch" -> {
        isSwitch = setting.yes();
        if (isSwitch) {
          sequences(new Impedance(1, 1), new Impedance(1, 1));
          length = 0.001;
          lengthUnit = Double.NaN;
        }
      }
      case "units" -> {
        lengthUnit = setting.metres();
        codeUnit = lengthUnit;
        impedanceUnit = fromCode || !Double.isNaN(impedanceUnit) ? impedanceUnit : lengthUnit;
      }
      case "geometry", "spacing", "wires", "cncables", "tscables" -> lay(setting);
      case "basefreq" -> baseHertz = setting.positive();
      case "normamps" -> normalAmps = setting.number();
      case "emergamps" -> emergencyAmps = setting.number();
      default -> {}
    }
  }

  private void take(DssLine code) {
    phases = code.phases;
    positive = code.positive;
    zero = code.zero;
    matrix = code.matrix;
    geometry = null;
    baseHertz = code.baseHertz;
    impedanceUnit = code.codeUnit;
    normalAmps = code.normalAmps;
    emergencyAmps = code.emergencyAmps;
    fromCode = true;
    hasImpedance = true;
  }

  /** A line keeps the size of its matrix or geometry, while a code starts again. */
  private void resize(DssSetting setting) {
    int count = setting.count(DssConductors.MOST);
    if (count != phases && (matrix == null || setting.name().equals("nphases"))) {
      phases = count;
      matrix = null;
    }
  }

  private void sequences(Impedance newPositive, Impedance newZero) {
    positive = newPositive;
    zero = newZero;
    matrix = null;
    geometry = null;
    fromCode = false;
    impedanceUnit = Double.NaN;
    hasImpedance = true;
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
    hasImpedance = true;
  }

  private DssConductors perUnitLength() {
    return matrix != null ? matrix : DssConductors.ofSequences(phases, positive, zero);
  }

  /** Returns the ohms of the whole line. Where either unit is missing, they are taken to agree. */
  DssConductors ohms(Origin at) {
    if (length < 0) {
      throw at.refuse("this line's length is negative", "Give 0 or more");
    } else if (geometry != null) {
      double metres = length * (Double.isNaN(lengthUnit) ? 1 : lengthUnit);
      return geometry.perMetre(hertz, at).scaled(metres, metres);
    }
    double units =
        length * (Double.isNaN(lengthUnit / impedanceUnit) ? 1 : lengthUnit / impedanceUnit);
    return perUnitLength().scaled(units, units * hertz / baseHertz);
  }

  boolean isFromGeometry() {
    return geometry != null;
  }

  /** Returns the highest current that the file states, or infinity. */
  double amps() {
    return DoubleStream.of(normalAmps, emergencyAmps).filter(a -> a > 0).max().orElse(Link.UNRATED);
  }
}
