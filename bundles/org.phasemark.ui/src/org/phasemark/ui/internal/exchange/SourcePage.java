package org.phasemark.ui.internal.exchange;

import java.io.File;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.phasemark.builder.workspace.WorkspaceModels;
import org.phasemark.exchange.ImportFormat;
import org.phasemark.exchange.ImportOptions;
import org.phasemark.ui.internal.FieldGrid;

/** The file to import, and how to read it. */
final class SourcePage extends WizardPage {
    private static final String DETECT = "Detect";
    private static final List<String> ENCODINGS =
            List.of(DETECT, "UTF-8", "UTF-16LE", "windows-1252", "windows-1250", "windows-1251", "windows-1253");
    private static final List<ImportOptions.Storage> STORAGES =
            List.of(ImportOptions.Storage.AUTOMATIC, ImportOptions.Storage.COPY, ImportOptions.Storage.LINK);

    private final String initial;
    private final Runnable changed;
    private Text path;
    private Combo format;
    private Combo encoding;
    private Combo storage;
    private Text step;

    SourcePage(String initial, Runnable changed) {
        super("source");
        this.initial = initial;
        this.changed = changed;
        setTitle("File to Import");
        setDescription("Choose a table of transitions, rates, parameters or safety functions,"
                + " or a file of Open-PSA, ODE, PRISM or Storm.");
    }

    @Override
    public void createControl(Composite parent) {
        FieldGrid form = new FieldGrid(parent, () -> {
            // The name that this proposes completes the last page, which Finish waits for.
            changed.run();
            validate();
        });
        path = form.text("Fil&e:", initial);
        form.button("B&rowse...", this::browse);
        format = form.choice(
                "F&ormat:",
                Stream.concat(
                                Stream.of(DETECT),
                                Arrays.stream(ImportFormat.values()).map(ImportFormat::title))
                        .toList());
        encoding = form.openChoice("En&coding:", ENCODINGS);
        step = form.text("S&tep:", "");
        step.setMessage("Only for a matrix of probabilities for each step of time, such as 1 h");
        storage = form.choice(
                "&Keep the chain:",
                List.of("In the model if it is small enough to draw", "In the model", "In its own file"));
        form.note("A chain that stays in its own file is copied beside the model, unless it is in the workspace.");
        setControl(form);
        validate();
    }

    private void browse() {
        FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
        dialog.setFilterExtensions(new String[] {
            Arrays.stream(ImportFormat.values())
                    .flatMap(known -> known.extensions().stream())
                    .distinct()
                    .collect(Collectors.joining(";*.", "*.", ";*.gz")),
            "*"
        });
        dialog.setFilterNames(new String[] {"Chains, tables and fault trees", "All files"});
        String chosen = dialog.open();
        if (chosen != null) {
            path.setText(chosen);
        }
    }

    private void validate() {
        String fault = null;
        if (!path.getText().isBlank() && !file().isFile()) {
            fault = "There is no such file.";
        } else if (!isDetected() && !isEncoding(encoding.getText().strip())) {
            fault = "There is no encoding of that name.";
        }
        setErrorMessage(fault);
        setPageComplete(fault == null && !path.getText().isBlank());
    }

    private static boolean isEncoding(String name) {
        try {
            return Charset.isSupported(name);
        } catch (IllegalArgumentException noName) {
            return false;
        }
    }

    private boolean isDetected() {
        return encoding.getText().isBlank() || DETECT.equals(encoding.getText());
    }

    File file() {
        return new File(path.getText().strip()).getAbsoluteFile();
    }

    /** As the workspace knows it, if it does, so that a model can refer to it by a relative path. */
    URI uri() {
        URI onDisk = URI.createFileURI(file().getPath());
        return WorkspaceModels.file(onDisk)
                .filter(known -> known.exists())
                .map(WorkspaceModels::uri)
                .orElse(onDisk);
    }

    ImportOptions options() {
        ImportOptions options = ImportOptions.DEFAULT.withStorage(STORAGES.get(storage.getSelectionIndex()));
        if (format.getSelectionIndex() > 0) {
            options = options.withFormat(ImportFormat.values()[format.getSelectionIndex() - 1]);
        }
        if (!step.getText().isBlank()) {
            options = options.withStep(step.getText().strip());
        }
        return isDetected()
                ? options
                : options.withEncoding(Charset.forName(encoding.getText().strip()));
    }
}
