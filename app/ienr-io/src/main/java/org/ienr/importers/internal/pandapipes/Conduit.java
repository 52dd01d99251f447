package org.ienr.importers.internal.pandapipes;

/**
 * A pipe or a throttle, in metres and kelvin.
 *
 * @param loss the sum of its loss coefficients
 */
record Conduit(
    String id,
    String from,
    String to,
    double length,
    double diameter,
    double roughness,
    double loss,
    double kelvin) {
  private static final int COLEBROOK_ROUNDS = 20;

  /** The laws of friction that pandapipes offers. */
  enum Law {
    NIKURADSE,
    COLEBROOK,
    SWAMEE_JAIN
  }

  private double area() {
    return Math.PI * diameter * diameter / 4;
  }

  double reynolds(Fluid gas, double sm3h) {
    return Math.abs(sm3h)
        * gas.kgPerSm3()
        / 3600
        * diameter
        / area()
        / gas.viscosity().applyAsDouble(kelvin);
  }

  /** Returns K of p₁² − p₂² = K·q², in kPa and Sm³/h. */
  double weymouth(Fluid gas, Law law, double reynolds, double kpa) {
    double drag = friction(law, reynolds) * length / diameter + loss;
    return drag
        * gas.squaredSpeed(kelvin, kpa)
        * Math.pow(gas.kgPerSm3() / area() / 3600 / 1000, 2);
  }

  private double friction(Law law, double reynolds) {
    double laminar = 64 / reynolds;
    double relative = roughness / diameter;
    return switch (law) {
      case NIKURADSE -> laminar + Math.pow(1.14 - 2 * Math.log10(relative), -2);
      case SWAMEE_JAIN ->
          Math.max(
              laminar,
              0.25 / Math.pow(Math.log10(relative / 3.7 + 5.74 / Math.pow(reynolds, 0.9)), 2));
      case COLEBROOK -> {
        double inverseRoot = 5;
        for (int round = 0; round < COLEBROOK_ROUNDS; round++) {
          inverseRoot = -2 * Math.log10(relative / 3.71 + 2.51 * inverseRoot / reynolds);
        }
        yield Math.max(laminar, Math.pow(inverseRoot, -2));
      }
    };
  }
}
