/**
 * The model under edit. A {@code ModelDocument} holds its content, its undo history and its {@code LiveResults}. Every
 * change is a {@code ModelEdit}, which is one step of undo or is refused as a whole. {@code ImporterRewrite} carries
 * saved renames into other files.
 */
package org.phasemark.editor.document;
