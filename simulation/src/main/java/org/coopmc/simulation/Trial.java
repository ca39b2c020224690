package org.coopmc.simulation;

import java.io.Serializable;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.Detector;
import org.coopmc.detectors.History;

/**
 * One error rate to be measured.
 *
 * @param detector the relaying and the fusion rule
 * @param design its thresholds and molecules
 * @param history where the rule's past comes from
 * @since 0.1.0
 */
public record Trial(Detector detector, Design design, History history) implements Serializable {}
