package org.phasemark.exchange.internal.prism;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.exchange.internal.write.CheckerIdentifiers;
import org.phasemark.exchange.internal.write.ExportRequest;
import org.phasemark.exchange.internal.write.ExportedChain;
import org.phasemark.model.DemandMode;
import org.phasemark.model.LimitRequirement;
import org.phasemark.model.Model;
import org.phasemark.model.NamedElement;
import org.phasemark.model.Requirement;
import org.phasemark.model.SilRequirement;
import org.phasemark.model.expression.Expression;
import org.phasemark.model.expression.Names;

/** The properties that ask PRISM what a model's measures and requirements ask of the exported system. */
final class PrismProperties {
    private final ExportRequest request;
    private final ExportedChain chain;
    private final Map<String, String> labels;
    private final CheckerIdentifiers identifiers;
    private final List<String> lines = new ArrayList<>();
    private final List<String> missing = new ArrayList<>();

    /** @param labels the identifiers of the program's labels, by the normalised names of states and labels */
    PrismProperties(
            ExportRequest request, ExportedChain chain, Map<String, String> labels, CheckerIdentifiers identifiers) {
        this.request = request;
        this.chain = chain;
        this.labels = labels;
        this.identifiers = identifiers;
    }

    String text() {
        Model model = request.analysis().model();
        model.getMeasures().forEach(measure -> add(measure, measure.getExpression()));
        model.getRequirements().forEach(requirement -> add(requirement, measureOf(requirement)));
        if (!missing.isEmpty()) {
            request.warn("PRISM has no property for " + String.join(", ", missing));
        }
        String horizon = identifiers.claim("T");
        lines.add("// For any chain; " + horizon + " is the horizon in hours.\nconst double " + horizon + " = 8760;");
        for (String function : List.of("unreliability", "unavailability", "pfdAvg", "pfh", "mttf")) {
            Optional<String> time = function.equals("mttf") ? Optional.empty() : Optional.of(horizon);
            lines.add(named(function, property(function, Optional.empty(), time).orElseThrow()));
        }
        return String.join("\n\n", lines) + "\n";
    }

    private static String measureOf(Requirement requirement) {
        if (!(requirement instanceof SilRequirement sil)) {
            return ((LimitRequirement) requirement).getMeasure();
        }
        String function = sil.getDemand() == DemandMode.LOW
                ? "pfdAvg"
                : sil.getDemand() == DemandMode.HIGH ? "pfh" : "hazardRate";
        boolean forEver = sil.getMissionTime() == null || sil.getMissionTime().isBlank();
        return function + "(" + sil.getSystem() + (forEver ? "" : ", " + sil.getMissionTime()) + ")";
    }

    private void add(NamedElement element, String text) {
        Optional<Expression> expression = ExportRequest.parse(text).filter(this::mentionsSystem);
        if (expression.isPresent()) {
            Optional<String> property = translate(expression.get(), text);
            String comment =
                    PrismProgram.comment(element.getName() + ": " + text).strip();
            lines.add(comment + "\n"
                    + property.map(found -> named(element.getName(), found))
                            .orElse("// PRISM has no property for this."));
            if (property.isEmpty()) {
                missing.add(Names.quote(element.getName()));
            }
        }
    }

    private String named(String name, String property) {
        return '"' + identifiers.claim(name) + "\": " + property + ";";
    }

    private boolean isSystem(Expression expression) {
        return chain.element().isPresent()
                && ExportRequest.lookUp(request.scope(), expression).equals(chain.element());
    }

    private boolean mentionsSystem(Expression expression) {
        return isSystem(expression) || expression.children().stream().anyMatch(this::mentionsSystem);
    }

    private Optional<String> translate(Expression expression, String text) {
        if (!(expression instanceof Expression.Call call && call.callee() instanceof Expression.Name function)
                || call.arguments().isEmpty()
                || call.arguments().size() > 2) {
            return Optional.empty();
        }
        Expression subject = call.arguments().get(0);
        Optional<String> narrowed = subject instanceof Expression.Member member && isSystem(member.owner())
                ? Optional.ofNullable(labels.get(member.name())).map(label -> '"' + label + '"')
                : Optional.empty();
        Optional<String> time =
                call.arguments().size() == 2 ? number(call.arguments().get(1), text) : Optional.empty();
        if (!isSystem(subject) && narrowed.isEmpty() || call.arguments().size() == 2 && time.isEmpty()) {
            return Optional.empty();
        }
        return property(function.name(), narrowed, time);
    }

    private Optional<String> number(Expression expression, String text) {
        try {
            double value = request.analysis()
                    .evaluate(text.substring(
                            expression.span().start(), expression.span().end()))
                    .quantity()
                    .value();
            return Double.isFinite(value) && value >= 0
                    ? Optional.of(PrismExpression.number(value).text())
                    : Optional.empty();
        } catch (AnalysisException fault) {
            return Optional.empty();
        }
    }

    private static Optional<String> property(String function, Optional<String> narrowed, Optional<String> time) {
        if (narrowed.isPresent()) {
            return function.equals("probability") ? Optional.of(at(narrowed.get(), time)) : Optional.empty();
        }
        return switch (function) {
            case "unreliability" -> time.map(t -> "P=? [ F<=" + t + " (" + PrismProgram.FAILED + ") ]");
            case "reliability" -> time.map(t -> "P=? [ G<=" + t + " (!(" + PrismProgram.FAILED + ")) ]");
            case "mttf" -> Optional.of("R{\"time\"}=? [ F " + PrismProgram.FAILED + " ]");
            case "availability" -> Optional.of(at("!(" + PrismProgram.DOWN + ")", time));
            case "unavailability" -> Optional.of(at(PrismProgram.DOWN, time));
            case "pfd" -> Optional.of(at(PrismProgram.FAILED, time));
            case "meanUnavailability" -> time.map(t -> average("down", t));
            case "pfdAvg" -> time.map(t -> average("failed", t));
            case "pfh" -> time.map(t -> average("failures", t));
            default -> Optional.empty();
        };
    }

    private static String at(String condition, Optional<String> time) {
        return time.map(t -> "P=? [ F[" + t + "," + t + "] " + condition + " ]").orElse("S=? [ " + condition + " ]");
    }

    private static String average(String reward, String time) {
        return "(R{\"" + reward + "\"}=? [ C<=" + time + " ]) / " + time;
    }
}
