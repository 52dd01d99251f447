/** Compares solvers on model files and cases. Start at {@link org.ienr.bench.Bench}. */
@NullMarked
package org.ienr.bench;

import org.jspecify.annotations.NullMarked;
