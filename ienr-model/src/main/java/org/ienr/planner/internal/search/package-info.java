/** Searches the whole model, where it is small enough or a variant needs it. */
@NullMarked
package org.ienr.planner.internal.search;

import org.jspecify.annotations.NullMarked;
