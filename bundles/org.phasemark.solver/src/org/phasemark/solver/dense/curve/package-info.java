/**
 * The curves of a small system over its phases, with proven bounds. A {@code DenseSolution} keeps a {@code
 * DenseTimeline}: the schedule, and the distribution with which each section starts. A {@code DenseSegment} holds the
 * matrices of a segment, and a {@code DenseTransient} applies them to one run of it. {@code DenseOccupancy} reads that
 * timeline, and {@code DenseLifetime} one without the failed states. A {@code LongRun} answers for all time.
 */
package org.phasemark.solver.dense.curve;
