package org.phasemark.analysis.internal.language;

import java.util.List;
import org.phasemark.analysis.FunctionTraits;

/**
 * One way to call a function. The parameter {@code S} is a system, and all others are numbers.
 *
 * @param repeated how many of the last parameters may be given again, any number of times
 */
public record FunctionSignature(FunctionTraits traits, List<String> parameters, int repeated, String description) {

    public String name() {
        return traits.name();
    }

    public boolean accepts(int arguments) {
        int more = arguments - parameters.size();
        return more == 0 || repeated > 0 && more > 0 && more % repeated == 0;
    }

    public boolean takesSystem() {
        return traits.curve().isPresent();
    }

    public String parameterList() {
        return String.join(", ", parameters) + (repeated > 0 ? ", …" : "");
    }
}
