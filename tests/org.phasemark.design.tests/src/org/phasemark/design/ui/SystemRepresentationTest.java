package org.phasemark.design.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class SystemRepresentationTest {
    @Test
    void everyKindOfSystemHasARepresentation() {
        assertEquals(List.of(), SystemRepresentation.KINDS.missingKinds());
    }
}
