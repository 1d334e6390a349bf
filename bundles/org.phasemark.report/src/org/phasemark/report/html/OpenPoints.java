package org.phasemark.report.html;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasemark.diagram.text.ModelWords;
import org.phasemark.report.html.HtmlPage.Column;
import org.phasemark.report.html.HtmlPage.Text;

/** The one list of all that a reader must weigh before trusting a verdict. A statement that holds in several places is listed once. */
final class OpenPoints {
    /** In the order of the list. */
    enum Kind {
        ERROR("error", "violated"),
        UNDECIDED("undecided", "undecided"),
        WARNING("warning", ""),
        NOT_JUDGED("not judged", ""),
        NOT_AS_SAVED("not as saved", ""),
        ESTIMATED("estimated", ""),
        CHART("chart note", ""),
        ASSUMED_VALUE("assumed value", ""),
        NO_SOURCE("no source", ""),
        ASSUMPTION("assumption", "");

        private final String label;
        private final String verdict;

        Kind(String label, String verdict) {
            this.label = label;
            this.verdict = verdict;
        }
    }

    private record Point(Kind kind, String statement) {}

    /** @param detail a line, a system or a chart in that file; may be empty */
    private record Place(String file, String detail) {}

    private final Map<Point, Set<Place>> places = new LinkedHashMap<>();

    /** @param file empty for what holds everywhere */
    void add(Kind kind, String file, String statement) {
        add(kind, file, "", statement);
    }

    void add(Kind kind, String file, String detail, String statement) {
        places.computeIfAbsent(new Point(kind, statement), point -> new LinkedHashSet<>())
                .add(new Place(file, detail));
    }

    /** Whether a point of that kind says the same of that file already, perhaps within more words. */
    boolean tells(Kind kind, String file, String statement) {
        String words = statement.replaceFirst("\\.$", "");
        return places.entrySet().stream()
                .anyMatch(entry -> entry.getKey().kind() == kind
                        && entry.getKey().statement().contains(words)
                        && entry.getValue().stream()
                                .anyMatch(place -> place.file().equals(file)));
    }

    /** Such as {@code undecided (1), estimated (3)}; for the first page. */
    String counts() {
        return Stream.of(Kind.values())
                .filter(kind -> count(kind) > 0)
                .map(kind -> kind.label + " (" + count(kind) + ")")
                .collect(Collectors.joining(", "));
    }

    private long count(Kind kind) {
        return places.keySet().stream().filter(point -> point.kind() == kind).count();
    }

    void write(HtmlPage page) {
        page.paragraph(
                "plain",
                "This list holds every error, undecided requirement and warning, all that is estimated, and every"
                        + " assumption. Its points are numbered so that a review can refer to them.");
        if (count(Kind.ERROR) + count(Kind.WARNING) == 0) {
            page.paragraph("plain", "Validation found no errors and gave no warnings.");
        }
        List<Point> points = places.keySet().stream()
                .sorted(Comparator.comparing(Point::kind))
                .toList();
        page.block(
                "points",
                () -> page.wholeTable(
                        "",
                        IntStream.range(0, points.size()).boxed().toList(),
                        List.of(
                                new Column<>("No.", i -> Text.number("A" + (i + 1))),
                                new Column<>("Kind", i -> kind(points.get(i))),
                                new Column<>(
                                        "Statement, and where it applies",
                                        i -> Text.plain(points.get(i).statement())
                                                .over(where(points.get(i)))))));
    }

    private static Text kind(Point point) {
        Kind kind = point.kind();
        return kind.verdict.isEmpty() ? Text.number(kind.label) : new Text("verdict " + kind.verdict, kind.label, "");
    }

    private String where(Point point) {
        Map<String, String> byFile = places.get(point).stream()
                .collect(Collectors.groupingBy(
                        Place::file,
                        LinkedHashMap::new,
                        Collectors.mapping(
                                Place::detail,
                                Collectors.filtering(detail -> !detail.isEmpty(), Collectors.joining(", ")))));
        return byFile.entrySet().stream()
                .map(file -> file.getKey() + ModelWords.optional(" (", file.getValue(), ")"))
                .collect(Collectors.joining("; "));
    }
}
