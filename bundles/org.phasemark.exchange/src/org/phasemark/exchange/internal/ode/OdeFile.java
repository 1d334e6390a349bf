package org.phasemark.exchange.internal.ode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phasemark.exchange.ImportException;
import org.phasemark.exchange.internal.read.ImportLimits;
import org.phasemark.exchange.internal.read.InputFile;

/** The root elements of an ODE file, and the references between its elements in each form that EMF writes. */
record OdeFile(List<OdeElement> roots, Map<String, OdeElement> identified) {
    private static final Pattern STEP = Pattern.compile("@(\\w+)(?:\\.(\\d{1,9}))?");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern ROOT = Pattern.compile("\\d{0,9}");

    /** The elements that a feature refers to, each of which must be of one of the classes. */
    List<OdeElement> targets(OdeElement element, String feature, OdeClass... allowed) throws ImportException {
        List<String> references = new ArrayList<>();
        String[] words = element.attribute(feature).isEmpty()
                ? new String[0]
                : SPACES.split(element.attribute(feature), ImportLimits.SYSTEM_ELEMENTS + 1);
        if (words.length > ImportLimits.SYSTEM_ELEMENTS) {
            throw element.refusal("has more references than a file may have elements");
        }
        for (int index = 0; index < words.length; index++) {
            // Before a reference that has a #, EMF may write the class of its target.
            boolean isClass = words[index].contains(":")
                    && !words[index].contains("#")
                    && index + 1 < words.length
                    && words[index + 1].contains("#");
            if (!isClass) {
                references.add(words[index]);
            }
        }
        element.children(feature).forEach(child -> references.add(child.attribute(OdeElement.REFERENCE)));
        List<OdeElement> targets = new ArrayList<>();
        for (String reference : references) {
            if (reference.indexOf('#') > 0) {
                throw element.refusal("refers to the other file "
                        + InputFile.quote(reference.substring(0, reference.indexOf('#')))
                        + ", which is not read: save all its models in one file");
            }
            targets.add(find(reference.substring(reference.indexOf('#') + 1))
                    .filter(target -> Arrays.stream(allowed).anyMatch(target::is))
                    .orElseThrow(() -> element.refusal("has " + InputFile.quote(reference) + " as its " + feature
                            + ", which leads to nothing of that kind")));
        }
        return targets;
    }

    /** Likewise for a feature that refers to one element at most. */
    Optional<OdeElement> target(OdeElement element, String feature, OdeClass allowed) throws ImportException {
        List<OdeElement> targets = targets(element, feature, allowed);
        if (targets.size() > 1) {
            throw element.refusal(
                    "has " + targets.size() + " elements as its " + feature + ", and only one is supported");
        }
        return targets.stream().findFirst();
    }

    /** By {@code xmi:id}, or by a path of positions such as {@code /1/@causes.0}, where root 0 need not be written. */
    private Optional<OdeElement> find(String fragment) {
        if (!fragment.startsWith("/")) {
            return Optional.ofNullable(identified.get(fragment));
        }
        String[] steps = fragment.substring(1).split("/", -1);
        Optional<OdeElement> found = ROOT.matcher(steps[0]).matches() ? at(roots, steps[0]) : Optional.empty();
        for (int index = 1; index < steps.length && found.isPresent(); index++) {
            Matcher step = STEP.matcher(steps[index]);
            found = step.matches() ? at(found.get().children(step.group(1)), step.group(2)) : Optional.empty();
        }
        return found;
    }

    private static Optional<OdeElement> at(List<OdeElement> elements, String position) {
        int index = position == null || position.isEmpty() ? 0 : Integer.parseInt(position);
        return index < elements.size() ? Optional.of(elements.get(index)) : Optional.empty();
    }
}
