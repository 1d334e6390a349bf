package org.phasemark.exchange.internal.explicit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.phasemark.exchange.ImportException;
import org.phasemark.exchange.internal.read.DecimalNumbers;
import org.phasemark.exchange.internal.read.FileContent;

/** The rewards of a DRN file: one value for each in brackets after a state, and after its action. */
final class DrnRewards {
    private final RewardFiles rewards;
    private final List<RewardStructure> structures = new ArrayList<>();

    /** What the action of the state at hand earns, whichever transition it takes. */
    private double[] ofAction = new double[0];

    private boolean named;
    private boolean byPrism;

    DrnRewards(FileContent content) {
        rewards = new RewardFiles(content);
    }

    /** PRISM 4.10.1 gives an action the reward of one of its transitions, whatever the others earn. */
    void noteWrittenByPrism() {
        byPrism = true;
    }

    void declare(WordScanner lines) throws ImportException {
        named = true;
        while (lines.hasMore()) {
            structure(structures.size()).name(lines.word());
        }
    }

    /** A reward without a name is declared by a blank. */
    private RewardStructure structure(int index) {
        if (index == structures.size()) {
            structures.add(rewards.next());
        }
        return structures.get(index);
    }

    private double[] values(String list, int line) {
        double[] values = Arrays.stream(list.split(","))
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .mapToDouble(DecimalNumbers::parse)
                .toArray();
        if (values.length < structures.size() || !Arrays.stream(values).allMatch(Double::isFinite)) {
            rewards.drop("Line " + line + " does not have a number for each of them");
            return new double[0];
        }
        if (named && values.length > structures.size()) {
            rewards.drop("Line " + line
                    + " has more of them than there are names, so it is not clear which is which: name each reward");
            return new double[0];
        }
        return values;
    }

    void state(int state, String list, int line) {
        double[] values = values(list, line);
        for (int i = 0; i < values.length; i++) {
            structure(i).add(state, values[i]);
        }
    }

    /** @param rest the line after the word {@code action} */
    void action(String rest, int line) {
        int open = rest.lastIndexOf('[');
        ofAction = open >= 0 && rest.endsWith("]")
                ? values(rest.substring(open + 1, rest.length() - 1), line)
                : new double[0];
        if (byPrism && Arrays.stream(ofAction).anyMatch(amount -> amount != 0)) {
            rewards.drop(
                    "PRISM does not write the rewards of transitions faithfully in this format: let it write .tra and .trew files");
        }
    }

    void transition(int from, double rate) {
        for (int i = 0; i < ofAction.length; i++) {
            structure(i).add(from, rate * ofAction[i]);
        }
    }

    void finish(int size) {
        rewards.finish(size);
    }
}
