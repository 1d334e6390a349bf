package org.phasemark.exchange.internal.ode;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.phasemark.exchange.ImportException;
import org.phasemark.exchange.internal.ChainElements;
import org.phasemark.exchange.internal.read.DecimalNumbers;
import org.phasemark.exchange.internal.read.InputFile;
import org.phasemark.model.expression.Names;
import org.phasemark.model.expression.Unit;
import org.phasemark.model.scope.FaultTrees;
import org.phasemark.model.tree.BasicEvent;
import org.phasemark.model.tree.EventLaw;
import org.phasemark.model.tree.TreePackage.Literals;

/**
 * The law of a failure or a transition, in hours and per hour. ODE leaves the names of distributions and their parameters
 * open, so only those that can mean one thing are read: our own, and those of the DEIS scripts and of HiP-HOPS.
 *
 * @param values a Boolean is 0 or 1
 * @param statesUnit whether the file says in which unit the numbers are, or they have none
 */
record OdeLaw(EventLaw law, Map<EAttribute, Double> values, boolean statesUnit) {
    private static final Pattern UNIT_KEY = Pattern.compile("(?i).*units?");
    private static final Pattern HOURS = Pattern.compile("(?i)(1?/|per )?(h|hr|hours?)(\\^?-1)?");
    private static final Pattern NOT_SPELLING = Pattern.compile("[-_\\s]");
    private static final String FIT = "fit";
    /** A number and its reciprocal, each rounded, agree this well. */
    private static final double ROUNDING = 1e-14;

    /** The type of the distribution that is written for a law with values. */
    static String typeOf(EventLaw law) {
        return switch (law) {
            case CONSTANT, HOUSE -> "Fixed";
            case EXPONENTIAL -> "Exponential";
            case REPAIRABLE -> "Repairable";
            case WEIBULL -> "Weibull";
            case TESTED -> "PeriodicTest";
            case SYSTEM -> throw new IllegalArgumentException("A system is a model of its own, and no distribution");
        };
    }

    /** The laws that a type may stand for. Its parameters decide among them. */
    private static List<EventLaw> lawsOf(String type) {
        return switch (type) {
            case "fixed", "probability" -> List.of(EventLaw.CONSTANT);
            case "constant" -> List.of(EventLaw.CONSTANT, EventLaw.EXPONENTIAL, EventLaw.REPAIRABLE);
            case FIT -> List.of(EventLaw.EXPONENTIAL);
            case "exponential", "mttf" -> List.of(EventLaw.EXPONENTIAL, EventLaw.REPAIRABLE);
            case "repairable", "mttr", "mttfmttr" -> List.of(EventLaw.REPAIRABLE);
            case "weibull" -> List.of(EventLaw.WEIBULL);
            case "periodictest" -> List.of(EventLaw.TESTED);
            default -> List.of();
        };
    }

    /** The name, in lower case, of the attribute of an event that a parameter gives. */
    private static String attributeOf(String parameter, String type) {
        return switch (parameter) {
            case "failurerate", "lambda", "λ", "mttf" -> "rate";
            case "mu", "μ", "mttr" -> "repairrate";
            case "unavailability" -> type.equals("fixed") ? "probability" : parameter;
            case "value" ->
                switch (type) {
                    case FIT, "exponential" -> "rate";
                    case "fixed", "probability" -> "probability";
                    default -> parameter;
                };
            default -> parameter;
        };
    }

    static boolean isUnit(String key) {
        return UNIT_KEY.matcher(key).matches();
    }

    static void requireHours(String unit, OdeElement element) throws ImportException {
        if (!HOURS.matcher(unit).matches()) {
            throw element.refusal("has the unit " + InputFile.quote(unit)
                    + ", which is not supported: give times in hours and rates per hour");
        }
    }

    /** Empty if the failure has neither a rate nor a distribution. */
    static Optional<OdeLaw> ofFailure(OdeElement failure) throws ImportException {
        return of(failure, "failureRate", "failureProbDistribution");
    }

    static Optional<OdeLaw> ofTransition(OdeElement transition) throws ImportException {
        return of(transition, "transition", "transitionProbDistribution");
    }

    /** EMF does not tell a rate of 0 from one that was never set, so only a distribution can say 0. */
    private static Optional<OdeLaw> of(OdeElement owner, String rateFeature, String feature) throws ImportException {
        double rate =
                owner.attribute(rateFeature).isEmpty() ? 0 : number(owner.attribute(rateFeature), rateFeature, owner);
        List<OdeElement> distributions = owner.children(feature, OdeClass.DISTRIBUTION);
        if (distributions.size() > 1) {
            throw owner.refusal("has several distributions");
        }
        if (distributions.isEmpty() || isBlank(distributions.get(0))) {
            return rate == 0
                    ? Optional.empty()
                    : Optional.of(new OdeLaw(
                            EventLaw.EXPONENTIAL, Map.of(Literals.BASIC_EVENT__RATE, rate), owner.statesUnit()));
        }
        OdeLaw law = ofDistribution(distributions.get(0), owner);
        if (rate > 0 && Math.abs(law.rate() - rate) > ROUNDING * rate) {
            throw owner.refusal("has a " + rateFeature + " of " + ChainElements.exact(rate)
                    + " and a distribution that does not have that rate: remove one of them");
        }
        return Optional.of(law);
    }

