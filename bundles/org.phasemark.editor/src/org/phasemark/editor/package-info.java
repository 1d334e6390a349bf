/**
 * The model editor as a part of the workbench. {@code MarkovEditor} shows the open model of a file on its pages, and
 * provides the Outline and the Properties view. {@code FileChangeTracker} follows the file on disk, and
 * {@code SaveOperation} saves it.
 *
 * <p>Each package of this bundle uses only those before it: {@code document}, {@code widget}, {@code field},
 * {@code sheet}, {@code page}, {@code diagram} and this one.
 */
package org.phasemark.editor;
