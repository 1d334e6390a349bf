package org.phasemark.report.html;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phasemark.analysis.Evaluation;
import org.phasemark.analysis.Figures;
import org.phasemark.diagram.text.MarkupWriter;
import org.phasemark.diagram.text.ModelWords;
import org.phasemark.model.Element;
import org.phasemark.model.NamedElement;
import org.phasemark.model.ParameterOverride;

/** The parts of which the report is made: headings, paragraphs, tables and figures. */
final class HtmlPage {
    static final int DIGITS = 6;

    private static final int BOUND_DIGITS = 10;
    private static final int MOST_ROWS = 1000;

    /** A table of no more rows and characters is printed on one page. */
    private static final int SHORT_TABLE = 8;

    private static final int SHORT_TEXT = 600;

    /** A word that would push its table off the page, unless it may be broken anywhere. */
    private static final Pattern LONG_WORD = Pattern.compile("\\S{27}");

    /** A browser would break a line after the minus of an exponent. */
    private static final Pattern POWER = Pattern.compile("(?<![\\w.])[\\d.]{1,20}[eE]-\\d{1,3}(/h)?");

    private final MarkupWriter html;

    /** By how many levels the headings lie lower, in the chapter of a project. */
    private final int depth;

    /** Content that may be blank; {@code style} is a class of the style sheet. */
    record Text(String style, String text, String below) {
        static Text plain(String text) {
            return new Text("plain", ModelWords.orElse(text, ""), "");
        }

        static Text code(String expression) {
            return new Text("code", ModelWords.orElse(expression, ""), "");
        }

        static Text name(NamedElement element) {
            return new Text("name", ModelWords.name(element), "");
        }

        static Text number(String text) {
            return new Text("number", text, "");
        }

        static Text overrides(List<ParameterOverride> overrides) {
            return code(overrides.stream()
                    .map(override -> ModelWords.name(override.getParameter()) + " = " + override.getExpression())
                    .collect(Collectors.joining("\n")));
        }

        /** The value, with its bounds below it. */
        static Text bounded(Evaluation evaluation) {
            return number(Figures.value(evaluation, DIGITS)).over(Figures.boundsOf(evaluation, BOUND_DIGITS));
        }

        /** With a second, smaller line. */
        Text over(String small) {
            return new Text(style, text, ModelWords.orElse(small, ""));
        }

        boolean isBlank() {
            return text.isBlank() && below.isBlank();
        }
    }

    record Column<T>(String heading, Function<T, Text> cell) {}

    HtmlPage(MarkupWriter html) {
        this(html, 0);
    }

    private HtmlPage(MarkupWriter html, int depth) {
        this.html = html;
        this.depth = depth;
    }

    /** The same page, for what lies inside a chapter. */
    HtmlPage nested() {
        return new HtmlPage(html, depth + 1);
    }

    /** A heading looks the same at any depth, so its level is also its class. */
    void heading(int level, String text) {
        html.element("h" + (level + depth), text, "class", "level" + level).line();
    }

    void section(ReportOutline.Entry entry, Runnable content) {
        section(2, entry, content);
    }

    void section(int level, ReportOutline.Entry entry, Runnable content) {
        html.open("section", "id", entry.id());
        heading(level, entry.heading());
        content.run();
        html.close().line();
    }

    /** A table whose empty cells stay, to be filled in by hand. The first cell of a row names it. */
    void form(List<String> headings, List<List<String>> rows) {
        html.open("table", "class", headings.isEmpty() ? "form" : "form signatures");
        if (!headings.isEmpty()) {
            html.open("thead").open("tr");
            headings.forEach(heading -> html.element("th", heading));
            html.close().close();
        }
        html.open("tbody").line();
        for (List<String> row : rows) {
            html.open("tr").element("th", row.get(0));
            row.stream().skip(1).forEach(text -> html.element("td", text));
            html.close().line();
        }
        html.close().close().line();
    }

    void paragraph(String style, String text) {
        if (text != null && !text.isBlank()) {
            html.open("p", "class", style);
            prose(text.strip());
            html.close().line();
        }
    }

    void description(Element element) {
        paragraph("description", element.getDescription());
    }

    void block(String style, Runnable content) {
        html.open("div", "class", style).line();
        content.run();
        html.close().line();
    }

    void figure(String style, String svg, String caption) {
        html.open("figure", "class", style).embed(svg);
        if (!caption.isEmpty()) {
            html.element("figcaption", caption);
        }
        html.close().line();
    }

    /** The same as {@link #wholeTable}, for data that the model's file also holds. A long one is cut. */
    <T> void table(String caption, List<T> items, List<Column<T>> columns) {
        wholeTable(caption, items.subList(0, Math.min(items.size(), MOST_ROWS)), columns);
        if (items.size() > MOST_ROWS) {
            paragraph("note", "These are the first " + MOST_ROWS + " of " + items.size() + " rows; the file has all.");
        }
    }

    /** A row for each item. Blank columns are left out, and so is a table without rows. */
    <T> void wholeTable(String caption, List<T> items, List<Column<T>> columns) {
        if (items.isEmpty()) {
            return;
        }
        List<List<Text>> rows = items.stream()
                .map(item -> columns.stream()
                        .map(column -> column.cell().apply(item))
                        .toList())
                .toList();
        List<Integer> used = IntStream.range(0, columns.size())
                .filter(i -> rows.stream().anyMatch(row -> !row.get(i).isBlank()))
                .boxed()
                .toList();
        int characters = rows.stream()
                .flatMap(List::stream)
                .mapToInt(cell -> cell.text().length() + cell.below().length())
                .sum();
        html.open("table", "class", rows.size() <= SHORT_TABLE && characters <= SHORT_TEXT ? "short" : "long");
        if (!caption.isEmpty()) {
            html.element("caption", caption);
        }
        html.open("thead").open("tr");
        used.forEach(i -> html.element("th", columns.get(i).heading()));
        html.close().close().open("tbody").line();
        for (List<Text> row : rows) {
            html.open("tr");
            used.forEach(i -> cell(row.get(i)));
            html.close().line();
        }
        html.close().close().line();
    }

    /** Facts about one thing, each under a term. */
    void facts(Consumer<BiConsumer<String, Text>> facts) {
        html.open("table", "class", "facts").open("tbody");
        facts.accept((term, text) -> {
            if (!text.isBlank()) {
                html.open("tr").element("th", term);
                cell(text);
                html.close().line();
            }
        });
        html.close().close().line();
    }

    private void cell(Text text) {
        boolean unbroken = LONG_WORD.matcher(text.text() + " " + text.below()).find();
        html.open("td", "class", text.style() + (unbroken ? " unbroken" : ""));
        if (text.style().startsWith("verdict")) {
            html.element("span", text.text(), "class", "mark");
        } else {
            prose(text.text());
        }
        if (!text.below().isEmpty()) {
            html.open("small");
            prose(text.below());
            html.close();
        }
        html.close();
    }

    private void prose(String text) {
        int done = 0;
        for (Matcher number = POWER.matcher(text); number.find(); done = number.end()) {
            html.text(text.substring(done, number.start())).element("span", number.group(), "class", "whole");
        }
        html.text(text.substring(done));
    }
}
