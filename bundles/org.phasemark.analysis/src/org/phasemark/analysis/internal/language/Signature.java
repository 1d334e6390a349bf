package org.phasemark.analysis.internal.language;

import java.util.List;

/**
 * One way to call a function. The parameter {@code S} is a system, and all others are numbers.
 *
 * @param repeated how many of the last parameters may be given again, any number of times
 * @param unit that of the result
 */
public record Signature(String name, List<String> parameters, int repeated, String unit, String description) {
    boolean accepts(int arguments) {
        int more = arguments - parameters.size();
        return more == 0 || repeated > 0 && more > 0 && more % repeated == 0;
    }

    boolean takesSystem() {
        return parameters.get(0).equals("S");
    }

    public String parameterList() {
        return String.join(", ", parameters) + (repeated > 0 ? ", …" : "");
    }
}
