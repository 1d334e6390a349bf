package org.phasemark.chart;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.Reduced.Limit;
import org.phasemark.chart.ChartRequest.Kind;
import org.phasemark.diagram.text.ModelWords;
import org.phasemark.model.Chain;
import org.phasemark.model.DemandMode;
import org.phasemark.model.LimitRequirement;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.Requirement;
import org.phasemark.model.SilRequirement;
import org.phasemark.model.StateKind;
import org.phasemark.model.expression.Expression;
import org.phasemark.model.expression.Names;
import org.phasemark.model.scope.Chains;
import org.phasemark.model.scope.SystemStructure;

/** Finds the charts that suit a model, one for each kind and system. The first mention that has a time decides. */
final class ChartCatalogue {
    /** Twenty years, for a model that names no time at all. */
    private static final double USUAL_LIFE = 175_200;

    private static final int CYCLES = 5;
    private static final int MOST_OVERLAID = 12;

    private record Subject(Kind kind, String system) {}

    /** @param limit a time unless the reduction says otherwise; empty for none */
    private record Mention(Limit reduction, String limit) {}

    private final Analysis analysis;
    private final ChartedSystems systems;
    private final Map<Subject, Mention> mentions = new LinkedHashMap<>();

    ChartCatalogue(Analysis analysis) {
        this.analysis = analysis;
        systems = new ChartedSystems(analysis);
    }

    List<ChartRequest> list() {
        analysis.model().getRequirements().forEach(this::scan);
        analysis.model().getMeasures().forEach(measure -> scan(measure.getExpression()));
        List<ChartRequest> charts = new ArrayList<>();
        mentions.forEach((subject, mention) -> charts.add(request(subject, mention)));
        charts.addAll(overlays(charts));
        for (MarkovSystem system : analysis.model().getSystems()) {
            String name = Names.quote(system.getName());
            double horizon = charts.stream()
                    .filter(chart -> chart.systems().equals(List.of(name)))
                    .mapToDouble(ChartRequest::horizon)
                    .findFirst()
                    .orElseGet(() -> systems.span(system, CYCLES).orElse(longest(charts)));
            kinds(system).stream()
                    .filter(kind -> !mentions.containsKey(new Subject(kind, name)))
                    .forEach(kind -> charts.add(new ChartRequest(
                            kind, List.of(name), horizon, Limit.TIME, Double.toString(horizon), false)));
        }
        return List.copyOf(charts);
    }

    private void scan(Requirement requirement) {
        if (requirement instanceof LimitRequirement limited) {
            scan(limited.getMeasure());
        } else if (requirement instanceof SilRequirement sil) {
            Kind kind = sil.getDemand() == DemandMode.LOW ? Kind.PFD : Kind.UNRELIABILITY;
            mention(
                    kind,
                    ModelWords.orElse(sil.getSystem(), ""),
                    Limit.TIME,
                    ModelWords.orElse(sil.getMissionTime(), ""));
        }
    }

    private void scan(String text) {
        ChartedSystems.parse(text).ifPresent(expression -> scan(text, expression));
    }

    private void scan(String text, Expression expression) {
        if (expression instanceof Expression.Call call
                && call.callee() instanceof Expression.Name function
                && !call.arguments().isEmpty()) {
            String system = text(text, call, 0);
            String second = text(text, call, 1);
            switch (function.name()) {
                case "hazardRate", "peakHazardRate", "reliability", "unreliability", "mttf", "pfh" ->
                    mention(Kind.UNRELIABILITY, system, Limit.TIME, second);
                case "correction" -> mention(Kind.UNRELIABILITY, system, Limit.TIME, text(text, call, 2));
                case "timeToProbability" -> mention(Kind.UNRELIABILITY, system, Limit.PROBABILITY, second);
                case "timeToHazardRate" -> mention(Kind.UNRELIABILITY, system, Limit.HAZARD_RATE, second);
                case "probability" -> states(text, call.arguments().get(0), second);
                case "silShare" -> mention(Kind.PFD, system, Limit.TIME, text(text, call, 2));
                case "pfd", "pfdAvg", "maxPfd" -> mention(Kind.PFD, system, Limit.TIME, second);
                case "availability", "unavailability", "meanUnavailability", "maxUnavailability" ->
                    mention(Kind.UNAVAILABILITY, system, Limit.TIME, second);
                default -> {}
            }
        }
        expression.children().forEach(child -> scan(text, child));
    }

