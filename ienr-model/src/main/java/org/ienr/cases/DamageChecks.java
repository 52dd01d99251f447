package org.ienr.cases;

import static java.util.Objects.requireNonNull;
import static org.ienr.cases.internal.UserText.quote;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Checks damage, and finds the asset that each names. */
final class DamageChecks {
  private final Map<AssetKind, Map<String, Asset>> lists = new EnumMap<>(AssetKind.class);
  private final Map<String, Place> keys = new HashMap<>();
  private final Map<String, Place> sites = new HashMap<>();
  private final Map<Asset, Place> assets = new HashMap<>();

  DamageChecks(PowerSystem power, GasSystem gas) {
    for (AssetKind kind : AssetKind.values()) {
      lists.put(kind, References.byId(kind.in(power, gas)));
    }
  }

  /** Knows only the assets that some damage names, which is much quicker in a large network. */
  DamageChecks(PowerSystem power, GasSystem gas, List<Damage> damage) {
    Set<String> named = new HashSet<>(Lists.transform(damage, Damage::asset));
    for (AssetKind kind : AssetKind.values()) {
      lists.put(
          kind,
          References.byId(
              kind.in(power, gas).stream().filter(asset -> named.contains(asset.id())).toList()));
    }
  }

  /** Returns the assets that a damage may mean: in a valid case, one. */
  ImmutableMap<AssetKind, Asset> candidates(Damage damage) {
    ImmutableMap.Builder<AssetKind, Asset> found = ImmutableMap.builder();
    lists.forEach(
        (kind, byId) -> {
          Asset asset = byId.get(damage.asset());
          if (asset != null && damage.kind().orElse(kind) == kind) {
            found.put(kind, asset);
          }
        });
    return found.buildOrThrow();
  }

  void check(Place place, Damage damage) {
    asset(place, damage);
    place
        .at("site")
        .uniqueName(
            damage.site(), sites, "Give each damage its own site; a route of 0 hours can join two");
    rates(place.at("progressPerHour"), damage.progressPerHour());
    damage.skill().ifPresent(place.at("skill")::name);
    place.at("fromStep").step(damage.fromStep(), 0);
    int last = damage.fromStep();
    for (int k = 0; k < damage.revisions().size(); k++) {
      Damage.Revision revision = damage.revisions().get(k);
      Place at = place.at("revisions").at(k);
      at.at("fromStep").step(revision.fromStep(), last);
      rates(at.at("progressPerHour"), revision.progressPerHour());
      last = revision.fromStep();
    }
  }

  void asset(Place place, Damage damage) {
    ImmutableMap<AssetKind, Asset> found = candidates(damage);
    if (found.isEmpty() && damage.kind().isPresent()) {
      AssetKind kind = damage.kind().get();
      place.at("asset").refersTo(damage.asset(), requireNonNull(lists.get(kind)), kind.list());
    } else if (found.isEmpty()) {
      Map<String, Asset> all = new LinkedHashMap<>();
      if (!place.findings().isFull()) {
        lists.values().forEach(all::putAll);
      }
      place.at("asset").refersTo(damage.asset(), all, "power.branches or any other list of assets");
    } else if (found.size() > 1) {
      place
          .at("asset")
          .report(
              quote(damage.asset())
                  + " is in "
                  + found.keySet().stream()
                      .map(AssetKind::list)
                      .collect(Collectors.joining(" and ")),
              "Add \"kind\": "
                  + found.keySet().stream()
                      .map(kind -> quote(kind.key()))
                      .collect(Collectors.joining(" or ")));
    } else {
      Place first = assets.putIfAbsent(found.values().asList().get(0), place.at("asset"));
      first = first == null ? keys.putIfAbsent(damage.key(), place.at("asset")) : first;
      if (!damage.key().equals(damage.asset())
          && requireNonNull(lists.get(AssetKind.BRANCH)).containsKey(damage.key())) {
        place
            .at("asset")
            .report(
                "a plan would call this damage " + quote(damage.key()) + ", the id of a branch",
                "Rename that branch");
      }
      if (first != null) {
        place
            .at("asset")
            .report(
                quote(damage.asset()) + " is already used at " + first.path(),
                "List each damaged asset once");
      }
    }
  }

  static void rates(Place place, List<Double> rates) {
    if (rates.isEmpty()) {
      place.report("is empty", "Give the share of the repair that one unit does in an hour");
    }
    place.each(rates, Place::nonNegative);
  }
}
