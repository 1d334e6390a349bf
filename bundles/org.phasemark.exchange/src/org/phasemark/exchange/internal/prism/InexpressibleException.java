package org.phasemark.exchange.internal.prism;

/** A chain cannot be written with its parameters and counters. The message says why, as a clause. */
final class InexpressibleException extends Exception {
    private static final long serialVersionUID = 1L;

    InexpressibleException(String reason) {
        super(reason);
    }
}
