/**
 * Parameter studies: {@link org.phasemark.analysis.study.Sweep}, {@link org.phasemark.analysis.study.Sensitivity}, {@link
 * org.phasemark.analysis.study.Uncertainty} and {@link org.phasemark.analysis.study.GoalSeek}.
 *
 * <p>Each starts from an analysis, and keeps its settings, reader, cache and monitor. It solves its points on all cores,
 * and its result does not depend on their number. The monitor is told the steps on the calling thread. The model must
 * not change meanwhile. A bad request throws {@link org.phasemark.analysis.AnalysisException}; a point that cannot be
 * computed does not, and shows in its {@link org.phasemark.analysis.study.Outcome}.
 */
package org.phasemark.analysis.study;
