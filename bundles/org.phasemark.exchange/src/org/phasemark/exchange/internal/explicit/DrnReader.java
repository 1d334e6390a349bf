package org.phasemark.exchange.internal.explicit;

import java.io.IOException;
import org.phasemark.exchange.ImportException;
import org.phasemark.exchange.internal.ChainElements;
import org.phasemark.exchange.internal.read.FileContent;
import org.phasemark.exchange.internal.read.ImportLimits;
import org.phasemark.exchange.internal.read.InputFile;
import org.phasemark.exchange.internal.read.StateNumbering;
import org.phasemark.exchange.internal.read.TextFile;

/** Reads a CTMC in Storm's direct encoding.  */
public final class DrnReader {
    /** A file may give its numbers to six digits only. */
    private static final double EXIT_RATE_TOLERANCE = 1e-4;

    private static final String COMMENT = "//";
    private static final String BY_PRISM = "// Exported by prism";

    private final FileContent content;
    private final WordScanner lines;
    private final DrnRewards rewards;
    private int size;
    private int state = -1;
    private int stateLine;
    private int actions;
    private double exitRate;
    private double sum;

    private DrnReader(FileContent content, WordScanner lines) {
        this.content = content;
        this.lines = lines;
        rewards = new DrnRewards(content);
    }

    public static FileContent read(InputFile source) throws IOException {
        TextFile text = TextFile.of(source, ImportLimits.EXPLICIT_BYTES);
        // Each transition has a colon, and so have a few lines of the header.
        if (text.count(':') - 100 > ImportLimits.TRANSITIONS) {
            throw source.refusal(0, ImportLimits.exceeded(ImportLimits.TRANSITIONS, "transitions"));
        }
        FileContent content = new FileContent(source);
        text.warnOfGuess(content);
        try (WordScanner lines = new WordScanner(text)) {
            DrnReader reader = new DrnReader(content, lines);
            reader.readHeader();
            content.expect(Math.min(text.count(':'), text.lines()));
            reader.readStates();
            content.states().explainNoInitial("No state is labelled init");
            ReservedLabels.interpret(content.states(), reader.size);
            reader.rewards.finish(reader.size);
        }
        return content;
    }

    private void readHeader() throws IOException {
        boolean typed = false;
        String section = "";
        while (!section.equals("@model")) {
            if (!lines.next()) {
                throw lines.refusal("The file ends before @model");
            }
            if (lines.startsWith(COMMENT)) {
                if (lines.startsWith(BY_PRISM)) {
                    rewards.noteWrittenByPrism();
                }
                continue;
            }
            if (lines.skip("@type")) {
                lines.skip(":");
                typed = lines.rest().equalsIgnoreCase("CTMC");
                if (!typed) {
                    throw lines.refusal(
                            "The model is of type " + InputFile.quote(lines.rest()) + ": only a CTMC has rates");
                }
            } else if (lines.startsWith("@")) {
                section = lines.word().replace(":", "");
            }
            if (lines.hasMore() && !lines.rest().equalsIgnoreCase("CTMC")) {
                readEntry(section);
            }
        }
        if (!typed || size == 0) {
            throw lines.refusal("Expected @type and a positive @nr_states before @model");
        }
    }

    private void readEntry(String section) throws ImportException {
        switch (section) {
            case "@nr_states" -> {
                size = lines.count("the number of states");
                lines.expectEnd("the number of states");
                if (size > ImportLimits.STATES) {
                    throw lines.refusal(ImportLimits.exceeded(ImportLimits.STATES, "states"));
                }
            }
            case "@parameters", "@placeholders" ->
                throw lines.refusal("The model has parameters: give them values before Storm exports it");
            case "@reward_models" -> rewards.declare(lines);
            case "@value_type", "@nr_choices" -> lines.skipWord();
            default ->
                throw lines.refusal("Expected a section such as @type, but found " + InputFile.quote(lines.rest()));
        }
    }

    private void readStates() throws IOException {
        while (lines.nextBut(COMMENT)) {
            if (lines.skip("state")) {
                checkExitRate();
                readState();
            } else if (state < 0) {
                lines.expect("state", "the first state");
            } else if (lines.skip("action")) {
                if (++actions > 1) {
                    throw lines.refusal("The state " + state + " has a choice of actions, which a CTMC has not");
                }
                rewards.action(lines.rest(), lines.line());
            } else {
                int target = lines.state(size);
                lines.expect(":", "target : rate");
                double rate = lines.rate();
                lines.expectEnd("target : rate");
                content.transition(state, target, rate);
                rewards.transition(state, rate);
                sum += rate;
            }
        }
        if (state + 1 < size) {
            throw lines.refusal("The file ends after " + (state + 1) + " of its " + size + " states: it is cut off");
        }
        checkExitRate();
    }

    private void readState() throws ImportException {
        if (lines.state(size) != ++state) {
            throw lines.refusal("Expected the state " + state + ": the states come in order");
        }
        stateLine = lines.line();
        actions = 0;
        rewards.action("", stateLine);
        sum = 0;
        lines.expect("!", "the exit rate, as in !0.5");
        exitRate = lines.rate();
        if (lines.skip("[")) {
            rewards.state(state, lines.upTo(']'), stateLine);
        }
        while (lines.hasMore() && !lines.startsWith(COMMENT)) {
            String label = lines.word();
            StateNumbering.check(label, stateLine, content.source());
            content.states().label(label, state, stateLine);
        }
    }

    /** Finds a lost line, and probabilities in the place of rates. */
    private void checkExitRate() throws ImportException {
        if (!(Math.abs(sum - exitRate) <= EXIT_RATE_TOLERANCE * exitRate)) {
            throw content.source()
                    .refusal(
                            stateLine,
                            "The rates of the state " + state + " sum to " + ChainElements.exact(sum)
                                    + ", but its exit rate is " + ChainElements.exact(exitRate));
        }
    }
}
