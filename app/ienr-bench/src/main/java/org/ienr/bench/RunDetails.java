package org.ienr.bench;

import com.google.common.collect.ImmutableMap;
import java.nio.file.Path;
import java.util.Optional;
import org.ienr.modeling.solve.Effort;

/**
 * What a bench keeps of a run beside its {@link RunResult}.
 *
 * @param parameters the solver's own, by name
 * @param effort the nodes and iterations of all its solves, if it counts them and the run finished
 * @param solution the best checked solution: a plan for a case, and a table of values for a model
 */
public record RunDetails(
    ImmutableMap<String, String> parameters, Optional<Effort> effort, Optional<Path> solution) {}
