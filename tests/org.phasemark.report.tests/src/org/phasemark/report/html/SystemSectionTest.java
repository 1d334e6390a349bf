package org.phasemark.report.html;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class SystemSectionTest {
    @Test
    void everyKindOfSystemHasASection() {
        assertEquals(List.of(), SystemSection.KINDS.missingKinds());
    }
}
