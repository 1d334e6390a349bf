/**
 * What all editors share, without any user interface.
 *
 * <p>{@link org.phasemark.model.edit.ModelCommands} makes the undoable edits. {@code DeletionCommands} removes the
 * references that {@code ReferenceSearch} finds, and {@code RenameRefactoring} rewrites the names that {@code NameUses}
 * finds in expressions. {@link org.phasemark.model.edit.Vocabulary} offers the same names for content assist,
 * {@link org.phasemark.model.edit.MatrixGrid} shows a connection matrix as rows and columns, and
 * {@link org.phasemark.model.edit.MarkovItemProviders} gives each element its text and icon.
 */
package org.phasemark.model.edit;
