/** Joins a new plan to the past of an old one. */
@NullMarked
package org.ienr.planner.internal.replan;

import org.jspecify.annotations.NullMarked;
