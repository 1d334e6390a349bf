/**
 * The New wizards: a project, a model from a {@code ModelTemplate}, and the {@code ExampleProject}.
 * {@code ProjectFiles} makes their files, and replaces none.
 */
package org.phasemark.ui.internal.wizard;
