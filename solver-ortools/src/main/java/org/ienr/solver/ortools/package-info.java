/** Adapters for the free solvers that OR-Tools carries: HiGHS, SCIP, CBC, Glop and CP-SAT. */
@NullMarked
package org.ienr.solver.ortools;

import org.jspecify.annotations.NullMarked;
