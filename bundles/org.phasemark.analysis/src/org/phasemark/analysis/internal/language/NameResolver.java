package org.phasemark.analysis.internal.language;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.Cure;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.value.ProblemLocation;
import org.phasemark.model.NamedElement;
import org.phasemark.model.expression.Expression;
import org.phasemark.model.expression.Names;
import org.phasemark.model.expression.Span;
import org.phasemark.model.expression.Unit;
import org.phasemark.model.scope.ModelScope;

/** Finds what the names in one expression stand for in its file, and suggests the nearest for one that is unknown. */
record NameResolver(ModelScope scope, ProblemLocation place) {
    /** The scope that an owner names, if it is the alias of an import. */
    Optional<ModelScope> aliased(Expression owner) {
        return owner instanceof Expression.Name alias ? scope.aliased(alias.name()) : Optional.empty();
    }

    boolean knows(String name) {
        return !scope.lookup(name).isEmpty();
    }

    /** The definition that a name, or an alias and a name, stands for; empty for any other expression. */
    Optional<NamedElement> definition(Expression expression, Collection<String> alsoNear, boolean definable) {
        if (expression instanceof Expression.Name name) {
            return Optional.of(find(scope, name.name(), name.span(), alsoNear, definable));
        }
        if (expression instanceof Expression.Member member) {
            return aliased(member.owner()).map(file -> find(file, member.name(), member.nameSpan(), List.of(), false));
        }
        return Optional.empty();
    }

    NamedElement find(ModelScope file, String name, Span span, Collection<String> alsoNear, boolean definable) {
        List<NamedElement> found = file.lookup(name);
        if (found.size() > 1) {
            throw place.at(span)
                    .fault(
                            Rule.DUPLICATE_NAME,
                            Names.quote(name) + " is defined " + found.size()
                                    + " times; rename one, or import its file with an alias");
        }
        if (found.isEmpty()) {
            List<String> candidates = new ArrayList<>(file.names());
            candidates.addAll(alsoNear);
            throw unknown(place.at(span), "name", name, candidates, definable);
        }
        return found.get(0);
    }

    static AnalysisException unknown(
            ProblemLocation at, String kind, String name, Collection<String> candidates, boolean definable) {
        Optional<String> nearest = Names.nearest(name, candidates).map(Names::quote);
        List<Cure> cures = new ArrayList<>();
        nearest.ifPresent(other -> cures.addAll(at.replacement("Change to " + other, other)));
        if (definable && at.element().isPresent()) {
            cures.add(new Cure.DefineParameter(name));
        }
        String advice = definable && Unit.ofSymbol(name).isPresent()
                ? "a unit needs a number before it, so write 1 " + name + ", or define it as a parameter"
                : nearest.map(other -> "did you mean " + other + "?")
                        .orElse(definable ? "define it as a parameter, or correct it" : "correct it");
        return at.fault(Rule.UNKNOWN_NAME, "unknown " + kind + " " + Names.quote(name) + "; " + advice, cures);
    }
}
