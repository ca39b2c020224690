/**
 * Error rates by simulation.
 *
 * <p>Describe an {@link org.coopmc.simulation.Experiment}, and give it to a {@link
 * org.coopmc.simulation.Simulation} with a {@link org.coopmc.simulation.StopRule}. The result
 * depends on the seed alone: not on the threads, the executor, tracing or interruptions.
 */
@NullMarked
package org.coopmc.simulation;

import org.jspecify.annotations.NullMarked;
