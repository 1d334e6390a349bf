package org.phasemark.builder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.phasemark.builder.marker.MarkedCure;
import org.phasemark.builder.workspace.AnalysisJob;

/** A verdict's marker does not wait for the longest life. No job runs here until a test lets it. */
class LongestLifeTest extends WorkspaceFixture {
    private static final String AGEING = """
        <systems xsi:type="markov:Chain" id="Unit" name="Unit">
          <states id="new" name="New"/>
          <states id="worn" name="Worn"/>
          <states id="lost" name="Lost" kind="hazard"/>
          <transitions id="wears" source="new" target="worn" rate="lambda"/>
          <transitions id="fails" source="worn" target="lost" rate="lambda"/>
        </systems>
        <requirements xsi:type="markov:SilRequirement" id="Target" name="Target" system="Unit" sil="2" missionTime="20 y"/>
        """;

    private IFile file;

    @BeforeEach
    void buildAMiss() throws CoreException {
        file = save(project("p").getFile("a.markov"), model(lambda("1e-5") + AGEING));
        Job.getJobManager().suspend();
        build();
    }

    @AfterEach
    void letJobsRun() throws InterruptedException {
        Job.getJobManager().resume();
        awaitJobs(AnalysisJob.FAMILY);
    }

    private static List<String> cures(IMarker marker) {
        return MarkedCure.of(marker).stream().map(MarkedCure::label).toList();
    }

    @Test
    void theMarkerComesFirstAndThenGainsItsCure() throws CoreException, InterruptedException {
        assertEquals(List.of(VIOLATED), errors(file));
        IMarker marker = markers(file).get(0);
        assertEquals(List.of(), cures(marker));

        letJobsRun();
        assertEquals(List.of(marker), markers(file));
        assertEquals(List.of("Limit the service life to 2.62 y"), cures(marker));
    }

    @Test
    void aLateLifeDoesNotBringAnOldVerdictBack() throws CoreException, InterruptedException {
        save(file, model(lambda("1e-7") + AGEING));
        build();
        letJobsRun();
        assertTrue(markers(file).isEmpty());
    }
}
