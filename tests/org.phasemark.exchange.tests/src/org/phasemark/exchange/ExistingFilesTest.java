package org.phasemark.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.Options;

class ExistingFilesTest {
    private static final String MODEL = SampleFiles.model("""
    <systems xsi:type='markov:Chain' name='Pump'><states id='a' name='Up'/><states id='b' name='Lost' kind='hazard'/>
    <transitions source='a' target='b' rate='1'/></systems><measures name='m' expression='mttf(Pump)'/>
    """);

    @TempDir
    Path folder;

    private List<String> export(ExportFormat format, String name) throws IOException {
        return format.write(
                Analysis.load(SampleFiles.write(folder, "m.markov", MODEL), Options.DEFAULT),
                Optional.empty(),
                folder.resolve(name));
    }

    @ParameterizedTest
    @CsvSource({
        "EVALUATED,x.xmi,x.ecore",
        "ECORE,x.ecore,x-tree.ecore",
        "PRISM,x.sm,x.props",
        "PRISM_EXPLICIT,x.tra,x.sta"
    })
    void aFileThatWasNotNamedIsReplacedOnlyIfItIsOfAnExport(ExportFormat format, String main, String other)
            throws IOException {
        String own = "<EPackage nsURI='urn:plant'/>";
        Path file = SampleFiles.write(folder, other, own);
        ExportException refusal = assertThrows(ExportException.class, () -> export(format, main));
        assertTrue(refusal.getMessage().contains(other), refusal.getMessage());
        assertEquals(own, Files.readString(file));
        assertFalse(Files.exists(folder.resolve(main)));

        Files.delete(file);
        export(format, main);
        export(format, main);
        Files.delete(folder.resolve(main));
        export(format, main);
        assertTrue(Files.exists(folder.resolve(main)));
    }

    @Test
    void aModelIsNotReplacedByAnotherFormat() throws IOException {
        Path other = SampleFiles.write(folder, "other.markov", MODEL);
        assertThrows(ExportException.class, () -> export(ExportFormat.EVALUATED, "other.markov"));
        assertEquals(MODEL, Files.readString(other));
    }

    @Test
    void rewardsOfAnEarlierChainAreNamed() throws IOException {
        assertEquals(List.of(), export(ExportFormat.PRISM_EXPLICIT, "x.tra"));
        SampleFiles.write(folder, "x.srew", "2 1¶1 500¶");
        assertTrue(export(ExportFormat.PRISM_EXPLICIT, "x.tra").toString().contains("x.srew is not of this export"));
    }
}
