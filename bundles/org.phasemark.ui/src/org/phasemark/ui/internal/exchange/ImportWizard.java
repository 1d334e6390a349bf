package org.phasemark.ui.internal.exchange;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.common.util.URI;
import org.eclipse.ui.IImportWizard;
import org.phasemark.builder.workspace.JobMonitor;
import org.phasemark.builder.workspace.WorkspaceModels;
import org.phasemark.exchange.ChainFiles;
import org.phasemark.exchange.ImportOptions;
import org.phasemark.exchange.Imported;
import org.phasemark.exchange.Importer;
import org.phasemark.exchange.Remark;
import org.phasemark.model.Chain;
import org.phasemark.model.ExternalChain;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.resource.ModelFiles;
import org.phasemark.ui.internal.BackgroundTask;
import org.phasemark.ui.internal.wizard.CreationWizard;
import org.phasemark.ui.internal.wizard.ModelFilePage;
import org.phasemark.ui.internal.wizard.ProjectFiles;

/** Makes a new model from a file of another tool. */
public final class ImportWizard extends CreationWizard implements IImportWizard {
    private SourcePage source;
    private RolesPage roles;
    private ModelFilePage place;

    public ImportWizard() {
        super("Import Markov Model");
    }

    @Override
    protected String manualPage() {
        return "formats.html";
    }

    @Override
    public void addPages() {
        String selected = Optional.ofNullable(Adapters.adapt(selection().getFirstElement(), IFile.class))
                .filter(file -> !WorkspaceModels.isModel(file))
                .map(IFile::getLocation)
                .map(IPath::toOSString)
                .orElse("");
        source = new SourcePage(selected, () -> proposeName(source.file().getName()));
        roles = new RolesPage(source);
        place = new ModelFilePage(selection());
        if (!selected.isEmpty()) {
            proposeName(IPath.fromOSString(selected).lastSegment());
        }
        List.of(source, roles, place).forEach(this::addPage);
    }

    private void proposeName(String imported) {
        place.propose(imported.replaceFirst("\\.[^.]*$", "") + "." + ModelFiles.EXTENSION);
    }

    @Override
    protected BackgroundTask<Outcome> work() {
        URI from = source.uri();
        ImportOptions options = source.options().withRoles(roles.roles());
        IFile file = place.file();
        return progress -> {
            Imported imported = new Importer(WorkspaceModels.chains())
                    .read(from, WorkspaceModels.uri(file), options, new JobMonitor("Importing", progress));
            for (MarkovSystem system : imported.model().getSystems()) {
                if (from.isFile() && system instanceof Chain chain && chain.getExternal() != null) {
                    bringBeside(chain.getExternal(), file);
                }
            }
            ByteArrayOutputStream content = new ByteArrayOutputStream();
            imported.model().eResource().save(content, null);
            ProjectFiles.createFile(file, new ByteArrayInputStream(content.toByteArray()));
            return new Outcome(
                    Optional.of(file),
                    imported.warnings().stream().map(Remark::toString).toList());
        };
    }

    /** The builder would not notice a change to a file outside the workspace. */
    private static void bringBeside(ExternalChain external, IFile model) throws CoreException, IOException {
        List<Path> originals = ChainFiles.files(external).stream()
                .map(uri -> Path.of(uri.toFileString()))
                .toList();
        for (Path original : originals) {
            IFile copy = beside(model, original);
            if (copy.exists()) {
                throw new IOException(copy.getFullPath().makeRelative() + " exists already: choose another folder");
            }
        }
        for (Path original : originals.stream().filter(Files::exists).toList()) {
            try (InputStream content = Files.newInputStream(original)) {
                ProjectFiles.createFile(beside(model, original), content);
            }
        }
        external.setLocation(beside(model, originals.get(0)).getName());
    }

    private static IFile beside(IFile model, Path original) {
        return model.getParent().getFile(IPath.fromPath(original.getFileName()));
    }
}
