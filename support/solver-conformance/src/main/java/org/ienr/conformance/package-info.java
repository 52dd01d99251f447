/**
 * The tests that every adapter must pass: extend {@link org.ienr.conformance.SolverConformance}.
 */
@NullMarked
package org.ienr.conformance;

import org.jspecify.annotations.NullMarked;
