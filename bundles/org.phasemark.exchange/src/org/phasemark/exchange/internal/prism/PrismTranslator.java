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
import org.phasemark.analysis.Options;
import org.phasemark.exchange.internal.prism.PrismExpression.Level;
import org.phasemark.exchange.internal.prism.PrismExpression.Type;
import org.phasemark.exchange.internal.read.DecimalNumbers;
import org.phasemark.exchange.internal.write.CheckerIdentifiers;
import org.phasemark.exchange.internal.write.ExportRequest;
import org.phasemark.model.Chain;
import org.phasemark.model.Element;
import org.phasemark.model.Model;
import org.phasemark.model.Parameter;
import org.phasemark.model.ParameterOverride;
import org.phasemark.model.expression.Expression;
import org.phasemark.model.expression.Unit;
import org.phasemark.model.scope.ModelScope;

/**
 * Translates the expressions of a chain, and declares the parameters that they use: as constants, or as formulas where
 * an override reads a counter. Each chain of the lineage is a layer of overrides on the layer below; layer 0 has none.
 */
final class PrismTranslator {
    private static final int DEEPEST = 400;

    /** Where an expression stands. */
    private record Site(String text, ModelScope scope, int layer, boolean seesCounters) {}

    private record Slot(Parameter parameter, int layer) {}

    private record Definition(Optional<Parameter> owner, String text) {}

    private final ExportRequest request;
    private final List<Chain> lineage;
    private final CheckerIdentifiers identifiers;
    private final Map<String, PrismExpression> counters;
    private final Map<Model, ModelScope> scopes = new HashMap<>();
    private final Map<Slot, PrismExpression> resolved = new HashMap<>();
    private final Map<Definition, PrismExpression> declared;
    private final List<String> declarations;
    private boolean wholeWanted;
    private int depth;

    /** @param counters the variables, by the normalised names of their counters */
    PrismTranslator(
            ExportRequest request,
            List<Chain> lineage,
            Map<String, PrismExpression> counters,
            CheckerIdentifiers identifiers) {
        this(request, lineage, counters, identifiers, new HashMap<>(), new ArrayList<>());
    }

    private PrismTranslator(
            ExportRequest request,
            List<Chain> lineage,
            Map<String, PrismExpression> counters,
            CheckerIdentifiers identifiers,
            Map<Definition, PrismExpression> declared,
            List<String> declarations) {
        this.declared = declared;
        this.declarations = declarations;
        this.request = request;
        this.lineage = lineage;
        this.counters = counters;
        this.identifiers = identifiers;
    }

    /** A translator for the same program, in which the counters stand for other terms. */
    PrismTranslator with(Map<String, PrismExpression> others) {
        return new PrismTranslator(request, lineage, others, identifiers, declared, declarations);
    }

    /** Each after those that it uses. */
    List<String> declarations() {
        return declarations;
    }

    /** An expression of an element inside the chain; the given term if it is empty. */
    PrismExpression term(Element owner, String text, PrismExpression ifEmpty) throws InexpressibleException {
        return text == null || text.isBlank() ? ifEmpty : translate(owner, text, lineage.size(), true);
    }

    /** The same for a whole number. A parameter that is first used so is declared as an integer. */
    PrismExpression whole(Element owner, String text, PrismExpression ifEmpty) throws InexpressibleException {
        wholeWanted = true;
        PrismExpression term = term(owner, text, ifEmpty);
        wholeWanted = false;
        return term.asWhole();
    }

    private PrismExpression translate(Element owner, String text, int layer, boolean seesCounters)
            throws InexpressibleException {
        ModelScope scope = scopes.computeIfAbsent((Model) EcoreUtil.getRootContainer(owner), ModelScope::of);
        Expression expression =
                ExportRequest.parse(text).orElseThrow(() -> new InexpressibleException("an expression is malformed"));
        return translate(expression, new Site(text, scope, layer, seesCounters));
    }

    private PrismExpression translate(Expression expression, Site site) throws InexpressibleException {
        if (++depth > DEEPEST) {
            throw new InexpressibleException("its parameters are nested too deeply, or in a cycle");
        }
        PrismExpression term = dispatch(expression, site);
        depth--;
        return term;
    }

