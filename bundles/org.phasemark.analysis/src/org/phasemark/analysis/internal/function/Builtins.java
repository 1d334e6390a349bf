package org.phasemark.analysis.internal.function;

import java.util.List;
import java.util.stream.Stream;
import org.phasemark.analysis.Statistic;
import org.phasemark.analysis.internal.language.Frame;
import org.phasemark.analysis.internal.language.Signature;
import org.phasemark.analysis.internal.language.Term;
import org.phasemark.analysis.internal.system.Systems;
import org.phasemark.analysis.internal.value.Arithmetic;
import org.phasemark.analysis.internal.value.Num;

/** All functions of the expression language. */
public final class Builtins {
    private static final List<Builtin> ALL = Stream.of(
                    LifetimeFunctions.ALL,
                    OccupancyFunctions.ALL,
                    ReductionFunctions.ALL,
                    En50129Functions.ALL,
                    mathematics())
            .flatMap(List::stream)
            .toList();

    public static final List<Signature> SIGNATURES =
            ALL.stream().map(Builtin::signature).toList();

    private Builtins() {}

    private static List<Builtin> mathematics() {
        return List.of(
                Builtin.formula(
                        "exp(x)", Statistic.MATHEMATICS, "e to the power x", call -> Arithmetic.exp(call.number(0))),
                Builtin.formula(
                        "ln(x)", Statistic.MATHEMATICS, "The natural logarithm", call -> Arithmetic.ln(call.number(0))),
                Builtin.formula(
                        "sqrt(x)", Statistic.MATHEMATICS, "The square root", call -> Arithmetic.sqrt(call.number(0))),
                Builtin.formula(
                        "abs(x)", Statistic.MATHEMATICS, "x without its sign", call -> Arithmetic.abs(call.number(0))),
                Builtin.formula(
                        "floor(x)",
                        Statistic.MATHEMATICS,
                        "The greatest whole number not above x",
                        call -> Arithmetic.floor(call.number(0))),
                Builtin.formula(
                        "ceil(x)",
                        Statistic.MATHEMATICS,
                        "The least whole number not below x",
                        call -> Arithmetic.ceil(call.number(0))),
                Builtin.repeating(
                        "min(a, b)", 1, Statistic.MATHEMATICS, "The least", call -> call.reduce(Arithmetic::min)),
                Builtin.repeating(
                        "max(a, b)", 1, Statistic.MATHEMATICS, "The greatest", call -> call.reduce(Arithmetic::max)));
    }

    public static Num apply(Term.Call call, Frame frame, Systems systems) {
        for (Builtin builtin : ALL) {
            if (builtin.signature() == call.function()) {
                return builtin.apply(new Arguments(call, frame, systems));
            }
        }
        throw new IllegalArgumentException("no function " + call.function().name());
    }
}
