/** Merges the nodes that nothing tells apart. */
@NullMarked
package org.ienr.planner.internal.reduce;

import org.jspecify.annotations.NullMarked;
