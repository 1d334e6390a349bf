package org.phasemark.architecture;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A public API as facts about each of its types. As text, a type's name is followed by its facts, one to an indented
 * line. A later API is compatible if every fact still holds, and it asks no more of those who implement a type.
 */
record ApiListing(SortedMap<String, SortedSet<String>> types) {
    /** The fact that users may implement or extend a type. */
    static final String OPEN = "open to users";

    /** Begins a fact that says what a user's subtype has to supply. */
    static final String DUTY = "users implement ";

    /** Begins the fact of a generated constant that counts parts of the metamodel, and so may grow. */
    static final String COUNT = "count ";

    private static final Pattern COUNT_FACT = Pattern.compile("(" + COUNT + "\\w+ = )(\\d+)");
    private static final String INDENT = "  ";

    static ApiListing parse(String text) {
        SortedMap<String, SortedSet<String>> types = new TreeMap<>();
        SortedSet<String> facts = new TreeSet<>();
        for (String line : text.lines().toList()) {
            if (line.startsWith(INDENT)) {
                facts.add(line.substring(INDENT.length()));
            } else {
                facts = types.computeIfAbsent(line, type -> new TreeSet<>());
            }
        }
        return new ApiListing(types);
    }

    String text() {
        StringBuilder text = new StringBuilder();
        types.forEach((type, facts) -> {
            text.append(type).append('\n');
            facts.forEach(fact -> text.append(INDENT).append(fact).append('\n'));
        });
        return text.toString();
    }

    Set<String> packages() {
        return types.keySet().stream().map(CompiledBundle::packageOf).collect(Collectors.toSet());
    }

    /** What a program written against this API would stumble over in a later one. */
    List<String> breaksIn(ApiListing later) {
        List<String> breaks = new ArrayList<>();
        for (Map.Entry<String, SortedSet<String>> entry : types.entrySet()) {
            String type = entry.getKey();
            Set<String> before = entry.getValue();
            Set<String> now = later.types.get(type);
            if (now == null) {
                breaks.add(type + " is gone, or no longer public API");
                continue;
            }
            before.stream()
                    .filter(fact -> !fact.startsWith(DUTY) && !holds(fact, now))
                    .forEach(fact -> breaks.add(type + " has lost or changed: " + fact));
            now.stream()
                    .filter(fact -> before.contains(OPEN) && fact.startsWith(DUTY) && !before.contains(fact))
                    .forEach(fact -> breaks.add(type + " now demands that " + fact));
        }
        return breaks;
    }

    private static boolean holds(String fact, Set<String> facts) {
        Matcher count = COUNT_FACT.matcher(fact);
        if (!count.matches()) {
            return facts.contains(fact);
        }
        return facts.stream()
                .map(COUNT_FACT::matcher)
                .anyMatch(other -> other.matches()
                        && other.group(1).equals(count.group(1))
                        && Integer.parseInt(other.group(2)) >= Integer.parseInt(count.group(2)));
    }
}
