package org.phasemark.exchange.internal.prism;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.exchange.internal.prism.Term.Level;
import org.phasemark.exchange.internal.prism.Term.Type;
import org.phasemark.exchange.internal.read.Decimals;
import org.phasemark.exchange.internal.write.Identifiers;
import org.phasemark.exchange.internal.write.Job;
import org.phasemark.model.Chain;
import org.phasemark.model.Element;
import org.phasemark.model.Model;
import org.phasemark.model.Parameter;
import org.phasemark.model.ParameterOverride;
import org.phasemark.model.expression.Expression;
import org.phasemark.model.expression.Names;
import org.phasemark.model.expression.Unit;
import org.phasemark.model.scope.ModelScope;

/**
 * Translates the expressions of a chain, and declares the parameters that they use: as constants, or as formulas where
 * an override reads a counter. Each chain of the lineage is a layer of overrides on the layer below; layer 0 has none.
 */
final class Translator {
    private static final int DEEPEST = 400;

    /** Where an expression stands. */
    private record Site(String text, ModelScope scope, int layer, boolean seesCounters) {}

    private record Slot(Parameter parameter, int layer) {}

    private record Definition(Optional<Parameter> owner, String text) {}

    private final Job job;
    private final List<Chain> lineage;
    private final Identifiers identifiers;
    private final Map<String, Term> counters;
    private final Map<Model, ModelScope> scopes = new HashMap<>();
    private final Map<Slot, Term> resolved = new HashMap<>();
    private final Map<Definition, Term> declared;
    private final List<String> declarations;
    private boolean wholeWanted;
    private int depth;

    /** @param counters the variables, by the normalised names of their counters */
    Translator(Job job, List<Chain> lineage, Map<String, Term> counters, Identifiers identifiers) {
        this(job, lineage, counters, identifiers, new HashMap<>(), new ArrayList<>());
    }

    private Translator(
            Job job,
            List<Chain> lineage,
            Map<String, Term> counters,
            Identifiers identifiers,
            Map<Definition, Term> declared,
            List<String> declarations) {
        this.declared = declared;
        this.declarations = declarations;
        this.job = job;
        this.lineage = lineage;
        this.counters = counters;
        this.identifiers = identifiers;
    }

    /** A translator for the same program, in which the counters stand for other terms. */
    Translator with(Map<String, Term> others) {
        return new Translator(job, lineage, others, identifiers, declared, declarations);
    }

    /** Each after those that it uses. */
    List<String> declarations() {
        return declarations;
    }

    /** An expression of an element inside the chain; the given term if it is empty. */
    Term term(Element owner, String text, Term ifEmpty) throws Inexpressible {
        return text == null || text.isBlank() ? ifEmpty : translate(owner, text, lineage.size(), true);
    }

    /** The same for a whole number. A parameter that is first used so is declared as an integer. */
    Term whole(Element owner, String text, Term ifEmpty) throws Inexpressible {
        wholeWanted = true;
        Term term = term(owner, text, ifEmpty);
        wholeWanted = false;
        return term.asWhole();
    }

    private Term translate(Element owner, String text, int layer, boolean seesCounters) throws Inexpressible {
        ModelScope scope = scopes.computeIfAbsent((Model) EcoreUtil.getRootContainer(owner), ModelScope::of);
        Expression expression = Job.parse(text).orElseThrow(() -> new Inexpressible("an expression is malformed"));
        return translate(expression, new Site(text, scope, layer, seesCounters));
    }

    private Term translate(Expression expression, Site site) throws Inexpressible {
        if (++depth > DEEPEST) {
            throw new Inexpressible("its parameters are nested too deeply, or in a cycle");
        }
        Term term = dispatch(expression, site);
        depth--;
        return term;
    }

    private Term dispatch(Expression expression, Site site) throws Inexpressible {
        if (expression instanceof Expression.Literal literal) {
            return Term.number(Decimals.nearest(Decimals.of(literal)));
        }
        if (expression instanceof Expression.Truth truth) {
            return Term.truth(truth.value());
        }
        if (expression instanceof Expression.Unary unary) {
            Term operand = translate(unary.operand(), site);
            return unary.operator() == Expression.UnaryOperator.NOT
                    ? operand.asTruth().not()
                    : Operators.negative(operand);
        }
        if (expression instanceof Expression.Binary binary) {
            return Operators.binary(
                    binary.operator(), translate(binary.left(), site), translate(rightOperand(binary, site), site));
        }
        if (expression instanceof Expression.Conditional choice) {
            Term condition = translate(choice.condition(), site).asTruth();
            Term then = translate(choice.then(), site);
            Term otherwise = translate(choice.otherwise(), site);
            return then.type() == otherwise.type()
                    ? condition.choose(then, otherwise)
                    : condition.choose(then.asNumber(), otherwise.asNumber());
        }
        if (expression instanceof Expression.Name name && site.seesCounters() && counters.containsKey(name.name())) {
            return counters.get(name.name());
        }
        if (expression instanceof Expression.Call call
                && call.callee() instanceof Expression.Name function
                && Operators.FUNCTIONS.contains(function.name())) {
            List<Term> arguments = new ArrayList<>();
            for (Expression argument : call.arguments()) {
                arguments.add(translate(argument, site));
            }
            return Operators.function(function.name(), arguments)
                    .orElseThrow(() -> new Inexpressible("a call of " + function.name() + " is malformed"));
        }
        if (Job.lookUp(site.scope(), expression).orElse(null) instanceof Parameter parameter) {
            return parameter(parameter, site.layer());
        }
        return computed(expression, site);
    }

