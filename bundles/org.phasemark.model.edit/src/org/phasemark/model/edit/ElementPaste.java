package org.phasemark.model.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.common.command.UnexecutableCommand;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.phasemark.model.Chain;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.Model;
import org.phasemark.model.Move;
import org.phasemark.model.NamedElement;
import org.phasemark.model.State;
import org.phasemark.model.scope.Chains;

/**
 * One paste, worked out but not yet made: its command, and what the user has to be told. The copies get new ids, and
 * new names where theirs are taken. Execute the command before the model changes in any other way.
 */
public final class ElementPaste {
    private final List<Element> pasted = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private Optional<String> problem = Optional.empty();
    private Command command = UnexecutableCommand.INSTANCE;

    private ElementPaste() {}

    /**
     * Pastes into the target, or else into the nearest element around it that can hold the copies, after the target. So
     * a state goes into a chain or next to one of its states, and a parameter can be pasted anywhere in a file.
     */
    public static ElementPaste into(EditingDomain domain, ElementClip clip, Element target) {
        List<PastePlace> places = new ArrayList<>();
        for (EClass type : clip.types()) {
            Optional<PastePlace> place = PastePlace.near(target, type);
            if (place.isEmpty()) {
                return refused("The copied " + ElementLabels.noun(type)
                        + " cannot be pasted here: select an element that can hold it.");
            }
            places.add(place.get());
        }
        return new ElementPaste().plan(domain, clip, places, "Paste");
    }

    /** Puts copies after the elements, in the lists that hold them. */
    public static ElementPaste duplicate(EditingDomain domain, Collection<? extends Element> elements) {
        List<Element> whole = ClipAssembly.whole(elements);
        if (whole.isEmpty()) {
            return refused("Select the elements to duplicate.");
        }
        Map<PastePlace, Element> last = new HashMap<>();
        whole.forEach(element -> last.put(listOf(element), element));
        List<PastePlace> places = whole.stream()
                .map(ElementPaste::listOf)
                .map(list -> new PastePlace(list.owner(), list.feature(), Optional.of(last.get(list))))
                .toList();
        return new ElementPaste().plan(domain, new ClipAssembly(whole).clip(), places, "Duplicate");
    }

    /** Why nothing can be pasted. The command then cannot execute. */
    public Optional<String> problem() {
        return problem;
    }

    /** The whole paste as one step of undo. Its result is {@link #elements}. */
    public Command command() {
        return command;
    }

    /** The copies of the elements that were chosen. */
    public List<Element> elements() {
        return List.copyOf(pasted);
    }

    /** Sentences on what was renamed, and on the definitions that were pasted too because the file lacked them. */
    public List<String> remarks() {
        return List.copyOf(remarks);
    }

    /** Sentences on what may change a result unnoticed: a doubled transition, or a name that means something else. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    private static PastePlace listOf(Element element) {
        return new PastePlace((Element) element.eContainer(), element.eContainmentFeature(), Optional.empty());
    }

    private static ElementPaste refused(String reason) {
        ElementPaste paste = new ElementPaste();
        paste.problem = Optional.of(reason);
        return paste;
    }

    private ElementPaste plan(EditingDomain domain, ElementClip clip, List<PastePlace> places, String label) {
        Set<PastePlace> filled = new HashSet<>();
        for (PastePlace place : places) {
            Resource file = place.owner().eResource();
            if (file == null || file != places.get(0).owner().eResource() || domain.isReadOnly(file)) {
                return refused(FileGuard.refusalFor(place.owner()));
            }
            if (place.isOccupied() || !place.feature().isMany() && !filled.add(place)) {
                return refused("This " + ElementLabels.noun(place.owner()) + " can have only one "
                        + ElementLabels.noun(place.feature().getEReferenceType()) + ".");
            }
        }
        Model model = Containers.around(places.get(0).owner(), Model.class).orElseThrow();
        List<Element> roots = clip.freshRoots();
        PasteBinding binding = new PasteBinding(clip, model, roots, places);
        if (!binding.problems().isEmpty()) {
            return refused(binding.problems().get(0));
        }
        pasted.addAll(roots.subList(0, places.size()));
        Map<PastePlace, List<Element>> lists = new LinkedHashMap<>();
        binding.places().forEach((root, place) -> {
            ExternalLocations.rebase(root, clip.file(), model.eResource().getURI());
            lists.computeIfAbsent(place, key -> new ArrayList<>()).add(root);
        });
        name(binding, model, clip.file().equals(model.eResource().getURI()));
        lists.forEach(this::warnOfDoubles);
        warnings.addAll(binding.warnings());
        CompoundCommand all = new CompoundCommand(label) {
            @Override
            public Collection<?> getResult() {
                return elements();
            }
        };
        lists.forEach((place, elements) -> all.append(place.add(domain, elements)));
        command = all;
        return this;
    }

    private void name(PasteBinding binding, Model model, boolean isSameFile) {
        FreshNames names = new FreshNames(model, binding.places().keySet(), isSameFile);
        List<String> renamed = new ArrayList<>();
        List<String> brought = new ArrayList<>();
        Set<Element> chosen = new HashSet<>(pasted);
        binding.places().forEach((root, place) -> {
            if (root instanceof NamedElement named) {
                String old = named.getName();
                if (names.give(named, place.owner())) {
                    renamed.add("the copy of " + old + " is called " + named.getName());
                }
                if (!chosen.contains(root)) {
                    brought.add("the " + ElementLabels.noun(root) + " " + named.getName());
                }
            }
        });
        binding.rewriteNames();
        if (!renamed.isEmpty()) {
            remarks.add("T" + ShortList.of(renamed).substring(1) + ".");
        }
        if (!brought.isEmpty()) {
            remarks.add("What was missing here was pasted too: " + ShortList.of(brought) + ".");
        }
    }

    /** Rates between the same states add up, so a doubled transition is valid, and a doubled repair is optimistic. */
    private void warnOfDoubles(PastePlace place, List<Element> elements) {
        if (place.feature() != Literals.CHAIN__TRANSITIONS) {
            return;
        }
        record Route(State source, State target, String guard) {
            static Route of(Move move) {
                return new Route(
                        move.getSource(),
                        move.getTarget(),
                        Objects.toString(move.getGuard(), "").replaceAll("\\s", ""));
            }
        }
        Set<Route> existing = Chains.transitions((Chain) place.owner()).stream()
                .map(Route::of)
                .collect(Collectors.toSet());
        List<String> doubled = elements.stream()
                .map(element -> Route.of((Move) element))
                .filter(route -> route.source() != null && route.target() != null && existing.contains(route))
                .map(route -> route.source().getName() + " → " + route.target().getName())
                .distinct()
                .toList();
        if (!doubled.isEmpty()) {
            warnings.add("The chain already had " + (doubled.size() == 1 ? "a transition " : "the transitions ")
                    + ShortList.of(doubled) + ". The rates of a doubled transition add up.");
        }
    }
}
