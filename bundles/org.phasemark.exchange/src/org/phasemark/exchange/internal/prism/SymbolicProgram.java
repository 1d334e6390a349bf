package org.phasemark.exchange.internal.prism;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.phasemark.analysis.Unfolding;
import org.phasemark.exchange.internal.explicit.ReservedLabels;
import org.phasemark.exchange.internal.write.CheckerLabels;
import org.phasemark.exchange.internal.write.Job;
import org.phasemark.exchange.internal.write.Unfolded;
import org.phasemark.model.Chain;
import org.phasemark.model.Counter;
import org.phasemark.model.CounterStep;
import org.phasemark.model.KindRule;
import org.phasemark.model.State;
import org.phasemark.model.StateKind;
import org.phasemark.model.Transition;
import org.phasemark.model.expression.Expression.BinaryOperator;
import org.phasemark.model.expression.Names;
import org.phasemark.model.scope.Chains;

/** A drawn chain as a PRISM model, with its parameters as constants and its counters as variables. */
final class SymbolicProgram {
    private static final int MOST_STATES = 1_000;
    private static final Term TRUE = Term.truth(true);

    private final Program program = new Program();
    private final Chain chain;
    private final Unfolded unfolded;
    private final List<State> states;
    private final List<Counter> counters;
    private final List<Term> variables = new ArrayList<>();
    private final Ranges ranges = new Ranges();
    private final Map<StateKind, Term> kinds = new HashMap<>();
    private final Translator translator;
    private final ProgramCheck check;

    SymbolicProgram(Job job, Chain chain, Unfolded unfolded) {
        this.chain = chain;
        this.unfolded = unfolded;
        states = Chains.states(chain);
        counters = Chains.counters(chain);
        for (Counter counter : counters) {
            variables.add(Term.variable(program.identifiers.claim(counter.getName()), variables.size() + 1));
        }
        variables.add(0, Term.variable(program.identifiers.claim("s"), 0));
        translator = new Translator(job, Chains.lineage(chain), counterValues(Map.of()), program.identifiers);
        check = new ProgramCheck(unfolded, states, job.analysis().options().monitor());
    }

    /** The program, which has been checked to give the unfolded chain. */
    Program build(int initial, CheckerLabels labels) throws Inexpressible {
        if (states.size() > MOST_STATES) {
            throw new Inexpressible("it has more than " + MOST_STATES + " drawn states");
        }
        declareVariables(unfolded.unfolding().origins().get(initial));
        for (StateKind kind : ReservedLabels.KINDS) {
            Term condition = Term.FALSE;
            for (State state : states) {
                condition = condition.or(in(state).and(hasKind(state, List.of(kind))));
            }
            kinds.put(kind, condition);
            program.labels.put(ReservedLabels.of(kind), condition.text());
        }
        for (Transition transition : Chains.transitions(chain)) {
            add(transition);
        }
        declareLabels(labels);
        check.run(kinds);
        program.declarations.addAll(translator.declarations());
        return program;
    }

    private void declareVariables(Unfolding.Origin start) throws Inexpressible {
        program.variables.add(variables.get(0).text() + " : [0.." + Math.max(1, states.size() - 1) + "] init "
                + states.indexOf(start.state()) + ";");
        for (int i = 0; i < counters.size(); i++) {
            Counter counter = counters.get(i);
            int position = i;
            int reached = unfolded.unfolding().origins().stream()
                    .mapToInt(origin -> origin.counters().get(position))
                    .max()
                    .orElseThrow();
            Term least = translator.whole(counter, counter.getMinimum(), Term.whole(0));
            Term first = translator.whole(counter, counter.getInitial(), Term.whole(0));
            boolean fromTop = counter.getMaximum() == null && !first.varies() && first.constant() == reached;
            Term most = translator.whole(counter, counter.getMaximum(), fromTop ? first : Term.whole(reached));
            if (least.varies()
                    || first.varies()
                    || most.varies()
                    || first.constant() != start.counters().get(i)
                    || most.constant() < reached) {
                throw new Inexpressible("PRISM would give the counter " + counter.getName() + " another range");
            }
            // PRISM wants room for two values.
            Term top = most.constant() > least.constant()
                    ? most
                    : Operators.binary(BinaryOperator.ADD, most, Term.whole(1));
            ranges.add(least, top);
            boolean guessed = !fromTop
                    && (counter.getMaximum() == null || counter.getMaximum().isBlank());
            program.variables.add(variables.get(i + 1).text() + " : [" + least.text() + ".." + top.text() + "] init "
                    + first.text() + ";"
                    + Program.comment(guessed ? "the greatest value that is reached with these constants" : ""));
        }
    }

