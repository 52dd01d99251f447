package org.ienr.cases;

import java.util.Locale;

/** The unit of every {@code x} and {@code y} in a case. */
public enum Coordinates {
  /** Kilometres. */
  KM,
  /** Metres. */
  M,
  /** Feet. */
  FT,
  /** Miles. */
  MI,
  /** Longitude and latitude. */
  DEGREES;

  private static final double EARTH_RADIUS_KM = 6371;

  /** Returns the name that files use, such as {@code km}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * A place in space, in kilometres. Over a district, a chord of the globe is as long as its arc.
   */
  record Point(double x, double y, double z) {
    double kmTo(Point other) {
      double dx = x - other.x;
      double dy = y - other.y;
      double dz = z - other.z;
      return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }
  }

  Point point(Site site) {
    return switch (this) {
      case KM -> flat(site, 1);
      case M -> flat(site, 0.001);
      case FT -> flat(site, 0.0003048);
      case MI -> flat(site, 1.609344);
      case DEGREES -> onGlobe(Math.toRadians(site.x()), Math.toRadians(site.y()));
    };
  }

  double kmBetween(Site one, Site other) {
    return point(one).kmTo(point(other));
  }

  private static Point flat(Site site, double km) {
    return new Point(km * site.x(), km * site.y(), 0);
  }

  /** Strict, so that a trip takes the same steps wherever its plan is checked. */
  private static Point onGlobe(double longitude, double latitude) {
    double fromAxis = EARTH_RADIUS_KM * StrictMath.cos(latitude);
    return new Point(
        fromAxis * StrictMath.cos(longitude),
        fromAxis * StrictMath.sin(longitude),
        EARTH_RADIUS_KM * StrictMath.sin(latitude));
  }
}
