/** Switches the power network and picks up its loads, in plain arithmetic. */
@NullMarked
package org.ienr.planner.internal.grid;

import org.jspecify.annotations.NullMarked;
