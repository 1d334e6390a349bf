package org.phasemark.exchange.internal.write;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.Evaluation;
import org.phasemark.analysis.Unfolding;
import org.phasemark.analysis.Verdict;
import org.phasemark.exchange.ExportException;
import org.phasemark.exchange.internal.ChainElements;
import org.phasemark.exchange.internal.read.ImportLimits;
import org.phasemark.model.Chain;
import org.phasemark.model.LimitRequirement;
import org.phasemark.model.MarkovFactory;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.Measure;
import org.phasemark.model.Model;
import org.phasemark.model.NamedElement;
import org.phasemark.model.Parameter;
import org.phasemark.model.Requirement;
import org.phasemark.model.SilRequirement;
import org.phasemark.model.State;
import org.phasemark.model.StateKind;
import org.phasemark.model.expression.Expression;
import org.phasemark.model.expression.Names;
import org.phasemark.model.expression.Unit;
import org.phasemark.model.resource.MarkovResource;

/**
 * Writes a model without imports, counters or groups, whose rates are numbers. A measure or requirement is kept only
 * if it means the same there; one that overrides a parameter, for instance, would no longer change a rate.
 */
public final class FlatModelWriter {
    private final ExportRequest request;
    private final Model flat = MarkovFactory.eINSTANCE.createModel();

    /** What stands for itself in the flat model; for a system, with the names of its states and labels. */
    private final Map<NamedElement, Set<String>> kept = new HashMap<>();

    private long elements;

    private FlatModelWriter(ExportRequest request) {
        this.request = request;
    }

    public static List<OutputDocument> write(ExportRequest request) throws ExportException {
        Model flat = new FlatModelWriter(request).build(request.analysis().model());
        ChainElements.identify(flat);
        MarkovResource resource = new MarkovResource(request.destination());
        resource.getContents().add(flat);
        return List.of(out -> resource.save(out, Map.of()));
    }

    private Model build(Model source) throws ExportException {
        for (String system : request.systems()) {
            add(request.unfold(system));
        }
        List<Measure> waiting = new ArrayList<>(source.getMeasures());
        for (boolean progress = true; progress; ) {
            progress = waiting.removeIf(measure -> keepWith(measure, measure.getExpression()));
        }
        source.getMeasures().stream()
                .filter(kept::containsKey)
                .forEach(measure -> flat.getMeasures().add(EcoreUtil.copy(measure)));
        List<NamedElement> left = new ArrayList<>(waiting);
        for (Requirement requirement : source.getRequirements()) {
            // With its rates as plain numbers, a requirement that is undecided here could be met there.
            if (!request.hasDoubts()
                    && request.analysis().judge(requirement).verdict() != Verdict.UNDECIDED
                    && keep(requirement)) {
                flat.getRequirements().add(EcoreUtil.copy(requirement));
            } else {
                left.add(requirement);
            }
        }
        if (!left.isEmpty()) {
            request.warn(left.stream()
                    .map(NamedElement::getName)
                    .collect(Collectors.joining(
                            ", ", "These would not mean the same in the flattened model and are left out: ", "")));
        }
        flat.setName(source.getName());
        flat.setDescription(Stream.concat(
                        Stream.of("Flattened: the rates are numbers, and follow no parameter"),
                        request.warnings().stream())
                .collect(Collectors.joining(". ", "", ".")));
        return flat;
    }

    private void add(ExportedChain unfolded) throws ExportException {
        Map<String, BitSet> labels = unfolded.labels();
        elements += ChainElements.count(unfolded.chain(), labels);
        if (elements > ImportLimits.COPIED_ELEMENTS) {
            throw request.cannotSay(
                    String.format(
                                    Locale.ROOT,
                                    "more than %,d states, labels and transitions, as with ",
                                    ImportLimits.COPIED_ELEMENTS)
                            + unfolded.name(),
                    "name a smaller system, or export that one as drn");
        }
        Chain chain = MarkovFactory.eINSTANCE.createChain();
        chain.setName(unfolded.name());
        ChainElements.draw(unfolded.chain(), labels, chain);
        List<Unfolding.Origin> origins = unfolded.unfolding().origins();
        for (int index = 0; index < origins.size(); index++) {
            State state = chain.getStates().get(index);
            state.setRetired(state.getKind() == StateKind.SAFE
                    && origins.get(index).state().isRetired());
        }
        flat.getSystems().add(chain);
        Set<String> members = new HashSet<>();
        chain.getStates().forEach(state -> {
            members.add(Names.normalize(state.getName()));
            state.getLabels().forEach(label -> members.add(Names.normalize(label)));
        });
        unfolded.element().ifPresent(system -> {
            chain.setDescription(system.getDescription());
            kept.put(system, members);
        });
    }

