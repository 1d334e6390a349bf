/**
 * The Properties view of Sirius's editors. {@code RepresentationProperties} shows the model editor's form for the
 * selection, and {@code PropertiesProvider} offers it to Sirius in place of its table of raw attributes.
 */
package org.phasemark.design.properties;
