/**
 * Every call into Sirius, against which this bundle is not compiled. {@code SiriusSession} makes the calls by
 * reflection, {@code SiriusViews} reads representations as plain EMF models, and {@code RepresentationKind} lists
 * those of the viewpoint.
 */
package org.phasemark.design.sirius;
