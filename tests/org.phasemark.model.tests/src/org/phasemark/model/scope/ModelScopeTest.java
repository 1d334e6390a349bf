package org.phasemark.model.scope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasemark.model.Chain;
import org.phasemark.model.Model;
import org.phasemark.model.Parameter;
import org.phasemark.model.State;
import org.phasemark.model.resource.SampleModels;

class ModelScopeTest {
    @TempDir
    Path folder;

    @Test
    void ownNamesHideImportedOnesAtEveryLevel() throws IOException {
        write("c", parameter("x", "c") + parameter("y", "c") + parameter("z", "c"));
        write("b", imports("c") + parameter("x", "b") + parameter("y", "b"));
        ModelScope scope = scope(imports("b") + parameter("x", "a"));
        assertEquals(
                List.of("a", "b", "c"),
                Stream.of("x", "y", "z", "w")
                        .flatMap(name -> values(scope, name).stream())
                        .toList());
        assertEquals(Set.of("x", "y", "z"), scope.names());
    }

    @Test
    void aDiamondCountsOnceButRivalsAreAmbiguous() throws IOException {
        write("d", parameter("shared", "d"));
        write("b", imports("d") + parameter("rival", "b"));
        write("sub dir/c", imports("../d") + parameter("rival", "c"));
        ModelScope scope = scope(imports("b") + imports("sub dir/c"));
        assertEquals(List.of("d"), values(scope, "shared"));
        assertEquals(List.of("b", "c"), values(scope, "rival"));
    }

    @Test
    void anAliasKeepsNamesApart() throws IOException {
        write("b", parameter("\u00B5", "b"));
        ModelScope scope = scope("<imports location='b.markov' alias='lib'/>".repeat(2));
        assertEquals(Set.of(), scope.names());
        assertEquals(List.of("b"), values(scope.aliased("lib").orElseThrow(), "\u03BC"));
        assertEquals(Optional.empty(), scope.aliased(""));
        assertEquals(Optional.empty(), scope.imports().get(0).problem());
        assertProblem(scope, 1, "alias lib");
    }

    @Test
    void namesACycleAndStillResolves() throws IOException {
        write("b", imports("c"));
        write("c", imports("a") + parameter("x", "c"));
        ModelScope scope = scope(imports("b") + imports("a"));
        assertProblem(scope, 0, "a.markov → b.markov → c.markov → a.markov");
        assertProblem(scope, 1, "a.markov → a.markov");
        assertEquals(List.of("c"), values(scope, "x"));
        assertEquals(List.of(), values(scope, "y"));
    }

    @Test
    void saysWhyAnImportFails() throws IOException {
        write("broken", "<oops/>");
        ModelScope scope = scope(imports("absent") + imports("broken") + imports("unknown:/b")
                + "<imports/><imports location='b.xmi'/>");
        assertProblem(scope, 0, "absent.markov is missing");
        assertProblem(scope, 1, "does not load. Line 3: Unknown element <oops>");
        assertProblem(scope, 2, "not a local file");
        assertProblem(scope, 3, "no location");
        assertProblem(scope, 4, "must end in .markov");
        write("absent", parameter("x", "new"));
        assertEquals(List.of(), values(scope, "x"));
        assertEquals(List.of("new"), values(ModelScope.of(scope.model()), "x"));
    }

    @Test
    void importsAndReferencesMeetInOneElement() throws IOException {
        write("my lib/b", SampleModels.DUPLEX);
        ModelScope scope = scope(
                imports("my lib/b")
                        + "<systems xsi:type='markov:Chain' name='More'><base href='x/../my%20lib/b.markov#duplex'/><states name='Extra'/></systems>");
        Chain more = (Chain) scope.lookup("More").get(0);
        assertEquals(List.of(scope.lookup("Duplex").get(0), more), Chains.lineage(more));
        assertEquals(
                List.of("Ok", "Down", "Extra"),
                Chains.states(more).stream().map(State::getName).toList());
        assertEquals(more.getBase().getTransitions(), Chains.transitions(more));
    }

    @Test
    void aLineageStopsAtACycle() throws IOException {
        Model model = scope("<systems xsi:type='markov:Chain' id='p' base='q'><counters name='k'/></systems>"
                        + "<systems xsi:type='markov:Chain' id='q' base='p'><overrides/></systems>")
                .model();
        Chain q = (Chain) model.getSystems().get(1);
        assertEquals(model.getSystems(), Chains.lineage(q));
        assertEquals(q.getBase().getCounters(), Chains.counters(q));
        assertEquals(q.getOverrides(), Chains.overrides(q));
    }

    private URI write(String name, String body) throws IOException {
        return SampleModels.write(folder.resolve(name + ".markov"), body);
    }

    private ModelScope scope(String body) throws IOException {
        return ModelScope.of(SampleModels.load(write("a", body)).model().orElseThrow());
    }

    private static String imports(String name) {
        return "<imports location='" + name + ".markov'/>";
    }

    private static String parameter(String name, String expression) {
        return "<parameters name='" + name + "' expression='" + expression + "'/>";
    }

    private static List<String> values(ModelScope scope, String name) {
        return scope.lookup(name).stream()
                .map(element -> ((Parameter) element).getExpression())
                .toList();
    }

    private static void assertProblem(ModelScope scope, int index, String expected) {
        String problem = scope.imports().get(index).problem().orElseThrow();
        assertTrue(problem.contains(expected), problem);
    }
}