    private Term in(State state) {
        return variables.get(0).is(states.indexOf(state));
    }

    /** The terms for the counters, by their names, after some updates. */
    private Map<String, Term> counterValues(Map<Integer, Term> updates) {
        Map<String, Term> values = new HashMap<>();
        for (int i = 1; i < variables.size(); i++) {
            values.put(Names.normalize(counters.get(i - 1).getName()), updates.getOrDefault(i, variables.get(i)));
        }
        return values;
    }

    private Term hasKind(State state, List<StateKind> wanted) throws Inexpressible {
        return hasKind(state, wanted, translator);
    }

    /** The condition on the counters under which a state is of one of some kinds. */
    private static Term hasKind(State state, List<StateKind> wanted, Translator translator) throws Inexpressible {
        Term condition = Term.truth(wanted.contains(state.getKind()));
        for (int i = state.getKindRules().size() - 1; i >= 0; i--) {
            KindRule rule = state.getKindRules().get(i);
            Term holds = translator.term(rule, rule.getCondition(), TRUE).asTruth();
            condition = !wanted.contains(rule.getKind())
                    ? holds.not().and(condition)
                    : condition.text().equals("true") ? condition : holds.or(condition);
        }
        return condition;
    }

    private void add(Transition transition) throws Inexpressible {
        State source = transition.getSource();
        State target = transition.getTarget();
        Term guard = in(source)
                .and(hasKind(source, List.of(StateKind.HAZARD)).not())
                .and(translator.term(transition, transition.getGuard(), TRUE).asTruth());
        Map<Integer, Term> updates = new LinkedHashMap<>();
        if (source != target) {
            updates.put(0, Term.whole(states.indexOf(target)));
        }
        for (CounterStep step : transition.getSteps()) {
            int position = counters.indexOf(step.getCounter()) + 1;
            if (position == 0) {
                throw new Inexpressible("a transition steps the counter of another chain");
            }
            updates.put(
                    position,
                    plus(
                            updates.getOrDefault(position, variables.get(position)),
                            translator.whole(step, step.getChange(), Term.whole(0))));
        }
        Term rate =
                translator.term(transition, transition.getRate(), Term.whole(0)).asNumber();
        // A rate of 0 switches a transition off, and its steps with it.
        if (rate.varies() || rate.constant() == 0) {
            guard = guard.and(Operators.binary(BinaryOperator.GREATER, rate, Term.whole(0)));
        }
        if (updates.isEmpty()) {
            return;
        }
        guard = ranges.confine(states.indexOf(source), guard, updates);
        String move = updates.entrySet().stream()
                .map(update -> "(" + variables.get(update.getKey()).text() + "'="
                        + update.getValue().text() + ")")
                .collect(Collectors.joining(" & "));
        program.commands.add("[] " + guard.text() + " -> " + rate.above(Term.Level.CHOICE) + " : " + move + ";"
                + Program.comment(source.getName() + " -> " + target.getName()));
        check.add(new ProgramCheck.Command(guard, rate, updates));
        addFailure(transition, guard, rate, updates);
    }

    private static Term plus(Term value, Term change) {
        return change.text().matches("-\\w+")
                ? Operators.binary(
                        BinaryOperator.SUBTRACT,
                        value,
                        new Term(
                                change.text().substring(1),
                                change.type(),
                                Term.Level.ATOM,
                                change.varies(),
                                at -> -change.at(at)))
                : Operators.binary(BinaryOperator.ADD, value, change);
    }

    /** Whether the target is failed depends on the counters after the steps, so these are put into its condition. */
    private void addFailure(Transition transition, Term guard, Term rate, Map<Integer, Term> updates)
            throws Inexpressible {
        List<StateKind> failed = List.of(StateKind.DANGEROUS, StateKind.HAZARD);
        Term enters = hasKind(transition.getTarget(), failed);
        if (enters.varies()) {
            enters = hasKind(transition.getTarget(), failed, translator.with(counterValues(updates)));
        }
        Term fails = guard.and(hasKind(transition.getSource(), failed).not()).and(enters);
        if (!fails.text().equals("false")) {
            program.failures.add(fails.text() + " : " + rate.above(Term.Level.CHOICE) + ";");
        }
    }

    private void declareLabels(CheckerLabels labels) {
        labels.identifiers().forEach((name, identifier) -> {
            Term condition = states.stream()
                    .filter(state ->
                            name.equals(state.getName()) || state.getLabels().contains(name))
                    .map(this::in)
                    .reduce(Term.FALSE, Term::or);
            // The names of single fragments' states are left out: the variables say that better.
            if (condition.varies()) {
                program.labels.put(identifier, condition.text());
            }
        });
    }
}
