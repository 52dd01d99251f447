/** Finding an asset's entries in a plan. */
@NullMarked
package org.ienr.plan.internal;

import org.jspecify.annotations.NullMarked;
