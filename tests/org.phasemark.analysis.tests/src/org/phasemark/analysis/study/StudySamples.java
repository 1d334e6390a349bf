package org.phasemark.analysis.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.Options;
import org.phasemark.model.Requirement;

/** Small models whose answers are known in closed form. */
record StudySamples(Path folder) {
    /** A unit that fails unsafely at (1 − c)·lambda, and a group that fails with the last of N of them. */
    static final String UNIT = """
        <parameters name="lambda" expression="1e-5"/>
        <parameters name="c" expression="0.6"/>
        <parameters name="N" expression="2"/>
        <parameters name="life" expression="1e4"/>
        <systems xsi:type="markov:Chain" id="unit" name="Unit">
          <states id="ok" name="Ok"/>
          <states id="lost" name="Lost" kind="hazard"/>
          <transitions source="ok" target="lost" rate="(1 - c)*lambda"/>
        </systems>
        <systems xsi:type="markov:VotingGroup" name="Group" needed="1">
          <blocks system="unit" count="N"/>
        </systems>
        """;

    static String limit(String measure, String comparison, String limit) {
        return "<requirements xsi:type='markov:LimitRequirement' name='Target' measure='" + measure + "' comparison='"
                + comparison + "' limit='" + limit + "'/>";
    }

    static String uncertain(String name, String expression, String type, String attributes) {
        return "<parameters name='" + name + "' expression='" + expression + "'><uncertainty xsi:type='markov:" + type
                + "Distribution' " + attributes + "/></parameters>";
    }

    static List<Output> outputs(String... expressions) {
        return List.of(expressions).stream().map(Output::of).toList();
    }

    static Requirement target(Analysis analysis) {
        return analysis.model().getRequirements().get(0);
    }

    static double value(Trial trial) {
        return trial.outcomes().get(0).value().orElseThrow().value();
    }

    Path write(String name, String content) {
        try {
            return Files.writeString(
                    folder.resolve(name),
                    "<markov:Model xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'"
                            + " xmlns:markov='urn:phasemark:markov:1'>"
                            + content + "</markov:Model>");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Analysis of(String content) {
        return of(content, Options.DEFAULT);
    }

    Analysis of(String content, Options options) {
        return Analysis.load(write("model.markov", content), options);
    }
}
