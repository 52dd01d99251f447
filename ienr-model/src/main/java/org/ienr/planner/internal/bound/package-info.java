/** Limits the objective by a relaxation that has no routes and no flows. */
@NullMarked
package org.ienr.planner.internal.bound;

import org.jspecify.annotations.NullMarked;
