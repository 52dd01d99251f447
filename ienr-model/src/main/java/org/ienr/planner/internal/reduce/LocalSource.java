package org.ienr.planner.internal.reduce;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Streams;
import java.util.Collections;
import java.util.Optional;
import org.ienr.cases.Case;
import org.ienr.cases.Connection;
import org.ienr.cases.FuelMode;
import org.ienr.cases.Generator;
import org.ienr.cases.PowerSystem;

/**
 * Something other than a substation that can give power.
 *
 * @param nodes where it can do so: one node, or for a mobile unit all the connections
 * @param kw the most that it gives in any step
 */
public record LocalSource(ImmutableList<String> nodes, double kw) {
  /** Returns a case's generators, batteries, solar panels and mobile units. */
  public static ImmutableList<LocalSource> of(Case input) {
    PowerSystem power = input.power();
    ImmutableList<String> connections =
        power.connections().stream().map(Connection::node).collect(toImmutableList());
    return Streams.concat(
            power.generators().stream().map(k -> at(k.node(), ratedKw(k))),
            power.batteries().stream().map(k -> at(k.node(), k.maxDischargeKw())),
            power.solar().stream().map(k -> at(k.node(), k.kw() * peak(input, k.sunshine()))),
            power.mobileGenerators().stream().map(k -> new LocalSource(connections, k.kw())),
            power.mobileBatteries().stream()
                .map(k -> new LocalSource(connections, k.maxDischargeKw())))
        .collect(toImmutableList());
  }

  /** Returns the nodes whose load is net generation. */
  public static ImmutableList<LocalSource> netGenerators(Case input) {
    return input.power().nodes().stream()
        .filter(i -> i.kw() < 0)
        .map(i -> at(i.id(), -i.kw() * peak(input, i.profile())))
        .collect(toImmutableList());
  }

  public static double ratedKw(Generator k) {
    return Math.max(
        k.diesel().map(FuelMode::ratedKw).orElse(0.0), k.gas().map(FuelMode::ratedKw).orElse(0.0));
  }

  private static LocalSource at(String node, double kw) {
    return new LocalSource(ImmutableList.of(node), kw);
  }

  private static double peak(Case input, Optional<String> profile) {
    return profile.map(name -> Collections.max(entry(input.profiles(), name))).orElse(1.0);
  }
}
