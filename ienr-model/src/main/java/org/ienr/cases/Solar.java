package org.ienr.cases;

import java.util.Optional;

/**
 * Panels whose output may be curtailed. They give no reactive power, and cannot form a grid.
 *
 * @param id unique within its list
 * @param node the power node that they feed
 * @param kw the output at a multiplier of 1
 * @param profile the profile that scales it in each step; the empty text for none
 */
public record Solar(String id, String node, double kw, String profile) implements Asset {
  /** Returns the name of its profile, if it has one. */
  public Optional<String> sunshine() {
    return profile.isEmpty() ? Optional.empty() : Optional.of(profile);
  }

  @Override
  public String toString() {
    return id;
  }
}
