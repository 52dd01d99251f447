/** Steps of lowering that the solvers share. */
@NullMarked
package org.ienr.modeling.lower.internal;

import org.jspecify.annotations.NullMarked;
