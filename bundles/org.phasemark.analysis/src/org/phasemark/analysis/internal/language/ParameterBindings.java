package org.phasemark.analysis.internal.language;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.model.Parameter;

/**
 * The parameters that have another value than their own. Parameters defined by these follow them.
 *
 * @param horizon the one time limit that stands in for those of all time-limited reductions
 * @param inService whether measures are taken for the time in which their systems are in service
 */
public record ParameterBindings(Map<Parameter, BoundedValue> values, Optional<BigFraction> horizon, boolean inService) {
    public static final ParameterBindings NONE = new ParameterBindings(Map.of(), Optional.empty(), false);

    Optional<BoundedValue> value(Parameter parameter) {
        return Optional.ofNullable(values.get(parameter));
    }

    public ParameterBindings with(Map<Parameter, BoundedValue> others) {
        if (others.isEmpty()) {
            return this;
        }
        Map<Parameter, BoundedValue> all = new HashMap<>(values);
        all.putAll(others);
        return new ParameterBindings(all, horizon, inService);
    }

    public ParameterBindings withHorizon(BigFraction time) {
        return new ParameterBindings(values, Optional.of(time), inService);
    }

    public ParameterBindings withInService(boolean other) {
        return other == inService ? this : new ParameterBindings(values, horizon, other);
    }
}
