/** Times building a model and handing it to a solver, beside other Java APIs and a plain fill. */
@NullMarked
package org.ienr.benchmarks.building;

import org.jspecify.annotations.NullMarked;
