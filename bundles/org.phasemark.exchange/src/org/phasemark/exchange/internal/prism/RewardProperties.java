package org.phasemark.exchange.internal.prism;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.FunctionTraits;
import org.phasemark.analysis.Trace;
import org.phasemark.exchange.internal.write.ExportRequest;
import org.phasemark.exchange.internal.write.ExportedChain;
import org.phasemark.model.StateKind;
import org.phasemark.model.expression.Expression;
import org.phasemark.model.expression.Expression.BinaryOperator;

/**
 * The properties for rewards, frequencies and first failures, and for sums and products of them. Each reward becomes a
 * structure with a number for each state. A count of moves is earned at their rate in the state that they leave.
 */
final class RewardProperties {
    private static final int MOST_STATES = 100_000;
    private static final String FAILED = "(" + PrismProgram.FAILED + ")";
    private static final Map<BinaryOperator, String> ARITHMETIC = Map.of(
            BinaryOperator.ADD,
            " + ",
            BinaryOperator.SUBTRACT,
            " - ",
            BinaryOperator.MULTIPLY,
            " * ",
            BinaryOperator.DIVIDE,
            " / ");

    private final ExportRequest request;
    private final ExportedChain chain;
    private final PrismProgram program;
    private final Map<String, String> labels;
    private final BitSet failed;
    private final Map<List<String>, String> structures = new HashMap<>();

    /** @param labels the identifiers of the program's labels, by the normalised names of states and labels */
    RewardProperties(ExportRequest request, ExportedChain chain, PrismProgram program, Map<String, String> labels) {
        this.request = request;
        this.chain = chain;
        this.program = program;
        this.labels = labels;
        failed = chain.ofKind(StateKind.DANGEROUS);
        failed.or(chain.ofKind(StateKind.HAZARD));
    }

    /**
     * The property for arithmetic on such measures and on numbers; empty if it is anything else.
     *
     * @param number gives the value of a part that does not name the system
     */
    Optional<String> of(Expression expression, String text, Function<Expression, Optional<String>> number) {
        if (expression instanceof Expression.Binary binary && ARITHMETIC.containsKey(binary.operator())) {
            Function<Expression, Optional<String>> operand =
                    part -> number.apply(part).or(() -> of(part, text, number));
            return operand.apply(binary.left())
                    .flatMap(left -> operand.apply(binary.right())
                            .map(right -> "(" + left + ")" + ARITHMETIC.get(binary.operator()) + "(" + right + ")"));
        }
        if (!(expression instanceof Expression.Call call && call.callee() instanceof Expression.Name function)
                || call.arguments().isEmpty()
                || chain.chain().size() > MOST_STATES) {
            return Optional.empty();
        }
        try {
            return FunctionTraits.of(function.name(), call.arguments().size())
                    .flatMap(traits -> ofCall(traits, call.arguments(), text, number));
        } catch (AnalysisException fault) {
            return Optional.empty();
        }
    }

    private boolean isSystem(Expression expression) {
        return chain.element().isPresent()
                && ExportRequest.lookUp(request.scope(), expression).equals(chain.element());
    }

