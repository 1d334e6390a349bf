/**
 * Opens representations from the workbench. A {@code RepresentationTarget} names one, and {@code SystemRepresentation}
 * says which one each kind of system has. {@code RepresentationOpener} opens it once {@code SessionPreparation} has
 * made what is missing.
 */
package org.phasemark.design.ui;
