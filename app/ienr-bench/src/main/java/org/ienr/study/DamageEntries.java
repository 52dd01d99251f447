package org.ienr.study;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.ienr.cases.internal.UserText.quote;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ObjectArrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ienr.cases.Asset;
import org.ienr.cases.AssetKind;
import org.ienr.cases.Case;
import org.ienr.cases.Damage;
import org.ienr.cases.internal.UserText;
import org.ienr.io.Section;

/**
 * Reads how a study file names damage: by an asset's id alone, by an object like a case's damage,
 * or by a {@code kind} alone for every asset of that kind.
 */
final class DamageEntries {
  private final Map<AssetKind, Set<String>> ids = new EnumMap<>(AssetKind.class);
  private final Map<String, Damage> inCase = new HashMap<>();
  private final Optional<ImmutableList<Double>> usualRates;

  DamageEntries(Case base, Section storms) {
    ImmutableMap<Asset, Damage> damaged = base.damageByAsset();
    for (AssetKind kind : AssetKind.values()) {
      Set<String> ofKind = new LinkedHashSet<>();
      for (Asset asset : kind.in(base.power(), base.gas())) {
        ofKind.add(asset.id());
        Damage known = damaged.get(asset);
        if (known != null) {
          inCase.put(known.withKind(kind).key(), known);
        }
      }
      ids.put(kind, ofKind);
    }
    usualRates = rates(storms.at("progressPerHour"));
  }

  /** Returns the keys of the assets that an entry names. */
  List<String> keys(Section entry) {
    if (!entry.isText()) {
      entry.allow("asset", "kind");
    }
    return named(entry).stream().map(Damage::key).toList();
  }

  /** Returns the damage with the entry that gave it. One that names an asset overrules a kind's. */
  Map<Damage, Section> read(List<Section> entries, String... moreKeys) {
    String[] keys = {"asset", "kind", "site", "progressPerHour", "skill", "fromStep"};
    Map<String, Map.Entry<Damage, Section>> byKey = new LinkedHashMap<>();
    for (Section entry : entries) {
      if (!entry.isText() && !entry.allow(ObjectArrays.concat(keys, moreKeys, String.class))) {
        continue;
      }
      for (Damage bare : named(entry)) {
        Map.Entry<Damage, Section> earlier = byKey.get(bare.key());
        if (earlier != null && namesOne(earlier.getValue()) == namesOne(entry)) {
          entry.fault(quote(bare.key()) + " is listed twice", "List each asset, or kind, once");
          break;
        }
        if (earlier == null || namesOne(entry)) {
          byKey.put(bare.key(), Map.entry(complete(bare, entry), entry));
        }
      }
    }
    return ImmutableMap.copyOf(byKey.values());
  }

  private static boolean namesOne(Section entry) {
    return entry.isText() || entry.at("asset").exists();
  }

  private List<Damage> named(Section entry) {
    Optional<AssetKind> kind = entry.at("kind").choice(AssetKind.class);
    if (!namesOne(entry) && entry.at("kind").exists()) {
      if (kind.isPresent() && idsOf(kind.get()).isEmpty()) {
        entry.at("kind").fault("the case has no asset of this kind", "Remove the entry");
      }
      return kind.stream().flatMap(k -> idsOf(k).stream().map(id -> bare(id, k))).toList();
    }
    Section place = entry.isText() ? entry : entry.at("asset");
    String id = place.text();
    List<AssetKind> among = kind.map(List::of).orElse(List.of(AssetKind.values()));
    List<AssetKind> found = among.stream().filter(k -> idsOf(k).contains(id)).toList();
    if (found.size() == 1) {
      return List.of(bare(id, found.get(0)));
    }
    if (found.isEmpty()) {
      place.fault(
          quote(id) + " is no " + kind.map(AssetKind::key).orElse("asset") + " of the case",
          UserText.nearest(id, among.stream().flatMap(k -> idsOf(k).stream()).toList())
              .map(meant -> "Did you mean " + quote(meant) + "?")
              .orElse("Give the id of an asset in the case"));
    } else {
      place.fault(
          quote(id) + " is the id of several assets",
          "Write it as asset, with kind: "
              + found.stream().map(AssetKind::key).collect(joining(" or ")));
    }
    return List.of();
  }

  private Set<String> idsOf(AssetKind kind) {
    return requireNonNull(ids.get(kind));
  }

  private static Damage bare(String id, AssetKind kind) {
    return Damage.of(id, "").withKind(kind);
  }

  /** What the entry leaves out comes from the case's own damage to that asset, or the defaults. */
  private Damage complete(Damage bare, Section entry) {
    Optional<Damage> known = Optional.ofNullable(inCase.get(bare.key()));
    Optional<ImmutableList<Double>> rates =
        rates(entry.at("progressPerHour"))
            .or(() -> known.map(Damage::progressPerHour))
            .or(() -> usualRates);
    if (rates.isEmpty()) {
      entry.fault(
          "does not say how fast " + quote(bare.key()) + " is repaired",
          "Add progressPerHour here, or under storms for all damage");
    }
    Section skill = entry.at("skill");
    Section fromStep = entry.at("fromStep");
    return new Damage(
        bare.asset(),
        bare.kind(),
        entry.at("site").text(known.map(Damage::site).orElse(bare.key())),
        rates.orElse(ImmutableList.of(1.0)),
        skill.exists() ? Optional.of(skill.text()) : known.flatMap(Damage::skill),
        fromStep.exists() ? fromStep.whole(1, Integer.MAX_VALUE) : 1,
        ImmutableList.of());
  }

  private static Optional<ImmutableList<Double>> rates(Section list) {
    return !list.exists()
        ? Optional.empty()
        : Optional.of(
            list.items(1, Integer.MAX_VALUE).stream()
                .map(rate -> rate.number(0, Double.POSITIVE_INFINITY))
                .collect(toImmutableList()));
  }
}
