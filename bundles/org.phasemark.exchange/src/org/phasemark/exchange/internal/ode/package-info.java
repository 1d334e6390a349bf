/**
 * Reads and writes the Markov chains and fault trees of the Open Dependability Exchange (ODE) of the DEIS project. Its
 * files are the XMI of an EMF metamodel, which is not needed here.
 *
 * <p>{@code OdeParser} turns a file into {@code OdeElement}s, and {@code OdeFile} follows the references between them.
 * {@code OdeReader} then makes the systems, with {@code OdeChainReader}, {@code OdeTreeReader} and {@code OdeLaw}.
 * {@code OdeWriter} goes the other way, with {@code OdeChainWriter}, {@code OdeTreeWriter} and {@code OdeOutput}. What
 * ODE has no attribute for stands in its key-value maps, under an {@code OdeKey}.
 */
package org.phasemark.exchange.internal.ode;
