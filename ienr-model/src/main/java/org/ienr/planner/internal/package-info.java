/** What the stages of the planner share. */
@NullMarked
package org.ienr.planner.internal;

import org.jspecify.annotations.NullMarked;
