/**
 * The small controls and values from which the editor's pages are made. A {@code DisplayCell} is how a value is shown,
 * and a {@code StatusMessage} is something to tell the user. A {@code TextEntry} is a place to type into, and a
 * {@code TextFieldController} runs the typing, with {@code ContentAssist} and the errors that its {@code InputRules}
 * find.
 */
package org.phasemark.editor.widget;
