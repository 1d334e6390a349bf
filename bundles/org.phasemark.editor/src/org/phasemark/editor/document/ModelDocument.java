package org.phasemark.editor.document;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.domain.IEditingDomainProvider;
import org.eclipse.emf.edit.provider.AdapterFactoryItemDelegator;
import org.eclipse.swt.widgets.Widget;
import org.phasemark.builder.live.LiveAnalysis;
import org.phasemark.model.Element;
import org.phasemark.model.Model;
import org.phasemark.model.NamedElement;
import org.phasemark.model.edit.MarkovItemProviders;
import org.phasemark.model.edit.ModelCommands;
import org.phasemark.model.resource.MarkovResource;
import org.phasemark.model.resource.ModelFiles;

/** A model file under edit: its content, its undo history and what the analysis finds. For the UI thread only. */
public final class ModelDocument {
    /** Is told what changes. */
    public interface Listener {
        /** After an edit, an undo or a reload. */
        default void modelChanged() {}

        default void findingsChanged() {}

        default void dirtyChanged() {}
    }

    /** Text that is being typed and is not in the model yet. */
    public interface Typing {
        /** Puts the text into the model, and tells whether that was accepted. */
        boolean finish();

        void cancel();
    }

    private final MarkovItemProviders providers = new MarkovItemProviders();
    private final AdapterFactoryItemDelegator items = new AdapterFactoryItemDelegator(providers);
    private final BasicCommandStack stack = new BasicCommandStack();
    private final EditingDomain domain;
    private final MarkovResource resource;
    private final LiveAnalysis live;
    private final LiveResults findings;
    private final List<Listener> listeners = new CopyOnWriteArrayList<>();
    private Map<String, String> savedNames;
    private Optional<Typing> typing = Optional.empty();
    private boolean differsFromFile;

    /** Loads the file and starts to analyse it. If it does not load, the model is empty. */
    public ModelDocument(URI uri, Executor uiThread) {
        ResourceSet resources = ModelFiles.newResourceSet();
        resource = ModelFiles.load(resources, uri);
        domain = new AdapterFactoryEditingDomain(providers, stack, resources) {
            @Override
            public boolean isReadOnly(Resource other) {
                return other != null && other != resource;
            }
        };
        resources.eAdapters().add(new DomainLink());
        savedNames = names();
        live = LiveAnalysis.follow(resource, uiThread, this::hasUnsavedEdits);
        findings = new LiveResults(live, uiThread, () -> listeners.forEach(Listener::findingsChanged));
        stack.addCommandStackListener(event -> changed());
    }

    public EditingDomain domain() {
        return domain;
    }

    public MarkovResource resource() {
        return resource;
    }

    public Optional<Model> model() {
        return resource.model();
    }

    public LiveResults findings() {
        return findings;
    }

    /** The labels, icons and children of elements, from EMF Edit. */
    public AdapterFactoryItemDelegator items() {
        return items;
    }

    public boolean owns(Element element) {
        return element.eResource() == resource;
    }

    /** The element itself, or after a reload the one that has its id. */
    public Optional<Element> current(Element element) {
        if (element.eResource() != null && !element.eIsProxy()) {
            return Optional.of(element);
        }
        return Optional.ofNullable(element.getId()).map(resource::getEObject).map(Element.class::cast);
    }

    /** Listens for as long as the widget lives. */
    public void listen(Widget widget, Listener listener) {
        listeners.add(listener);
        widget.addDisposeListener(event -> listeners.remove(listener));
    }

    /**
     * Makes an edit as one step of undo, and returns its {@linkplain ModelEdit#remark remarks}.
     *
     * @throws EditRefusedException if any part of it is refused; the model is then as it was
     */
    public String edit(String label, Consumer<ModelEdit> body) {
        finishTyping();
        ModelEdit edit = new ModelEdit(domain, resource, label);
        boolean complete = false;
        try {
            body.accept(edit);
            complete = true;
        } finally {
            if (!complete) {
                edit.rollBack();
            }
        }
        edit.commit();
        return edit.remarks();
    }

    public Optional<Typing> typing() {
        return typing;
    }

    /** Typed text makes the editor dirty, so that it is saved and is not lost on closing. */
    public void setTyping(Optional<Typing> other) {
        if (!typing.equals(other)) {
            typing = other;
            listeners.forEach(Listener::dirtyChanged);
        }
    }

    /** Tells whether nothing typed is left over. */
    public boolean finishTyping() {
        return typing.map(Typing::finish).orElse(true);
    }

    public boolean isDirty() {
        return hasUnsavedEdits() || typing.isPresent();
    }

    private boolean hasUnsavedEdits() {
        return differsFromFile || stack.isSaveNeeded();
    }

    /** The file has changed or gone, so no undo leads back to it. */
    public void markDifferentFromFile() {
        differsFromFile = true;
        live.refresh();
        listeners.forEach(Listener::dirtyChanged);
    }

    public void markSaved() {
        differsFromFile = false;
        savedNames = names();
        stack.saveIsDone();
        live.refresh();
        listeners.forEach(Listener::dirtyChanged);
    }

    /** The new names, by id, of what other files can name and has been renamed since the last save. */
    public Map<String, String> renames() {
        Map<String, String> renames = names();
        renames.entrySet()
                .removeIf(name ->
                        savedNames.getOrDefault(name.getKey(), name.getValue()).equals(name.getValue()));
        return renames;
    }

    /** Drops all edits and reads the file again. */
    public void reload() {
        typing.ifPresent(Typing::cancel);
        List.copyOf(resource.getResourceSet().getResources()).forEach(this::unload);
        ModelFiles.load(resource.getResourceSet(), resource.getURI());
        differsFromFile = false;
        savedNames = names();
        stack.flush();
        live.refresh();
    }

    /** Lets the imported files be read again when they are next needed. */
    public void forgetImports() {
        List.copyOf(resource.getResourceSet().getResources()).stream()
                .filter(other -> other != resource)
                .forEach(this::unload);
        changed();
    }

    public void dispose() {
        listeners.clear();
        live.dispose();
    }

    private void unload(Resource loaded) {
        loaded.unload();
        if (loaded != resource) {
            resource.getResourceSet().getResources().remove(loaded);
        }
    }

    private void changed() {
        findings.restarted();
        listeners.forEach(Listener::modelChanged);
        listeners.forEach(Listener::dirtyChanged);
    }

    private Map<String, String> names() {
        Map<String, String> names = new LinkedHashMap<>();
        resource.getAllContents().forEachRemaining(content -> {
            if (content instanceof NamedElement named && ModelCommands.needsName(named) && named.getName() != null) {
                names.put(named.getId(), named.getName());
            }
        });
        return names;
    }

    /** Lets anyone who has an element find its editing domain. */
    private final class DomainLink extends AdapterImpl implements IEditingDomainProvider {
        @Override
        public boolean isAdapterForType(Object type) {
            return type == IEditingDomainProvider.class;
        }

        @Override
        public EditingDomain getEditingDomain() {
            return domain;
        }
    }
}
