package org.phasemark.analysis.internal.language;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.ProblemLocation;
import org.phasemark.analysis.internal.value.ValueArithmetic;
import org.phasemark.analysis.internal.value.ValueBasis;
import org.phasemark.model.BoundaryRule;
import org.phasemark.model.Chain;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.NamedElement;
import org.phasemark.model.Parameter;
import org.phasemark.model.Phase;
import org.phasemark.model.PhasedSystem;
import org.phasemark.model.expression.ArgumentKind;
import org.phasemark.model.expression.Expression;
import org.phasemark.model.expression.ExpressionException;
import org.phasemark.model.expression.ExpressionParser;
import org.phasemark.model.expression.Names;
import org.phasemark.model.expression.Unit;
import org.phasemark.model.function.SafetyFunction;
import org.phasemark.model.scope.FaultTrees;
import org.phasemark.model.scope.ModelScope;
import org.phasemark.model.scope.SystemStructure;
import org.phasemark.model.tree.FaultTree;

/** Turns one expression into a term: resolves its names, and checks that numbers and systems stand where they may. */
final class TermCompiler {
    private static final String AT_END = "atEnd";

    private final CompiledTerms terms;
    private final ProblemLocation place;
    private final NameResolver names;
    private final Function<NamedElement, Optional<Term>> substitute;

    /** @param substitute gives the term that stands in for a definition, if any does */
    TermCompiler(
            CompiledTerms terms,
            ModelScope scope,
            ProblemLocation place,
            Function<NamedElement, Optional<Term>> substitute) {
        this.terms = terms;
        this.place = place;
        this.substitute = substitute;
        names = new NameResolver(scope, place);
    }

    Expression parse() {
        if (place.text().isBlank()) {
            throw place.fault(Rule.MISSING_VALUE, "it is empty; enter an expression");
        }
        try {
            return ExpressionParser.parse(place.text());
        } catch (ExpressionException malformed) {
            throw place.at(malformed.span()).fault(Rule.SYNTAX, malformed.getMessage());
        }
    }

    Term number(Expression expression, LocalNames local) {
        ProblemLocation at = place.at(expression.span());
        if (expression instanceof Expression.Literal literal) {
            return constant(literal.value(), literal.unit(), at);
        }
        if (expression instanceof Expression.Truth truth) {
            return new Term.Constant(BoundedValue.of(truth.value()), at);
        }
        if (expression instanceof Expression.Unary unary) {
            return new Term.Unary(unary.operator(), number(unary.operand(), local), at);
        }
        if (expression instanceof Expression.Binary binary) {
            return binary(binary, local, at);
        }
        if (expression instanceof Expression.Conditional choice) {
            return new Term.Conditional(
                    number(choice.condition(), local),
                    number(choice.then(), local),
                    number(choice.otherwise(), local),
                    at);
        }
        if (expression instanceof Expression.Call call) {
            return call(call, local, at);
        }
        if (expression instanceof Expression.Filter filter && !local.members().isEmpty()) {
            return new Term.Binary(
                    Expression.BinaryOperator.AND,
                    number(filter.owner(), local),
                    number(filter.condition(), local),
                    at);
        }
        return named(expression, local, at);
    }

    private static Term.Constant constant(BigDecimal value, Unit unit, ProblemLocation at) {
        BoundedValue factor = BoundedValue.of(new BigFraction(unit.numerator(), unit.denominator()), ValueBasis.PLAIN);
        return new Term.Constant(
                ValueArithmetic.multiply(BoundedValue.of(value), factor).as(MeasureUnit.dimensionOf(unit)), at);
    }

    /** In {@code 1e-5/h} the h is a unit, unless something else has that name. */
    private Term binary(Expression.Binary binary, LocalNames local, ProblemLocation at) {
        Term left = number(binary.left(), local);
        if (Unit.ofDivisor(binary).isPresent()
                && binary.right() instanceof Expression.Name name
                && !names.knows(name.name())
                && !local.counters().contains(name.name())) {
            Term one = constant(BigDecimal.ONE, Unit.ofSymbol(name.name()).get(), place.at(name.span()));
            return new Term.Binary(binary.operator(), left, one, at);
        }
        return new Term.Binary(binary.operator(), left, number(binary.right(), local), at);
    }

    private Term named(Expression expression, LocalNames local, ProblemLocation at) {
        if (expression instanceof Expression.Name name) {
            if (local.counters().contains(name.name())) {
                return new Term.Count(name.name(), at);
            }
            if (local.members().contains(name.name()) || local.open() && !names.knows(name.name())) {
                return new Term.Membership(name.name(), at);
            }
        }
        List<String> near = new ArrayList<>(local.counters());
        near.addAll(local.members());
        NamedElement definition = names.definition(expression, near, true)
                .orElseGet(() -> system(expression, local).system());
        if (definition instanceof MarkovSystem) {
            throw notANumber(at);
        }
        return substitute.apply(definition).orElse(new Term.Reference(definition, at));
    }

