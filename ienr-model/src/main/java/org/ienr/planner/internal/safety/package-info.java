/** What makes a plan safe in the exact AC power flow where margins alone do not. */
@NullMarked
package org.ienr.planner.internal.safety;

import org.jspecify.annotations.NullMarked;
