/** The generated switch and adapter factory, for code that treats each class of the metamodel in its own way. */
package org.phasemark.model.util;
