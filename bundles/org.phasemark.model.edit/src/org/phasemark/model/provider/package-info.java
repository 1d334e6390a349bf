/**
 * The generated item providers, which describe each element's children and properties to EMF's editors. Use them
 * through {@code MarkovItemProviders}, which adds labels and icons.
 */
package org.phasemark.model.provider;
