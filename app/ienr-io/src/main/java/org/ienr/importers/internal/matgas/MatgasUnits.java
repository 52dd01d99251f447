package org.ienr.importers.internal.matgas;

import static org.ienr.importers.internal.Numbers.brief;

import com.google.common.base.Ascii;
import java.util.Optional;
import org.ienr.importers.internal.Notes;
import org.ienr.importers.internal.Origin;
import org.ienr.importers.internal.matlab.MatlabScript;
import org.ienr.importers.internal.matlab.Matrix;

/**
 * What one unit of a matgas file is, and the gas that it describes.
 *
 * @param density kg per Sm³
 * @param soundSpeed m/s
 */
record MatgasUnits(
    double kpa,
    double sm3h,
    double lengthMetres,
    double diameterMetres,
    double density,
    double soundSpeed) {
  private static final double AIR_KG_PER_MOL = 0.02896;
  private static final double STANDARD_PA = 101_325;
  private static final double STANDARD_KELVIN = 288.15;

  static MatgasUnits of(MatlabScript script, Notes notes) {
    Origin file = new Origin(script.file, 0);
    MatlabScript.Field units =
        script
            .field("units")
            .orElseThrow(
                () ->
                    file.refuse(
                        "the file does not set mgc.units",
                        "Add it, or convert a file in the old producer and consumer layout"));
    double gasConstant = script.positive("R").orElse(8.314);
    double kelvin = script.positive("temperature").orElse(288.706);
    double molarMass =
        script
            .positive("gas_molar_mass")
            .orElse(AIR_KG_PER_MOL * script.positive("gas_specific_gravity").orElse(0.6));
    double compressibility = script.positive("compressibility_factor").orElse(1.0);
    double speed =
        script
            .positive("sound_speed")
            .orElse(Math.sqrt(compressibility * gasConstant * kelvin / molarMass));
    double density = STANDARD_PA * molarMass / (gasConstant * STANDARD_KELVIN);
    double perKgPerSecond = 3600 / density;
    notes.warn(
        units.origin(),
        "mass flows are converted at "
            + brief(density)
            + " kg per Sm3, from a molar mass of "
            + brief(molarMass)
            + " kg, and pipe constants use a speed of sound of "
            + brief(speed)
            + " m/s",
        "Check that these fit your gas");

    String system = Ascii.toLowerCase(units.value().text.orElse(""));
    boolean perUnit = isPerUnit(script);
    if (system.equals("si") && perUnit) {
      double pa = base(script, "base_pressure");
      double flow = script.positive("base_flow").orElse(pa / speed);
      return new MatgasUnits(
          pa / 1000, flow * perKgPerSecond, base(script, "base_length"), 1, density, speed);
    } else if (system.equals("si")) {
      return new MatgasUnits(0.001, perKgPerSecond, 1, 1, density, speed);
    } else if (system.equals("usc") && !perUnit) {
      // GasModels takes its standard cubic foot at the temperature of the gas.
      double mmscfd = 1e6 * Math.pow(0.3048, 3) / 24 * STANDARD_KELVIN / kelvin;
      return new MatgasUnits(6.89475729, mmscfd, 1609.344, 0.0254, density, speed);
    }
    throw units
        .origin()
        .refuse("these units cannot be converted", "Give 'si', 'si' in per unit, or 'usc'");
  }

  private static boolean isPerUnit(MatlabScript script) {
    Optional<MatlabScript.Field> flag =
        script.field("is_per_unit").or(() -> script.field("per_unit"));
    if (flag.isEmpty()) {
      return false;
    }
    Matrix value = flag.get().value();
    if (!value.isScalar() || (value.cells[0] != 0 && value.cells[0] != 1)) {
      throw flag.get().origin().refuse(flag.get().name() + " is not 0 or 1", "Give one of them");
    }
    return value.cells[0] == 1;
  }

  private static double base(MatlabScript script, String name) {
    return script
        .positive(name)
        .orElseThrow(
            () ->
                new Origin(script.file, 0)
                    .refuse("the file is in per unit but does not set mgc." + name, "Add it"));
  }

  /**
   * Returns K of p₁² − p₂² = K·q², in kPa and Sm³/h. In SI it is ζ·a²/A² per (kg/s)².
   *
   * @param drag ζ, which for a pipe is its friction factor times its length over its diameter
   */
  double weymouth(double drag, double metresAcross) {
    double area = Math.PI * metresAcross * metresAcross / 4;
    return drag * Math.pow(soundSpeed / area * density / 3600 / 1000, 2);
  }
}
