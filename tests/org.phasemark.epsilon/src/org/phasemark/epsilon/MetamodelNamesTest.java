package org.phasemark.epsilon;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.eclipse.epsilon.etl.EtlModule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasemark.exchange.ExportFormat;

/** No name in the metamodel of evaluated models has to be quoted or qualified in a query. */
class MetamodelNamesTest {
    /** EOL, then what ETL, EVL, ECL, EML, EGX, EPL, Flock and Pinset add, then the built-in variables and types. */
    private static final String EPSILON = """
            abort alias and break breakAll case continue default delete driver else ext false for function if implies import
            in model new not null operation or return switch throw transaction true var while xor
            extends guard post pre rule to transform check constraint context critique do fix high low medium message title
            compare match with into merge mid append formatter overwrite parameters patch protectRegions target template
            active from no nomatch onmatch optional pattern ignoring migrate migrated original package retype when
            as column dataset grid header keys over properties reference
            hasMore loopCount self Any Bag Boolean Collection ConcurrentBag ConcurrentMap ConcurrentSet Integer List Map Model
            Native None Nothing OrderedSet Real Sequence Set String System Tuple
            """;

    private static final String OCL = """
            and attr body context def derive else endif endpackage false if implies import in init inv invalid let not null
            oper or package post pre result self static then true xor
            Bag Boolean Collection Integer OclAny OclInvalid OclMessage OclVoid OrderedSet Real Sequence Set String Tuple
            UnlimitedNatural
            """;

    private static final String AQL = """
            and else endif false if implies in let not null or self then true xor
            any closure collect exists forAll isUnique one reject select sortedBy Boolean Integer OrderedSet Real Sequence String
            """;

    @TempDir
    Path folder;

    private List<String> names(ExportFormat format, Class<? extends ENamedElement> kind) throws IOException {
        Path main = folder.resolve(format.id() + ".ecore");
        format.write(main);
        List<String> names = new ArrayList<>();
        for (Path file : format.files(main)) {
            Resource resource = new EcoreResourceFactoryImpl().createResource(URI.createFileURI(file.toString()));
            resource.load(null);
            resource.getAllContents().forEachRemaining(element -> {
                if (kind.isInstance(element)) {
                    names.add(kind.cast(element).getName());
                }
            });
        }
        assertFalse(names.isEmpty());
        return names;
    }

    private static boolean parses(String name) throws Exception {
        EtlModule module = new EtlModule();
        module.parse("pre { x." + name + ".println(); }");
        return module.getParseProblems().isEmpty();
    }

    @Test
    void noNameIsAKeyword() throws IOException {
        List<String> keywords = List.of((EPSILON + OCL + AQL).split("\\s+"));
        assertEquals(
                List.of(),
                names(ExportFormat.EVALUATED_ECORE, ENamedElement.class).stream()
                        .filter(keywords::contains)
                        .toList());
    }

    @Test
    void epsilonParsesEveryName() throws Exception {
        assertFalse(parses("guard"));
        for (String name : names(ExportFormat.EVALUATED_ECORE, ENamedElement.class)) {
            assertTrue(parses(name), name);
        }
    }

    @Test
    void noClassHasTheNameOfOneInAnotherMetamodel() throws IOException {
        List<String> others = names(ExportFormat.ECORE, EClassifier.class);
        others.addAll(names(ExportFormat.RESULTS_ECORE, EClassifier.class));
        assertEquals(
                List.of(),
                names(ExportFormat.EVALUATED_ECORE, EClassifier.class).stream()
                        .filter(others::contains)
                        .toList());
    }
}
