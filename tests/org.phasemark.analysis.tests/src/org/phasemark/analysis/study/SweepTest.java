package org.phasemark.analysis.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasemark.analysis.study.StudySamples.UNIT;
import static org.phasemark.analysis.study.StudySamples.limit;
import static org.phasemark.analysis.study.StudySamples.outputs;
import static org.phasemark.analysis.study.StudySamples.value;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.Monitor;
import org.phasemark.analysis.Options;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.Verdict;
import org.phasemark.analysis.study.Sweep.Axis;

class SweepTest {
    @TempDir
    Path folder;

    private Sweep sweep(String expression, Axis... axes) {
        return Sweep.run(new StudySamples(folder).of(UNIT), List.of(axes), outputs(expression));
    }

    @Test
    void twoParametersGiveEveryPairWithTheFirstRunningFastest() {
        Sweep sweep =
                sweep("mttf(Unit)", Axis.between("lambda", 1e-6, 1e-4, 3, true), Axis.between("c", 0, 0.9, 4, false));
        assertEquals(12, sweep.trials().size());
        assertEquals(List.of(1e-5, 0.3), sweep.trials().get(4).values());
        for (Trial trial : sweep.trials()) {
            assertEquals(
                    1,
                    value(trial) * trial.values().get(0) * (1 - trial.values().get(1)),
                    1e-12);
        }
    }

    @Test
    void aPointThatFailsIsUndecidedAndSparesTheOthers() {
        Analysis analysis = new StudySamples(folder).of(UNIT + limit("mttf(Unit)", "above", "1e5"));
        Sweep sweep = Sweep.run(analysis, List.of(Axis.listing("c", List.of(0.5, 1.5))), Output.all(analysis.model()));
        assertTrue(sweep.trials().get(0).outcomes().get(0).isMet());
        Outcome failed = sweep.trials().get(1).outcomes().get(0);
        assertEquals(Optional.of(Verdict.UNDECIDED), failed.verdict());
        assertEquals(Optional.empty(), failed.value());
        assertFalse(failed.remark().isEmpty());
    }

    @Test
    void onlyTheRangeOfAWholeNumberIsRounded() {
        assertEquals(
                List.of(1.0, 2.0, 3.0),
                sweep("unreliability(Group, life)", Axis.between("N", 1, 3, 11, false))
                        .axes()
                        .get(0)
                        .values());
        assertEquals(
                11,
                sweep("unreliability(Group, life)", Axis.between("life", 1, 3, 11, false))
                        .trials()
                        .size());
    }

    @Test
    void aSettingFollowsTheParameterThatIsSwept() {
        Analysis analysis = new StudySamples(folder).of(UNIT, Options.DEFAULT.withSetting("life", "1/lambda"));
        Sweep sweep = Sweep.run(analysis, List.of(Axis.listing("lambda", List.of(0.5))), outputs("life"));
        assertEquals(2, value(sweep.trials().get(0)));
    }

    @Test
    void aParameterOfAnAliasedFileCanBeSwept() {
        new StudySamples(folder).write("lib.markov", UNIT);
        Analysis analysis = new StudySamples(folder).of("<imports location='lib.markov' alias='lib'/>");
        Sweep sweep = Sweep.run(analysis, List.of(Axis.listing("lib.lambda", List.of(0.5))), outputs("mttf(lib.Unit)"));
        assertEquals(5, value(sweep.trials().get(0)), 1e-12);
    }

    @Test
    void badRequestsAreRefusedBeforeAnyPoint() {
        Axis wide = Axis.between("lambda", 1, 2, 1000, false);
        assertEquals(Rule.TOO_LARGE, refusal("c", wide, Axis.between("c", 0, 1, 1000, false)));
        assertEquals(Rule.DUPLICATE_NAME, refusal("c", wide, Axis.listing("lambda", List.of(1.0))));
        assertEquals(Rule.UNKNOWN_NAME, refusal("mttf(Unti)", wide));
        assertEquals(Rule.UNKNOWN_NAME, refusal("c", Axis.listing("Unit", List.of(1.0))));
        assertThrows(AnalysisException.class, () -> Axis.between("c", 0, 1, 5, true));
    }

    private Rule refusal(String expression, Axis... axes) {
        return assertThrows(AnalysisException.class, () -> sweep(expression, axes))
                .problem()
                .rule();
    }

    @Test
    void stepsAreToldOnTheCallingThreadAndCanCancel() {
        List<Thread> told = Collections.synchronizedList(new ArrayList<>());
        Monitor monitor = new Monitor() {
            @Override
            public boolean isCanceled() {
                return !told.isEmpty();
            }

            @Override
            public void step(String name, int done, int total) {
                told.add(Thread.currentThread());
            }
        };
        Analysis analysis = new StudySamples(folder).of(UNIT, Options.DEFAULT.withMonitor(monitor));
        List<Axis> axes = List.of(Axis.between("c", 0, 0.9, 50_000, false));
        assertThrows(CancellationException.class, () -> Sweep.run(analysis, axes, outputs("mttf(Unit)")));
        assertEquals(List.of(Thread.currentThread()), told.stream().distinct().toList());
    }
}
