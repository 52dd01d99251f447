package org.ienr.report;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;

/**
 * Whatever travels, and its orders: a crew, a tanker, or a resource with an itinerary.
 *
 * @param role crew, tanker or unit, which chooses its mark on the map
 * @param kind what it is, in words
 * @param particulars what heads its work order, by label
 */
record Mover(
    String role,
    String kind,
    String id,
    ImmutableMap<String, String> particulars,
    ImmutableList<Task> tasks) {
  enum Activity {
    DRIVE,
    REPAIR,
    LOAD,
    UNLOAD,
    SUPPLY,
    DRAW,
    WAIT,
    REST
  }

  /**
   * One order.
   *
   * @param site where it is parked, or where it is going
   * @param label a word or two for the timetable
   */
  record Task(
      int first,
      int last,
      Activity activity,
      String site,
      String label,
      String order,
      String note) {}
}
