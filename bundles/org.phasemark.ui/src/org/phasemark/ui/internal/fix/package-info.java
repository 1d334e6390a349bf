/**
 * Quick fixes. {@code QuickFixes} offers the cures that a marker carries, and a {@code QuickFix} applies one as an
 * undoable command from {@code CureCommands}, in the editor that has the model.
 */
package org.phasemark.ui.internal.fix;
