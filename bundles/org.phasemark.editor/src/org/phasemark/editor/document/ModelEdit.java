package org.phasemark.editor.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.phasemark.model.Chain;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.NamedElement;
import org.phasemark.model.Requirement;
import org.phasemark.model.State;
import org.phasemark.model.edit.ModelCommands;
import org.phasemark.model.expression.Names;
import org.phasemark.model.scope.Chains;

/** One step of undo in the making. Its commands run at once, so each sees what the earlier ones did. */
public final class ModelEdit {
    private static final String IMPORTED = "That would change an imported file: open the file and edit it there";

    private record Place(EObject owner, EReference feature) {}

    private final EditingDomain domain;
    private final Resource resource;
    private final CompoundCommand done;
    private final List<String> remarks = new ArrayList<>();

    // A paste looks up thousands of names, which must not cost a search each.
    private final Map<Place, Set<String>> taken = new HashMap<>();
    private final Map<Chain, Map<String, State>> states = new HashMap<>();

    ModelEdit(EditingDomain domain, Resource resource, String label) {
        this.domain = domain;
        this.resource = resource;
        done = new CompoundCommand(CompoundCommand.MERGE_COMMAND_ALL, label);
    }

    public EditingDomain domain() {
        return domain;
    }

    /** Runs a command, and returns the first element of its result, if any. */
    public Optional<Element> run(Command command) {
        if (!command.canExecute()) {
            throw new EditRefusedException(IMPORTED);
        }
        command.execute();
        done.append(command);
        return command.getResult().stream()
                .filter(Element.class::isInstance)
                .map(Element.class::cast)
                .findFirst();
    }

    /** Sets a feature as {@link ModelCommands#set} does, unless it has the value already. */
    public void set(Element element, EStructuralFeature feature, Object value) {
        Object wanted = value instanceof String text ? (text.isBlank() ? null : text.strip()) : value;
        if (Objects.equals(element.eGet(feature), wanted)) {
            return;
        }
        requireOwn(element);
        Command command = ModelCommands.set(domain, element, feature, wanted);
        if (feature == Literals.NAMED_ELEMENT__NAME) {
            if (!command.canExecute()) {
                throw new EditRefusedException(
                        ModelCommands.renameProblem((NamedElement) element, Objects.toString(wanted, ""))
                                .orElse("An imported chain shares this name through a phased system or group:"
                                        + " rename it in that file"));
            }
            taken.clear();
            states.clear();
        }
        run(command);
    }

    /** Adds an element. One that needs a name gets a fresh one. */
    public <T extends Element> T add(Element owner, EReference feature, T element) {
        requireOwn(owner);
        run(ModelCommands.add(domain, owner, feature, element));
        if (element instanceof NamedElement) {
            taken.clear();
        }
        if (element instanceof State) {
            states.clear();
        }
        return element;
    }

    /** Adds an element under exactly this name. */
    public <T extends NamedElement> T add(Element owner, EReference feature, T element, String name) {
        requireOwn(owner);
        String key = Names.normalize(name.strip());
        if (!taken.computeIfAbsent(new Place(owner, feature), ModelEdit::names).add(key)) {
            throw new EditRefusedException("The name " + name.strip() + " is taken");
        }
        element.setName(name.strip());
        run(new AddCommand(domain, owner, feature, element));
        if (element instanceof State state) {
            states.keySet().removeIf(chain -> chain != owner);
            states.getOrDefault(owner, new HashMap<>()).put(key, state);
        }
        return element;
    }

    /** The state of that name which the chain has or inherits. */
    public Optional<State> state(Chain chain, String name) {
        Map<String, State> byName = states.computeIfAbsent(chain, key -> {
            Map<String, State> index = new HashMap<>();
            Chains.states(chain).forEach(state -> index.putIfAbsent(Names.normalize(state.getName()), state));
            return index;
        });
        return Optional.ofNullable(byName.get(Names.normalize(name.strip())));
    }

    /** Deletes elements with what depends on them. */
    public void delete(Collection<? extends Element> elements) {
        if (!elements.isEmpty()) {
            elements.forEach(this::requireOwn);
            run(ModelCommands.delete(domain, elements));
            taken.clear();
            states.clear();
        }
    }

    /** Notes something that the edit did beyond what was asked, for the user to read. */
    public void remark(String remark) {
        if (!remarks.contains(remark)) {
            remarks.add(remark);
        }
    }

    String remarks() {
        return String.join(" ", remarks);
    }

    /** Those that have run so far. */
    CompoundCommand commands() {
        return done;
    }

    private void requireOwn(Element element) {
        if (element.eResource() != resource) {
            throw new EditRefusedException(element.eResource() == null ? "That element no longer exists" : IMPORTED);
        }
    }

    private static Set<String> names(Place place) {
        Stream<? extends EObject> siblings = place.owner() instanceof Chain chain
                ? Chains.lineage(chain).stream().flatMap(each -> each.eContents().stream())
                : place.owner().eContents().stream();
        boolean requirements = place.feature() == Literals.MODEL__REQUIREMENTS;
        return siblings.filter(
                        sibling -> sibling instanceof NamedElement && sibling instanceof Requirement == requirements)
                .map(sibling -> Names.normalize(((NamedElement) sibling).getName()))
                .collect(Collectors.toCollection(HashSet::new));
    }
}
