/** The Conic Benchmark Format. */
@NullMarked
package org.ienr.modeling.file.internal.cbf;

import org.jspecify.annotations.NullMarked;
