package org.coopmc.simulation;

/**
 * How a trial ended under importance sampling.
 *
 * @param trial what was simulated
 * @param tally what was counted
 * @param stopped why it ended; {@link Outcome.Stopped#ERRORS} if it reached the precision wanted
 * @see ImportanceSampling
 * @since 0.2.0
 */
public record WeightedOutcome(Trial trial, WeightedTally tally, Outcome.Stopped stopped) {}
