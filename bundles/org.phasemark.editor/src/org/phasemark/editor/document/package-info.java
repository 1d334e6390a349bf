/**
 * The open model of each file, which {@code OpenModels} finds. A {@code ModelDocument} holds its content, its undo
 * history and its {@code LiveResults}, in a {@code PrivateDomain} or in the {@code SharedDomain} of a Sirius session.
 * Every change is a {@code ModelEdit}, which is one step of undo or is refused as a whole. {@code ImporterUpdate}
 * carries saved renames into other files.
 */
package org.phasemark.editor.document;
