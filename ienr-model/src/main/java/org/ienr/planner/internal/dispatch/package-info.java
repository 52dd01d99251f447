/** Operates the networks round given repairs. */
@NullMarked
package org.ienr.planner.internal.dispatch;

import org.jspecify.annotations.NullMarked;
