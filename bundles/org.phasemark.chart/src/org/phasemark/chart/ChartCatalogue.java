package org.phasemark.chart;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.MeasureCall;
import org.phasemark.analysis.Reduced.Limit;
import org.phasemark.analysis.Statistic;
import org.phasemark.chart.ChartRequest.Kind;
import org.phasemark.model.Chain;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.PhasedSystem;
import org.phasemark.model.StateKind;
import org.phasemark.model.expression.Names;
import org.phasemark.model.function.SafetyFunction;
import org.phasemark.model.scope.Chains;
import org.phasemark.model.scope.SystemStructure;
import org.phasemark.model.tree.FaultTree;

/** Finds the charts that suit a model, one for each kind and system. The first mention that has a time decides. */
final class ChartCatalogue {
    /** Twenty years, for a model that names no time at all. */
    private static final double USUAL_LIFE = 175_200;

    private static final int CYCLES = 5;
    private static final int MOST_OVERLAID = 12;

    /** @param reward empty unless the kind has one */
    private record Subject(Kind kind, String system, String reward) {
        Subject(Kind kind, String system) {
            this(kind, system, "");
        }
    }

    /** @param limit a time unless the reduction says otherwise; empty for none */
    private record Mention(Limit reduction, String limit) {
        static Mention of(MeasureCall call) {
            return new Mention(call.function().limit(), call.limit().orElse(""));
        }
    }

    private final Analysis analysis;
    private final ChartedSystems systems;
    private final Map<Subject, Mention> mentions = new LinkedHashMap<>();

    ChartCatalogue(Analysis analysis) {
        this.analysis = analysis;
        systems = new ChartedSystems(analysis);
    }

    List<ChartRequest> list() {
        systems.calls().forEach(this::mention);
        List<ChartRequest> charts = new ArrayList<>();
        mentions.forEach((subject, mention) -> charts.add(request(subject, mention)));
        charts.addAll(overlays(charts));
        // These come after the overlays, so that a long report loses them first.
        for (MeasureCall call : systems.judgedCalls()) {
            for (Kind kind : systems.isLarge(call) ? List.<Kind>of() : rateKinds(call.system(), call.subject())) {
                Subject subject = new Subject(kind, call.subject());
                Mention mention = Mention.of(call);
                if (mentions.putIfAbsent(subject, mention) == null) {
                    charts.add(request(subject, mention));
                }
            }
        }
        for (MarkovSystem system : analysis.model().getSystems()) {
            String name = Names.quote(system.getName());
            double horizon = systems.missionTime(system)
                    .orElseGet(() -> charts.stream()
                            .filter(chart -> chart.systems().equals(List.of(name)))
                            .mapToDouble(ChartRequest::horizon)
                            .findFirst()
                            .orElseGet(() -> systems.span(system, CYCLES).orElse(longest(charts))));
            kinds(system).stream()
                    .filter(kind -> !mentions.containsKey(new Subject(kind, name)))
                    .forEach(kind -> charts.add(new ChartRequest(
                            kind, List.of(name), horizon, Limit.TIME, Double.toString(horizon), false)));
        }
        return List.copyOf(charts);
    }

    private void mention(MeasureCall call) {
        for (Subject subject : subjects(call)) {
            mentions.merge(subject, Mention.of(call), (old, now) -> old.reduction() == Limit.NONE ? now : old);
        }
    }

    private List<Subject> subjects(MeasureCall call) {
        Subject failure = new Subject(Kind.UNRELIABILITY, call.subject());
        return switch (call.function().curve().orElseThrow()) {
            case RELIABILITY, UNRELIABILITY ->
                call.function().statistic() == Statistic.PEAK_RATE && systems.hasFailureRate(call.subject())
                        ? List.of(failure, new Subject(Kind.FAILURE_RATE, call.subject()))
                        : List.of(failure);
            case AVAILABILITY, UNAVAILABILITY -> List.of(new Subject(Kind.UNAVAILABILITY, call.subject()));
            case PFD -> List.of(new Subject(Kind.PFD, call.subject()));
            case FAILURE_RATE -> List.of(new Subject(Kind.FAILURE_RATE, call.subject()));
            // A state that phases enter by a matrix, such as a repair after a test, has no curve of its entries.
            case FREQUENCY ->
                List.of(new Subject(
                        Kind.FREQUENCY,
                        call.function().statistic() == Statistic.ENTRY_COUNT && call.system() instanceof PhasedSystem
                                ? call.wholeSubject()
                                : call.subject()));
            case REWARD ->
                call
                        .reward()
                        .map(reward -> new Subject(
                                Kind.REWARD, call.subject(), reward.strip().replaceAll("\\s*\\R\\s*", " ")))
                        .stream()
                        .toList();
            case PROBABILITY ->
                stateKinds(call.system()).contains(Kind.STATES)
                        ? List.of(new Subject(Kind.STATES, call.wholeSubject()))
                        : List.of();
        };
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
                subject.kind(),
                List.of(subject.system()),
                horizon,
                mention.reduction(),
                mention.limit(),
                true,
                subject.reward());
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
        MarkovSystem system = systems.named(subject.system()).orElseThrow();
        OptionalDouble own = systems.missionTime(system);
        if (own.isEmpty()) {
            own = subject.kind() == Kind.UNRELIABILITY
                    ? systems.time("3*mttf(" + subject.system() + ")")
                    : systems.span(system, CYCLES);
        }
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
        List<Kind> kinds = new ArrayList<>(stateKinds(system));
        kinds.addAll(rateKinds(system, Names.quote(system.getName())));
        return kinds;
    }

    /** The charts of failures per hour, if the system can fail. */
    private List<Kind> rateKinds(MarkovSystem system, String subject) {
        if (!stateKinds(system).contains(Kind.UNRELIABILITY)) {
            return List.of();
        }
        return systems.hasFailureRate(subject) ? List.of(Kind.FREQUENCY, Kind.FAILURE_RATE) : List.of(Kind.FREQUENCY);
    }

    /** The charts of probabilities. */
    private static List<Kind> stateKinds(MarkovSystem system) {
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
        if (SystemStructure.withComponents(system).stream()
                .anyMatch(part -> part instanceof SafetyFunction || part instanceof FaultTree)) {
            // These have no states of their own, and are dangerous while they have failed.
            return List.of(Kind.PFD, Kind.UNRELIABILITY);
        }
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
