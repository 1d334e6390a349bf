package org.phasemark.exchange.internal.evaluated;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class EvaluatedSystemsTest {
    @Test
    void everyKindOfSystemHasAClass() {
        assertEquals(List.of(), EvaluatedSystems.KINDS.missingKinds());
    }
}
