package org.phasemark.design.ui;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class MissingSiriusTest {
    @Test
    void aWorkbenchThatCannotInstallIsToldOfTheLauncher() {
        assertTrue(MissingSirius.advice().contains("./phasemark ide --sirius"));
        assertFalse(MissingSirius.advice().contains("Install New Software"));
    }

    @Test
    void anEclipseIsToldOfTheUpdateSite() {
        assertTrue(MissingSirius.advice(true).contains("Install New Software"));
        assertFalse(MissingSirius.advice(true).contains("./phasemark"));
    }
}
