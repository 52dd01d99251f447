package org.ienr.importers.internal.pandapipes;

import static org.ienr.importers.internal.pandas.PandasNet.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.ienr.importers.internal.Notes;
import org.ienr.importers.internal.Origin;
import org.ienr.importers.internal.pandas.PandasNet;

/**
 * The gas of a pandapipes network.
 *
 * @param normalDensity kg/m³ at 0 °C and 101.325 kPa
 * @param viscosity Pa·s, by the temperature in kelvin
 * @param compressibility by the absolute pressure in bar
 */
record Fluid(
    double normalDensity, DoubleUnaryOperator viscosity, DoubleUnaryOperator compressibility) {
  static final double NORMAL_KPA = 101.325;
  private static final double NORMAL_KELVIN = 273.15;
  private static final double STANDARD_KELVIN = 288.15;
  private static final double NATURAL_GAS_PA_S = 1.1e-5;

  static Fluid of(PandasNet net, Notes notes) {
    Origin file = net.file;
    JsonNode fluid = PandasNet.unwrap(net.setting("fluid"), file);
    if (!fluid.path("is_gas").asBoolean(fluid.path("fluid_type").asText().equals("gas"))) {
      throw file.refuse(
          "the network's fluid is not a gas",
          "Give it a fluid such as hgas; networks of water or heat cannot be planned");
    }
    JsonNode all = PandasNet.unwrap(fluid.path("all_properties"), file);
    double density =
        property(all.path("density"), file)
            .map(byKelvin -> byKelvin.applyAsDouble(NORMAL_KELVIN))
            .filter(value -> value > 0)
            .orElseThrow(
                () ->
                    file.refuse(
                        "the fluid has no density that can be read",
                        "Give it as a positive constant, a line or a table"));
    return new Fluid(
        density,
        property(all.path("viscosity"), file)
            .orElseGet(() -> assumed("viscosity", NATURAL_GAS_PA_S, file, notes)),
        property(all.path("compressibility"), file)
            .orElseGet(() -> assumed("compressibility", 1, file, notes)));
  }

  private static DoubleUnaryOperator assumed(String name, double value, Origin file, Notes notes) {
    notes.list(
        file,
        name + " " + value,
        "these properties of the fluid cannot be read, and are assumed",
        "Give each as a constant, a line or a table");
    return unused -> value;
  }

  private static Optional<DoubleUnaryOperator> property(JsonNode wrapped, Origin file) {
    JsonNode property = PandasNet.unwrap(wrapped, file);
    JsonNode xs = PandasNet.unwrap(property.path("x"), file);
    JsonNode ys = PandasNet.unwrap(property.path("y"), file);
    double value = number(property.path("value"));
    double slope = number(property.path("slope"));
    double offset = number(property.path("offset"));
    if (Double.isFinite(value)) {
      return Optional.of(unused -> value);
    } else if (Double.isFinite(slope + offset)) {
      return Optional.of(x -> offset + slope * x);
    } else if (xs.size() > 1 && xs.size() == ys.size()) {
      return Optional.of(x -> interpolated(xs, ys, x));
    }
    return Optional.empty();
  }

  private static double interpolated(JsonNode xs, JsonNode ys, double x) {
    int k = 1;
    while (k < xs.size() - 1 && number(xs.path(k)) < x) {
      k++;
    }
    double share = (x - number(xs.path(k - 1))) / (number(xs.path(k)) - number(xs.path(k - 1)));
    return number(ys.path(k - 1)) * (1 - share) + number(ys.path(k)) * share;
  }

  double kgPerSm3() {
    return normalDensity * NORMAL_KELVIN / STANDARD_KELVIN;
  }

  double sm3h(double kgPerSecond) {
    return 3600 * kgPerSecond / kgPerSm3();
  }

  /** Returns pressure over density, in m²/s². */
  double squaredSpeed(double kelvin, double kpa) {
    return 1000
        * NORMAL_KPA
        / normalDensity
        * kelvin
        / NORMAL_KELVIN
        * compressibility.applyAsDouble(kpa / 100);
  }
}
