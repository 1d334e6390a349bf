package org.phasemark.model.scope;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.phasemark.model.Import;
import org.phasemark.model.Model;
import org.phasemark.model.NamedElement;
import org.phasemark.model.expression.Names;

/**
 * The parameters, systems and measures that the expressions of one file can name. It is a snapshot: later edits do
 * not show. Names are compared {@linkplain Names#normalize normalised}.
 */
public final class ModelScope {
    /** An import with its alias, which is empty if it has none, and the scope of its file if that loads. */
    private record Edge(ImportLink link, String alias, Optional<ModelScope> target) {}

    private final Model model;
    private final Map<String, List<NamedElement>> own = new LinkedHashMap<>();
    private final List<Edge> edges = new ArrayList<>();

    private ModelScope(Model model) {
        this.model = model;
        Stream.of(model.getParameters(), model.getSystems(), model.getMeasures())
                .<NamedElement>flatMap(List::stream)
                .forEach(element -> own.computeIfAbsent(Names.normalize(element.getName()), name -> new ArrayList<>())
                        .add(element));
        own.remove("");
    }

    /** The scope of a model. Loads its imports, transitively, through its resource set; bad ones never throw. */
    public static ModelScope of(Model model) {
        ModelScope root = new ModelScope(model);
        Map<Model, ModelScope> scopes = new HashMap<>(Map.of(model, root));
        Deque<ModelScope> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            ModelScope scope = pending.remove();
            for (Import element : scope.model.getImports()) {
                ImportLink link = ImportLoader.follow(element);
                Optional<ModelScope> target = link.model()
                        .map(imported -> scopes.computeIfAbsent(imported, key -> {
                            ModelScope created = new ModelScope(key);
                            pending.add(created);
                            return created;
                        }));
                scope.edges.add(
                        new Edge(link, Names.normalize(element.getAlias()).strip(), target));
            }
        }
        return root;
    }

    public Model model() {
        return model;
    }

    /**
     * The file's own elements of that name, else those of its imports without an alias, transitively. A file's own
     * names hide those it imports. More than one result means that the name is ambiguous.
     */
    public List<NamedElement> lookup(String name) {
        String key = Names.normalize(name);
        return visible(scope -> !scope.own.containsKey(key)).stream()
                .flatMap(scope -> scope.own.getOrDefault(key, List.of()).stream())
                .toList();
    }

    /** The scope of the file that this one imports under the alias. The aliases of imported files are their own. */
    public Optional<ModelScope> aliased(String alias) {
        return firstWithAlias(Names.normalize(alias)).flatMap(Edge::target);
    }

    /** Every name for which {@link #lookup} finds something, the file's own first. Aliases are not among them. */
    public Set<String> names() {
        Set<String> names = new LinkedHashSet<>();
        visible(scope -> true).forEach(scope -> names.addAll(scope.own.keySet()));
        return Collections.unmodifiableSet(names);
    }

    /** One link for each of the file's own imports, in their order. */
    public List<ImportLink> imports() {
        return edges.stream()
                .map(edge -> {
                    ImportLink link = edge.link();
                    return new ImportLink(
                            link.element(),
                            link.uri(),
                            link.model(),
                            link.problem().or(() -> cycle(edge)).or(() -> repeatedAlias(edge)));
                })
                .toList();
    }

    /** This scope and those reached without an alias through scopes that are {@code transparent}. */
    private List<ModelScope> visible(Predicate<ModelScope> transparent) {
        List<ModelScope> reached = new ArrayList<>(List.of(this));
        Set<ModelScope> seen = new HashSet<>(reached);
        for (int i = 0; i < reached.size(); i++) {
            if (transparent.test(reached.get(i))) {
                for (Edge edge : reached.get(i).edges) {
                    edge.target()
                            .filter(target -> edge.alias().isEmpty() && seen.add(target))
                            .ifPresent(reached::add);
                }
            }
        }
        return reached;
    }

    private Optional<Edge> firstWithAlias(String alias) {
        return edges.stream()
                .filter(edge -> !alias.isEmpty() && edge.alias().equals(alias))
                .findFirst();
    }

    private Optional<String> repeatedAlias(Edge edge) {
        return firstWithAlias(edge.alias())
                .filter(first -> first != edge)
                .map(first -> "Another import has the alias " + edge.alias() + ": rename one");
    }

    /** Names the shortest way from the edge's target back to this file, if there is one. */
    private Optional<String> cycle(Edge edge) {
        record Step(ModelScope scope, URI uri, Step before) {}
        Deque<Step> pending = new ArrayDeque<>();
        Set<ModelScope> seen = new HashSet<>();
        edge.target()
                .ifPresent(target -> pending.add(new Step(target, edge.link().uri(), null)));
        while (!pending.isEmpty()) {
            Step step = pending.remove();
            if (step.scope() == this) {
                Deque<String> files = new ArrayDeque<>();
                for (Step back = step; back != null; back = back.before()) {
                    files.addFirst(URI.decode(back.uri().lastSegment()));
                }
                files.addFirst(files.getLast());
                return Optional.of("The imports form a cycle, " + String.join(" → ", files) + ": remove one of them");
            }
            for (Edge next : step.scope().edges) {
                next.target()
                        .filter(seen::add)
                        .ifPresent(target ->
                                pending.add(new Step(target, next.link().uri(), step)));
            }
        }
        return Optional.empty();
    }
}
