package org.ienr.cases;

/**
 * Where a site is, in the coordinates of the nodes.
 *
 * @param id the name that is used as a {@code site} or {@code start}
 * @param x its position to the east, or its longitude
 * @param y its position to the north, or its latitude
 */
public record Site(String id, double x, double y) implements Asset {}
