/**
 * Two small caches: {@code LazyValue} for one value, and {@code SoftLruCache} for results that are large and can be
 * computed again. Neither is for use by several threads.
 */
package org.phasemark.solver.cache;
