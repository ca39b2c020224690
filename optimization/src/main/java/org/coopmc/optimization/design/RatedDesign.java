package org.coopmc.optimization.design;

import org.coopmc.analysis.ErrorProbability;
import org.coopmc.channel.Channel;
import org.coopmc.detectors.Design;

/**
 * A design with its true error.
 *
 * @param channel the link; its {@linkplain Channel#geometry geometry} has the relays' positions
 * @param design the allocation and thresholds
 * @param error of exactly this design and link. A sampled frame average comes from histories that
 *     the search never saw
 * @see DesignResult
 * @since 0.1.0
 */
public record RatedDesign(Channel channel, Design design, ErrorProbability error) {}
