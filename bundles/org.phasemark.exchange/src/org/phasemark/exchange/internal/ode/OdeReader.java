package org.phasemark.exchange.internal.ode;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.phasemark.exchange.ImportException;
import org.phasemark.exchange.StateRoles;
import org.phasemark.exchange.internal.read.FileContent;
import org.phasemark.exchange.internal.read.ImportLimits;
import org.phasemark.exchange.internal.read.InputFile;
import org.phasemark.exchange.internal.read.ModelPopulator;
import org.phasemark.exchange.internal.read.TopGates;
import org.phasemark.model.Chain;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovFactory;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.expression.Names;
import org.phasemark.model.tree.FaultTree;

/**
 * Reads the Markov chains and fault trees of an ODE file. A file's only chain and its only tree get the usual names,
 * and several keep their own.
 */
public final class OdeReader {

    private final FileContent content;
    private final OdeFile file;
    private final List<OdeElement> chains = new ArrayList<>();
    private final List<OdeElement> trees = new ArrayList<>();
    private final List<OdeElement> failures = new ArrayList<>();
    private final DistinctNames systemNames = new DistinctNames();

    private OdeReader(InputFile source) throws IOException {
        content = new FileContent(source);
        file = OdeParser.parse(source);
    }

    /** Whether an XML file is of this format. */
    public static boolean recognises(InputFile source) throws IOException {
        return OdeParser.recognises(source);
    }

    public static FileContent read(InputFile source) throws IOException {
        OdeReader reader = new OdeReader(source);
        for (OdeElement root : reader.file.roots()) {
            reader.collect(root);
        }
        reader.readSystems();
        return reader.content;
    }

    private void collect(OdeElement element) throws ImportException {
        failures.addAll(element.is(OdeClass.FAILURE) ? List.of(element) : element.children("failures"));
        if (element.is(OdeClass.DDI_PACKAGE) || element.is(OdeClass.FAILURE_LOGIC)) {
            element.check(OdeClass.DDI_PACKAGE, OdeClass.FAILURE_LOGIC);
            for (String feature : List.of("odeProductPackages", "failureModels", "assuranceCasePackages")) {
                for (OdeElement part : element.children(feature)) {
                    collect(part);
                }
            }
        } else if (element.is(OdeClass.MARKOV_CHAIN) || element.is(OdeClass.FAULT_TREE)) {
            element.check(OdeClass.MARKOV_CHAIN, OdeClass.FAULT_TREE);
            (element.is(OdeClass.FAULT_TREE) ? trees : chains).add(element);
        } else if (!element.attribute(OdeElement.REFERENCE).isEmpty()) {
            throw element.refusal("is in another file, which is not read: save all models in one file");
        } else if (!element.is(OdeClass.FAILURE)) {
            content.warn(
                    element.line(),
                    "The " + element.title() + " is no Markov chain and no fault tree, and is left out");
        }
    }

    private void readSystems() throws IOException {
        if (chains.size() + trees.size() > ImportLimits.FAILURE_MODELS) {
            throw content.source()
                    .refusal(0, ImportLimits.exceeded(ImportLimits.FAILURE_MODELS, "chains and fault trees"));
        }
        OdeUnitCheck units = new OdeUnitCheck(content);
        Map<OdeElement, List<String>> chainFailures = new HashMap<>();
        for (OdeElement chain : chains) {
            boolean only = chains.size() == 1;
            String name = only ? systemNames.claim(FileContent.CHAIN) : systemNames.claim(chain);
            FileContent own = only ? content : new FileContent(content.source());
            new OdeChainReader(file, chain, own, units)
                    .read(Names.quote(name))
                    .forEach((failure, system) -> chainFailures
                            .computeIfAbsent(failure, key -> new ArrayList<>())
                            .add(system));
            if (!only) {
                addChain(chain, name, own);
            }
        }
        new OdeTreeReader(file, content, new OdeFailures(file, failures, chainFailures, content, units)).read(trees);
        List<MarkovSystem> read =
                content.systems().stream().filter(FaultTree.class::isInstance).toList();
        read.forEach(tree -> tree.setName(systemNames.claim(read.size() == 1 ? TopGates.TREE : tree.getName())));
        if (chains.isEmpty() && read.isEmpty()) {
            throw content.source().refusal(0, "The file holds no Markov chain, and no fault tree with a gate");
        }
    }

    private void addChain(OdeElement element, String name, FileContent own) throws IOException {
        Chain chain = content.place(MarkovFactory.eINSTANCE.createChain(), element.line());
        chain.setName(name);
        chain.setDescription(element.description().isEmpty() ? null : element.description());

        ModelPopulator drawing = new ModelPopulator(own);
        own.warnOfSurvivors(drawing.fill(chain, StateRoles.NONE));
        for (Element part : Stream.<Element>concat(chain.getStates().stream(), chain.getTransitions().stream())
                .toList()) {
            content.place(part, drawing.lines().getOrDefault(part, element.line()));
        }
        own.warnings()
                .forEach(warning ->
                        content.warn(warning.line() > 0 ? warning.line() : element.line(), warning.message()));
        content.add(chain);
    }
}
