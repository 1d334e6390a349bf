package org.phasemark.exchange.internal.psa;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.exchange.ExportException;
import org.phasemark.exchange.internal.ChainElements;
import org.phasemark.exchange.internal.write.ExportRequest;
import org.phasemark.exchange.internal.write.ExportedTree;
import org.phasemark.model.Element;
import org.phasemark.model.Parameter;
import org.phasemark.model.tree.BasicEvent;
import org.phasemark.model.tree.TreePackage.Literals;

/** Writes the law of an event as an Open-PSA expression. A value that is just a parameter stays one; others are numbers. */
final class PsaLawWriter {
    private static final String TIME = "<system-mission-time/>";

    /** A value, and its XML. */
    private record Argument(double value, String xml) {
        static Argument of(double value) {
            return new Argument(value, "<float value=\"" + ChainElements.exact(value) + "\"/>");
        }
    }

    private final ExportRequest request;
    private final ExportedTree tree;
    private final PsaNames parameterNames;
    private final Map<Parameter, Argument> parameters = new LinkedHashMap<>();

    PsaLawWriter(ExportRequest request, ExportedTree tree) {
        this.tree = tree;
        this.request = request;
        parameterNames = new PsaNames(request.analysis().model().getParameters(), request);
    }

    /** The definitions of the parameters that the expressions so far have named. */
    List<String> parameters() {
        return parameters.entrySet().stream()
                .map(entry -> OpenPsaWriter.definition(
                        "parameter",
                        parameterNames.of(entry.getKey()),
                        entry.getKey().getDescription(),
                        entry.getKey().getSource(),
                        entry.getValue().xml()))
                .toList();
    }

    String value(Element element, EAttribute attribute) {
        return argument(element, attribute, Argument.of(0)).xml();
    }

    private Argument argument(Element element, EAttribute attribute, Argument otherwise) {
        OptionalDouble value = request.number(element, attribute);
        if (value.isEmpty()) {
            return otherwise;
        }
        Argument number = Argument.of(value.getAsDouble());
        String text = (String) element.eGet(attribute);
        if (EcoreUtil.getRootContainer(element) == request.analysis().model()
                && !Character.isDigit(text.charAt(0))
                && ExportRequest.parse(text)
                                .flatMap(parsed -> ExportRequest.lookUp(request.scope(), parsed))
                                .orElse(null)
                        instanceof Parameter parameter) {
            parameters.put(parameter, number);
            return new Argument(number.value(), "<parameter name=\"" + parameterNames.of(parameter) + "\"/>");
        }
        return number;
    }

    String of(BasicEvent event) throws ExportException {
        Function<EAttribute, Argument> given = attribute -> argument(event, attribute, Argument.of(0));
        return switch (event.getLaw()) {
            case CONSTANT -> value(event, Literals.BASIC_EVENT__PROBABILITY);
            case HOUSE -> "<constant value=\"" + tree.holds(event) + "\"/>";
            case EXPONENTIAL -> law("exponential", given.apply(Literals.BASIC_EVENT__RATE));
            case REPAIRABLE ->
                repairable(
                        event,
                        given.apply(Literals.BASIC_EVENT__PROBABILITY),
                        given.apply(Literals.BASIC_EVENT__RATE),
                        given.apply(Literals.BASIC_EVENT__REPAIR_RATE));
            case WEIBULL ->
                law(
                        "Weibull",
                        given.apply(Literals.BASIC_EVENT__SCALE),
                        given.apply(Literals.BASIC_EVENT__SHAPE),
                        given.apply(Literals.BASIC_EVENT__SHIFT));
            case TESTED -> tested(event, given);
            case SYSTEM -> ofSystem(event);
        };
    }

    private String repairable(BasicEvent event, Argument start, Argument rate, Argument repair) throws ExportException {
        if (rate.value() > 0) {
            return law("GLM", start, rate, repair);
        }
        if (start.value() > 0 && repair.value() > 0) {
            throw tree.refusal(event, "its law GLM needs a failure rate above 0");
        }
        return start.xml();
    }

    private String tested(BasicEvent event, Function<EAttribute, Argument> given) throws ExportException {
        Argument rate = given.apply(Literals.BASIC_EVENT__RATE);
        Argument interval = given.apply(Literals.BASIC_EVENT__TEST_INTERVAL);
        Argument first = argument(event, Literals.BASIC_EVENT__FIRST_TEST, interval);
        Argument duration = given.apply(Literals.BASIC_EVENT__TEST_DURATION);
        Argument failure = given.apply(Literals.BASIC_EVENT__TEST_FAILURE);
        Argument detection = argument(event, Literals.BASIC_EVENT__DETECTION, Argument.of(1));
        Argument restart = given.apply(Literals.BASIC_EVENT__RESTART_FAILURE);
        Argument repair = given.apply(Literals.BASIC_EVENT__REPAIR_RATE);
        boolean atOnce =
                request.number(event, Literals.BASIC_EVENT__REPAIR_RATE).isEmpty();
        if (duration.value() == 0 && failure.value() == 0 && detection.value() == 1 && restart.value() == 0) {
            if (rate.value() == 0) {
                return rate.xml();
            }
            return atOnce
                    ? law("periodic-test", rate, interval, first)
                    : law("periodic-test", rate, repair, interval, first);
        }
        if (atOnce || duration.value() == 0 || rate.value() == 0) {
            throw tree.refusal(
                    event,
                    "its law for a test that takes time or has faults needs a failure rate, a repair rate"
                            + " and a duration of the test, all above 0");
        }
        Argument available = new Argument(0, "<bool value=\"" + !event.isUnavailableDuringTest() + "\"/>");
        Argument during = argument(event, Literals.BASIC_EVENT__RATE_DURING_TEST, rate);
        return law(
                "periodic-test",
                rate,
                during,
                repair,
                interval,
                first,
                failure,
                duration,
                available,
                detection,
                restart);
    }

    private String ofSystem(BasicEvent event) throws ExportException {
        String noLaw = "it is the system " + event.getSystem().strip() + ", and of systems only one that fails and is"
                + " repaired at constant rates has an exact law there. Give the event a reduced rate, such as"
                + " hazardRate(S, T), as an exponential law";
        tree.requireOwnFile(event);
        Optional<TwoStateLaw> exact;
        try {
            exact = TwoStateLaw.of(request.unfold(tree.withOverrides(event)));
        } catch (ExportException | AnalysisException noChain) {
            exact = Optional.empty();
        }
        TwoStateLaw unit = exact.orElseThrow(() -> tree.refusal(event, noLaw));
        return unit.startsFailed() == 0 && unit.repairRate() == 0
                ? law("exponential", Argument.of(unit.rate()))
                : repairable(
                        event,
                        Argument.of(unit.startsFailed()),
                        Argument.of(unit.rate()),
                        Argument.of(unit.repairRate()));
    }

    private static String law(String tag, Argument... arguments) {
        return Stream.of(arguments)
                .map(Argument::xml)
                .collect(Collectors.joining("", "<" + tag + ">", TIME + "</" + tag + ">"));
    }
}
