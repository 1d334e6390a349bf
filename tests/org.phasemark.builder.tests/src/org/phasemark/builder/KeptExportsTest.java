package org.phasemark.builder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.Options;
import org.phasemark.builder.export.KeptExports;
import org.phasemark.builder.workspace.AnalysisJob;
import org.phasemark.exchange.ExportFormat;

class KeptExportsTest extends WorkspaceFixture {
    private static final String MET = "verdict=\"met\"";

    private IProject project;
    private IFile model;
    private IFile library;
    private IFile export;

    @BeforeEach
    void keepAnExport() throws CoreException, InterruptedException {
        project = project("My plant");
        library = save(project.getFile("lib.markov"), model(lambda("1e-8")));
        model = save(project.getFile("the unit.markov"), model("<imports location=\"lib.markov\"/>" + UNIT + TARGET));
        export = project.getFile("out/unit.xmi");
        KeptExports.keep(export, model);
        settle();
        assertTrue(export.readString().contains(MET));
    }

    private List<String> settle() throws CoreException, InterruptedException {
        List<String> analysed = build();
        awaitJobs(AnalysisJob.FAMILY);
        return analysed;
    }

    private String faults() throws CoreException {
        return Arrays.stream(project.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
                .map(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
                .collect(Collectors.joining());
    }

    @Test
    void itIsWhatTheCommandLineWrites() throws CoreException, IOException {
        String kept = export.readString();
        assertTrue(kept.contains("href=\"../the%20unit.markov#Target\""), kept);
        assertTrue(project.getFile("out/unit.ecore").exists());
        Path place = export.getLocation().toPath();
        ExportFormat.EVALUATED.write(
                Analysis.load(model.getLocation().toPath(), Options.DEFAULT), Optional.empty(), place);
        assertEquals(kept, Files.readString(place));
    }

    @Test
    void itFollowsAnImportedFileAndStartsNoFurtherAnalysis() throws CoreException, InterruptedException {
        save(library, model(lambda("1e-5")));
        settle();
        assertTrue(export.readString().contains("verdict=\"violated\""));
        assertEquals(List.of(), settle());
        long stamp = export.getModificationStamp();
        save(model, model.readString() + "\n");
        assertEquals(List.of("unit.markov"), settle());
        assertEquals(stamp, export.getModificationStamp());
    }

    @Test
    void automaticBuildsComeToRestEvenIfTheModelNamesItsOwnExport() throws CoreException, InterruptedException {
        setAutoBuilding(true);
        save(model, model("<imports location=\"out/unit.xmi\"/>" + UNIT + TARGET));
        assertTimeoutPreemptively(Duration.ofMinutes(2), () -> {
            while (Job.getJobManager().find(ResourcesPlugin.FAMILY_AUTO_BUILD).length
                                    + Job.getJobManager().find(AnalysisJob.FAMILY).length
                            > 0
                    || Files.readString(export.getLocation().toPath()).contains(MET)) {
                Thread.sleep(5);
            }
        });
        assertTrue(export.readString().contains("broken-import"));
    }

    @ParameterizedTest
    @CsvSource({
        "error,undecided",
        "unreadable,does not load",
        "deleted,has been deleted",
        "cancelled,has not been analysed"
    })
    void noPassOutlivesItsModel(String mishap, String reason) throws CoreException, IOException, InterruptedException {
        String text = model.readString();
        save(model, mishap.equals("unreadable") ? "<markov" : text.replace("rate=\"lambda", "rate=\"lamda"));
        if (mishap.equals("deleted")) {
            model.delete(true, null);
        }
        if (mishap.equals("cancelled")) {
            assertThrows(OperationCanceledException.class, () -> buildUntil("unit.markov"));
        } else {
            build();
        }
        awaitJobs(AnalysisJob.FAMILY);
        String kept = Files.readString(export.getLocation().toPath());
        assertTrue(kept.contains(reason), kept);
        assertFalse(kept.contains(MET) || kept.contains("passes=") || kept.contains("valid="), kept);
        save(model, text);
        settle();
        assertTrue(export.readString().contains(MET));
    }

    @Test
    void aJobThatIsCancelledBeforeItBeginsWithdrawsTheResults() throws CoreException, IOException {
        save(library, model(lambda("1e-5")));
        Job.getJobManager().suspend();
        try {
            build();
            assertEquals(List.of(VIOLATED), errors(model));
            Job.getJobManager().cancel(AnalysisJob.FAMILY);
        } finally {
            Job.getJobManager().resume();
        }
        assertFalse(Files.readString(export.getLocation().toPath()).contains(MET));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "My notes", "<results:Results xmlns:results='urn:phasemark:results:1'/>"})
    void anotherFileInItsPlaceIsLeftAlone(String content) throws CoreException, InterruptedException {
        save(export, content);
        save(library, model(lambda("2e-8")));
        settle();
        assertEquals(content, export.readString());
        assertTrue(faults().contains("unit.xmi holds something else"), faults());
        export.delete(true, null);
        save(library, model(lambda("3e-8")));
        settle();
        assertTrue(export.readString().contains(MET));
        assertEquals("", faults());
    }

    @Test
    void anotherMetamodelIsLeftAloneAndTheVerdictStillFollows() throws CoreException, InterruptedException {
        IFile own = save(project.getFile("out/unit.ecore"), "<EPackage nsURI='urn:mine'/>");
        save(library, model(lambda("1e-5")));
        settle();
        assertEquals("<EPackage nsURI='urn:mine'/>", own.readString());
        assertFalse(export.readString().contains(MET));
        assertTrue(faults().contains("unit.ecore holds something else"), faults());
    }

    @Test
    void theChoiceIsASettingOfTheProjectAndCanBeTakenBack() throws CoreException, InterruptedException {
        project.close(null);
        project.open(null);
        assertEquals(List.of(export), KeptExports.of(model));
        KeptExports.release(export);
        save(library, model(lambda("1e-5")));
        settle();
        assertTrue(export.readString().contains(MET));
    }

    @Test
    void aSettingThatLeadsElsewhereIsIgnored() throws CoreException {
        save(
                project.getFile(".settings/org.phasemark.builder.exports.prefs"),
                "eclipse.preferences.version=1\n//../x.xmi=the unit.markov\nlib.markov=the unit.markov\nb.xmi=the unit.markov\n");
        assertEquals(List.of(project.getFile("b.xmi")), KeptExports.of(model));
    }
}
