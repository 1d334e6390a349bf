package org.phasemark.ui.internal;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.phasemark.builder.workspace.WorkspaceModels;

/** Finds the model file that the user is working on. */
public final class ActiveModel {
    private ActiveModel() {}

    /** The file that the editor or its input adapts to, else that of the element selected in it. */
    public static Optional<IFile> of(IEditorPart editor) {
        if (editor == null) {
            return Optional.empty();
        }
        return adapted(editor)
                .or(() -> adapted(editor.getEditorInput()))
                .or(() -> Optional.ofNullable(editor.getSite().getSelectionProvider())
                        .map(ISelectionProvider::getSelection)
                        .flatMap(ActiveModel::first)
                        .map(selected -> Adapters.adapt(selected, EObject.class))
                        .map(EObject::eResource)
                        .map(Resource::getURI)
                        .flatMap(WorkspaceModels::file)
                        .filter(WorkspaceModels::isModel));
    }

    /** The selected model file, else the active editor's. */
    public static Optional<IFile> of(ISelection selection, IWorkbenchPage page) {
        return first(selection).flatMap(ActiveModel::adapted).or(() -> of(page.getActiveEditor()));
    }

    private static Optional<Object> first(ISelection selection) {
        return selection instanceof IStructuredSelection items
                ? Optional.ofNullable(items.getFirstElement())
                : Optional.empty();
    }

    private static Optional<IFile> adapted(Object object) {
        return Optional.ofNullable(Adapters.adapt(object, IFile.class)).filter(WorkspaceModels::isModel);
    }
}
