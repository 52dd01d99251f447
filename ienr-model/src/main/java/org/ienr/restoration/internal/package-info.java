/** Views of the power network that blocks and the planner share. */
@NullMarked
package org.ienr.restoration.internal;

import org.jspecify.annotations.NullMarked;
