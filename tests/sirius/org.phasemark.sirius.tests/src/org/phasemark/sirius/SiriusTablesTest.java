package org.phasemark.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.sirius.table.metamodel.table.DTable;
import org.junit.jupiter.api.Test;
import org.phasemark.design.live.DiagramLabels;
import org.phasemark.design.sirius.RepresentationKind;
import org.phasemark.model.Element;
import org.phasemark.model.MatrixEntry;
import org.phasemark.model.ParameterOverride;

class SiriusTablesTest extends SiriusFixture {
    @Test
    void everyToolOfTheMatrix() throws Exception {
        IFile file = model("plant.markov");
        TableDriver matrix = new TableDriver(open(file, RepresentationKind.MATRIX, "year"));
        assertEquals(
                List.of("|Row sum|Ok|Hidden|Repair", "Ok|1|(1)||", "Hidden|1|||1", "Repair|1|||(1)"), matrix.screen());
        matrix.type(1, "Repair", "0.9");
        assertEquals("Hidden|0.9 ≠ 1|||0.9", matrix.screen().get(2));
        assertTrue(markers(file).stream()
                .anyMatch(marker -> marker.getAttribute(IMarker.MESSAGE, "").contains("0.9")));
        screenshot("matrix");
        matrix.type(1, "Hidden", "1 - 0.9");
        assertEquals("Hidden|1||1 - 0.9|0.9", matrix.screen().get(2));
        matrix.type(0, "Repair", "unknown");
        assertEquals("Ok|?|||unknown", matrix.screen().get(1));
        matrix.type(0, "Repair", "");
        assertEquals("Ok|1|(1)||", matrix.screen().get(1));
        matrix.choose("Counter step", matrix.line(1));
        assertEquals(1, matrix.element(MatrixEntry.class, "find").getSteps().size());
        assertEquals(
                List.of("Hidden → Repair: 0.9; ? + ?", "Hidden → Hidden: 1 - 0.9; ? + ?", "Hidden", "? + ?", "? + ?"),
                matrix.line(1).getSemanticElements().stream()
                        .map(each -> DiagramLabels.of((Element) each))
                        .sorted(Comparator.reverseOrder())
                        .toList());
        matrix.assertAxesAreUndeletable();
        matrix.assertEveryToolWasUsed();
        matrix.save();
        assertTrue(read(file).contains("probability=\"1 - 0.9\""));
    }

    @Test
    void everyToolOfTheParameterTable() throws Exception {
        IFile file = model("plant.markov");
        TableDriver table = new TableDriver(open(file, RepresentationKind.PARAMETERS, null));
        assertEquals("|Name|Expression|Value|Source|Description", table.screen().get(0));
        assertEquals("|lambda|1e-5|1e-5|Data sheet|", table.screen().get(1));
        table.choose("Parameter", (DTable) table.representation());
        table.type(2, "Name", "twice");
        table.type(2, "Expression", "2*lamda");
        assertTrue(
                table.screen().get(3).split("\\|")[3].contains("lambda"),
                table.screen().get(3));
        screenshot("parameters");
        table.type(2, "Expression", "2*lambda");
        table.type(2, "Source", "Field data");
        table.type(2, "Description", "It's {both}");
        table.type(0, "Name", "λ");
        assertEquals("|twice|2*λ|2e-5|Field data|It's {both}", table.screen().get(3));
        assertEquals("The name mu is taken.", table.refusal(table.typing(0, "Name", "mu")));
        for (String kind : List.of("Log-normal", "Gamma", "Beta", "Uniform")) {
            table.choose(kind + " uncertainty", table.line(0));
            assertEquals(2, table.line(0).getSemanticElements().size());
            table.choose("No uncertainty", table.line(0));
        }
        table.deleteAnyway(0);
        assertNull(table.element(ParameterOverride.class, "wear"));
        table.assertEveryToolWasUsed();
        table.save();
        assertTrue(read(file).contains("name=\"twice\" expression=\"2*λ\" source=\"Field data\""), read(file));
    }
}
