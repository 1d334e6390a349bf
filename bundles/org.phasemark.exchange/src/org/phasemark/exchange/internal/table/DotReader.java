package org.phasemark.exchange.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.phasemark.exchange.ImportException;
import org.phasemark.exchange.internal.read.FileContent;
import org.phasemark.exchange.internal.read.ImportLimits;
import org.phasemark.exchange.internal.read.InputFile;
import org.phasemark.exchange.internal.read.StateNumbering;
import org.phasemark.exchange.internal.read.TextFile;
import org.phasemark.model.StateKind;

/**
 * Reads a chain from a directed graph of Graphviz, whose edges are labelled with rates. These are read like the cells
 * of a table. An edge from a node that is drawn as a point, or not at all, marks an initial state.
 */
public final class DotReader {
    private static final int DEEPEST = 64;

    /** The label of a node that is given none. */
    private static final String OWN_NAME = "\\N";

    /** The attributes that mean something for a chain; each is empty if it is not set. */
    private record Look(String label, String shape, String style, String kind, String direction) {
        static final Look NONE = new Look("", "", "", "", "");

        Look with(String name, String value) {
            return new Look(
                    name.equals("label") ? CellText.clean(value) : label,
                    name.equals("shape") ? value : shape,
                    name.equals("style") ? value : style,
                    name.equals("class") ? value : kind,
                    name.equals("dir") ? value : direction);
        }
    }

    private record Node(Look look, int line) {}

    private record Edge(String from, String to, Look look, int line) {}

    private final FileContent content;
    private final InputFile source;
    private final DotScanner tokens;
    private final UnitMentions mentions = new UnitMentions();
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final List<Edge> edges = new ArrayList<>();

    private DotReader(TextFile text) throws IOException {
        source = text.source();
        content = new FileContent(source);
        text.warnOfGuess(content);
        tokens = new DotScanner(text, mentions);
    }

    public static FileContent read(InputFile source) throws IOException {
        DotReader reader = new DotReader(TextFile.of(source, ImportLimits.TABLE_BYTES));
        reader.readGraph();
        reader.makeChain();
        return reader.content;
    }

    private void readGraph() throws ImportException {
        boolean strict = tokens.skip("strict");
        if (!tokens.skip("digraph")) {
            throw tokens.unexpected("the word digraph, since transitions have a direction");
        }
        readBlock(Look.NONE.with("label", OWN_NAME), Look.NONE, 0);
        if (!tokens.peek().is("")) {
            throw tokens.unexpected("the end of the file after its one graph");
        }
        if (strict
                && edges.stream()
                                .map(edge -> List.of(edge.from(), edge.to()))
                                .distinct()
                                .count()
                        < edges.size()) {
            throw source.refusal(
                    0,
                    "A strict graph shows only one of two edges between the same nodes: remove one, or the word strict");
        }
    }

    private void readBlock(Look outerNode, Look outerEdge, int depth) throws ImportException {
        if (tokens.peek().word()) {
            tokens.take();
        }
        if (depth == DEEPEST || !tokens.skip("{")) {
            throw tokens.unexpected(depth == DEEPEST ? "at most " + DEEPEST + " levels of subgraphs" : "{");
        }
        Look node = outerNode;
        Look edge = outerEdge;
        while (!tokens.skip("}")) {
            int line = tokens.peek().line();
            if (tokens.skip("subgraph") || tokens.peek().is("{")) {
                readBlock(node, edge, depth + 1);
            } else if (tokens.skip("node")) {
                node = attributes(node);
            } else if (tokens.skip("edge")) {
                edge = attributes(edge);
            } else if (tokens.skip("graph")) {
                mentions.note(
                        line, "The label of the graph", attributes(Look.NONE).label());
            } else if (!tokens.skip(";")) {
                readStatement(node, edge, line);
            }
        }
    }

    private void readStatement(Look node, Look edge, int line) throws ImportException {
        List<String> path = new ArrayList<>(List.of(node("a node, an edge or }")));
        if (tokens.skip("=")) {
            mentions.note(
                    line,
                    "The label of the graph",
                    Look.NONE.with(path.get(0), tokens.word("a value")).label());
            return;
        }
        while (tokens.skip("->")) {
            path.add(node("one node at the end of the edge"));
        }
        path.forEach(id -> nodes.putIfAbsent(id, new Node(node, line)));
        Look look = attributes(path.size() == 1 ? nodes.get(path.get(0)).look() : edge);
        if (path.size() == 1) {
            nodes.put(path.get(0), new Node(look, line));
        }
        for (int index = 1; index < path.size(); index++) {
            edges.add(new Edge(path.get(index - 1), path.get(index), look, line));
        }
        if (edges.size() + nodes.size() > ImportLimits.TABLE_ROWS) {
            throw source.refusal(line, ImportLimits.exceeded(ImportLimits.TABLE_ROWS, "nodes and edges"));
        }
    }

