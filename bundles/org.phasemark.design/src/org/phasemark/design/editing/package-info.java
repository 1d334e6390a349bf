/**
 * Edits in Sirius's editors. {@code ToolCommands} runs each edit, and keeps it out of imported files. The other classes
 * give those editors the habits of the table editor: {@code DiagramClipboard} copies whole elements, {@code CellKeys}
 * types into cells and clears them, and {@code UndoReveal} shows what an undo has changed.
 */
package org.phasemark.design.editing;
