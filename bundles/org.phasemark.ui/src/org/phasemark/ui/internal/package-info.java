/**
 * What the views, wizards and commands of the workbench share. {@code ActiveModel} finds the file that the user is
 * working on, {@code SavedModels} loads it for reports and studies, and a {@code BackgroundTask} does such work off
 * the UI thread. The packages inside this one use it, and it uses none of them.
 */
package org.phasemark.ui.internal;
