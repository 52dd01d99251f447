package org.ienr.plan.internal;

import java.util.Map;
import org.ienr.cases.Asset;
import org.ienr.cases.internal.UserText;

/** Looks up what a plan's maps hold for an asset. */
public final class Entries {
  private Entries() {}

  /**
   * Returns an asset's entry.
   *
   * @throws IllegalArgumentException if there is none, as in a plan made for another case
   */
  public static <T> T entry(Map<String, T> byId, Asset asset) {
    return entry(byId, asset.id());
  }

  /**
   * Returns the entry with an id.
   *
   * @throws IllegalArgumentException if there is none, as in a plan made for another case
   */
  public static <T> T entry(Map<String, T> byId, String id) {
    T state = byId.get(id);
    if (state == null) {
      throw new IllegalArgumentException(
          "The plan is for another case: it lacks " + UserText.quote(id));
    }
    return state;
  }
}
