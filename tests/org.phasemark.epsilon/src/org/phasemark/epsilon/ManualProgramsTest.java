package org.phasemark.epsilon;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.epsilon.emc.emf.EmfModel;
import org.eclipse.epsilon.eol.EolModule;
import org.eclipse.epsilon.eol.exceptions.EolNullPointerException;
import org.eclipse.epsilon.eol.exceptions.models.EolModelLoadingException;
import org.eclipse.epsilon.etl.EtlModule;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.Options;
import org.phasemark.analysis.Severity;
import org.phasemark.exchange.ExportFormat;
import org.phasemark.model.function.SafetyFunction;

/** Runs the programs of the manual, as it prints them. */
class ManualProgramsTest {
    private static final Path ROOT = Path.of(System.getProperty("phasemark.root"));
    private static final double DELTA = 0.1;
    private static final double COVERAGE = 0.6;
    private static final double GAMMA = 1e-3;

    @TempDir
    Path folder;

    private Path source;
    private Path export;
    private List<Path> markov;

    @BeforeEach
    void export() throws IOException {
        source = Files.copy(
                ROOT.resolve("examples/railway/two-out-of-two.markov"), folder.resolve("two-out-of-two.markov"));
        export = folder.resolve("2oo2.xmi");
        ExportFormat.EVALUATED.write(Analysis.load(source, Options.DEFAULT), Optional.empty(), export);
        markov = List.of(folder.resolve("markov.ecore"));
        ExportFormat.ECORE_SINGLE.write(markov.get(0));
    }

    /** The first block of that language after a heading. */
    private static String block(String heading, String language) throws IOException {
        String page = Files.readString(ROOT.resolve("docs/emf.md")).replace("\r\n", "\n");
        Matcher block = Pattern.compile("### " + heading + "\n.*?```" + language + "\n(.*?)```", Pattern.DOTALL)
                .matcher(page);
        assertTrue(block.find(), heading);
        return block.group(1);
    }

    private static EmfModel model(String name, Path file, List<Path> metamodels, boolean stored)
            throws EolModelLoadingException {
        EmfModel model = new EmfModel();
        model.setName(name);
        model.setModelFile(file.toString());
        model.setMetamodelFiles(metamodels.stream().map(Path::toString).toList());
        model.setReadOnLoad(Files.exists(file));
        model.setStoredOnDisposal(stored);
        model.load();
        return model;
    }

    private EmfModel evaluated(String name) throws EolModelLoadingException {
        return model(name, export, List.of(folder.resolve("2oo2.ecore")), false);
    }

    /** @return what the program prints */
    private static String run(EolModule module, String program, EmfModel... models) throws Exception {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        Locale before = Locale.getDefault();
        try (PrintStream out = new PrintStream(printed, true, StandardCharsets.UTF_8)) {
            Locale.setDefault(Locale.ROOT);
            module.parse(program);
            assertEquals(List.of(), module.getParseProblems());
            module.getContext().setOutputStream(out);
            module.getContext().getModelRepository().addModels(models);
            module.execute();
        } finally {
            Locale.setDefault(before);
            module.getContext().getModelRepository().dispose();
        }
        return printed.toString(StandardCharsets.UTF_8).replace("\r\n", "\n");
    }

    /** From the equations of the first step, with a common cause that leads from the fault-free state to the hazard. */
    private static double meanTimeToHazard(double lambda, double mu, double common) {
        double fromFaultFree = 2 * lambda + common;
        double latent = 2 * lambda / fromFaultFree;
        double safe = latent * COVERAGE * DELTA / (DELTA + lambda);
        double missed = latent * (1 - COVERAGE) * DELTA / (DELTA + lambda);
        double round = 1 / fromFaultFree + latent / (DELTA + lambda) + safe / (mu + GAMMA) + missed / lambda;
        return round / (1 - safe * mu / (mu + GAMMA));
    }

    private static double mttf(Path file) {
        Analysis analysis = Analysis.load(file, Options.DEFAULT);
        assertEquals(List.of(), analysis.run().faults(Severity.ERROR));
        return analysis.evaluate("mttf(TwoOutOfTwo)").quantity().value();
    }

    @Test
    void theQueryPrintsWhatTheManualShows() throws Exception {
        assertEquals(block("A query", "text"), run(new EolModule(), block("A query", "eol"), evaluated("M")));
    }

    @Test
    void theTransformationMakesAModelWithoutRepairs() throws Exception {
        Path made = folder.resolve("unrepaired.markov");
        run(new EtlModule(), block("A transformation", "etl"), evaluated("In"), model("Out", made, markov, true));
        assertEquals(1, mttf(made) / meanTimeToHazard(1e-5, 0, 0), 1e-12);
    }

    @Test
    void theEditComesBackAndGetsAnId() throws Exception {
        run(new EolModule(), block("An edit", "eol"), model("M", source, markov, true));
        assertEquals(1, mttf(source) / meanTimeToHazard(2e-5, 1.0 / 24, 2e-7), 1e-12);
        Analysis.load(source, Options.DEFAULT).model().eResource().save(null);
        assertTrue(Files.readString(source).contains("<transitions id=\"TwoOutOfTwo.FaultFree-Hazard\""));
    }

    @Test
    void originsLeadIntoTheModel() throws Exception {
        EmfModel both = model("M", export, List.of(folder.resolve("2oo2.ecore"), markov.get(0)), false);
        assertEquals(
                "2*lambda\n", run(new EolModule(), "EvaluatedTransition.all.first().origin.rate.println();", both));
    }

    @Test
    void aSafetyFunctionCanBeEdited() throws Exception {
        Path trip = Files.copy(ROOT.resolve("examples/process/pressure-trip.markov"), folder.resolve("trip.markov"));
        run(new EolModule(), "Subsystem.all.first().mttr = '72 h';", model("M", trip, markov, true));
        SafetyFunction function = (SafetyFunction)
                Analysis.load(trip, Options.DEFAULT).model().getSystems().get(0);
        assertEquals("72 h", function.getSubsystems().get(0).getMttr());
    }

    @Test
    void aSumOverARateThatDependsOnTheAgeFails() throws Exception {
        ExportFormat.EVALUATED.write(
                Analysis.load(ROOT.resolve("examples/process/wear-out.markov"), Options.DEFAULT),
                Optional.empty(),
                export);
        EmfModel ageing = evaluated("M");
        assertThrows(
                EolNullPointerException.class,
                () -> run(new EolModule(), "EvaluatedTransition.all.collect(t | t.rate.value).sum();", ageing));
    }
}
