package org.phasemark.analysis;

/**
 * A number with bounds. A value that is not zero is never given as zero, however small.
 *
 * @param proven whether a theorem covers truncation and rounding; otherwise the bounds are an error estimate
 */
public record Quantity(double value, double lower, double upper, boolean proven) {
    /** The bound's name in reports: {@code proven} or {@code estimated}. */
    public String bound() {
        return proven ? "proven" : "estimated";
    }
}
