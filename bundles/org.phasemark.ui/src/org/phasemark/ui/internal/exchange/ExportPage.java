package org.phasemark.ui.internal.exchange;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.phasemark.builder.export.KeptExports;
import org.phasemark.builder.workspace.FileDependencies;
import org.phasemark.exchange.ExportFormat.Subject;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.Model;
import org.phasemark.model.expression.Names;
import org.phasemark.model.scope.ModelScope;
import org.phasemark.ui.internal.BackgroundTask;
import org.phasemark.ui.internal.FieldGrid;
import org.phasemark.ui.internal.SavedModels;
import org.phasemark.ui.internal.WorkbenchUi;
import org.phasemark.ui.internal.results.OutputFiles;

/** The model, the format, the system and the file of an export. */
final class ExportPage extends WizardPage {
    private static final String ALL = "All systems";

    /** What the page needs of a model: its systems that have names, and the files that no export may replace. */
    private record Content(List<MarkovSystem> systems, Optional<FileDependencies> inputs) {
        static final Content UNREAD = new Content(List.of(), Optional.empty());

        static Content of(Model model) {
            // Making the scope loads the imports.
            ModelScope.of(model);
            return new Content(
                    model.getSystems().stream()
                            .filter(system -> system.getName() != null)
                            .toList(),
                    Optional.of(FileDependencies.of(model.eResource().getResourceSet())));
        }