    /** A kind of requirement that is not known here is left out, as its expressions might not carry over. */
    private boolean keep(Requirement requirement) {
        if (requirement instanceof SilRequirement sil) {
            return keepWith(sil, sil.getSystem(), sil.getMissionTime());
        }
        return requirement instanceof LimitRequirement limit && keepWith(limit, limit.getMeasure(), limit.getLimit());
    }

    /** Keeps an element if its expressions carry over, and then adds the parameters that those name. */
    private boolean keepWith(NamedElement element, String... texts) {
        Set<Parameter> needed = new LinkedHashSet<>();
        for (String text : texts) {
            if (text != null
                    && !text.isBlank()
                    && ExportRequest.parse(text)
                            .filter(parsed -> carriesOver(parsed, needed))
                            .isEmpty()) {
                return false;
            }
        }
        needed.removeAll(kept.keySet());
        List<Parameter> copies = needed.stream()
                .flatMap(parameter -> asNumber(parameter).stream())
                .toList();
        if (copies.size() < needed.size()) {
            return false;
        }
        flat.getParameters().addAll(copies);
        needed.forEach(parameter -> kept.put(parameter, Set.of()));
        kept.put(element, Set.of());
        return true;
    }

    private boolean carriesOver(Expression expression, Set<Parameter> needed) {
        if (expression instanceof Expression.Name) {
            Optional<NamedElement> named = ExportRequest.lookUp(request.scope(), expression);
            if (named.isPresent() && named.get() instanceof Parameter parameter) {
                needed.add(parameter);
                return true;
            }
            return named.filter(kept::containsKey).isPresent();
        }
        if (Unit.ofDivisor(expression).isPresent()
                && ExportRequest.lookUp(request.scope(), expression.children().get(1))
                        .isEmpty()) {
            return carriesOver(expression.children().get(0), needed);
        }
        if (expression instanceof Expression.Member member) {
            return member.owner() instanceof Expression.Name
                    && ExportRequest.lookUp(request.scope(), member.owner())
                            .filter(MarkovSystem.class::isInstance)
                            .map(kept::get)
                            .filter(members -> members.contains(member.name()))
                            .isPresent();
        }
        if (expression instanceof Expression.Call call) {
            return call.assignments().isEmpty()
                    && call.callee() instanceof Expression.Name
                    && call.arguments().stream().allMatch(argument -> carriesOver(argument, needed));
        }
        return !(expression instanceof Expression.Filter)
                && expression.children().stream().allMatch(child -> carriesOver(child, needed));
    }

    /** Empty if the value is at fault or rests on a doubt. */
    private Optional<Parameter> asNumber(Parameter parameter) {
        Evaluation evaluation;
        try {
            evaluation = request.analysis().evaluate(Names.quote(parameter.getName()));
        } catch (AnalysisException fault) {
            return Optional.empty();
        }
        Parameter copy = MarkovFactory.eINSTANCE.createParameter();
        copy.setName(parameter.getName());
        copy.setDescription(parameter.getDescription());
        copy.setSource(parameter.getSource());
        copy.setExpression(request.analysis()
                .inUnitOf(
                        Names.quote(parameter.getName()),
                        ChainElements.exact(evaluation.quantity().value())));
        return Optional.of(copy)
                .filter(number -> evaluation.warnings().isEmpty()
                        && Double.isFinite(evaluation.quantity().value()));
    }
}