    private static AnalysisException notANumber(ProblemLocation at) {
        return at.fault(
                Rule.WRONG_TYPE,
                at.excerpt() + " is a system or part of one, not a number; apply a measure, such as "
                        + (at.excerpt().contains(".") ? "probability(" : "unreliability(") + at.excerpt() + ", 1 y)");
    }

    private Term call(Expression.Call call, LocalNames local, ProblemLocation at) {
        if (!(call.callee() instanceof Expression.Name name)) {
            system(call, local);
            throw notANumber(at);
        }
        if (name.name().equals(AT_END)) {
            return atEnd(call, at);
        }
        FunctionSignature function = signature(call, name, at);
        List<Term> arguments = new ArrayList<>();
        for (Expression argument : call.arguments()) {
            boolean isSystem = arguments.isEmpty() && function.takesSystem();
            arguments.add(isSystem ? system(argument, local) : argument(function, arguments, argument, local));
        }
        return new Term.Call(function, arguments, at);
    }

    /** An argument that may name the states or a phase of the system that is the first of those before it. */
    private Term argument(FunctionSignature function, List<Term> before, Expression argument, LocalNames local) {
        ArgumentKind kind = ArgumentKind.of(function.name(), before.size());
        if (kind == ArgumentKind.PLAIN) {
            return number(argument, local);
        }
        Term.SystemUse owner = (Term.SystemUse) before.get(0);
        if (kind == ArgumentKind.PHASE) {
            return phaseOf(owner, argument);
        }
        return number(argument, terms.inRewardOf(owner.system()).inside(local));
    }

    private Term phaseOf(Term.SystemUse owner, Expression argument) {
        ProblemLocation at = place.at(argument.span());
        if (!(owner.system() instanceof PhasedSystem phased && argument instanceof Expression.Name name)) {
            throw at.fault(Rule.WRONG_TYPE, "name a phased system, and then one of its phases");
        }
        List<String> phases = SystemStructure.phasesOf(phased).stream()
                .map(phase -> Names.normalize(phase.getName()))
                .toList();
        if (!phases.contains(name.name())) {
            throw NameResolver.unknown(at, "phase", name.name(), phases, false);
        }
        return new Term.Membership(name.name(), at);
    }

    private FunctionSignature signature(Expression.Call call, Expression.Name name, ProblemLocation at) {
        List<FunctionSignature> forms = terms.functions().stream()
                .filter(function -> function.name().equals(name.name()))
                .toList();
        if (forms.isEmpty()) {
            if (names.scope().lookup(name.name()).stream().anyMatch(MarkovSystem.class::isInstance)) {
                throw notANumber(at);
            }
            List<String> all =
                    terms.functions().stream().map(FunctionSignature::name).toList();
            throw NameResolver.unknown(place.at(name.span()), "function", name.name(), all, false);
        }
        return forms.stream()
                .filter(form -> form.accepts(call.arguments().size())
                        && call.assignments().isEmpty())
                .findFirst()
                .orElseThrow(() -> at.fault(
                        Rule.WRONG_TYPE,
                        "the arguments do not fit; write "
                                + forms.stream()
                                        .map(form -> form.name() + "(" + form.parameterList() + ")")
                                        .collect(Collectors.joining(" or "))));
    }

    private Term atEnd(Expression.Call call, ProblemLocation at) {
        Optional<Chain> chain = place.element()
                .filter(BoundaryRule.class::isInstance)
                .flatMap(rule -> ExpressionAttributes.around(rule, Phase.class))
                .map(Phase::getChain);
        if (chain.isEmpty()
                || call.arguments().size() != 1
                || !call.assignments().isEmpty()) {
            throw at.fault(Rule.WRONG_TYPE, "write atEnd(X), and only in a boundary rule of a phase that has a chain");
        }
        return new Term.AtEnd(number(call.arguments().get(0), terms.vocabulary(chain.get())), at);
    }

