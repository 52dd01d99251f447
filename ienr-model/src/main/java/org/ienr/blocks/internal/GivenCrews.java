package org.ienr.blocks.internal;

import static org.ienr.modeling.Algebra.constant;
import static org.ienr.modeling.Algebra.sum;
import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Multiset;
import java.util.List;
import java.util.Map;
import org.ienr.cases.Damage;
import org.ienr.modeling.Constraint;
import org.ienr.modeling.Expr;
import org.ienr.modeling.Point;
import org.ienr.modeling.Selection;
import org.ienr.modeling.Step;
import org.ienr.modeling.Vars1;
import org.ienr.modeling.Vars2;
import org.ienr.plan.Itinerary;
import org.ienr.restoration.Block;
import org.ienr.restoration.Fleet;
import org.ienr.restoration.Restoration;

/**
 * Stands for the crews' mobility and (6) in a model that only rates given plans, whose routes the
 * audit has checked. It has a column for each site and step, where routing has one for each pair of
 * sites and step.
 */
public final class GivenCrews implements Block {
  @Override
  public void declare(Restoration r) {
    // A block that drops one of these must find it, so that it is seen to.
    List.of("crew departures", "crew count", "6a", "6b", "6c", "6d")
        .forEach(name -> r.model.require(name, Constraint.none()));
    int crews = r.repair.fleet.units.size();
    r.repair.fleet.routeWith(
        new Counts(
            r,
            r.model.continuous("crews arriving").between(0, crews).over(r.repair.damage, r.steps),
            r.model.continuous("crews travelling").between(0, crews).over(r.steps)));
  }

  private record Counts(Restoration r, Vars2<Damage, Step> arriving, Vars1<Step> travelling)
      implements Fleet.Routing {
    @Override
    public Selection variables() {
      return arriving.all().or(travelling.all());
    }

    @Override
    public Expr travelSteps() {
      return sum(r.steps, travelling::at);
    }

    @Override
    public Expr arrivals(String site, Step t) {
      return r.repair.damageAt(site).<Expr>map(i -> arriving.at(i, t)).orElse(constant(0));
    }

    @Override
    public ImmutableMap<String, Itinerary> read(Point point) {
      throw new IllegalStateException("Counts of crews do not tell their routes");
    }

    @Override
    public void write(Map<String, Itinerary> itineraries, Point.Builder point) {
      Fleet fleet = r.repair.fleet;
      for (Step t : r.steps) {
        Multiset<String> atWork = HashMultiset.create();
        Multiset<String> arrived = HashMultiset.create();
        int onTheRoad = 0;
        for (Fleet.Unit unit : fleet.units) {
          Itinerary itinerary = entry(itineraries, unit.vehicle());
          Itinerary.Position at = itinerary.at(t.number());
          if (!at.parked()) {
            onTheRoad++;
          } else if (unit.goals().contains(at.site())) {
            atWork.add(at.site(), fleet.isOnDuty(unit, t.number()) ? 1 : 0);
            arrived.add(
                at.site(), t.number() > 1 && itinerary.at(t.number() - 1).equals(at) ? 0 : 1);
          }
        }
        point.set(travelling.at(t), onTheRoad);
        for (Damage i : r.repair.damage) {
          point
              .set(r.repair.crews.at(i, t), atWork.count(i.site()))
              .set(arriving.at(i, t), arrived.count(i.site()));
        }
      }
    }
  }
}
