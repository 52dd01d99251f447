package org.ienr.restoration;

/**
 * What a family of variables is to the planner. A role steers the search, and changes no optimum.
 */
public enum Role {
  /** Where vehicles go, and when repairs end. The search settles these first. */
  ROUTE,

  /** How the power network is switched. These are settled once the routes are. */
  SWITCH,

  /** Which loads are served. These are rounded from a relaxation. */
  PICKUP,

  /**
   * How generators, batteries and the gas network are run. They are held outside the part in hand.
   */
  DISPATCH,

  /** What follows from the others, such as a level or a branch's flow. No move holds these. */
  DERIVED
}
