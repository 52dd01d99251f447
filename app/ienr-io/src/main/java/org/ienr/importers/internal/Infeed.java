package org.ienr.importers.internal;

/**
 * A substation of a {@link PowerDraft}.
 *
 * @param kva infinite where there is no rating
 */
public record Infeed(String id, Bus bus, double kva, double pu, Origin origin) {}
