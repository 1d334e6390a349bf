/**
 * The editor's Diagram page. The {@code DiagramPane} chooses a {@code DiagramView}, {@code SceneBuilder} lays that out
 * in a job as a {@code DiagramScene}, and the {@code DiagramCanvas} paints it with the {@code StateProbabilities}.
 * {@code DiagramGestures} turns mouse and keys into {@code DiagramEdits}.
 */
package org.phasemark.editor.diagram;
