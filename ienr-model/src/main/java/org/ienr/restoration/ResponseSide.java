package org.ienr.restoration;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import java.util.ArrayList;
import java.util.List;
import org.ienr.cases.Asset;
import org.ienr.cases.Case;
import org.ienr.cases.GasNode;
import org.ienr.cases.PowerNode;
import org.ienr.cases.ResponseRules;
import org.ienr.cases.Zone;
import org.ienr.modeling.Expr;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Model;
import org.ienr.modeling.Range;
import org.ienr.modeling.Step;
import org.ienr.modeling.Timeline;
import org.ienr.modeling.Vars2;
import org.ienr.plan.ZonePlan;

/** The sets and variables of demand response. */
public final class ResponseSide {
  /** All zones. */
  public final IndexSet<Zone> zones;

  /** The zones' power programs, then their gas programs. */
  public final IndexSet<Program> programs;

  /** γ: whether an event is under way. */
  public final Vars2<Program, Step> event;

  /** The share of a program's demand that is given up. */
  public final Vars2<Program, Step> share;

  private final PowerSide power;
  private final GasSide gas;
  private final ImmutableListMultimap<Zone, Program> programsOf;

  /** A zone's response in power, or in gas. */
  public record Program(Zone zone, boolean isPower, ResponseRules rules) {
    @Override
    public String toString() {
      return zone.id() + (isPower ? " power" : " gas");
    }
  }

  ResponseSide(Case input, Model model, Roles roles, Timeline steps, PowerSide power, GasSide gas) {
    this.power = power;
    this.gas = gas;
    zones = IndexSet.of("zones", input.demandResponse());
    List<Program> all = new ArrayList<>();
    zones.forEach(zone -> zone.power().ifPresent(rules -> all.add(new Program(zone, true, rules))));
    zones.forEach(zone -> zone.gas().ifPresent(rules -> all.add(new Program(zone, false, rules))));
    programs = IndexSet.of("response programs", all);
    programsOf = programs.groupBy(Program::zone);
    event = model.binary("response event").over(programs, steps).initially(0);
    roles
        .assign(event, Role.DISPATCH)
        .belongsTo(this::node)
        .recorded(
            (plan, z) -> plan.zones().get(z.zone().id()),
            (z, state, t) -> (z.isPower() ? state.powerEvent() : state.gasEvent()).at(t) ? 1 : 0);
    share =
        model
            .continuous("response share")
            .atLeast(0)
            .over(programs, steps)
            .atMost((z, t) -> z.rules().maxShare());
    roles
        .assign(share, Role.DERIVED)
        .recorded(
            (plan, z) -> plan.zones().get(z.zone().id()),
            (z, state, t) -> shareIn(z, state, steps.at(t)));
  }

  private Asset node(Program program) {
    return program.isPower() ? powerNode(program) : gasNode(program);
  }

  private double shareIn(Program program, ZonePlan state, Step t) {
    double most = Range.of(reduction(program, t)).max();
    double givenUp = (program.isPower() ? state.kw() : state.sm3h()).at(t.number());
    return most > 0 ? givenUp / most * program.rules().maxShare() : Double.NaN;
  }

  /** Returns a zone's one or two programs. */
  public ImmutableList<Program> programsOf(Zone zone) {
    return programsOf.get(zone);
  }

  /** Returns the node of a power program. */
  public PowerNode powerNode(Program program) {
    return power.node(program.zone().powerNode().orElseThrow());
  }

  /** Returns the node of a gas program. */
  public GasNode gasNode(Program program) {
    return gas.node(program.zone().gasNode().orElseThrow());
  }

  /** Returns the demand given up, in kW or Sm³/h. */
  public Expr reduction(Program program, Step t) {
    Zone zone = program.zone();
    return share
        .at(program, t)
        .times(
            program.isPower()
                ? zone.kw() * power.multiplier(powerNode(program), t)
                : zone.sm3h() * gas.multiplier(gasNode(program), t));
  }
}
