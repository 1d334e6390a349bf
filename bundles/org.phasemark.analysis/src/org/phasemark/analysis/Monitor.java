package org.phasemark.analysis;

/** Follows an analysis and can stop it. */
@FunctionalInterface
public interface Monitor {
    /** Never stops. */
    Monitor NONE = () -> false;

    /** Asked many times a second, possibly from several threads. */
    boolean isCanceled();

    /** A step starts; {@code done} of {@code total} steps lie behind. */
    default void step(String name, int done, int total) {}
}
