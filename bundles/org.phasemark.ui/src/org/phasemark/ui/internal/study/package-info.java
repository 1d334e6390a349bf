/**
 * The dialogs of the parameter studies. A {@code StudyDialog} shows the {@code StudyForm} of one kind of study beside
 * its outcome in a {@code PresentationPane}, and a {@code StudyInputListener} notices when that outcome is out of
 * date.
 */
package org.phasemark.ui.internal.study;
