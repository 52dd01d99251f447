package org.ienr.cases;

import static org.ienr.cases.internal.UserText.number;

/** The box round a case's positions, which tells what their unit can be. */
record Extent(double west, double east, double south, double north) {
  double span() {
    return Math.max(east - west, north - south);
  }

  boolean fitsTheGlobe() {
    return west >= -180 && east <= 360 && south >= -90 && north <= 90;
  }

  /** Kilometres count from somewhere near the network, and degrees seldom do. */
  boolean looksLikeDegrees() {
    double fromOrigin = Math.max(Math.max(west, -east), Math.max(south, -north));
    return fitsTheGlobe() && span() < 5 && fromOrigin > Math.max(3, 3 * span());
  }

  /** No district is that wide, and no map has that many kilometres. */
  boolean looksLikeASmallUnit() {
    return span() > 1000 || Math.max(Math.max(east, -west), Math.max(north, -south)) > 40_000;
  }

  String describe() {
    return "x runs from "
        + rounded(west)
        + " to "
        + rounded(east)
        + " and y from "
        + rounded(south)
        + " to "
        + rounded(north);
  }

  static String rounded(double value) {
    return number(Math.rint(1000 * value) / 1000);
  }
}