    private Optional<String> ofCall(
            FunctionTraits function,
            List<Expression> arguments,
            String text,
            Function<Expression, Optional<String>> number) {
        Expression subject = arguments.get(0);
        Optional<Expression.Member> member = subject instanceof Expression.Member narrowed && isSystem(narrowed.owner())
                ? Optional.of(narrowed)
                : Optional.empty();
        OptionalInt position = function.timeArgument();
        Optional<String> time =
                position.isPresent() ? number.apply(arguments.get(position.getAsInt())) : Optional.empty();
        if (!isSystem(subject) && member.isEmpty() || position.isPresent() && time.isEmpty()) {
            return Optional.empty();
        }
        Function<Expression, String> written =
                part -> text.substring(part.span().start(), part.span().end());
        IntFunction<double[]> column =
                index -> request.analysis().rewards(written.apply(subject), written.apply(arguments.get(index)));
        String instant = time.map(t -> "I=" + t).orElse("S");
        String upTo = "C<=" + time.orElse("");
        // A voting group has no rewards, but its frequencies need only its failed states.
        Supplier<BitSet> named = () -> member.isEmpty()
                ? chain.where(state -> true)
                : holding(request.analysis().rewards(written.apply(subject), "1"));
        return switch (function.statistic()) {
            case REWARD -> Optional.of(net(column.apply(1), instant));
            case ACCUMULATED_REWARD ->
                time.isPresent()
                        ? Optional.of(net(column.apply(1), upTo))
                        : member.isEmpty() ? Optional.of(net(column.apply(1), "F " + FAILED)) : Optional.empty();
            case INSTANT_FREQUENCY -> Optional.of(net(entries(failures(named.get())), instant));
            case MEAN_CYCLE -> Optional.of("1 / (" + net(entries(failures(named.get())), "S") + ")");
            case MEAN_STAY ->
                Optional.of(meanStay(failures(named.get()), function.curve().orElseThrow() == Trace.PFD));
            case ENTRY_COUNT -> Optional.of(count(member.isEmpty() ? failed : named.get(), upTo));
            case MOVE_COUNT ->
                member.isEmpty()
                        ? Optional.of(net(moves(holding(column.apply(1)), holding(column.apply(2))), upTo))
                        : Optional.empty();
            case FIRST_CAUSE ->
                member.map(narrowed -> labels.get(narrowed.name()))
                        .map(label -> "P=? [ !" + FAILED + " U"
                                + time.map(t -> "<=" + t).orElse("") + " (\"" + label + '"'
                                + (named.get().intersects(failed) ? " & " + FAILED : "") + ") ]");
            default -> Optional.empty();
        };
    }

    private BitSet holding(double[] condition) {
        return chain.where(state -> condition[state] != 0);
    }

    /** The failed ones among some states, or all of those if none is. */
    private BitSet failures(BitSet named) {
        return named.intersects(failed) ? chain.where(state -> named.get(state) && failed.get(state)) : named;
    }

    private double[] entries(BitSet into) {
        return moves(chain.where(state -> !into.get(state)), into);
    }

    private double[] moves(BitSet from, BitSet to) {
        return chain.states()
                .mapToDouble(state -> !from.get(state)
                        ? 0
                        : chain.exits(state).stream()
                                .filter(exit -> to.get(exit.target()) && !from.get(exit.target()))
                                .mapToDouble(ExportedChain.Exit::rate)
                                .sum())
                .toArray();
    }

    private String count(BitSet into, String upTo) {
        boolean startsFailed = into.stream()
                .anyMatch(state -> failed.get(state) && chain.chain().initial(state) > 0);
        return startsFailed ? "1 + (" + net(entries(into), upTo) + ")" : net(entries(into), upTo);
    }

    private String meanStay(BitSet set, boolean inside) {
        double[] share = chain.states()
                .mapToDouble(state -> set.get(state) == inside ? 1 : 0)
                .toArray();
        return "(" + net(share, "S") + ") / (" + net(entries(set), "S") + ")";
    }

    /** PRISM takes no negative reward, so losses have a structure of their own. */
    private String net(double[] amounts, String query) {
        String gains = property(amounts, 1, query);
        return Arrays.stream(amounts).anyMatch(amount -> amount < 0)
                ? "(" + gains + ") - (" + property(amounts, -1, query) + ")"
                : gains;
    }

    private String property(double[] amounts, int sign, String query) {
        List<String> items = chain.states()
                .filter(state -> sign * amounts[state] > 0)
                .mapToObj(state -> program.state.apply(state) + " : "
                        + PrismExpression.number(sign * amounts[state]).text() + ";")
                .toList();
        String name =
                structures.computeIfAbsent(items, key -> program.identifiers.claim("reward" + (structures.size() + 1)));
        program.rewards.put(name, items);
        return "R{\"" + name + "\"}=? [ " + query + " ]";
    }
}
