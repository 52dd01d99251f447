package org.ienr.audit;

import static org.ienr.plan.internal.Entries.entry;

import java.util.Optional;
import org.ienr.audit.Report.Scale;
import org.ienr.cases.Case;
import org.ienr.cases.FuelMode;
import org.ienr.cases.FuelType;
import org.ienr.cases.Generator;
import org.ienr.plan.Availability;
import org.ienr.plan.Flags;
import org.ienr.plan.FuelCurve;
import org.ienr.plan.Plan;
import org.ienr.plan.PowerPlan;

/** Checks generators: fuel curves (1), modes (2), piped gas (3j) and output (4a), (4b). */
record GeneratorRules(Case study, Plan plan, Report report) {
  void check() {
    Availability available = Availability.of(study, plan);
    for (Generator generator : study.power().generators()) {
      PowerPlan.GeneratorState state = entry(plan.power().generators(), generator);
      int switches = 0;
      for (int step = 1; step <= plan.steps(); step++) {
        FuelType fuel = state.fuelAt(step);
        Optional<FuelMode> mode = generator.mode(fuel);
        if (mode.isPresent()) {
          output(generator, mode.get(), state, step);
          fuel(generator, mode.get(), state, step);
          commitment(
              generator,
              mode.get(),
              state.kw().at(step),
              step,
              available.inService(generator, step));
        } else {
          report.at(generator, step).fail("2a", "it has no " + fuel.key() + " mode");
        }
        if (step > 1 && fuel != state.fuelAt(step - 1)) {
          switches++;
        }
      }
      int most = generator.maxFuelSwitches().orElse(switches);
      if (switches > most) {
        report.add(
            "2d",
            generator.id(),
            "its number of fuel switches is " + switches + ", above the limit of " + most);
      }
    }
  }

  private void output(
      Generator generator, FuelMode mode, PowerPlan.GeneratorState state, int step) {
    Report.Spot at = report.at(generator, step);
    double kw = state.kw().at(step);
    double kvar = state.kvar().at(step);
    at.within("1a", "the output", kw, 0, mode.ratedKw(), Scale.of(mode.ratedKw(), "kW"));
    double mostKvar = generator.maxKvar() * Math.min(1, Math.max(0, kw) / mode.curve().get(0).kw());
    at.within(
        "4a", "the reactive output", kvar, 0, mostKvar, Scale.of(generator.maxKvar(), "kvar"));
    at.atMost(
        "4b", "the apparent power", Math.hypot(kw, kvar), mode.kva(), Scale.of(mode.kva(), "kVA"));
  }

  private void fuel(Generator generator, FuelMode mode, PowerPlan.GeneratorState state, int step) {
    Report.Spot at = report.at(generator, step);
    double hours = study.horizon().stepHours();
    Scale scale =
        Scale.of(
            FuelCurve.perHour(mode, mode.ratedKw()) * hours, FuelRules.unit(state.fuelAt(step)));
    double burned = state.burned().at(step);
    at.equal(
        "1b",
        "the fuel burned",
        burned,
        isOff(generator, step) ? 0 : FuelCurve.perHour(mode, state.kw().at(step)) * hours,
        scale);
    double least = mode.tank().isPresent() ? 0 : burned;
    double most = mode.gasNode().isPresent() ? burned : 0;
    at.within("3j", "the piped gas", state.pipedSm3h().at(step) * hours, least, most, scale);
  }

  private boolean isOff(Generator generator, int step) {
    Flags running = plan.power().running().get(generator.id());
    return running != null && !running.at(step);
  }

  private void commitment(
      Generator generator, FuelMode mode, double kw, int step, boolean inService) {
    Report.Spot at = report.at(generator, step);
    Scale scale = Scale.of(mode.ratedKw(), "kW");
    boolean committed = plan.power().running().containsKey(generator.id());
    if (isOff(generator, step)) {
      at.equal("commitment", "while it is off, the output", kw, 0, scale);
    } else if (!inService && committed) {
      at.fail("outage", "it runs while damaged");
    } else if (!inService) {
      at.equal("outage", "while it is damaged, the output", kw, 0, scale);
    } else if (committed) {
      at.within("commitment", "the output", kw, generator.leastKw(mode), kw, scale);
    }
  }
}
