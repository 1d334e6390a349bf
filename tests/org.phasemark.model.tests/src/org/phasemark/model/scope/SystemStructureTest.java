package org.phasemark.model.scope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.junit.jupiter.api.Test;
import org.phasemark.model.Block;
import org.phasemark.model.Chain;
import org.phasemark.model.MarkovFactory;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.Phase;
import org.phasemark.model.PhasedSystem;
import org.phasemark.model.Repetition;
import org.phasemark.model.VotingGroup;

class SystemStructureTest {
    private static final MarkovFactory FACTORY = MarkovFactory.eINSTANCE;

    @Test
    void theKindsAreThoseOfEveryEcoreFile() throws IOException {
        ResourceSet resources = new ResourceSetImpl();
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("ecore", new EcoreResourceFactoryImpl());
        Path folder = Path.of(System.getProperty("phasemark.root"), "bundles/org.phasemark.model/model");
        Set<String> declared = new TreeSet<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.ecore")) {
            for (Path file : files) {
                Resource ecore = resources.getResource(URI.createFileURI(file.toString()), true);
                ecore.getAllContents().forEachRemaining(content -> {
                    if (content instanceof EClass type && !type.isAbstract() && isSystem(type)) {
                        declared.add(type.getName());
                    }
                });
            }
        }
        assertEquals(declared, SystemKinds.all().stream().map(EClass::getName).collect(Collectors.toSet()));
    }

    @Test
    void everyKindHasAStructure() {
        assertEquals(List.of(), SystemStructure.KINDS.missingKinds());
    }

    @Test
    void aTableNamesTheKindThatItLacks() {
        KindTable<String> table = KindTable.<String>of("picture").with(Chain.class, chain -> "states");
        assertEquals("states", table.apply(FACTORY.createChain()));
        assertEquals(SystemKinds.all().size() - 1, table.missingKinds().size());
        assertEquals(
                "No picture is listed for the kind of system VotingGroup",
                assertThrows(IllegalStateException.class, () -> table.apply(FACTORY.createVotingGroup()))
                        .getMessage());
        assertThrows(IllegalArgumentException.class, () -> table.with(Chain.class, chain -> "again"));
    }

    @Test
    void aChainIsBuiltFromItsBase() {
        Chain base = FACTORY.createChain();
        base.getStates().add(FACTORY.createState());
        Chain chain = FACTORY.createChain();
        chain.setBase(base);
        assertEquals(List.of(base), SystemStructure.of(chain).parts());
        assertEquals(List.of(chain), SystemStructure.of(chain).chains());
        assertEquals(base.getStates(), SystemStructure.of(chain).states());
        assertEquals(List.of(), SystemStructure.of(base).parts());
    }

    @Test
    void phasesAreListedThroughRepetitionsAndTheirChainsOnce() {
        Chain chain = FACTORY.createChain();
        List<Phase> phases = List.of(phase(chain), phase(null), phase(chain));
        Repetition repetition = FACTORY.createRepetition();
        repetition.getStages().addAll(phases.subList(0, 2));
        PhasedSystem system = FACTORY.createPhasedSystem();
        system.getStages().addAll(List.of(repetition, phases.get(2)));
        assertEquals(phases, SystemStructure.of(system).phases());
        assertEquals(List.of(chain), SystemStructure.of(system).chains());
        assertEquals(List.of(), SystemStructure.of(system).components());
    }

    @Test
    void componentsAreFollowedToAnyDepthEvenInACycle() {
        Chain chain = FACTORY.createChain();
        VotingGroup inner = FACTORY.createVotingGroup();
        VotingGroup outer = FACTORY.createVotingGroup();
        inner.getBlocks().addAll(List.of(block(chain), block(outer)));
        outer.getBlocks().addAll(List.of(block(inner), block(null), block(inner)));
        assertEquals(List.of(inner), SystemStructure.of(outer).components());
        assertEquals(List.of(), SystemStructure.of(outer).chains());
        assertEquals(List.of(outer, inner, chain), SystemStructure.withComponents(outer));
        assertEquals(List.of(chain), SystemStructure.allChains(outer));
    }

    private static boolean isSystem(EClass type) {
        return type.getEAllSuperTypes().stream().anyMatch(base -> "MarkovSystem".equals(base.getName()));
    }

    private static Phase phase(Chain chain) {
        Phase phase = FACTORY.createPhase();
        phase.setChain(chain);
        return phase;
    }

    private static Block block(MarkovSystem system) {
        Block block = FACTORY.createBlock();
        block.setSystem(system);
        return block;
    }
}
