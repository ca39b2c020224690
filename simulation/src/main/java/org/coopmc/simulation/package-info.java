/**
 * Error rates by simulation.
 *
 * <p>Describe an {@link org.coopmc.simulation.Experiment}, and give it to a {@link
 * org.coopmc.simulation.Simulation} with a {@link org.coopmc.simulation.StopRule}. The result
 * depends on the seed alone: not on the threads, the executor, tracing or interruptions. {@link
 * org.coopmc.simulation.ImportanceSampling} does the same for rare errors.
 */
@NullMarked
package org.coopmc.simulation;

import org.jspecify.annotations.NullMarked;
