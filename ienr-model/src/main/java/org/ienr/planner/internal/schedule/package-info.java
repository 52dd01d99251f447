/** Routes the crews, from the case alone. */
@NullMarked
package org.ienr.planner.internal.schedule;

import org.jspecify.annotations.NullMarked;
