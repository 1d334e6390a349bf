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
import org.phasemark.builder.workspace.WorkspaceModels;
import org.phasemark.design.live.InformationDialog;
import org.phasemark.design.live.OpenRepresentations;
import org.phasemark.design.sirius.SiriusSession;
import org.phasemark.design.sirius.SiriusViews;
import org.phasemark.model.Element;
import org.phasemark.model.Model;

/** Opens representations. Those of {@code pump.markov} are kept beside it in {@code pump.aird}. */
public final class RepresentationOpener {
    static final String WITHOUT_SIRIUS = """
        Diagrams need Eclipse Sirius, which is not installed.

        In Eclipse, choose Help > Install New Software and install "Phasemark Diagrams" from the Phasemark \
        update site, with the release site of your Eclipse enabled. That brings Sirius with it.

        From a checkout of Phasemark, start the workbench with:
        ./phasemark ide --sirius\
        """;

    private RepresentationOpener() {}

    /** Opens the main diagram of a file, or brings one of its open representations forward. */
    public static Optional<IEditorPart> open(IFile file) {
        Optional<IEditorPart> open = OpenRepresentations.of(file).stream().findFirst();
        open.ifPresent(editor -> editor.getSite().getPage().activate(editor));
        return open.or(() -> open(file, RepresentationTarget::of));
    }

    /** Opens a representation in the session of the subject's own file. */
    public static Optional<IEditorPart> open(RepresentationTarget place) {
        URI subject = EcoreUtil.getURI(place.subject());
        Optional<IFile> file = WorkspaceModels.file(subject.trimFragment());
        if (file.isEmpty()) {
            InformationDialog.show(subject.trimFragment() + " lies outside the workspace, so it has no diagrams.");
        }
        return file.flatMap(found -> open(
                found,
                model -> find(model, subject.fragment())
                        .map(own -> new RepresentationTarget(place.kind(), own))
                        .orElseGet(() -> RepresentationTarget.of(model))));
    }

    /** Selects the element with an id, in an open representation if one shows it. */
    public static void reveal(IFile file, String id) {
        for (IEditorPart editor : OpenRepresentations.of(file)) {
            if (select(editor, id, true)) {
                return;
            }
        }
        open(
                        file,
                        model -> find(model, id)
                                .map(RepresentationTarget::showing)
                                .orElseGet(() -> RepresentationTarget.of(model)))
                .ifPresent(editor -> select(editor, id, false));
    }

    /** Selects the view of the element, or else of the nearest element around it. */
    private static boolean select(IEditorPart editor, String id, boolean onlyExactly) {
        EObject representation = SiriusSession.representation(editor).orElseThrow();
        List<EObject> views = SiriusViews.in(representation);
        EObject sought = SiriusViews.target(representation)
                .flatMap(subject -> find(subject, id))
                .orElse(null);
        for (; sought != null; sought = onlyExactly ? null : sought.eContainer()) {
            for (EObject view : views) {
                if (SiriusViews.list(view, "semanticElements").contains(sought)) {
                    editor.getSite().getPage().activate(editor);
                    SiriusSession.select(editor, SiriusViews.get(view, "line") instanceof EObject line ? line : view);
                    return true;
                }
            }
        }
        return false;
    }

    private static Optional<Element> find(Element neighbour, String id) {
        return Optional.ofNullable((Element) neighbour.eResource().getEObject(id));
    }

    private static Optional<IEditorPart> open(IFile file, Function<Model, RepresentationTarget> choice) {
        if (!SiriusSession.isInstalled()) {
            InformationDialog.show(WITHOUT_SIRIUS);
            return Optional.empty();
        }
        SiriusSession.start();
        SessionPreparation preparation = new SessionPreparation(file, choice);
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(preparation);
            OpenRepresentations.watch();
            Optional<IEditorPart> editor = Optional.ofNullable(preparation.openEditor());
            editor.ifPresent(opened -> closeSavedEditors(opened.getSite().getPage(), file));
            return editor;
        } catch (InvocationTargetException failure) {
            if (!(failure.getCause() instanceof CoreException)) {
                ILog.of(RepresentationOpener.class)
                        .error("The diagram of " + file.getFullPath() + " did not open", failure.getCause());
            }
            InformationDialog.show("The diagram of " + file.getName() + " cannot be opened. "
                    + failure.getCause().getMessage());
        } catch (InterruptedException canceled) {
            // This is how the progress service says that the user has cancelled; no thread was interrupted.
            return Optional.empty();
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
