package org.phasemark.design.live;

import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.edit.provider.IItemLabelProvider;
import org.phasemark.model.DemandMode;
import org.phasemark.model.Element;
import org.phasemark.model.MatrixEntry;
import org.phasemark.model.Requirement;
import org.phasemark.model.SilRequirement;
import org.phasemark.model.Transition;
import org.phasemark.model.edit.MarkovItemProviders;

/** The labels that need no analysis. A question mark stands for what is still missing. */
public final class DiagramLabels {
    private static final MarkovItemProviders PROVIDERS = new MarkovItemProviders();

    private static final Pattern FULL_LINE = Pattern.compile("\\G(?=.{49})(.{1,48}) ");

    private DiagramLabels() {}

    /** The label that the element has in every editor. */
    public static String of(Element element) {
        return ((IItemLabelProvider) PROVIDERS.adapt((Notifier) element, IItemLabelProvider.class)).getText(element);
    }

    /** The lines under a transition's rate, each after a line break: its guard and its steps. */
    public static String conditions(Transition transition) {
        StringBuilder text = new StringBuilder();
        if (transition.getGuard() != null && !transition.getGuard().isBlank()) {
            text.append("\n[").append(transition.getGuard()).append(']');
        }
        if (!transition.getSteps().isEmpty()) {
            text.append('\n')
                    .append(transition.getSteps().stream()
                            .map(DiagramLabels::of)
                            .collect(Collectors.joining(", ")));
        }
        return text.toString();
    }

    /** What follows the probability in a cell of a matrix: the entry's guard and its steps. */
    public static String conditions(MatrixEntry entry) {
        return (entry.getGuard() == null || entry.getGuard().isBlank() ? "" : " [" + entry.getGuard() + "]")
                + entry.getSteps().stream().map(step -> ", " + of(step)).collect(Collectors.joining());
    }

    /** Breaks long lines where the layout does, which leaves room for no more. */
    static String wrapped(String label) {
        return label.lines()
                .map(line -> FULL_LINE.matcher(line).replaceAll("$1\n"))
                .collect(Collectors.joining("\n"));
    }

    /** A requirement where the system that it is about goes without saying. */
    public static String brief(Requirement requirement) {
        if (requirement instanceof SilRequirement sil) {
            String time = Objects.toString(sil.getMissionTime(), "").strip();
            return "SIL " + (sil.getSil() == 0 ? "?" : sil.getSil())
                    + (sil.getDemand() == DemandMode.CONTINUOUS
                            ? ""
                            : ", " + sil.getDemand().getLiteral() + " demand")
                    + (time.isEmpty() ? "" : " over " + time);
        }
        return orMissing(requirement.getName());
    }

    public static String orMissing(String text) {
        return text == null || text.isBlank() ? "?" : text;
    }
}
