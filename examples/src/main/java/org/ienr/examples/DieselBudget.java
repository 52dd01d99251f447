package org.ienr.examples;

import static org.ienr.modeling.Algebra.sum;

import java.util.Map;
import java.util.function.Consumer;
import org.ienr.audit.Audit;
import org.ienr.blocks.Formulation;
import org.ienr.cases.Case;
import org.ienr.cases.FuelType;
import org.ienr.plan.Plan;
import org.ienr.plan.Violation;
import org.ienr.restoration.Restoration;
import org.ienr.variant.Variant;

/** A first variant: an air permit limits the diesel that the standing generators burn in all. */
public final class DieselBudget implements Variant {
  @Override
  public String name() {
    return "diesel-budget";
  }

  private double litres(Case input) {
    return input.data(name()).only("litres").get("litres").number(0, 1e9);
  }

  @Override
  public void validate(Case input) {
    litres(input);
  }

  @Override
  public Formulation formulation(Formulation base) {
    return base.with("diesel budget", this::declare);
  }

  void declare(Restoration r) {
    var diesel = r.fuel.modes.where(m -> m.fuel() == FuelType.DIESEL);
    r.model.require("diesel budget", sum(diesel, r.steps, r.fuel.burned::at).le(litres(r.input)));
  }

  @Override
  public Audit audit(Audit standard) {
    return standard.with("diesel budget", this::check);
  }

  private void check(Case input, Plan plan, Consumer<Violation> breaches) {
    for (int step = 1; step <= plan.steps(); step++) {
      if (burnedUpTo(step, plan) > litres(input) + 1e-3) {
        breaches.accept(Violation.at("diesel budget", "generators", step, "the budget is spent"));
      }
    }
  }

  private static double burnedUpTo(int last, Plan plan) {
    double litres = 0;
    for (var generator : plan.power().generators().values()) {
      for (int step = 1; step <= last; step++) {
        litres += generator.fuelAt(step) == FuelType.DIESEL ? generator.burned().at(step) : 0;
      }
    }
    return litres;
  }

  @Override
  public Map<String, Double> figures(Case input, Plan plan) {
    return Map.of("diesel burned (L)", burnedUpTo(plan.steps(), plan));
  }
}
