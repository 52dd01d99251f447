/** Seeded storms, and the benchmark of the planner. */
@NullMarked
package org.ienr.benchmarks;

import org.jspecify.annotations.NullMarked;
