package org.ienr.report;

import com.google.common.collect.ImmutableList;
import java.util.List;
import org.ienr.cases.Case;
import org.ienr.physics.AcReplay;
import org.ienr.physics.UnservedLoad;
import org.ienr.physics.internal.explained.Diagnosis;
import org.ienr.plan.Availability;
import org.ienr.plan.Plan;
import org.ienr.plan.Service;

/** A plan, its case, and what several parts of the report derive from them. */
final class Facts {
  final Case study;
  final Plan plan;
  final int steps;
  final Clock clock;
  final Availability availability;
  final Service service;
  final Demand power;
  final Demand gas;
  final Network powerNetwork;
  final Network gasNetwork;
  final ImmutableList<Job> jobs;
  final ImmutableList<Mover> movers;
  final ImmutableList<ControlOrders.Order> controlOrders;
  final ImmutableList<UnservedLoad> unserved;
  final AcReplay ac;

  Facts(Case study, Plan plan, Diagnosis diagnosis) {
    if (plan.steps() != study.horizon().steps()) {
      throw new IllegalArgumentException(
          "The plan is for another case: it has "
              + plan.steps()
              + " steps, not "
              + study.horizon().steps());
    }
    this.study = study;
    this.plan = plan;
    steps = plan.steps();
    clock = new Clock(study.horizon());
    availability = Availability.of(study, plan);
    service = Service.of(study, plan);
    power = Demand.power(study, plan);
    gas = Demand.gas(study, plan);
    powerNetwork = Networks.power(study, plan, availability);
    gasNetwork = Networks.gas(study, plan, availability);
    jobs = Job.all(study, plan);
    movers = new Movers(study, plan, jobs).all();
    controlOrders = new ControlOrders(study, plan, availability).all(jobs, List.of(power, gas));
    unserved = diagnosis.unserved();
    ac = diagnosis.ac();
  }

  /** Returns power's demand, and gas's if there is any. */
  List<Demand> demands() {
    return gas.loads().isEmpty() ? List.of(power) : List.of(power, gas);
  }

  /** Returns the share of the service that is earned in a step: the paper's figure 9. */
  double serviceIn(int step) {
    return study.objective().powerWeight() * power.weightedShare().at(step)
        + study.objective().gasWeight() * gas.weightedShare().at(step);
  }
}
