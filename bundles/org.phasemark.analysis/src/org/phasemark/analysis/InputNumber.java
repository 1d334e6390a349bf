package org.phasemark.analysis;

import java.util.Optional;

/**
 * A rate, time or probability from which a system is solved.
 *
 * @param quantity empty if it depends on the age
 */
public record InputNumber(Optional<Quantity> quantity, Reservations reservations) {}
