/**
 * The editor's pages. {@code TablePage} lists those with tables, and says which has each kind of system. A
 * {@code PanePage} shows the {@code VerdictBanner} over one {@code EditorPane}, and panes nest: lists, forms and
 * matrices inside tabs, sections and splits.
 */
package org.phasemark.editor.page;
