package org.ienr.importers.internal;

/**
 * A substation of a {@link PowerDraft}.
 *
 * @param kva infinite where there is no rating
 * @param maxKw infinite where there is no limit
 */
public record Infeed(String id, Bus bus, double kva, double pu, Origin origin, double maxKw) {
  public Infeed(String id, Bus bus, double kva, double pu, Origin origin) {
    this(id, bus, kva, pu, origin, Link.UNRATED);
  }

  public Infeed withMaxKw(double kw) {
    return new Infeed(id, bus, kva, pu, origin, kw);
  }
}
