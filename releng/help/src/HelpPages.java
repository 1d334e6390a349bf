import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Turns the Markdown pages of a folder into Eclipse help: {@code java HelpPages.java DOCS HELP}. */
public final class HelpPages {
    /** The order of the contents. Other pages follow by name. */
    private static final List<String> ORDER = List.of(
            "tutorial",
            "workbench",
            "editor",
            "sirius",
            "choosing-a-model",
            "modelling",
            "phases",
            "voting-groups",
            "hierarchy",
            "requirements",
            "safety-functions",
            "fault-trees",
            "frequencies-and-costs",
            "ageing",
            "expressions",
            "validation",
            "glossary",
            "studies",
            "report",
            "command-line",
            "formats",
            "tables",
            "function-tables",
            "prism-and-storm",
            "open-psa",
            "ode",
            "emf",
            "file-format",
            "library",
            "methods",
            "fault-tree-methods",
            "tool-validation",
            "papers",
            "performance",
            "architecture",
            "building");

    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), HeadingAnchorExtension.create());
    private static final Pattern HEADING = Pattern.compile("<h([12]) id=\"([^\"]*)\">(.*?)</h\\1>");
    private static final Pattern OTHER_PAGE = Pattern.compile("(?:\\./|\\.\\./docs/)?([\\w-]+)\\.md(#.*)?");

    /** The label is text with its markup characters escaped, for both HTML and XML. */
    private record Topic(String label, String href, List<Topic> sections) {}

    private HelpPages() {}

    public static void main(String[] arguments) throws IOException {
        Path help = Files.createDirectories(Path.of(arguments[1]));
        List<Topic> topics = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of(arguments[0]))) {
            for (Path page : files.filter(file -> file.toString().endsWith(".md"))
                    .sorted(Comparator.comparing(HelpPages::rank).thenComparing(HelpPages::name))
                    .toList()) {
                topics.add(convert(page, help));
            }
        }
        StringBuilder toc = new StringBuilder(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<toc label=\"Phasemark\" topic=\"help/index.html\">\n");
        StringBuilder index = new StringBuilder("<h1>Phasemark</h1>\n<dl>\n");
        for (Topic topic : topics) {
            toc.append(tocEntry(topic));
            index.append("<dt>" + link(topic) + "</dt>\n<dd>")
                    .append(String.join(
                            " · ",
                            topic.sections().stream().map(HelpPages::link).toList()))
                    .append("</dd>\n");
        }
        Files.writeString(help.resolve("toc.xml"), toc + "</toc>\n");
        Files.writeString(help.resolve("index.html"), document("Phasemark", index + "</dl>\n"));
    }

    private static String name(Path page) {
        return page.getFileName().toString().replaceFirst("\\.md$", "");
    }

    private static int rank(Path page) {
        return ORDER.contains(name(page)) ? ORDER.indexOf(name(page)) : ORDER.size();
    }

    private static Topic convert(Path page, Path help) throws IOException {
        Node document = Parser.builder().extensions(EXTENSIONS).build().parse(Files.readString(page));
        document.accept(new Links());
        String body = HtmlRenderer.builder().extensions(EXTENSIONS).build().render(document);
        String file = name(page) + ".html";
        String title = name(page);
        List<Topic> sections = new ArrayList<>();
        for (Matcher heading = HEADING.matcher(body); heading.find(); ) {
            String label = heading.group(3).replaceAll("<[^>]*>", "");
            if (heading.group(1).equals("1")) {
                title = label;
            } else {
                sections.add(new Topic(label, file + "#" + heading.group(2), List.of()));
            }
        }
        Files.writeString(
                help.resolve(file), document(title, "<nav><a href=\"index.html\">Phasemark</a></nav>\n" + body));
        return new Topic(title, file, sections);
    }

    private static String document(String title, String body) {
        return """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta http-equiv="Content-Type" content="text/html; charset=UTF-8">
            <title>%s</title>
            <link rel="stylesheet" href="manual.css">
            </head>
            <body>
            %s</body>
            </html>
            """.formatted(title, body);
    }

    private static String link(Topic topic) {
        return "<a href=\"" + topic.href() + "\">" + topic.label() + "</a>";
    }

    private static String tocEntry(Topic topic) {
        return "<topic label=\"" + topic.label() + "\" href=\"help/" + topic.href() + "\">\n"
                + String.join(
                        "", topic.sections().stream().map(HelpPages::tocEntry).toList())
                + "</topic>\n";
    }

    /** Leads links to the converted pages. One into the source tree, which the help lacks, becomes plain text. */
    private static final class Links extends AbstractVisitor {
        @Override
        public void visit(Link link) {
            Matcher page = OTHER_PAGE.matcher(link.getDestination());
            if (page.matches()) {
                link.setDestination(page.replaceFirst("$1.html$2"));
            } else if (link.getDestination().startsWith("../")) {
                while (link.getFirstChild() != null) {
                    link.insertBefore(link.getFirstChild());
                }
                link.unlink();
            }
        }
    }
}
