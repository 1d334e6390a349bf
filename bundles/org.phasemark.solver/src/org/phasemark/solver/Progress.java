package org.phasemark.solver;

/** Lets the caller stop a long computation. */
@FunctionalInterface
public interface Progress {
    /** Never stops. */
    Progress NONE = () -> {};

    /** Called many times a second; throws {@link java.util.concurrent.CancellationException} to stop. */
    void checkCanceled();
}