        boolean restsOn(Path file) {
            IFile[] known = ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri());
            return inputs.filter(files -> files.includeAny(List.of(known))).isPresent();
        }
    }

    private final List<IFile> models;
    private final Optional<IFile> initial;
    private Content content = Content.UNREAD;
    private String loadFault;
    private String proposal = "";
    private Combo model;
    private Combo format;
    private Combo system;
    private Text path;
    private Button keep;
    /** Whether the builder keeps the file up to date that was last looked at. */
    private boolean keptBefore;

    private Label written;

    ExportPage(List<IFile> models, Optional<IFile> initial) {
        super("export");
        this.models = models;
        this.initial = initial;
        setTitle("Export Markov Model");
        setDescription("What a format cannot say is refused, never left out.");
    }

    @Override
    public void createControl(Composite parent) {
        FieldGrid form = new FieldGrid(parent, this::validate);
        model = form.choice(
                "&Model:",
                models.stream()
                        .map(file -> file.getFullPath().makeRelative().toString())
                        .toList());
        format = form.choice(
                "F&ormat:", ExportTarget.ALL.stream().map(ExportTarget::title).toList());
        system = form.openChoice("&System:", List.of());
        system.setToolTipText("A system, perhaps with other values: Duplex(lambda = 2e-5)");
        path = form.text("Fil&e:", "");
        form.button("B&rowse...", this::browse);
        keep = form.check("&Keep it up to date on each save", false);
        written = form.note("");
        setControl(form);
        format.addListener(SWT.Selection, event -> propose());
        if (models.isEmpty()) {
            propose();
            return;
        }
        initial.ifPresent(file -> model.select(models.indexOf(file)));
        model.addListener(SWT.Selection, event -> load());
        load();
    }

    IFile model() {
        return models.get(model.getSelectionIndex());
    }

    ExportTarget target() {
        return ExportTarget.ALL.get(format.getSelectionIndex());
    }

    Optional<String> system() {
        return Optional.of(system.getText().strip())
                .filter(text -> target().subject() != Subject.MODEL && !text.isEmpty() && !ALL.equals(text));
    }

    Path file() {
        return Path.of(path.getText().strip());
    }

    /** The file as one of the workspace, by preference of the model's project. */
    Optional<IFile> fileInWorkspace() {
        try {
            IFile[] known = file().isAbsolute()
                    ? ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file().toUri())
                    : new IFile[0];
            return Arrays.stream(known)
                    .max(Comparator.comparing(
                            each -> !models.isEmpty() && each.getProject().equals(model().getProject())));
        } catch (InvalidPathException malformed) {
            return Optional.empty();
        }
    }

    boolean keepsUpToDate() {
        return target().canBeKept() && keep.getSelection();
    }

    private void load() {
        IFile file = model();
        system.setText("");
        offer(file, Content.UNREAD, null);
        BackgroundTask.start(
                "Reading " + file.getName(),
                progress -> Content.of(
                        SavedModels.analysis(file, "Reading", progress).model()),
                read -> offer(file, read, null),
                failure -> offer(file, Content.UNREAD, WorkbenchUi.reason(failure)));
    }

    private void offer(IFile file, Content read, String fault) {
        if (!model.isDisposed() && file.equals(model())) {
            content = read;
            loadFault = fault;
            propose();
        }
    }

    /** Keeps what the user has typed, apart from the extension. */
    private void propose() {
        String chosen = system.getText();
        boolean unsuited = content.systems().stream()
                .anyMatch(each -> Names.quote(each.getName()).equals(chosen) && !target().suits(each));
        // Those that the format is not made for come last, and choosing one tells why.
        system.setItems(content.systems().stream()
                .sorted(Comparator.comparing(each -> !target().suits(each)))
                .map(each -> Names.quote(each.getName()))
                .toArray(String[]::new));
        if (target().subject() == Subject.SYSTEMS) {
            system.add(ALL, 0);
        }
        system.select(0);
        if (!chosen.isBlank() && !ALL.equals(chosen) && !unsuited) {
            system.setText(chosen);
        }
        system.setEnabled(target().subject() != Subject.MODEL);
        model.setEnabled(target().needsModel());
        String extension = "." + target().extension();
        boolean own = !path.getText().equals(proposal);
        proposal =
                models.isEmpty() ? "" : keptFile().orElse(OutputFiles.beside(model()) + target().suffix() + extension);
        path.setText(own ? path.getText().replaceFirst("\\.[A-Za-z]+$", extension) : proposal);
        validate();
    }

    private Optional<String> keptFile() {
        return KeptExports.of(model()).stream()
                .filter(any -> target().canBeKept())
                .flatMap(export -> Stream.ofNullable(export.getLocation()))
                .map(IPath::toOSString)
                .findFirst();
    }

    private void browse() {
        FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
        File now = new File(path.getText());
        dialog.setFilterPath(now.getParent());
        dialog.setFileName(now.getName());
        Optional.ofNullable(dialog.open()).ifPresent(path::setText);
    }

    private void validate() {
        // The tick shows the present setting of a file, and stays as the user sets it while the name is being typed.
        boolean kept = fileInWorkspace().flatMap(KeptExports::modelOf).isPresent();
        if (kept != keptBefore) {
            keptBefore = kept;
            keep.setSelection(kept);
        }
        keep.setEnabled(target().canBeKept());
        Optional<String> fault = fault();
        setErrorMessage(fault.orElse(null));
        setPageComplete(fault.isEmpty()
                && (content != Content.UNREAD || !target().needsModel())
                && (target().subject() != Subject.SYSTEM || system().isPresent()));
        written.setText(
                fault.isPresent()
                        ? ""
                        : LegacyActionTools.escapeMnemonics(target().files(file()).stream()
                                .map(file -> String.valueOf(file.getFileName()))
                                .collect(Collectors.joining(", ", "Writes ", ""))));
    }

    private Optional<String> fault() {
        if (target().needsModel() && (models.isEmpty() || loadFault != null)) {
            return Optional.of(models.isEmpty() ? "The workspace has no Markov model." : loadFault);
        }
        try {
            if (!file().isAbsolute() || file().toFile().isDirectory()) {
                return Optional.of("Give the whole path of a file.");
            }
            if (!models.isEmpty() && IPath.fromPath(file()).equals(model().getLocation())) {
                return Optional.of("That is the model itself: choose another file.");
            }
            return target().files(file()).stream()
                    .filter(content::restsOn)
                    .findFirst()
                    .map(input -> "The model reads " + input.getFileName() + ": choose another file.")
                    .or(() -> keepsUpToDate() ? KeptExports.obstacle(model(), fileInWorkspace()) : Optional.empty());
        } catch (InvalidPathException malformed) {
            return Optional.of("That is not the path of a file.");
        }
    }
}
