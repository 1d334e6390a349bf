package org.phasemark.editor.field;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.phasemark.editor.document.EditRefusedException;
import org.phasemark.editor.document.ModelDocument;
import org.phasemark.editor.document.ModelEdit;
import org.phasemark.editor.widget.InputRules;
import org.phasemark.model.Chain;
import org.phasemark.model.Counter;
import org.phasemark.model.CounterStep;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovFactory;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.MatrixEntry;
import org.phasemark.model.Move;
import org.phasemark.model.Phase;
import org.phasemark.model.edit.ElementUse;
import org.phasemark.model.expression.Names;
import org.phasemark.model.scope.Chains;

/** The steps of counters that go with a move, written {@code k -= 1; n += 1}. */
final class StepsField extends ElementField {
    private static final String FORM = "Write each step as k -= 1 or k += 1, with ; between them";
    private static final Pattern STEP = Pattern.compile("(.+?)\\s*([-+−])=\\s*(\\S.*)");
    private static final Pattern SIMPLE = Pattern.compile("[\\p{L}\\p{N}_]+");

    private record Step(Counter counter, String change) {}

    StepsField() {
        super("Steps", Literals.MOVE__STEPS, "How the move changes counters, such as k -= 1; n += 1.");
    }

    @Override
    public String text(Element element) {
        return ((Move) element).getSteps().stream().map(StepsField::text).collect(Collectors.joining("; "));
    }

    @Override
    public void set(ModelEdit edit, Element element, String text) {
        List<Step> wanted = parse(element, text);
        List<CounterStep> left = new ArrayList<>(((Move) element).getSteps());
        for (Step step : wanted) {
            // A step that stays keeps its id and its description.
            CounterStep kept = left.stream()
                    .filter(old -> old.getCounter() == step.counter())
                    .findFirst()
                    .orElseGet(
                            () -> edit.add(element, Literals.MOVE__STEPS, MarkovFactory.eINSTANCE.createCounterStep()));
            left.remove(kept);
            edit.set(kept, Literals.COUNTER_STEP__COUNTER, step.counter());
            edit.set(kept, Literals.COUNTER_STEP__CHANGE, step.change());
        }
        edit.delete(left);
    }

    @Override
    InputRules input(ModelDocument model, Element element) {
        InputRules names = new ExpressionInput(model, element, Literals.COUNTER_STEP__CHANGE);
        return new InputRules() {
            @Override
            public List<Proposal> proposals(String text, int caret) {
                return names.proposals(text, caret);
            }

            @Override
            public Optional<String> fault(String text) {
                try {
                    return parse(element, text).stream()
                            .flatMap(step -> names.fault(step.change()).stream())
                            .findFirst();
                } catch (EditRefusedException refusal) {
                    return Optional.of(refusal.getMessage());
                }
            }
        };
    }

    @Override
    List<Element> named(Element element) {
        List<Element> named = new ArrayList<>();
        for (CounterStep step : ((Move) element).getSteps()) {
            Optional.ofNullable(step.getCounter()).ifPresent(named::add);
            named.addAll(ElementUse.declarationsIn(
                    step, Literals.COUNTER_STEP__CHANGE, Objects.toString(step.getChange(), "")));
        }
        return named;
    }

    /** The counters that a move, or a step of one, can change: those of its chain, or of its phase's. */
    static Map<String, Counter> counters(Element element) {
        List<Counter> counters = new ArrayList<>();
        for (EObject owner = element; owner != null; owner = owner.eContainer()) {
            Chain chain = owner instanceof Phase phase ? phase.getChain() : owner instanceof Chain own ? own : null;
            if (chain != null) {
                counters.addAll(Chains.counters(chain));
            }
            if (owner instanceof MatrixEntry entry
                    && entry.getTarget() != null
                    && entry.getTarget().eContainer() instanceof Chain next) {
                Chains.counters(next).forEach(counters::add);
            }
        }
        Collections.reverse(counters);
        return ReferenceField.byName(counters);
    }

    private static String text(CounterStep step) {
        String name =
                step.getCounter() == null ? "?" : Names.quote(step.getCounter().getName());
        String change = Objects.toString(step.getChange(), "?").strip();
        return change.startsWith("-") && SIMPLE.matcher(change.substring(1)).matches()
                ? name + " -= " + change.substring(1)
                : name + " += " + change;
    }

    private static List<Step> parse(Element move, String text) {
        List<Step> steps = new ArrayList<>();
        for (String part : text.split(";")) {
            Matcher step = STEP.matcher(part.strip());
            if (step.matches()) {
                String amount = step.group(3);
                String negated = SIMPLE.matcher(amount).matches() ? "-" + amount : "-(" + amount + ")";
                steps.add(new Step(counter(move, step.group(1)), step.group(2).equals("+") ? amount : negated));
            } else if (!part.isBlank()) {
                throw new EditRefusedException(FORM);
            }
        }
        return steps;
    }

    private static Counter counter(Element move, String written) {
        Map<String, Counter> counters = counters(move);
        return counters.values().stream()
                .filter(counter ->
                        Names.normalize(Names.quote(counter.getName())).equals(Names.normalize(written)))
                .findFirst()
                .orElseThrow(() -> ChoiceInput.refusal("counter", written, counters.keySet()));
    }
}
