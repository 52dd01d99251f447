/** A variant of the model as one unit that is found by name, and the trial of a block alone. */
@NullMarked
package org.ienr.variant;

import org.jspecify.annotations.NullMarked;
