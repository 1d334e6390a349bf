/**
 * Models as files of the workspace. {@code WorkspaceModels} finds and loads them, {@code FileDependencies} are the
 * files that one needs, and {@code ModelImporters} those that need it. An {@code AnalysisJob} works on them in the
 * background, and a {@code JobMonitor} shows its progress.
 */
package org.phasemark.builder.workspace;