    private static boolean isBlank(OdeElement distribution) {
        return List.of("", "none").contains(spelling(distribution.attribute("type")))
                && distribution.children("parameters").isEmpty();
    }

    private static OdeLaw ofDistribution(OdeElement distribution, OdeElement owner) throws ImportException {
        String written =
                distribution.attribute("type").isEmpty() ? distribution.name() : distribution.attribute("type");
        String type = spelling(written);
        if (lawsOf(type).isEmpty()) {
            throw owner.refusal("has the distribution " + InputFile.quote(written)
                    + ", which is not supported: use Exponential, Fit, Fixed, Repairable, Weibull or PeriodicTest");
        }
        boolean statesUnit = type.equals(FIT) || owner.statesUnit() || distribution.statesUnit();
        Map<String, Double> given = new HashMap<>();
        for (OdeElement parameter : distribution.children("parameters", OdeClass.PARAMETER)) {
            statesUnit |= parameter.statesUnit();
            if (isUnit(parameter.name()) && !type.equals(FIT)) {
                requireHours(parameter.attribute("value"), owner);
                statesUnit = true;
            } else if (given.put(attributeOf(spelling(parameter.name()), type), value(parameter, type, owner))
                    != null) {
                throw owner.refusal("gives the value of its " + parameter.title() + " twice");
            }
        }
        for (EventLaw law : lawsOf(type)) {
            Map<EAttribute, Double> values = new LinkedHashMap<>();
            for (EAttribute attribute : FaultTrees.values(law)) {
                Optional.ofNullable(given.get(spelling(attribute.getName())))
                        .ifPresent(value -> values.put(attribute, value));
            }
            if (values.size() == given.size() && values.keySet().containsAll(FaultTrees.requiredValues(law))) {
                return new OdeLaw(law, values, statesUnit || law == EventLaw.CONSTANT).withoutIdleRepair();
            }
        }
        throw owner.refusal("has the distribution " + InputFile.quote(written) + " with " + parameterNames(distribution)
                + ", which is not supported: it needs "
                + FaultTrees.requiredValues(lawsOf(type).get(0)).stream()
                        .map(EAttribute::getName)
                        .collect(Collectors.joining(" and "))
                + ", and no parameter that is not known");
    }

    /** HiP-HOPS writes a repair rate of 0 for a unit that is never repaired. */
    private OdeLaw withoutIdleRepair() {
        return law == EventLaw.REPAIRABLE && values.size() == 2 && values.get(Literals.BASIC_EVENT__REPAIR_RATE) == 0
                ? new OdeLaw(EventLaw.EXPONENTIAL, Map.of(Literals.BASIC_EVENT__RATE, rate()), statesUnit)
                : this;
    }

    private static String parameterNames(OdeElement distribution) {
        List<OdeElement> parameters = distribution.children("parameters");
        return parameters.isEmpty()
                ? "no parameters"
                : parameters.stream()
                        .limit(FaultTrees.values(EventLaw.TESTED).size())
                        .map(parameter -> InputFile.quote(parameter.name()))
                        .collect(Collectors.joining(", "));
    }

    private static double value(OdeElement parameter, String type, OdeElement owner) throws ImportException {
        String name = spelling(parameter.name());
        String text = parameter.attribute("value");
        if (name.equals(spelling(Literals.BASIC_EVENT__UNAVAILABLE_DURING_TEST.getName()))) {
            return owner.truth("its " + parameter.title(), text) ? 1 : 0;
        }
        double number = number(text, parameter.title(), owner);
        boolean meanTime = name.equals("mttf") || name.equals("mttr");
        if (!meanTime && !type.equals(FIT)) {
            return number;
        }
        if (meanTime && (number == 0 || type.equals(FIT))) {
            throw owner.refusal(
                    "has " + InputFile.quote(text) + " for its " + parameter.title() + ", which gives no rate");
        }
        BigDecimal decimal = BigDecimal.valueOf(number);
        BigDecimal rate = meanTime
                ? BigDecimal.ONE.divide(decimal, DecimalNumbers.PRECISION)
                : DecimalNumbers.of(decimal, Unit.FIT);
        return number(rate.toString(), parameter.title(), owner);
    }

    private static double number(String text, String what, OdeElement owner) throws ImportException {
        double number = DecimalNumbers.parse(text);
        if (!DecimalNumbers.isRate(number)) {
            throw owner.refusal("has " + InputFile.quote(text) + " for its " + what
                    + ", which is not a plain number that is 0 or lies between 1e-307 and 1e308");
        }
        return number;
    }

    private static String spelling(String name) {
        return NOT_SPELLING.matcher(Names.normalize(name)).replaceAll("").toLowerCase(Locale.ROOT);
    }

    /** The failure rate, or 0 if the law has none. */
    double rate() {
        return values.getOrDefault(Literals.BASIC_EVENT__RATE, 0.0);
    }

    void applyTo(BasicEvent event) {
        event.setLaw(law);
        values.forEach((attribute, value) -> event.eSet(
                attribute,
                attribute == Literals.BASIC_EVENT__UNAVAILABLE_DURING_TEST ? value != 0 : ChainElements.exact(value)));
    }
}
