/**
 * The Safety Modelling perspective, and the examples that {@code FirstStart} puts into a new workspace of the product.
 */
package org.phasemark.ui.internal.perspective;