    /** The states of the whole system, however the expression narrows it. */
    private void states(String text, Expression narrowed, String time) {
        Optional<MarkovSystem> system = systems.named(text(text, narrowed));
        Expression whole = narrowed;
        while ((whole instanceof Expression.Member || whole instanceof Expression.Filter)
                && system.isPresent()
                && systems.named(text(text, whole.children().get(0))).equals(system)) {
            whole = whole.children().get(0);
        }
        if (system.isPresent() && kinds(system.get()).contains(Kind.STATES)) {
            mention(Kind.STATES, text(text, whole), Limit.TIME, time);
        }
    }

    private static String text(String text, Expression.Call call, int argument) {
        return argument < call.arguments().size() ? text(text, call.arguments().get(argument)) : "";
    }

    private static String text(String text, Expression part) {
        return text.substring(part.span().start(), part.span().end());
    }

    private void mention(Kind kind, String system, Limit reduction, String limit) {
        if (systems.named(system).isPresent()) {
            Mention mention = new Mention(limit.isEmpty() ? Limit.NONE : reduction, limit);
            mentions.merge(
                    new Subject(kind, system.strip()),
                    mention,
                    (old, now) -> old.reduction() == Limit.NONE ? now : old);
        }
    }

    private ChartRequest request(Subject subject, Mention mention) {
        OptionalDouble time =
                switch (mention.reduction()) {
                    case TIME -> systems.time(mention.limit());
                    case NONE -> OptionalDouble.empty();
                    case PROBABILITY, HAZARD_RATE -> limitTime(subject.system(), mention);
                };
        double horizon = time.orElseGet(() -> openHorizon(subject));
        return new ChartRequest(
                subject.kind(), List.of(subject.system()), horizon, mention.reduction(), mention.limit(), true);
    }

    private OptionalDouble limitTime(String system, Mention mention) {
        try {
            double hours = analysis.reduce(system, mention.reduction(), mention.limit())
                    .time()
                    .value();
            return DoubleStream.of(hours)
                    .filter(time -> time > 0 && Double.isFinite(time))
                    .findFirst();
        } catch (AnalysisException e) {
            return OptionalDouble.empty();
        }
    }

    /** For a measure over all time. */
    private double openHorizon(Subject subject) {
        OptionalDouble own = subject.kind() == Kind.UNRELIABILITY
                ? systems.time("3*mttf(" + subject.system() + ")")
                : systems.span(systems.named(subject.system()).orElseThrow(), CYCLES);
        return own.orElseGet(() -> mentions.values().stream()
                .filter(mention -> mention.reduction() == Limit.TIME)
                .flatMapToDouble(mention -> systems.time(mention.limit()).stream())
                .max()
                .orElse(USUAL_LIFE));
    }

    /** Up to the shortest of their horizons, within which every reduced rate in them holds. */
    private static List<ChartRequest> overlays(List<ChartRequest> charts) {
        List<ChartRequest> overlays = new ArrayList<>();
        for (Kind kind : List.of(Kind.UNRELIABILITY, Kind.PFD, Kind.UNAVAILABILITY)) {
            List<ChartRequest> alike = charts.stream()
                    .filter(chart -> chart.kind() == kind)
                    .limit(MOST_OVERLAID)
                    .toList();
            if (alike.size() > 1) {
                List<String> names =
                        alike.stream().map(chart -> chart.systems().get(0)).toList();
                double horizon =
                        alike.stream().mapToDouble(ChartRequest::horizon).min().orElseThrow();
                overlays.add(new ChartRequest(kind, names, horizon, Limit.NONE, "", true));
            }
        }
        return overlays;
    }

    private static double longest(List<ChartRequest> charts) {
        return charts.stream().mapToDouble(ChartRequest::horizon).max().orElse(USUAL_LIFE);
    }

    private List<Kind> kinds(MarkovSystem system) {
        List<StateKind> present = new ArrayList<>();
        for (Chain chain : SystemStructure.allChains(system)) {
            Chains.states(chain).forEach(state -> {
                present.add(state.getKind());
                state.getKindRules().forEach(rule -> present.add(rule.getKind()));
            });
            if (chain.getExternal() != null) {
                present.addAll(List.of(StateKind.values()));
            }
        }
        List<Kind> kinds = new ArrayList<>();
        if (present.contains(StateKind.DANGEROUS) || present.contains(StateKind.HAZARD)) {
            kinds.add(Kind.UNRELIABILITY);
        }
        if (present.contains(StateKind.DANGEROUS)) {
            kinds.add(Kind.PFD);
        }
        if (present.contains(StateKind.SAFE)) {
            kinds.add(Kind.UNAVAILABILITY);
        }
        int states = SystemStructure.of(system).states().size();
        if (states > 1 && states <= TimeChartBuilder.MOST_TRACED_STATES) {
            kinds.add(Kind.STATES);
        }
        return kinds;
    }
}
