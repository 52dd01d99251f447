package org.ienr.cases;

import static org.ienr.cases.internal.UserText.quote;

import java.util.List;
import java.util.Optional;

/** Checks that trips can be timed from coordinates without a guess. */
record PlaceChecks(Travel travel, SitePlaces places) {
  private static final double SAME_SITE_KM = 1;
  private static final double WIDE_KM = 300;
  private static final String LIST_IT = "List it in travel.sites, with its x and y";
  private static final String STATE_IT = "Give travel.coordinates: km, m, ft, mi or degrees";

  void check(Place place) {
    Optional<Extent> found = places.extent();
    if (found.isEmpty()) {
      place
          .at("kmPerHour")
          .report("no node or site has coordinates", "Give them x and y, or leave this key out");
      return;
    }
    Extent extent = found.get();
    if (travel.coordinates().isPresent()) {
      if (travel.unit() == Coordinates.DEGREES && !extent.fitsTheGlobe()) {
        place
            .at("coordinates")
            .report(
                extent.describe() + ", which are no longitudes and latitudes",
                "Give their unit, or put the longitude in x and the latitude in y");
      }
    } else if (extent.looksLikeDegrees() || extent.looksLikeASmallUnit()) {
      place
          .at("kmPerHour")
          .report(
              extent.describe()
                  + ", which may be "
                  + (extent.looksLikeDegrees() ? "longitudes and latitudes" : "metres or feet")
                  + " and not kilometres",
              STATE_IT);
    }
  }

  void warn(Place place, List<Fleet> fleets) {
    Extent extent = places.extent().orElseThrow();
    if (travel.coordinates().isEmpty() && extent.span() > WIDE_KM) {
      place.at("kmPerHour").report(extent.describe() + ", which are taken as kilometres", STATE_IT);
    }
    List<String> unplaced =
        Fleet.names(fleets).stream()
            .filter(site -> places.candidates(site).isEmpty() && !travel.hasRoutes(site))
            .toList();
    if (!unplaced.isEmpty() && travel.defaultHours().isPresent()) {
      place
          .at("defaultHours")
          .report(
              "times every trip to or from "
                  + quote(unplaced.get(0))
                  + (unplaced.size() > 1 ? " and " + (unplaced.size() - 1) + " more sites" : "")
                  + ", for want of a place",
              "List such sites in travel.sites, with their x and y");
    }
    Fleet.names(fleets).forEach(site -> disagreement(place.at("kmPerHour"), site));
  }

  private void disagreement(Place place, String site) {
    List<Site> candidates = places.candidates(site);
    double km =
        candidates.stream()
            .mapToDouble(other -> travel.unit().kmBetween(candidates.get(0), other))
            .max()
            .orElse(0);
    if (km > SAME_SITE_KM) {
      place.report(
          "the site "
              + quote(site)
              + " is taken to be at x "
              + Extent.rounded(candidates.get(0).x())
              + ", y "
              + Extent.rounded(candidates.get(0).y())
              + ", but another of its assets, or the node of that name, is "
              + Math.round(km)
              + " km away",
          LIST_IT);
    }
  }
}
