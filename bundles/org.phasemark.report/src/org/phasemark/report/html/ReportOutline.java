package org.phasemark.report.html;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.phasemark.diagram.text.MarkupWriter;

/** Numbers the sections of a report, and remembers them for the table of contents. */
final class ReportOutline {
    /** @param number such as {@code 5.2} */
    record Entry(String number, String title, String id) {
        int depth() {
            return number.split("\\.").length;
        }

        String heading() {
            return number + " " + title;
        }
    }

    /** By the parts of their numbers, since sections are not written in the order in which they are read. */
    private final Set<Entry> entries = new TreeSet<>(Comparator.comparing(
            entry -> Stream.of(entry.number().split("\\."))
                    .mapToInt(Integer::parseInt)
                    .toArray(),
            Arrays::compare));

    Entry add(String number, String title, String id) {
        Entry entry = new Entry(number, title, id);
        entries.add(entry);
        return entry;
    }

    Entry add(String number, String title) {
        return add(number, title, "section-" + number);
    }

    List<Entry> chapters() {
        return entries.stream().filter(entry -> entry.depth() == 1).toList();
    }

    void write(MarkupWriter html) {
        html.open("nav").element("h2", "Contents", "class", "level2").open("ol").line();
        for (Entry entry : entries) {
            html.open("li", "class", "depth" + entry.depth()).open("a", "href", "#" + entry.id());
            html.element("span", entry.number())
                    .text(" " + entry.title())
                    .close()
                    .close()
                    .line();
        }
        html.close().close().line();
    }
}
