package org.phasemark.exchange.internal.write;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class ExportPlanTest {
    @Test
    void everyKindOfSystemIsListed() {
        assertEquals(List.of(), ExportPlan.KINDS.missingKinds());
    }
}
