package org.phasemark.editor.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.phasemark.analysis.Functions;
import org.phasemark.editor.document.ModelDocument;
import org.phasemark.editor.widget.EditorIcons;
import org.phasemark.editor.widget.InputRules;
import org.phasemark.model.BoundaryRule;
import org.phasemark.model.Element;
import org.phasemark.model.Measure;
import org.phasemark.model.Parameter;
import org.phasemark.model.State;
import org.phasemark.model.edit.ElementUse;
import org.phasemark.model.edit.Vocabulary;
import org.phasemark.model.expression.Expression;
import org.phasemark.model.expression.ExpressionException;
import org.phasemark.model.expression.ExpressionParser;
import org.phasemark.model.expression.Names;
import org.phasemark.model.expression.Span;

/** An expression: proposes names and functions, and finds faults of syntax and unknown names. */
public final class ExpressionInput implements InputRules {
    /** The start of a name at the end of a text. The letters in 1e5 are none. */
    private static final Pattern STARTED = Pattern.compile("(?<![\\p{L}\\p{N}_])[\\p{L}_][\\p{L}\\p{N}\\p{M}_]*+$");

    private static final Functions.Signature AT_END =
            new Functions.Signature("atEnd", "X", "The probability of the state or label X at the end of the phase.");

    private final ModelDocument model;
    private final List<Functions.Signature> functions = new ArrayList<>(Functions.all());
    private final Vocabulary vocabulary;
    private final Element place;
    private final EAttribute attribute;

    public ExpressionInput(ModelDocument model, Element element, EAttribute attribute) {
        this.model = model;
        this.attribute = attribute;
        place = element;
        vocabulary = Vocabulary.of(element, attribute);
        if (element instanceof BoundaryRule) {
            functions.add(0, AT_END);
        }
    }

    @Override
    public List<Proposal> proposals(String text, int caret) {
        String before = text.substring(0, caret);
        int start = startOfName(before);
        if (start > 0 && Character.isDigit(before.charAt(start - 1))) {
            return List.of();
        }
        String started = before.substring(start).replaceFirst("^'", "");
        List<Proposal> proposals = new ArrayList<>();
        for (Vocabulary.Word word : vocabulary.after(before.substring(0, start))) {
            if (startsWith(word.name(), started)) {
                proposals.add(proposal(start, word));
            }
        }
        if (!before.substring(0, start).endsWith(".")) {
            functions.stream()
                    .filter(function -> startsWith(function.name(), started))
                    .forEach(function -> proposals.add(new Proposal(
                            start,
                            function.name() + "(",
                            function.name() + "(" + function.parameters() + ")",
                            function.description(),
                            Optional.of(EditorIcons.named("function")))));
        }
        return proposals;
    }

    @Override
    public Optional<String> fault(String text) {
        if (text.isBlank()) {
            return Optional.empty();
        }
        try {
            Expression expression = ExpressionParser.parse(text);
            return unknownFunction(expression)
                    .or(() -> vocabulary.unknownNames(expression).stream()
                            .filter(name -> name.end() < text.length()
                                    || proposals(text, name.end()).isEmpty())
                            .findFirst()
                            .map(name -> unknown(text, name)));
        } catch (ExpressionException fault) {
            return Optional.of(fault.getMessage() + " (column " + fault.span().column(text) + ")");
        }
    }

    @Override
    public List<Element> declarations(String text) {
        return ElementUse.declarationsIn(place, attribute, text);
    }

    @Override
    public List<Element> declarationsAt(String text, int caret) {
        return ElementUse.declarationsAt(place, attribute, text, caret);
    }

    private String unknown(String text, Span span) {
        String name = text.substring(span.start(), span.end());
        List<String> known = vocabulary.after(text.substring(0, span.start())).stream()
                .map(Vocabulary.Word::name)
                .toList();
        return "Unknown name " + name + suggestion(name, known);
    }

    private Optional<String> unknownFunction(Expression expression) {
        if (expression instanceof Expression.Call call
                && !call.arguments().isEmpty()
                && call.callee() instanceof Expression.Name callee) {
            List<String> known =
                    functions.stream().map(Functions.Signature::name).toList();
            if (!known.contains(callee.name())) {
                return Optional.of("Unknown function " + callee.name() + suggestion(callee.name(), known));
            }
        }
        return expression.children().stream()
                .flatMap(child -> unknownFunction(child).stream())
                .findFirst();
    }

    private static String suggestion(String name, List<String> known) {
        return Names.nearest(name, known)
                .map(near -> ". Did you mean " + near + "?")
                .orElse("");
    }

    private Proposal proposal(int start, Vocabulary.Word word) {
        Element element = word.element();
        boolean isLabel = element instanceof State state && !word.name().equals(state.getName());
        String label = isLabel ? word.name() + " (label)" : word.name();
        if (element instanceof Parameter || element instanceof Measure) {
            label = model.items().getText(element);
        }
        return new Proposal(
                start,
                Names.quote(word.name()),
                label,
                isLabel ? "" : Objects.toString(element.getDescription(), ""),
                Optional.of(EditorIcons.of(model, element)));
    }

    private static int startOfName(String before) {
        if (before.chars().filter(letter -> letter == '\'').count() % 2 == 1) {
            return before.lastIndexOf('\'');
        }
        Matcher name = STARTED.matcher(before);
        return name.find() ? name.start() : before.length();
    }

    /** Whoever has no λ on the keyboard can start to spell it out. */
    private static boolean startsWith(String name, String started) {
        String spelt = name.isEmpty() ? "" : Objects.toString(Character.getName(name.codePointAt(0)), "");
        String latin = spelt.startsWith("GREEK ")
                ? spelt.substring(spelt.lastIndexOf(' ') + 1).replace("LAMDA", "LAMBDA") + name.substring(1)
                : name;
        return Stream.of(name, latin).anyMatch(each -> each.regionMatches(true, 0, started, 0, started.length()));
    }
}