    /** A port only says where an edge is drawn. */
    private String node(String what) throws ImportException {
        String id = tokens.word(what);
        while (tokens.skip(":")) {
            tokens.word("a port");
        }
        return id;
    }

    private Look attributes(Look before) throws ImportException {
        Look look = before;
        while (tokens.skip("[")) {
            while (!tokens.skip("]")) {
                String name = tokens.word("an attribute or ]");
                if (!tokens.skip("=")) {
                    throw tokens.unexpected("= after " + InputFile.quote(name));
                }
                int line = tokens.peek().line();
                String value = tokens.word("a value in quotes, and no HTML");
                if (name.matches("(x|head|tail)label")) {
                    mentions.note(line, "The " + name, value);
                }
                look = look.with(name, value);
                if (!tokens.skip(",")) {
                    tokens.skip(";");
                }
            }
        }
        return look;
    }

    private void makeChain() throws ImportException {
        StateNumbering states = new StateNumbering(content);
        Map<String, Integer> numbers = numberStates(states);
        FormulaReader formulas = new FormulaReader(source, new DecimalNotation(true));
        PendingTransitions arcs = new PendingTransitions(content, states, formulas);
        List<Edge> starts = new ArrayList<>();
        for (Edge edge : edges) {
            Look look = edge.look();
            if (look.style().contains("invis") && look.label().isEmpty()) {
                continue;
            }
            if (!numbers.containsKey(edge.to()) || !look.direction().matches("|forward")) {
                throw source.refusal(
                        edge.line(), "The edge must lead to a state, and be drawn in its own direction only");
            }
            if (!numbers.containsKey(edge.from())) {
                starts.add(edge);
            } else if (look.style().contains("invis")) {
                throw source.refusal(
                        edge.line(), "The edge is invisible, and yet has a rate: remove its label, or draw it");
            } else if (look.label().isEmpty()) {
                throw source.refusal(edge.line(), "The edge has no rate: give it one as in [label=\"1e-5\"]");
            } else {
                arcs.add(new PendingTransitions.Arc(
                        numbers.get(edge.from()),
                        numbers.get(edge.to()),
                        new FormulaReader.Cell(look.label(), "", edge.line()),
                        ""));
            }
        }
        if (states.size() == 0) {
            throw source.refusal(0, "The graph has no states");
        }
        arcs.finish("");
        for (Edge start : starts) {
            String label = start.look().label().isEmpty() ? "1" : start.look().label();
            double probability = formulas.value(new FormulaReader.Cell(label, "", start.line()))
                    .value()
                    .orElse(Double.NaN);
            states.initial(numbers.get(start.to()), probability, start.line());
        }
        states.doubtSpellings();
        states.finish(0);
        formulas.finish(content, mentions);
    }

    /** A state is named by its label if it has one. Two nodes are never taken for one state. */
    private Map<String, Integer> numberStates(StateNumbering states) throws ImportException {
        Set<String> entered = edges.stream().map(Edge::to).collect(Collectors.toSet());
        Map<String, Integer> numbers = new HashMap<>();
        for (Map.Entry<String, Node> node : nodes.entrySet()) {
            Look look = node.getValue().look();
            int line = node.getValue().line();
            boolean blank = look.shape().matches("none|plain|plaintext")
                    && (look.label().isEmpty() || node.getKey().isEmpty());
            if ((blank || look.shape().equals("point") || look.style().contains("invis"))
                    && !entered.contains(node.getKey())) {
                continue;
            }
            String name = look.label().isEmpty() || look.label().equals(OWN_NAME) ? node.getKey() : look.label();
            if (states.has(name)) {
                throw source.refusal(
                        line, "Two nodes are labelled " + InputFile.quote(name) + ": give each a label of its own");
            }
            numbers.put(node.getKey(), states.number(name, line));
            for (String word : look.kind().toLowerCase(Locale.ROOT).split("[\\s,]+")) {
                if (StateKind.get(word) != null) {
                    states.kind(numbers.get(node.getKey()), word, line);
                }
            }
        }
        return numbers;
    }
}
