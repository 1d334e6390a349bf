/** The nature, the builder and its markers. */
package org.phasemark.builder;
