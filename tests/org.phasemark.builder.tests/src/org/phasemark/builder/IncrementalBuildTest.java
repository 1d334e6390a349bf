package org.phasemark.builder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.ProgressProvider;
import org.junit.jupiter.api.Test;

class IncrementalBuildTest extends WorkspaceFixture {
    private static String importing(String location) {
        return "<imports location=\"" + location + "\"/>\n";
    }

    @Test
    void buildsTheChangedFileAndThoseThatImportIt() throws CoreException {
        IProject project = project("p");
        IFile rates = save(project.getFile("rates.markov"), model(lambda("1e-8")));
        save(project.getFile("unit.markov"), model(importing("rates.markov") + UNIT));
        IFile top = save(project.getFile("top.markov"), model(importing("unit.markov") + TARGET));
        save(project.getFile("other.markov"), model(lambda("1e-8") + UNIT + TARGET));
        assertEquals(4, build().size());
        assertEquals(List.of(), errors(project));

        save(rates, model(lambda("1e-6")));
        assertEquals(List.of("rates.markov", "top.markov", "unit.markov"), build());
        assertEquals(List.of(VIOLATED), errors(top));

        save(top, model(importing("unit.markov")));
        assertEquals(List.of("top.markov"), build());
        save(project.getFile("notes.txt"), "nothing");
        assertEquals(List.of(), build());
    }

    @Test
    void followsAnImportThatComesAndGoesInAnotherProject() throws CoreException {
        IFile top = save(project("p").getFile("top.markov"), model(importing("../lib/rates.markov") + UNIT + TARGET));
        build();
        assertTrue(errors(top).contains("broken-import"));

        IProject library = project("lib");
        MarkovNature.setEnabled(library, false, null);
        IFile rates = save(library.getFile("rates.markov"), model(lambda("1e-8")));
        build();
        assertEquals(List.of(), errors(top));

        save(rates, model(lambda("1e-6")));
        assertEquals(List.of("top.markov"), build());
        assertEquals(List.of(VIOLATED), errors(top));

        library.close(null);
        build();
        assertTrue(errors(top).contains("broken-import"));
        library.open(null);
        build();
        assertEquals(List.of(VIOLATED), errors(top));

        library.delete(true, null);
        build();
        assertTrue(errors(top).contains("broken-import"));
    }

    @Test
    void followsAReferenceWithoutAnImport() throws CoreException {
        IProject project = project("p");
        String base = model(lambda("1e-8") + UNIT);
        IFile library = save(project.getFile("base.markov"), base);
        IFile top = save(project.getFile("top.markov"), model("""
            <systems xsi:type="markov:Chain" name="Unit"><base href="base.markov#Unit"/></systems>
            """ + TARGET));
        build();
        assertEquals(List.of(), errors(top));

        save(library, base.replace("1e-8", "1e-6"));
        build();
        assertEquals(List.of(VIOLATED), errors(top));

        library.delete(true, null);
        build();
        assertTrue(errors(top).contains("broken-reference"));
        save(library, base);
        build();
        assertEquals(List.of(), errors(top));
    }

    @Test
    void followsAnExternalChainAndItsLabels() throws CoreException {
        IProject project = project("p");
        IFile transitions = save(project.getFile("chain.tra"), "3 2\n0 1 1e-8\n0 2 1e-6\n");
        IFile labels = save(project.getFile("chain.lab"), "0=\"init\" 1=\"bad\"\n0: 0\n1: 1\n");
        IFile top =
                save(project.getFile("top.markov"), model("""
                    <systems xsi:type="markov:Chain" name="Unit"><external location="chain.tra" hazard="bad"/></systems>
                    """ + TARGET.replace("sil=", "missionTime=\"1 y\" sil=")));
        build();
        assertEquals(List.of(), errors(top));

        save(labels, "0=\"init\" 1=\"bad\"\n0: 0\n2: 1\n");
        assertEquals(List.of("top.markov"), build());
        assertEquals(List.of(VIOLATED), errors(top));

        save(transitions, "3 2\n0 1 1e-8\n0 2 1e-9\n");
        build();
        assertEquals(List.of(), errors(top));
    }

    @Test
    void cancelledBuildLeavesOnlyItsOwnModelsToDoAndTheStoppedOneLast() throws CoreException {
        IProject project = project("q");
        for (String name : List.of("a", "b", "c")) {
            save(project.getFile(name + ".markov"), model(""));
        }
        build();
        project.getFile("a.markov").touch(null);
        assertThrows(OperationCanceledException.class, () -> buildUntil("a.markov"));

        project.getFile("b.markov").touch(null);
        assertThrows(OperationCanceledException.class, () -> buildUntil("a.markov"));
        assertEquals(List.of("not-analysed"), errors(project));
        assertEquals(List.of("a.markov", "b.markov"), build());
        assertEquals(List.of(), errors(project));
    }

    /** A save interrupts an automatic build, which must then go on by itself. */
    @Test
    void interruptedAutomaticBuildIsFinished() throws CoreException, InterruptedException {
        IProject project = project("q");
        IFile file = save(project.getFile("a.markov"), model(""));
        build();
        save(file, model(lambda("1e-6") + UNIT + TARGET));
        AtomicBoolean interrupted = new AtomicBoolean();
        Job.getJobManager().setProgressProvider(new ProgressProvider() {
            @Override
            public IProgressMonitor createMonitor(Job job) {
                return new NullProgressMonitor() {
                    @Override
                    public void subTask(String name) {
                        if (name.endsWith("a.markov") && !interrupted.getAndSet(true)) {
                            Job.create("Changing nothing", (ICoreRunnable)
                                            progress -> workspace.run(nothing -> {}, progress))
                                    .schedule();
                            while (!job.isBlocking()) {
                                Thread.yield();
                            }
                        }
                    }
                };
            }
        });
        try {
            setAutoBuilding(true);
            awaitJobs(ResourcesPlugin.FAMILY_AUTO_BUILD);
        } finally {
            Job.getJobManager().setProgressProvider(null);
        }
        assertTrue(interrupted.get());
        assertEquals(List.of(VIOLATED), errors(file));
    }

    @Test
    void importCycleIsMarkedAndClears() throws CoreException {
        IProject project = project("p");
        save(project.getFile("a.markov"), model(importing("b.markov")));
        IFile second = save(project.getFile("b.markov"), model(importing("a.markov")));
        build();
        assertEquals(List.of("broken-import", "broken-import"), errors(project));
        save(second, model(""));
        build();
        assertEquals(List.of(), errors(project));
    }

    /** Closing a project drops its builder, as a restart does. */
    @Test
    void dependenciesOutliveTheBuilder() throws CoreException {
        IProject project = project("p");
        IFile rates = save(project.getFile("rates.markov"), model(lambda("1e-8")));
        IFile top = save(project.getFile("top.markov"), model(importing("rates.markov") + UNIT + TARGET));
        IFile other = save(project.getFile("other.markov"), model(""));
        build();
        DependencyIndex stored = DependencyIndex.read(project);
        assertTrue(stored.of(top).orElseThrow().includeAny(List.of(rates)));
        assertEquals(false, stored.of(other).orElseThrow().includeAny(List.of(rates)));

        project.close(null);
        project.open(null);
        save(rates, model(lambda("1e-6")));
        build();
        assertEquals(List.of(VIOLATED), errors(top));
    }
}
