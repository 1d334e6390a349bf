/**
 * When each phase runs, in exact fractions and without any probability. A {@code Segment} is a part of a plan with its
 * duration, and a {@code ScheduledSegment} is one run of it. A {@code SectionSchedule} lays the sections end to end as
 * later times are asked for. The dense and the sparse curves both extend {@code ScheduledCurve}, so they agree on
 * every boundary.
 */
package org.phasemark.solver.schedule;
