package org.ienr.bench;

import java.util.OptionalDouble;

/**
 * How one contender did over all its runs. Times are geometric means shifted by 1 s, in which a run
 * that never got there counts with its time limit.
 *
 * @param contender whose runs these are
 * @param runs how many there were
 * @param solved how many proved optimality, infeasibility or unboundedness, uncontradicted
 * @param failed how many crashed, were killed, or were rejected or contradicted
 * @param seconds the time to that proof
 * @param firstSeconds the time to the first solution, on the files where any run found one
 * @param gap the mean gap on the same files; a missing gap, or one above 1, counts as 1
 * @param primalIntegral the mean of {@link BenchReport#primalIntegral}
 */
public record Standing(
    Contender contender,
    int runs,
    int solved,
    int failed,
    double seconds,
    OptionalDouble firstSeconds,
    OptionalDouble gap,
    double primalIntegral) {}
