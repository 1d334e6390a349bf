/** What import and export both need: making the elements of a model from a chain of numbers. */
package org.phasemark.exchange.internal;
