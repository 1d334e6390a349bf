package org.phasemark.builder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.junit.jupiter.api.Test;
import org.phasemark.builder.marker.ProblemMarkers;
import org.phasemark.builder.workspace.WorkspaceModels;

class MarkovBuilderTest extends WorkspaceFixture {
    private static final String GOOD = model(lambda("1e-8") + UNIT + TARGET);
    private static final String BAD = model(lambda("1e-6") + UNIT + TARGET);

    @Test
    void silMarkerComesAndGoesWithASavedRate() throws CoreException, IOException, InterruptedException {
        setAutoBuilding(true);
        String example = Files.readString(EXAMPLES.resolve("railway/two-out-of-two.markov"));
        IFile file = project("p").getFile("two-out-of-two.markov");
        for (String lambda : List.of("1e-5", "1e-9", "2e-5", "2e-9")) {
            save(file, withValue(example, "lambda", lambda));
            awaitJobs(ResourcesPlugin.FAMILY_AUTO_BUILD);
            assertEquals(lambda.endsWith("5") ? List.of(VIOLATED) : List.of(), errors(file), lambda);
        }
    }

    @Test
    void allExamplesBuildWithoutFaults() throws CoreException, IOException {
        IProject project = examples();
        try (Stream<Path> files = Files.walk(EXAMPLES)) {
            assertEquals(
                    files.map(file -> file.getFileName().toString())
                            .filter(name -> name.endsWith(".markov"))
                            .sorted()
                            .toList(),
                    build());
        }
        assertEquals(
                List.of(),
                errors(project).stream()
                        .filter(rule -> !rule.startsWith("requirement-"))
                        .toList());
        assertEquals(List.of(VIOLATED), errors(project.getFile("railway/two-out-of-two.markov")));
    }

    @Test
    void markerHasLineRuleAndElement() throws CoreException {
        IFile file = save(project("my project").getFile("a.markov"), BAD);
        build();
        IMarker marker = markers(file).get(0);
        assertTrue(marker.isSubtypeOf(IMarker.PROBLEM));
        assertEquals(9, marker.getAttribute(IMarker.LINE_NUMBER));
        assertEquals(VIOLATED, marker.getAttribute(ProblemMarkers.RULE));
        assertEquals("platform:/resource/my%20project/a.markov#Target", marker.getAttribute(EValidator.URI_ATTRIBUTE));
        assertTrue(marker.getAttribute(IMarker.MESSAGE, "").contains("misses SIL 3"));
    }

    @Test
    void diagnosticianFindsTheSame() throws CoreException {
        IFile file = save(project("p").getFile("a.markov"), BAD);
        build();
        Diagnostic found = Diagnostician.INSTANCE.validate(
                WorkspaceModels.load(file).model().orElseThrow());
        assertEquals(
                List.of(markers(file).get(0).getAttribute(IMarker.MESSAGE)),
                found.getChildren().stream().map(Diagnostic::getMessage).toList());
    }

    @Test
    void brokenFilesAreMarkedBesideGoodOnes() throws CoreException {
        IProject project = project("p");
        List<String> broken = List.of(
                "",
                "\0\1\2",
                BAD.substring(0, 200),
                model("<<<<<<< HEAD\n"),
                model("<unknown/>"),
                BAD.replace("markov:1", "markov:2"),
                "<!DOCTYPE x [<!ENTITY e \"text\">]><x>&e;</x>");
        for (int i = 0; i < broken.size(); i++) {
            save(project.getFile(i + ".markov"), broken.get(i));
        }
        IFile good = save(project.getFile("z.markov"), BAD);
        build();
        for (int i = 0; i < broken.size(); i++) {
            assertEquals(List.of("unreadable-file"), errors(project.getFile(i + ".markov")), broken.get(i));
        }
        assertEquals(List.of(VIOLATED), errors(good));

        IFile mended = save(project.getFile("2.markov"), GOOD);
        build();
        assertEquals(List.of(), markers(mended));
    }

    @Test
    void cancelledBuildIsNoPassAndIsRepeated() throws CoreException {
        IProject project = project("p");
        IFile file = save(project.getFile("a.markov"), GOOD);
        build();
        save(file, BAD);
        assertThrows(OperationCanceledException.class, () -> buildUntil("a.markov"));
        assertEquals(List.of("not-analysed"), errors(file));

        assertEquals(List.of("a.markov"), build());
        assertEquals(List.of(VIOLATED), errors(file));
    }

    @Test
    void markersGoWithCleanWithTheNatureAndWithTheExtension() throws CoreException {
        IProject project = project("p");
        IFile file = save(project.getFile("a.markov"), BAD);
        build();
        project.build(IncrementalProjectBuilder.CLEAN_BUILD, null);
        assertEquals(List.of(), markers(project));
        build();
        assertEquals(List.of(VIOLATED), errors(project));

        MarkovNature.setEnabled(project, false, null);
        assertEquals(List.of(), markers(project));
        assertEquals(0, project.getDescription().getBuildSpec().length);
        MarkovNature.setEnabled(project, true, null);
        build();
        assertEquals(List.of(VIOLATED), errors(project));

        file.move(IPath.fromOSString("a.txt"), true, null);
        build();
        assertEquals(List.of(), markers(project));
    }

    @Test
    void markersFollowARenamedProject() throws CoreException {
        save(project("p").getFile("a.markov"), BAD);
        build();
        workspace.getRoot().getProject("p").move(IPath.fromOSString("q"), true, null);
        build();
        assertEquals(
                "platform:/resource/q/a.markov#Target",
                markers(workspace.getRoot()).get(0).getAttribute(EValidator.URI_ATTRIBUTE));
    }

    @Test
    void verdictSurvivesAFloodOfWarnings() throws CoreException {
        String unused = IntStream.range(0, 1500)
                .mapToObj(i -> "<parameters name=\"p" + i + "\" expression=\"1\"/>\n")
                .collect(Collectors.joining());
        IFile file = save(project("p").getFile("a.markov"), model(lambda("1e-6") + unused + UNIT + TARGET));
        build();
        assertEquals(1001, markers(file).size());
        assertEquals(List.of(VIOLATED), errors(file));
    }

    @Test
    void hugeMessageIsShortened() throws CoreException {
        String name = "λ".repeat(70_000);
        IFile file = save(project("p").getFile("a.markov"), model("<parameters id=\"p\" name=\"" + name + "\"/>"));
        build();
        assertFalse(errors(file).isEmpty());
    }
}
