/**
 * Questions about a model's structure, which need no evaluation.
 *
 * <p>{@link org.phasemark.model.scope.ModelScope} says what a name means in a file, following its imports. {@link
 * org.phasemark.model.scope.Chains} says what a chain inherits, and {@link org.phasemark.model.scope.SystemStructure}
 * what a system of any kind is made of. Code that must treat each of the {@link org.phasemark.model.scope.SystemKinds}
 * in its own way keeps one {@link org.phasemark.model.scope.KindTable}. {@link
 * org.phasemark.model.scope.TextAttributes} says which texts are expressions.
 */
package org.phasemark.model.scope;
