package org.phasemark.exchange.internal.prism;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.phasemark.analysis.Monitor;
import org.phasemark.analysis.Unfolding;
import org.phasemark.exchange.internal.write.ExportedChain;
import org.phasemark.model.State;
import org.phasemark.model.StateKind;

/**
 * Runs the commands of a program in every state of the unfolded chain, in PRISM's arithmetic, and compares rates and
 * kinds. That arithmetic is coarser than ours: 1 − exp(−x) loses digits in it, and 0.1 + 0.2 is not 0.3.
 */
final class ProgramCheck {
    private static final double TOLERANCE = 1e-10;

    /** A command; its updates are by the positions of their variables. */
    record Command(PrismExpression guard, PrismExpression rate, Map<Integer, PrismExpression> updates) {}

    private final ExportedChain chain;
    private final Map<State, Integer> numbers = new HashMap<>();
    private final Monitor monitor;
    private final List<Command> commands = new ArrayList<>();

    ProgramCheck(ExportedChain chain, List<State> states, Monitor monitor) {
        this.chain = chain;
        this.monitor = monitor;
        states.forEach(state -> numbers.put(state, numbers.size()));
    }

    void add(Command command) {
        commands.add(command);
    }

    /** @param kinds the condition for each kind but operational */
    void run(Map<StateKind, PrismExpression> kinds) throws InexpressibleException {
        for (int state = 0; state < chain.chain().size(); state++) {
            if (monitor.isCanceled()) {
                throw new CancellationException();
            }
            int[] variables = variables(state);
            StateKind kind = chain.chain().kind(state);
            boolean sameKind = kinds.entrySet().stream()
                    .allMatch(entry -> entry.getValue().holds(variables) == (entry.getKey() == kind));
            if (!sameKind || !sameRates(state, variables)) {
                throw new InexpressibleException("PRISM would compute other values in the state "
                        + chain.chain().name(state));
            }
        }
    }

    private boolean sameRates(int state, int[] variables) {
        Map<List<Integer>, Double> rates = new HashMap<>();
        for (Command command : commands) {
            if (command.guard().holds(variables)) {
                int[] target = variables.clone();
                command.updates().forEach((position, value) -> target[position] = (int) value.at(variables));
                rates.merge(key(target), command.rate().at(variables), Double::sum);
            }
        }
        rates.remove(key(variables));
        List<ExportedChain.Exit> exits = chain.exits(state);
        return exits.size() == rates.size()
                && exits.stream()
                        .allMatch(exit -> Math.abs(rates.getOrDefault(key(variables(exit.target())), 0.0) - exit.rate())
                                <= TOLERANCE * exit.rate());
    }

    private int[] variables(int state) {
        Unfolding.Origin origin = chain.unfolding().origins().get(state);
        int[] variables = new int[origin.counters().size() + 1];
        Arrays.setAll(
                variables,
                i -> i == 0 ? numbers.get(origin.state()) : origin.counters().get(i - 1));
        return variables;
    }

    private static List<Integer> key(int[] variables) {
        return Arrays.stream(variables).boxed().toList();
    }
}
