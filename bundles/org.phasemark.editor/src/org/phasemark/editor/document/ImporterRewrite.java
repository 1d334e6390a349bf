package org.phasemark.editor.document;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.phasemark.builder.workspace.ModelImporters;
import org.phasemark.builder.workspace.WorkspaceModels;
import org.phasemark.model.Element;
import org.phasemark.model.NamedElement;
import org.phasemark.model.edit.MarkovItemProviders;
import org.phasemark.model.edit.ModelCommands;
import org.phasemark.model.edit.Vocabulary;
import org.phasemark.model.expression.Names;
import org.phasemark.model.resource.MarkovResource;
import org.phasemark.model.resource.ModelFiles;

/**
 * Carries the renames of a file that is about to be saved into the workspace files that import it. Other files see
 * only what is saved, so this is the moment at which their expressions must change. It works on copies.
 */
final class ImporterRewrite {
    /** The new text of an attribute of the element with an id. */
    record Change(String id, EAttribute attribute, String text) {}

    private final URI renamed;
    private final Map<String, String> renames;
    private final List<MarkovResource> files = new ArrayList<>();
    private final Map<URI, List<Change>> unsaved = new HashMap<>();

    private ImporterRewrite(URI renamed, Map<String, String> renames) {
        this.renamed = renamed;
        this.renames = renames;
    }

    /** Changes no file. */
    static ImporterRewrite none() {
        return new ImporterRewrite(URI.createURI(""), Map.of());
    }

    /**
     * Reads the workspace and works out the changes.
     *
     * @param renames new names by id
     * @param before the earlier content of the files that have been written already
     * @param together the files that need no change, because they are edited along with the renamed one
     * @param edited the content of the files that have unsaved edits
     * @throws EditRefusedException if a new name would change the meaning of an importing file
     * @throws org.eclipse.core.runtime.OperationCanceledException if the monitor asks for that
     */
    static ImporterRewrite plan(
            URI renamed,
            Map<String, String> renames,
            Map<URI, byte[]> before,
            Map<URI, byte[]> edited,
            List<URI> together,
            IProgressMonitor progress)
            throws CoreException, IOException {
        ImporterRewrite plan = new ImporterRewrite(renamed, renames);

        List<URI> importers = ModelImporters.of(renamed, progress);
        ResourceSet saved = copies(importers, before, Map.of());
        plan.rewrite(saved).keySet().stream()
                .filter(uri -> !together.contains(uri))
                .forEach(uri -> plan.files.add(ModelFiles.load(saved, uri)));
        for (MarkovResource file : plan.files) {
            if (WorkspaceModels.file(file.getURI()).map(IFile::isReadOnly).orElse(true)) {
                throw new EditRefusedException(name(file.getURI()) + " uses an old name and cannot be written");
            }
        }
        if (!edited.isEmpty()) {
            plan.unsaved.putAll(plan.rewrite(copies(importers, before, edited)));
        }
        return plan;
    }

    private static ResourceSet copies(List<URI> importers, Map<URI, byte[]> before, Map<URI, byte[]> edited)
            throws IOException {
        ResourceSet copies = ModelFiles.newResourceSet();
        for (Map<URI, byte[]> contents : List.of(before, edited)) {
            for (Map.Entry<URI, byte[]> content : contents.entrySet()) {
                copies.createResource(content.getKey()).load(new ByteArrayInputStream(content.getValue()), null);
            }
        }
        importers.forEach(uri -> ModelFiles.load(copies, uri));
        return copies;
    }

    /** The saved files that change. */
    List<URI> files() {
        return files.stream().map(Resource::getURI).toList();
    }

    /** The changes to the unsaved content of a file. */
    List<Change> changesToUnsaved(URI file) {
        return unsaved.getOrDefault(file, List.of());
    }

    void write() throws IOException {
        for (MarkovResource file : files) {
            file.save(null);
        }
    }

    /** Renames in a set of copies, and returns what changed in the other files. */
    private Map<URI, List<Change>> rewrite(ResourceSet copies) {
        if (copies.getResources().isEmpty()) {
            return Map.of();
        }
        MarkovResource old = ModelFiles.load(copies, renamed);
        // The saved expressions of the renamed file are history, and must not stand in the way.
        old.getAllContents()
                .forEachRemaining(element -> element.eClass().getEAllAttributes().stream()
                        .filter(Vocabulary::isExpression)
                        .forEach(element::eUnset));
        EditingDomain domain =
                new AdapterFactoryEditingDomain(new MarkovItemProviders(), new BasicCommandStack(), copies);
        Map<NamedElement, String> targets = new LinkedHashMap<>();
        renames.forEach((id, name) -> {
            if (old.getEObject(id) instanceof NamedElement element) {
                targets.put(element, name);
            }
        });
        Set<SetCommand> steps = new LinkedHashSet<>();
        Map<NamedElement, String> oldNames = new HashMap<>();
        targets.keySet().forEach(element -> oldNames.put(element, element.getName()));
        // Two rounds, so that names may be swapped.
        for (NamedElement element : targets.keySet()) {
            String interim = "renaming_" + UUID.randomUUID().toString().replace('-', '_');
            rename(domain, element, interim, oldNames.get(element), steps);
        }
        targets.forEach((element, name) -> {
            freeFromDeleted(element, name, targets);
            rename(domain, element, name, oldNames.get(element), steps);
        });
        Map<URI, List<Change>> changes = new LinkedHashMap<>();
        for (SetCommand step : steps) {
            Element element = (Element) step.getOwner();
            if (element.eResource() != old) {
                changes.computeIfAbsent(element.eResource().getURI(), uri -> new ArrayList<>())
                        .add(new Change(element.getId(), (EAttribute) step.getFeature(), (String)
                                element.eGet(step.getFeature())));
            }
        }
        return changes;
    }

    /** A sibling that still has the wanted name has been deleted in the editor. */
    private static void freeFromDeleted(NamedElement element, String name, Map<NamedElement, String> targets) {
        for (EObject sibling : element.eContainer().eContents()) {
            if (sibling instanceof NamedElement other
                    && !targets.containsKey(other)
                    && Names.normalize(other.getName()).equals(Names.normalize(name))) {
                other.setName(null);
            }
        }
    }

    private static void rename(
            EditingDomain domain, NamedElement element, String name, String oldName, Set<SetCommand> steps) {
        Command command = ModelCommands.rename(domain, element, name);
        if (!command.canExecute()) {
            throw new EditRefusedException("The rename of " + oldName + " does not fit a file that imports this one. "
                    + ModelCommands.renameProblem(element, name).orElse("").replaceAll("renaming_\\w{36}", oldName));
        }
        command.execute();
        ((CompoundCommand) command).getCommandList().forEach(step -> steps.add((SetCommand) step));
    }

    private static String name(URI file) {
        return URI.decode(file.lastSegment());
    }
}
