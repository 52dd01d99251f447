/** The second priority: what is done after the search, at no loss of service. */
@NullMarked
package org.ienr.planner.internal.finish;

import org.jspecify.annotations.NullMarked;
