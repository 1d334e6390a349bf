/**
 * Leads from a name to its declaration, and from an element to its uses.
 *
 * <p>{@link org.phasemark.editor.navigation.FocusCommandHandler} runs the keys for the control that has the focus.
 * {@link org.phasemark.editor.navigation.NameNavigation} opens the declaration in an editor that is a
 * {@link org.phasemark.editor.navigation.RevealTarget}, or lists the uses in the
 * {@link org.phasemark.editor.navigation.ReferencesView}.
 */
package org.phasemark.editor.navigation;
