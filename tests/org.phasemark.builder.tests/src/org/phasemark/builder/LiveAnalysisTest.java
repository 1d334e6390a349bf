package org.phasemark.builder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.builder.live.LiveAnalysis;
import org.phasemark.builder.marker.LiveMarkers;
import org.phasemark.builder.marker.ProblemMarkers;
import org.phasemark.builder.snapshot.AnalysisSnapshot;
import org.phasemark.builder.workspace.AnalysisJob;
import org.phasemark.builder.workspace.WorkspaceModels;
import org.phasemark.model.Parameter;
import org.phasemark.model.resource.MarkovResource;
import org.phasemark.model.resource.ModelFiles;

class LiveAnalysisTest extends WorkspaceFixture {
    /** The test's own thread plays the UI thread. */
    private final BlockingQueue<Runnable> tasks = new LinkedBlockingQueue<>();

    private IProject project;
    private IFile file;
    private MarkovResource resource;
    private LiveAnalysis live;

    @BeforeEach
    void createModel() throws CoreException {
        project = project("p");
        file = save(project.getFile("a.markov"), model(lambda("1e-6") + UNIT + TARGET));
    }

    @AfterEach
    void close() {
        if (live != null) {
            live.dispose();
        }
    }

    private AnalysisSnapshot open() throws CoreException, InterruptedException {
        build();
        resource = WorkspaceModels.load(file);
        resource.setTrackingModification(true);
        live = LiveAnalysis.follow(resource, tasks::add, resource::isModified);
        return settled();
    }

    private AnalysisSnapshot settled() throws InterruptedException {
        while (!live.isCurrent()) {
            Runnable task = tasks.poll(60, TimeUnit.SECONDS);
            assertNotNull(task, "The analysis never ended");
            task.run();
        }
        awaitJobs(AnalysisJob.FAMILY);
        return live.latest().orElseThrow();
    }

    private Parameter lambda() {
        return (Parameter) resource.getEObject("lambda");
    }

    @Test
    void markersShowUnsavedEditsOnceAndReturnWhenTheyAreDiscarded() throws CoreException, InterruptedException {
        open();
        lambda().setExpression("2e-6");
        settled();
        assertEquals(List.of(VIOLATED), errors(file));

        lambda().setExpression("1e-8");
        settled();
        file.touch(null);
        build();
        assertEquals(List.of(), errors(file));

        live.dispose();
        awaitJobs(AnalysisJob.FAMILY);
        assertEquals(List.of(VIOLATED), errors(file));
    }

    @Test
    void savingHandsTheMarkersBackToTheBuilder() throws CoreException, InterruptedException, IOException {
        open();
        lambda().setExpression("1e-8");
        settled();
        resource.save(null);
        settled();
        assertEquals(List.of(), errors(file));

        save(file, model(lambda("1e-5") + UNIT + TARGET));
        build();
        assertEquals(List.of(VIOLATED), errors(file));
    }

    @Test
    void openingAModelMakesUpForACancelledBuild() throws CoreException, InterruptedException {
        setAutoBuilding(true);
        awaitJobs(ResourcesPlugin.FAMILY_AUTO_BUILD);
        LiveMarkers.built(file, ProblemMarkers.NOT_ANALYSED);
        open();
        assertEquals(List.of(VIOLATED), errors(file));
    }

    @Test
    void markersThatAnEditorLeftAtACrashAreRestored() throws CoreException, InterruptedException {
        workspace.getRoot().setPersistentProperty(new QualifiedName("org.phasemark.builder.loan", "/p/a.markov"), "");
        LiveMarkers.settleLoans();
        awaitJobs(AnalysisJob.FAMILY);
        assertEquals(List.of(VIOLATED), errors(file));
    }

    @Test
    void withoutTheNatureMarkersLastWhileTheFileIsOpen() throws CoreException, InterruptedException {
        MarkovNature.setEnabled(project, false, null);
        open();
        assertEquals(List.of(VIOLATED), errors(file));
        live.dispose();
        awaitJobs(AnalysisJob.FAMILY);
        assertEquals(List.of(), markers(file));
    }

    @Test
    void snapshotIsACopyThatMapsBothWays() throws CoreException, InterruptedException {
        AnalysisSnapshot snapshot = open();
        Parameter copy = snapshot.results().parameters().get(0).element();
        assertNotSame(lambda(), copy);
        assertSame(lambda(), snapshot.live(copy).orElseThrow());
        assertSame(copy, snapshot.copyOf(lambda()).orElseThrow());

        resource.model().orElseThrow().getParameters().clear();
        assertFalse(live.isCurrent());
        assertFalse(snapshot.live(copy).isPresent());
        assertEquals("1e-6", copy.getExpression());
    }

    @Test
    void importsCountAsSavedUnlessTheyAreEditedHere() throws CoreException, InterruptedException {
        IFile rates = save(project.getFile("rates.markov"), model(lambda("1e-8")));
        save(file, model("<imports location=\"rates.markov\"/>" + UNIT + TARGET));
        assertEquals(true, open().results().passes());
        MarkovResource loaded = ModelFiles.load(resource.getResourceSet(), WorkspaceModels.uri(rates));

        save(rates, model(lambda("1e-6")));
        assertEquals(false, settled().results().passes());

        ((Parameter) loaded.getEObject("lambda")).setExpression("2e-8");
        assertEquals(true, settled().results().passes());
    }

    @Test
    void questionsAreAnsweredRefusedOrCancelled() throws CoreException, InterruptedException {
        AnalysisSnapshot snapshot = open();
        double mttf = snapshot.ask("MTTF", analysis -> analysis.evaluate("mttf(Unit)"))
                .join()
                .quantity()
                .value();
        assertEquals(1e6, mttf, 1e-3);

        CompletableFuture<?> wrong = snapshot.ask("Nonsense", analysis -> analysis.evaluate("nonsense"));
        assertInstanceOf(
                AnalysisException.class,
                assertThrows(CompletionException.class, wrong::join).getCause());

        CompletableFuture<?> endless = snapshot.ask("Endless", analysis -> {
            while (!analysis.options().monitor().isCanceled()) {
                Thread.yield();
            }
            throw new CancellationException();
        });
        lambda().setExpression("1e-8");
        settled();
        assertThrows(CancellationException.class, endless::join);
    }
}
