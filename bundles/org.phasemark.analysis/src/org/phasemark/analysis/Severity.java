package org.phasemark.analysis;

/** How much a problem matters. */
public enum Severity {
    ERROR,
    WARNING
}
