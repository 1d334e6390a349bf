package org.phasemark.ui.internal.refactoring;

import java.lang.reflect.InvocationTargetException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.undo.WorkspaceUndoUtil;
import org.phasemark.builder.workspace.WorkspaceModels;
import org.phasemark.diagram.saved.LayoutFiles;
import org.phasemark.model.resource.ModelFiles;
import org.phasemark.ui.internal.WorkbenchUi;

/** Copies files and folders that hold models or layouts into a folder. It asks for a name where one is taken. */
record ModelPaste(Shell shell, List<IResource> sources, IContainer folder) {
    /** Empty for what Eclipse's own paste should do or refuse. */
    static Optional<ModelPaste> of(Shell shell, List<IResource> sources, IResource target) {
        IContainer chosen = target instanceof IContainer container ? container : target.getParent();
        // As in Eclipse, a folder that is pasted on itself gets a copy beside it.
        IContainer folder = sources.contains(chosen) ? chosen.getParent() : chosen;
        boolean possible = folder.isAccessible()
                && !folder.isVirtual()
                && sources.stream()
                        .allMatch(source -> source.exists()
                                && source.getType() != IResource.PROJECT
                                && !source.isLinked()
                                && !source.getFullPath().isPrefixOf(folder.getFullPath()));
        return Optional.of(new ModelPaste(shell, sources, folder))
                .filter(paste -> possible && sources.stream().anyMatch(ModelPaste::holdsModels));
    }

    private static boolean holdsModels(IResource resource) {
        try {
            return !LinkUpdate.candidates(resource).isEmpty();
        } catch (CoreException gone) {
            return false;
        }
    }

    void run() {
        Map<IPath, IPath> places = new LinkedHashMap<>();
        for (IResource source : sources.stream()
                .sorted(Comparator.comparing(each -> !WorkspaceModels.isModel(each)))
                .toList()) {
            Optional<IPath> place = place(source, places);
            if (place.isEmpty()) {
                return;
            }
            places.put(source.getFullPath(), place.get());
        }
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(progress -> {
                try {
                    PlatformUI.getWorkbench()
                            .getOperationSupport()
                            .getOperationHistory()
                            .execute(
                                    new ModelCopyOperation(new Relocation(places)),
                                    progress,
                                    WorkspaceUndoUtil.getUIInfoAdapter(shell));
                } catch (ExecutionException failure) {
                    throw new InvocationTargetException(Objects.requireNonNullElse(failure.getCause(), failure));
                }
            });
        } catch (InvocationTargetException failure) {
            WorkbenchUi.refuse(shell, "Paste", failure);
        } catch (InterruptedException canceled) {
            // The user knows.
        }
    }

    /** A layout gets the name of its model's copy. Empty if the user cancels. */
    private Optional<IPath> place(IResource source, Map<IPath, IPath> chosen) {
        IPath wanted = Optional.ofNullable(
                        chosen.get(source.getFullPath().removeFileExtension().addFileExtension(ModelFiles.EXTENSION)))
                .filter(model -> LayoutFiles.EXTENSION.equals(source.getFileExtension()))
                .map(model -> model.removeFileExtension().addFileExtension(LayoutFiles.EXTENSION))
                .orElse(folder.getFullPath().append(source.getName()));
        if (problem(source, wanted.lastSegment(), chosen) == null) {
            return Optional.of(wanted);
        }
        String proposal = IntStream.iterate(2, number -> number + 1)
                .mapToObj(number -> source.getName().replaceFirst("(\\.[^.]*)?$", "-" + number + "$1"))
                .filter(name -> folder.findMember(name) == null)
                .findFirst()
                .orElseThrow();
        InputDialog dialog = new InputDialog(
                shell,
                "Name Conflict",
                "Enter a new name for the copy of " + source.getName() + ":",
                proposal,
                name -> problem(source, name, chosen));
        return dialog.open() == Window.OK
                ? Optional.of(folder.getFullPath().append(dialog.getValue()))
                : Optional.empty();
    }

    /** Null if there is none, as the dialog wants it. */
    private String problem(IResource source, String name, Map<IPath, IPath> chosen) {
        IStatus valid = folder.getWorkspace().validateName(name, source.getType());
        if (!valid.isOK()) {
            return valid.getMessage();
        }
        return folder.findMember(name) != null
                        || chosen.containsValue(folder.getFullPath().append(name))
                ? "That name is taken."
                : null;
    }
}
