package org.phasemark.exchange;

import java.io.IOException;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.phasemark.analysis.ExplicitChain;
import org.phasemark.analysis.Monitor;
import org.phasemark.exchange.ImportOptions.Storage;
import org.phasemark.exchange.internal.ChainElements;
import org.phasemark.exchange.internal.read.CopiedRewards;
import org.phasemark.exchange.internal.read.FileContent;
import org.phasemark.exchange.internal.read.ImportLimits;
import org.phasemark.exchange.internal.read.InputFile;
import org.phasemark.exchange.internal.read.ModelPopulator;
import org.phasemark.exchange.internal.read.TopGates;
import org.phasemark.model.Chain;
import org.phasemark.model.ExternalChain;
import org.phasemark.model.MarkovFactory;
import org.phasemark.model.Model;
import org.phasemark.model.resource.MarkovResource;
import org.phasemark.model.resource.ModelFiles;

/**
 * Makes models from files of other formats. Its methods throw an {@link ImportException} for a file at fault, and a
 * {@link java.util.concurrent.CancellationException} once the monitor asks for that.
 */
public final class Importer {
    /** The name of an imported chain. */
    public static final String CHAIN = FileContent.CHAIN;

    /** The name of an imported fault tree. */
    public static final String TREE = TopGates.TREE;

    private final ChainFiles chains;

    /** @param chains is given each chain that stays in its file, so that an analysis need not read it again */
    public Importer(ChainFiles chains) {
        this.chains = chains;
    }

    /** What a {@link StateRoles} can name: the file's labels, then its states, at most so many in all. */
    public List<String> names(URI file, ImportOptions options, int most, Monitor monitor) throws IOException {
        InputFile source = source(ModelFiles.newResourceSet(), file, options, monitor);
        return read(source, options).states().selectable(most);
    }

    /**
     * A model with the file's parameters, its safety functions or fault trees, and its chain.
     *
     * @param destination where the model will be saved; a chain that stays in its file is found from there
     */
    public Imported read(URI file, URI destination, ImportOptions options, Monitor monitor) throws IOException {
        ResourceSet resources = ModelFiles.newResourceSet();
        InputFile source = source(resources, file, options, monitor);
        String format = options.format().map(ImportFormat::id).orElse("");
        List<InputFile.Stamp> stamps = ChainFiles.stamps(source, format, options.roles());
        FileContent content = read(source, options);

        Model model = MarkovFactory.eINSTANCE.createModel();
        model.setName(URI.decode(source.unpackedUri().trimFileExtension().lastSegment()));
        model.setDescription("Imported from " + URI.decode(file.lastSegment()) + ".");
        ModelPopulator drawing = new ModelPopulator(content);
        model.getParameters().addAll(drawing.parameters());
        model.getSystems().addAll(content.systems());
        if (!content.systems().isEmpty()
                && content.states().size() == 0
                && !options.roles().equals(StateRoles.NONE)) {
            throw source.refusal(
                    0,
                    content.systems().stream().anyMatch(Chain.class::isInstance)
                            ? "The file holds several chains, so options cannot name their states: import it, and change them in the model"
                            : "The file holds no chain, so it has no states to be initial, safe, dangerous or hazards");
        }
        if (content.states().size() > 0 || !options.roles().equals(StateRoles.NONE)) {
            Chain chain = MarkovFactory.eINSTANCE.createChain();
            chain.setName(CHAIN);
            ExplicitChain explicit;
            if (staysInFile(content, options)) {
                explicit = content.numbers(options.roles());
                chains.keep(new ChainFiles.Key(source.uri(), format, options.roles()), stamps, explicit);
                chain.setExternal(link(source.uri(), destination, format, options.roles()));
            } else {
                explicit = drawing.fill(chain, options.roles());
                model.getMeasures().addAll(CopiedRewards.measures(content, explicit, CHAIN));
            }
            model.getSystems().add(chain);
            content.warnOfSurvivors(explicit);
        }

        MarkovResource resource = new MarkovResource(destination);
        resources.getResources().add(resource);
        ChainElements.identify(model);
        resource.getContents().add(model);
        return new Imported(model, content.files(), content.warnings(), drawing.lines());
    }

    private static InputFile source(ResourceSet resources, URI file, ImportOptions options, Monitor monitor)
            throws ImportException {
        URI local = ModelFiles.locate(null, file.toString())
                .orElseThrow(() -> new ImportException(new Remark(file, 0, "Only local files can be imported")));
        return new InputFile(local, resources.getURIConverter(), monitor, options.encoding(), options.step());
    }

    private static FileContent read(InputFile source, ImportOptions options) throws IOException {
        ImportFormat format = options.format().isPresent() ? options.format().get() : ImportFormat.of(source);
        if (options.step().isPresent() && format != ImportFormat.TABLE && format != ImportFormat.DOT) {
            throw source.refusal(0, "A step is for a table or graph of probabilities, and this file is neither");
        }
        return format.read(source);
    }

    private static boolean staysInFile(FileContent content, ImportOptions options) throws ImportException {
        if (options.storage() == Storage.LINK && options.encoding().isPresent()) {
            throw content.source().refusal(0, "A model cannot record the encoding of a file: save the file as UTF-8");
        }
        if (options.storage() == Storage.LINK && options.step().isPresent()) {
            throw content.source()
                    .refusal(0, "A model cannot record the step of a file: copy the chain into the model");
        }
        boolean large = content.states().size() > ImportLimits.SMALL_STATES
                || content.transitionCount() > ImportLimits.SMALL_TRANSITIONS;
        return options.storage() == Storage.LINK
                || options.storage() != Storage.COPY
                        && (large
                                || options.storage() == Storage.WITH_REWARDS
                                        && !content.rewards().isEmpty())
                        && content.isNumeric()
                        && options.encoding().isEmpty()
                        && options.step().isEmpty();
    }

    private static ExternalChain link(URI file, URI destination, String format, StateRoles roles) {
        ExternalChain external = MarkovFactory.eINSTANCE.createExternalChain();
        URI base = ModelFiles.locate(null, destination.toString()).orElse(destination);
        URI relative = file.deresolve(base, false, true, false);
        external.setLocation(
                relative.isRelative() && !relative.isEmpty() ? URI.decode(relative.toString()) : file.toString());
        external.setFormat(format.isEmpty() ? null : format);
        external.getInitial().addAll(roles.initial());
        external.getSafe().addAll(roles.safe());
        external.getDangerous().addAll(roles.dangerous());
        external.getHazard().addAll(roles.hazard());
        return external;
    }
}