    /** In {@code 1e-5/h} the h is a unit, unless something else has that name. */
    private Expression rightOperand(Expression.Binary binary, Site site) {
        return Unit.ofDivisor(binary)
                .filter(unit -> site.scope().lookup(unit.symbol()).isEmpty()
                        && !(site.seesCounters() && counters.containsKey(unit.symbol())))
                .<Expression>map(unit -> new Expression.Literal(
                        BigDecimal.ONE, unit, binary.right().span()))
                .orElse(binary.right());
    }

    /** What PRISM cannot compute, such as the reduced rate of another system, becomes a constant with our value. */
    private Term computed(Expression expression, Site site) throws Inexpressible {
        String text = site.text()
                .substring(expression.span().start(), expression.span().end());
        Term value = evaluate(text).orElseThrow(() -> new Inexpressible("PRISM cannot compute " + text));
        String name = expression instanceof Expression.Call call && call.callee() instanceof Expression.Name function
                ? function.name()
                : text;
        return declare(new Definition(Optional.empty(), text), name, value, text + ", computed by Phasemark");
    }

    private Optional<Term> evaluate(String text) {
        try {
            return Optional.of(job.analysis().evaluate(text).quantity().value())
                    .filter(Double::isFinite)
                    .map(Term::number);
        } catch (AnalysisException fault) {
            return Optional.empty();
        }
    }

    private Term parameter(Parameter parameter, int layer) throws Inexpressible {
        Slot slot = new Slot(parameter, layer);
        if (!resolved.containsKey(slot)) {
            Term definition = definition(parameter, layer);
            String comment = parameter.getDescription() == null ? "" : parameter.getDescription();
            resolved.put(
                    slot,
                    declare(
                            new Definition(Optional.of(parameter), definition.text()),
                            parameter.getName(),
                            definition,
                            comment));
        }
        return resolved.get(slot);
    }

    private Term definition(Parameter parameter, int layer) throws Inexpressible {
        for (int below = layer - 1; below >= 0; below--) {
            for (ParameterOverride override : lineage.get(below).getOverrides()) {
                if (override.getParameter() == parameter) {
                    return translate(override, override.getExpression(), below, true);
                }
            }
        }
        for (String name : job.analysis().options().settings().stream()
                .map(setting -> setting.name())
                .toList()) {
            String written = Job.parse(name).isPresent() ? name : Names.quote(name);
            if (Job.parse(written)
                    .flatMap(parsed -> Job.lookUp(job.scope(), parsed))
                    .equals(Optional.of(parameter))) {
                return evaluate(written)
                        .orElseThrow(() -> new Inexpressible("the setting of " + name + " has no finite value"));
            }
        }
        return translate(parameter, parameter.getExpression(), layer, false);
    }

    private Term declare(Definition definition, String name, Term term, String comment) {
        return declared.computeIfAbsent(definition, key -> {
            String identifier = identifiers.claim(name);
            Type type = term.type() == Type.INT && !wholeWanted && !term.varies() ? Type.DOUBLE : term.type();
            declarations.add(
                    (term.varies() ? "formula " : "const " + type.name().toLowerCase(Locale.ROOT) + " ") + identifier
                            + " = " + term.text() + ";" + Program.comment(comment));
            return new Term(identifier, type, Level.ATOM, term.varies(), remembered(term));
        });
    }

    /** Parameters that each use the one before twice would otherwise take exponential time. */
    private static ToDoubleFunction<int[]> remembered(Term term) {
        double[] value = {term.varies() ? Double.NaN : term.constant()};
        int[][] last = {null};
        return variables -> {
            if (term.varies() && !Arrays.equals(variables, last[0])) {
                value[0] = term.at(variables);
                last[0] = variables.clone();
            }
            return value[0];
        };
    }
}
