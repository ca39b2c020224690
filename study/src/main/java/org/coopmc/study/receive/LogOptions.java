package org.coopmc.study.receive;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a sensor's log may not say about itself.
 *
 * @param column the name of the readings' column, or its number from 1
 * @param timeUnit the seconds in a unit of the times, where the header names none
 * @param rate the readings in a second, where there are no times
 */
public record LogOptions(Optional<String> column, OptionalDouble timeUnit, OptionalDouble rate) {}