    private PrismExpression dispatch(Expression expression, Site site) throws InexpressibleException {
        if (expression instanceof Expression.Literal literal) {
            return PrismExpression.number(DecimalNumbers.nearest(DecimalNumbers.of(literal)));
        }
        if (expression instanceof Expression.Truth truth) {
            return PrismExpression.truth(truth.value());
        }
        if (expression instanceof Expression.Unary unary) {
            PrismExpression operand = translate(unary.operand(), site);
            return unary.operator() == Expression.UnaryOperator.NOT
                    ? operand.asTruth().not()
                    : PrismOperators.negative(operand);
        }
        if (expression instanceof Expression.Binary binary) {
            return PrismOperators.binary(
                    binary.operator(), translate(binary.left(), site), translate(rightOperand(binary, site), site));
        }
        if (expression instanceof Expression.Conditional choice) {
            PrismExpression condition = translate(choice.condition(), site).asTruth();
            PrismExpression then = translate(choice.then(), site);
            PrismExpression otherwise = translate(choice.otherwise(), site);
            return then.type() == otherwise.type()
                    ? condition.choose(then, otherwise)
                    : condition.choose(then.asNumber(), otherwise.asNumber());
        }
        if (expression instanceof Expression.Name name && site.seesCounters() && counters.containsKey(name.name())) {
            return counters.get(name.name());
        }
        if (expression instanceof Expression.Call call
                && call.callee() instanceof Expression.Name function
                && PrismOperators.FUNCTIONS.contains(function.name())) {
            List<PrismExpression> arguments = new ArrayList<>();
            for (Expression argument : call.arguments()) {
                arguments.add(translate(argument, site));
            }
            return PrismOperators.function(function.name(), arguments)
                    .orElseThrow(() -> new InexpressibleException("a call of " + function.name() + " is malformed"));
        }
        if (ExportRequest.lookUp(site.scope(), expression).orElse(null) instanceof Parameter parameter) {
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
    private PrismExpression computed(Expression expression, Site site) throws InexpressibleException {
        String text = site.text()
                .substring(expression.span().start(), expression.span().end());
        PrismExpression value =
                evaluate(text).orElseThrow(() -> new InexpressibleException("PRISM cannot compute " + text));
        String name = expression instanceof Expression.Call call && call.callee() instanceof Expression.Name function
                ? function.name()
                : text;
        return declare(new Definition(Optional.empty(), text), name, value, text + ", computed by Phasemark");
    }

    private Optional<PrismExpression> evaluate(String text) {
        try {
            return Optional.of(request.analysis().evaluate(text).quantity().value())
                    .filter(Double::isFinite)
                    .map(PrismExpression::number);
        } catch (AnalysisException fault) {
            return Optional.empty();
        }
    }

    private PrismExpression parameter(Parameter parameter, int layer) throws InexpressibleException {
        Slot slot = new Slot(parameter, layer);
        if (!resolved.containsKey(slot)) {
            PrismExpression definition = definition(parameter, layer);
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

    private PrismExpression definition(Parameter parameter, int layer) throws InexpressibleException {
        for (int below = layer - 1; below >= 0; below--) {
            for (ParameterOverride override : lineage.get(below).getOverrides()) {
                if (override.getParameter() == parameter) {
                    return translate(override, override.getExpression(), below, true);
                }
            }
        }
        Optional<Options.Setting> setting = request.settingOf(parameter);
        if (setting.isPresent()) {
            String name = setting.get().name();
            return evaluate(ExportRequest.asExpression(name))
                    .orElseThrow(() -> new InexpressibleException("the setting of " + name + " has no finite value"));
        }
        return translate(parameter, parameter.getExpression(), layer, false);
    }

    private PrismExpression declare(Definition definition, String name, PrismExpression term, String comment) {
        return declared.computeIfAbsent(definition, key -> {
            String identifier = identifiers.claim(name);
            Type type = term.type() == Type.INT && !wholeWanted && !term.varies() ? Type.DOUBLE : term.type();
            declarations.add(
                    (term.varies() ? "formula " : "const " + type.name().toLowerCase(Locale.ROOT) + " ") + identifier
                            + " = " + term.text() + ";" + PrismProgram.comment(comment));
            return new PrismExpression(identifier, type, Level.ATOM, term.varies(), remembered(term));
        });
    }

    /** Parameters that each use the one before twice would otherwise take exponential time. */
    private static ToDoubleFunction<int[]> remembered(PrismExpression term) {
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
