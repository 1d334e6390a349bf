package org.phasemark.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.Options;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Results;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.Severity;
import org.phasemark.exchange.ChainFiles;
import org.phasemark.exchange.Imported;
import org.phasemark.model.ExternalChain;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.Model;
import org.phasemark.model.resource.AtomicFiles;
import org.phasemark.model.resource.MarkovResource;
import org.phasemark.model.scope.ImportLink;
import org.phasemark.model.scope.ModelScope;
import org.phasemark.report.Report;

/**
 * The FILE of a command, loaded or imported. The resource of an imported model has the URI of the imported file, and
 * must not be saved.
 */
public final class ModelOperand {
    private final String file;
    private final Imported content;
    private final ImportedFiles imports;
    private final Analysis analysis;
    private final ConsoleOutput console;
    private final Set<ConsoleDiagnostic> diagnostics = new LinkedHashSet<>();

    ModelOperand(String file, Imported content, ImportedFiles imports, Options options, ConsoleOutput console) {
        this.file = file;
        this.content = content;
        this.imports = imports;
        this.console = console;
        analysis = Analysis.of(content.model(), options);
    }

    /** The exit status that results give. */
    public static int status(Results results) {
        if (!results.isValid()) {
            return ExitStatus.BAD_INPUT;
        }
        return results.passes() ? ExitStatus.FINE : ExitStatus.NOT_MET;
    }

    /** The name that the user gave. */
    public String file() {
        return file;
    }

    public Model model() {
        return content.model();
    }

    /** Its options have the settings, the console as monitor, a reader of external chains and a cache. */
    public Analysis analysis() {
        return analysis;
    }

    /** What was read from files of other formats. */
    public Report.Inputs imported() {
        return imports.forReport();
    }

    /** Prints {@code file:line: severity: message} on standard error, unless the same has been printed before. */
    public void print(Problem problem) {
        if (problem.rule() == Rule.DOUBTFUL_FILE
                && !ModelOptions.isModel(model().eResource().getURI())) {
            // The import has told of it.
            return;
        }
        String where = problem.element()
                .map(EObject::eResource)
                .map(resource -> FileNames.shown(resource.getURI(), file))
                .orElse(file);
        int line = problem.element().map(content.lines()::get).orElse(problem.line());
        print(ConsoleDiagnostic.of(where, line, problem));
    }

    public void print(ConsoleDiagnostic diagnostic) {
        if (diagnostics.add(diagnostic)) {
            console.print(diagnostic);
        }
    }

    /** Prints the imports that lead nowhere or in a circle, and tells whether there is none. */
    boolean checkImports() {
        List<ImportLink> broken = ModelScope.of(model()).imports().stream()
                .filter(link -> link.problem().isPresent())
                .toList();
        for (ImportLink link : broken) {
            int line = ((MarkovResource) model().eResource()).lineOf(link.element(), Literals.IMPORT__LOCATION);
            print(new ConsoleDiagnostic(
                    file, line, Severity.ERROR, link.problem().orElseThrow(), Optional.of(Rule.BROKEN_IMPORT)));
        }
        return broken.isEmpty();
    }

    /** Prints an error or a warning on the whole file. */
    public void print(Severity severity, String message) {
        print(new ConsoleDiagnostic(file, 0, severity, message, Optional.empty()));
    }

    /** All that has been printed. */
    public List<ConsoleDiagnostic> diagnostics() {
        return List.copyOf(diagnostics);
    }

    /** The path of an output file. It is refused if it is a file that the model was loaded from. */
    public Path output(String name) {
        Path path = FileNames.path(name);
        try {
            for (Path input : inputs()) {
                if (Files.exists(path) && Files.exists(input) && Files.isSameFile(path, input)) {
                    throw new CommandException(
                            name + " is an input of this command: choose another name for the output");
                }
            }
        } catch (IOException failure) {
            throw CommandException.ofWriting(name, failure);
        }
        return path;
    }

    private List<Path> inputs() {
        // Making the scope loads the imports.
        ModelScope.of(model());
        List<URI> files = new ArrayList<>(imports.files());
        for (Resource resource : model().eResource().getResourceSet().getResources()) {
            files.add(resource.getURI());
            resource.getAllContents().forEachRemaining(element -> {
                if (element instanceof ExternalChain external) {
                    files.addAll(ChainFiles.files(external));
                }
            });
        }
        return files.stream()
                .filter(URI::isFile)
                .map(uri -> FileNames.path(uri.toFileString()))
                .toList();
    }

    /** Writes an {@linkplain #output output file} in one step, or refuses with the reason. */
    public void write(String name, byte[] bytes) {
        try {
            AtomicFiles.write(output(name), bytes);
        } catch (IOException failure) {
            throw CommandException.ofWriting(name, failure);
        }
    }
}
