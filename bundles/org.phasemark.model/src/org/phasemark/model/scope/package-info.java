/**
 * Questions about a model's structure, which need no evaluation.
 *
 * <p>{@link org.phasemark.model.scope.ModelScope} says what a name means in a file, following its imports. {@link
 * org.phasemark.model.scope.Chains} says what a chain inherits, and {@link org.phasemark.model.scope.SystemStructure}
 * what a system of any kind is made of. Code that must treat each of the {@link org.phasemark.model.scope.SystemKinds}
 * in its own way keeps one {@link org.phasemark.model.scope.KindTable}, and does not test for the kind elsewhere.
 */
package org.phasemark.model.scope;
