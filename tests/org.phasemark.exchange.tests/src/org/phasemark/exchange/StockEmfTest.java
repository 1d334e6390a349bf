package org.phasemark.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.impl.DynamicEObjectImpl;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.Options;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Rule;

/** Loads the exports with nothing but EMF and the exported metamodels. */
class StockEmfTest {
    @TempDir
    Path folder;

    private final ResourceSet stock = new ResourceSetImpl();
    private Analysis analysis;

    @BeforeEach
    void registerMetamodels() throws IOException {
        Path model = Files.copy(
                SampleFiles.EXAMPLES.resolve("railway/two-out-of-two.markov"), folder.resolve("my model.markov"));
        analysis = Analysis.load(model, Options.DEFAULT);
        for (String extension : List.of("ecore", "markov", "xmi")) {
            stock.getResourceFactoryRegistry().getExtensionToFactoryMap().put(extension, new XMIResourceFactoryImpl());
        }
        for (ExportFormat format : List.of(ExportFormat.ECORE, ExportFormat.RESULTS_ECORE)) {
            EPackage metamodel = (EPackage) load(format);
            assertEquals(
                    Diagnostic.OK, Diagnostician.INSTANCE.validate(metamodel).getSeverity());
            stock.getPackageRegistry().put(metamodel.getNsURI(), metamodel);
        }
    }

    private EObject load(ExportFormat format) throws IOException {
        Path file = folder.resolve("out/" + format.id() + "." + format.extension());
        format.write(analysis, Optional.empty(), file);
        return stock.getResource(SampleFiles.uri(file), true).getContents().get(0);
    }

    /** Follows features, taking the first of many. */
    private static Object get(EObject start, String path) {
        Object value = start;
        for (String feature : path.split("\\.")) {
            EObject object = assertInstanceOf(DynamicEObjectImpl.class, value);
            value = object.eGet(object.eClass().getEStructuralFeature(feature));
            value = value instanceof List<?> many ? many.get(0) : value;
        }
        return value;
    }

    @Test
    void theThreeMetamodelsLoadFunctionsAndTrees() throws IOException {
        ResourceSet fresh = new ResourceSetImpl();
        fresh.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new XMIResourceFactoryImpl());
        Path main = folder.resolve("R&D model.ecore");
        ExportFormat.ECORE.write(analysis, Optional.empty(), main);
        for (Path file : ExportFormat.ECORE.files(main)) {
            EPackage part = (EPackage)
                    fresh.getResource(SampleFiles.uri(file), true).getContents().get(0);
            assertEquals(Diagnostic.OK, Diagnostician.INSTANCE.validate(part).getSeverity());
            fresh.getPackageRegistry().put(part.getNsURI(), part);
        }
        assertEquals(3, fresh.getResources().size());
        assertEquals("3", get(imported(fresh, "t.csv", FunctionTableTest.CLEAN), "systems.subsystems.channels.count"));
        assertEquals("Top", get(imported(fresh, "t.xml", OpenPsaTest.PLANT), "systems.top.name"));
    }

    private EObject imported(ResourceSet resources, String name, String text) throws IOException {
        Resource ours =
                SampleFiles.read(SampleFiles.write(folder, name, text)).model().eResource();
        ours.setURI(SampleFiles.uri(folder.resolve(name + ".markov")));
        ours.save(null);
        return resources.getResource(ours.getURI(), true).getContents().get(0);
    }

    @Test
    void whatStockEmfSavesWithoutIdsIsLoadedAndGetsThem() throws IOException {
        Path file = folder.resolve("my model.markov");
        Resource edited = stock.getResource(SampleFiles.uri(file), true);
        edited.getAllContents()
                .forEachRemaining(element -> element.eUnset(element.eClass().getEIDAttribute()));
        edited.save(null);
        assertTrue(Files.readString(file).contains("source=\"//@systems.0/@states.0\""));
        Analysis back = Analysis.load(file, Options.DEFAULT);
        assertEquals(217376.1808, SampleFiles.value(back, "MTTF"), 1e-4);
        back.model().eResource().save(null);
        assertTrue(Files.readString(file).contains("source=\"TwoOutOfTwo."));
    }

    private Path library(String chains) throws IOException {
        return SampleFiles.write(folder, "R&D.markov", SampleFiles.model(chains));
    }

    private static String chain(String attributes) {
        return "<systems xsi:type='markov:Chain' " + attributes + "><states name='Up'/></systems>";
    }

    private Path extending(String fragment) throws IOException {
        return SampleFiles.write(
                folder,
                "user.markov",
                SampleFiles.model("<systems xsi:type='markov:Chain' name='D'><base href=\"R&amp;D.markov#" + fragment
                        + "\"/></systems>"));
    }

    private static List<Rule> findings(Path file) {
        return Analysis.load(file, Options.DEFAULT).run().problems().stream()
                .map(Problem::rule)
                .toList();
    }

    private static void editAndSave(Path file) throws IOException {
        Analysis opened = Analysis.load(file, Options.DEFAULT);
        opened.run();
        opened.model().eResource().save(null);
    }

    @ParameterizedTest
    @CsvSource({"Base,//@systems.0,false", "Base,Base,true", "Kühl / Luft's,//@systems.0,false"})
    void whatWeSaveLeadsStockEmfIntoAFileWithoutIds(String name, String fragment, boolean warned) throws IOException {
        library(chain("name=\"" + name + "\""));
        Path user = extending(fragment);
        assertEquals(warned ? List.of(Rule.UNWRITTEN_ID) : List.of(), findings(user));
        editAndSave(user);
        assertEquals(List.of(), findings(user));
        assertEquals(
                name,
                get(stock.getResource(SampleFiles.uri(user), true).getContents().get(0), "systems.base.name"));
    }

    @Test
    void aReferenceByNameSurvivesARenameAndNeverMovesToAnotherElement() throws IOException {
        Path user = extending("//@systems[name='Base']");
        library(chain("id='Base' name='Renamed'") + chain("id='other' name='Base'"));
        assertTrue(findings(user).contains(Rule.BROKEN_REFERENCE));
        library(chain("id='Base' name='Renamed'"));
        assertEquals(List.of(Rule.UNWRITTEN_ID), findings(user));
        editAndSave(user);
        assertTrue(Files.readString(user).contains("href=\"R&amp;D.markov#Base\""));
        assertEquals(List.of(), findings(user));
    }

    @Test
    void theFlatModelHasNumbersForRates() throws IOException {
        EObject model = load(ExportFormat.FLAT);
        assertEquals("2e-5", get(model, "systems.transitions.rate"));
        assertEquals("Latent", get(model, "systems.transitions.target.name"));
    }

    @Test
    void resultsReferToTheElementsOfTheSource() throws IOException {
        EObject results = load(ExportFormat.RESULTS);
        assertEquals(Map.of(), EcoreUtil.UnresolvedProxyCrossReferencer.find(results));
        assertEquals("mttf(TwoOutOfTwo)", get(results, "measures.element.expression"));
        assertEquals(217376.1808, (Double) get(results, "measures.quantity.value"), 1e-4);
        assertEquals("violated", get(results, "requirements.verdict"));
        assertSame(get(results, "model.requirements"), get(results, "problems.element"));
        assertTrue(Files.readString(folder.resolve("out/results.xmi")).contains("href=\"../my%20model.markov#"));
    }
}
