/** What the generated item providers inherit in place of EMF's default base class. {@code markov.genmodel} names it. */
package org.phasemark.model.edit.internal;
