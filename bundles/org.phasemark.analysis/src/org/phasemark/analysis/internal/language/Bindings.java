package org.phasemark.analysis.internal.language;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.analysis.internal.value.Num;
import org.phasemark.model.Parameter;

/**
 * The parameters that have another value than their own. Parameters defined by these follow them.
 *
 * @param horizon the one time limit that stands in for those of all time-limited reductions
 * @param inService whether measures are taken for the time in which their systems are in service
 */
public record Bindings(Map<Parameter, Num> values, Optional<BigFraction> horizon, boolean inService) {
    public static final Bindings NONE = new Bindings(Map.of(), Optional.empty(), false);

    Optional<Num> value(Parameter parameter) {
        return Optional.ofNullable(values.get(parameter));
    }

    public Bindings with(Map<Parameter, Num> others) {
        if (others.isEmpty()) {
            return this;
        }
        Map<Parameter, Num> all = new HashMap<>(values);
        all.putAll(others);
        return new Bindings(all, horizon, inService);
    }

    public Bindings withHorizon(BigFraction time) {
        return new Bindings(values, Optional.of(time), inService);
    }

    public Bindings withInService(boolean other) {
        return other == inService ? this : new Bindings(values, horizon, other);
    }
}