    Term.SystemUse system(Expression expression, LocalNames local) {
        ProblemLocation at = place.at(expression.span());
        Optional<NamedElement> definition = names.definition(expression, List.of(), false);
        if (definition.orElse(null) instanceof MarkovSystem system) {
            return new Term.SystemUse(system, List.of(), Optional.empty(), List.of(), at);
        }
        if (definition.isEmpty() && expression instanceof Expression.Member member) {
            return narrowed(system(member.owner(), local), member, at);
        }
        if (expression instanceof Expression.Filter filter) {
            Term.SystemUse owner = system(filter.owner(), local);
            refuseNumberAsCondition(filter.condition());
            List<Term> filters = new ArrayList<>(owner.filters());
            filters.add(number(filter.condition(), statesOf(owner, at).inside(local)));
            return new Term.SystemUse(owner.system(), owner.overrides(), owner.member(), filters, at);
        }
        if (expression instanceof Expression.Call call && call.arguments().isEmpty()) {
            return overridden(system(call.callee(), local), call, local, at);
        }
        throw at.fault(
                Rule.WRONG_TYPE,
                at.excerpt() + " is not a system; name a chain, a phased system, a voting"
                        + " group, a safety function or a fault tree");
    }

    /** Any number but 0 is true, so S[1] would be all states, where the state named 1 is meant. */
    private void refuseNumberAsCondition(Expression condition) {
        ProblemLocation at = place.at(condition.span());
        if (condition instanceof Expression.Binary binary
                        && (binary.operator() == Expression.BinaryOperator.AND
                                || binary.operator() == Expression.BinaryOperator.OR)
                || condition instanceof Expression.Unary) {
            condition.children().forEach(this::refuseNumberAsCondition);
        } else if (condition instanceof Expression.Literal literal
                && !at.excerpt().matches(".*(true|false).*")) {
            throw at.fault(
                    Rule.WRONG_TYPE,
                    "a number is not a condition on states; for the state of that name write S.'" + literal.value()
                            + "', and for a counter a comparison such as S[k == " + literal.value() + "]");
        }
    }

    private LocalNames statesOf(Term.SystemUse owner, ProblemLocation at) {
        SystemStructure structure = SystemStructure.of(owner.system());
        if (!structure.components().isEmpty() || owner.system() instanceof FaultTree) {
            throw at.fault(
                    Rule.WRONG_TYPE,
                    "a " + structure.noun()
                            + " has no states or labels of its own; measure the whole of it, or one of its parts");
        }
        return terms.vocabulary(owner.system());
    }

    private Term.SystemUse nodeOf(FaultTree tree, Term.SystemUse owner, Expression.Member member, ProblemLocation at) {
        if (owner.member().isPresent()) {
            throw at.fault(Rule.WRONG_TYPE, "a gate or event has no parts; name it directly after its own tree");
        }
        if (FaultTrees.node(tree, member.name()).isEmpty()) {
            throw NameResolver.unknown(
                    place.at(member.nameSpan()),
                    "gate or event",
                    member.name(),
                    FaultTrees.nodes(tree).stream()
                            .map(node -> Names.normalize(node.getName()))
                            .toList(),
                    false);
        }
        return new Term.SystemUse(tree, owner.overrides(), Optional.of(member.name()), List.of(), at);
    }

    private Term.SystemUse narrowed(Term.SystemUse owner, Expression.Member member, ProblemLocation at) {
        if (owner.system() instanceof FaultTree tree) {
            return nodeOf(tree, owner, member, at);
        }
        LocalNames states = statesOf(owner, at);
        if (owner.member().isPresent()) {
            throw at.fault(Rule.WRONG_TYPE, "a state has no parts; for two conditions write S.X[Y]");
        }
        if (!states.open() && !states.members().contains(member.name())) {
            throw NameResolver.unknown(
                    place.at(member.nameSpan()),
                    owner.system() instanceof SafetyFunction ? "subsystem" : "state or label",
                    member.name(),
                    states.members(),
                    false);
        }
        return new Term.SystemUse(owner.system(), owner.overrides(), Optional.of(member.name()), owner.filters(), at);
    }

    /** An overridden name is one of the system's own file. */
    private Term.SystemUse overridden(
            Term.SystemUse owner, Expression.Call call, LocalNames local, ProblemLocation at) {
        List<Term.Assignment> overrides = new ArrayList<>(owner.overrides());
        ModelScope home = terms.scopeOf(owner.system());
        for (Expression.Assignment assignment : call.assignments()) {
            ProblemLocation name = place.at(assignment.nameSpan());
            if (!(names.find(home, assignment.name(), assignment.nameSpan(), List.of(), false)
                    instanceof Parameter parameter)) {
                throw name.fault(Rule.WRONG_TYPE, name.excerpt() + " is not a parameter, so it cannot be overridden");
            }
            if (overrides.stream().anyMatch(other -> other.parameter() == parameter)) {
                throw name.fault(Rule.DUPLICATE_NAME, name.excerpt() + " is overridden twice; remove one");
            }
            overrides.add(new Term.Assignment(parameter, number(assignment.value(), local)));
        }
        return new Term.SystemUse(owner.system(), overrides, owner.member(), owner.filters(), at);
    }
}
