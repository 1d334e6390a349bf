package org.phasemark.analysis.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasemark.analysis.study.StudySamples.UNIT;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.Quantity;

class SensitivityTest {
    @TempDir
    Path folder;

    private List<Sensitivity.Entry> entries(String expression, String... parameters) {
        return Sensitivity.run(new StudySamples(folder).of(UNIT), Output.of(expression), List.of(parameters))
                .entries();
    }

    @Test
    void elasticitiesAreRankedBySizeAndLieInTheirBounds() {
        List<Sensitivity.Entry> entries = entries("mttf(Unit)");
        assertEquals(
                List.of("c", "lambda"),
                entries.stream().map(Sensitivity.Entry::parameter).toList());
        Quantity coverage = entries.get(0).elasticity().orElseThrow();
        assertEquals(1.5, coverage.value(), 1e-5);
        assertTrue(coverage.lower() < 1.5 && 1.5 < coverage.upper());
        assertEquals(-1, entries.get(1).elasticity().orElseThrow().value(), 1e-9);
    }

    @Test
    void aWholeNumberMovesInWholeSteps() {
        Sensitivity.Entry entry = entries("unreliability(Group, life)", "N").get(0);
        double logF = Math.log(-Math.expm1(-0.04));
        assertEquals(
                (logF / Math.log(2) + logF / Math.log(1.5)) / 2,
                entry.elasticity().orElseThrow().value(),
                1e-9);
        assertEquals("in whole steps", entry.remark());
    }

    @Test
    void aKinkGivesItsSteeperSideAndAJumpNothing() {
        assertEquals(
                2, entries("max(life^2, 1e8)").get(0).elasticity().orElseThrow().value(), 1e-9);
        assertEquals(Optional.empty(), entries("if(life > 1e4, 2, 1)").get(0).elasticity());
    }

    @Test
    void aParameterOnTheEdgeOfItsRangeMovesToOneSide() {
        Sensitivity.Entry entry =
                entries("life + (1e4 - life) * sqrt(1e4 - life)^0 / 2").get(0);
        assertEquals(0.5, entry.elasticity().orElseThrow().value(), 1e-3);
        assertEquals("on one side only", entry.remark());
    }

    @Test
    void anOutputOfZeroIsRefused() {
        assertThrows(AnalysisException.class, () -> entries("0*lambda"));
    }
}
