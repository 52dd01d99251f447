/** What the planner and the command share of variants. */
@NullMarked
package org.ienr.variant.internal;

import org.jspecify.annotations.NullMarked;
