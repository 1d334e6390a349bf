package org.phasemark.design.ui;

import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.FileEditorInput;
import org.phasemark.builder.WorkspaceModels;
import org.phasemark.design.live.Notice;
import org.phasemark.design.live.OpenEditors;
import org.phasemark.design.sirius.Sirius;
import org.phasemark.design.sirius.Views;
import org.phasemark.model.Element;
import org.phasemark.model.Model;

/** Opens representations. Those of {@code pump.markov} are kept beside it in {@code pump.aird}. */
public final class Diagrams {
    static final String WITHOUT_SIRIUS = """
        Diagrams need Eclipse Sirius, which is not installed.

        In Eclipse, choose Help > Install New Software and install "Phasemark Diagrams" from the Phasemark \
        update site, with the release site of your Eclipse enabled. That brings Sirius with it.

        From a checkout of Phasemark, start the workbench with:
        ./phasemark ide --sirius\
        """;

    private Diagrams() {}

    /** Opens the main diagram of a file, or brings one of its open representations forward. */
    public static Optional<IEditorPart> open(IFile file) {
        Optional<IEditorPart> open = OpenEditors.of(file).stream().findFirst();
        open.ifPresent(editor -> editor.getSite().getPage().activate(editor));
        return open.or(() -> open(file, Place::of));
    }

    /** Opens a representation in the session of the subject's own file. */
    public static Optional<IEditorPart> open(Place place) {
        URI subject = EcoreUtil.getURI(place.subject());
        Optional<IFile> file = WorkspaceModels.file(subject.trimFragment());
        if (file.isEmpty()) {
            Notice.show(subject.trimFragment() + " lies outside the workspace, so it has no diagrams.");
        }
        return file.flatMap(found -> open(
                found,
                model -> find(model, subject.fragment())
                        .map(own -> new Place(place.kind(), own))
                        .orElseGet(() -> Place.of(model))));
    }

    /** Selects the element with an id, in an open representation if one shows it. */
    public static void reveal(IFile file, String id) {
        for (IEditorPart editor : OpenEditors.of(file)) {
            if (select(editor, id, true)) {
                return;
            }
        }
        open(file, model -> find(model, id).map(Place::showing).orElseGet(() -> Place.of(model)))
                .ifPresent(editor -> select(editor, id, false));
    }

    /** Selects the view of the element, or else of the nearest element around it. */
    private static boolean select(IEditorPart editor, String id, boolean onlyExactly) {
        EObject representation = Sirius.representation(editor).orElseThrow();
        List<EObject> views = Views.in(representation);
        EObject sought = Views.target(representation)
                .flatMap(subject -> find(subject, id))
                .orElse(null);
        for (; sought != null; sought = onlyExactly ? null : sought.eContainer()) {
            for (EObject view : views) {
                if (Views.list(view, "semanticElements").contains(sought)) {
                    editor.getSite().getPage().activate(editor);
                    Sirius.select(editor, Views.get(view, "line") instanceof EObject line ? line : view);
                    return true;
                }
            }
        }
        return false;
    }

    private static Optional<Element> find(Element neighbour, String id) {
        return Optional.ofNullable((Element) neighbour.eResource().getEObject(id));
    }

    private static Optional<IEditorPart> open(IFile file, Function<Model, Place> choice) {
        if (!Sirius.isInstalled()) {
            Notice.show(WITHOUT_SIRIUS);
            return Optional.empty();
        }
        Sirius.start();
        Preparation preparation = new Preparation(file, choice);
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(preparation);
            OpenEditors.watch();
            Optional<IEditorPart> editor = Optional.ofNullable(preparation.openEditor());
            editor.ifPresent(opened -> closeSavedEditors(opened.getSite().getPage(), file));
            return editor;
        } catch (InvocationTargetException failure) {
            if (!(failure.getCause() instanceof CoreException)) {
                ILog.of(Diagrams.class)
                        .error("The diagram of " + file.getFullPath() + " did not open", failure.getCause());
            }
            Notice.show("The diagram of " + file.getName() + " cannot be opened. "
                    + failure.getCause().getMessage());
        } catch (InterruptedException canceled) {
            Thread.currentThread().interrupt();
        }
        return Optional.empty();
    }

    /** Eclipse opens a problem in any editor that has its file, and another copy of the model invites conflicts. */
    private static void closeSavedEditors(IWorkbenchPage page, IFile file) {
        page.closeEditors(
                Arrays.stream(page.findEditors(new FileEditorInput(file), null, IWorkbenchPage.MATCH_INPUT))
                        .filter(editor -> !editor.isDirty())
                        .toArray(IEditorReference[]::new),
                false);
    }
}
