package org.phasemark.exchange.internal.prism;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.phasemark.exchange.internal.write.ExportPlan;
import org.phasemark.exchange.ExportException;
import org.phasemark.exchange.internal.write.CheckerLabels;
import org.phasemark.exchange.internal.write.Document;
import org.phasemark.exchange.internal.write.Job;
import org.phasemark.exchange.internal.write.Unfolded;
import org.phasemark.model.Chain;
import org.phasemark.model.expression.Names;

/** Writes a model in the PRISM language, and its properties. It keeps parameters and counters where it can. */
public final class PrismWriter {
    /** PRISM takes very long to build a model from more commands than this. */
    private static final int MOST_NUMBERED_STATES = 100_000;

    private PrismWriter() {}

    public static List<Document> write(Job job) throws ExportException {
        Unfolded chain = job.unfolded();
        int initial = job.onlyInitial(chain);
        CheckerLabels labels = new CheckerLabels(job, chain, initial);
        Program program = program(job, chain, initial, labels);
        List<String> notes = job.warnings();
        Map<String, String> declared = new HashMap<>();
        labels.identifiers().forEach((name, identifier) -> {
            if (program.labels.containsKey(identifier)) {
                declared.put(Names.normalize(name), identifier);
            }
        });
        String module = program.identifiers.claim(chain.name());
        // The names of properties must differ from those of labels too.
        program.labels.keySet().forEach(program.identifiers::claim);
        String properties = new Properties(job, chain, declared, program.identifiers).text();
        return List.of(out -> program.write(module, notes, out), out -> out.write(properties));
    }

    private static Program program(Job job, Unfolded chain, int initial, CheckerLabels labels) throws ExportException {
        String reason = "it is a flattened group, lies in an external file or was given other parameters";
        Optional<Chain> drawn = chain.element().map(ExportPlan::of).flatMap(ExportPlan::drawn);
        if (drawn.isPresent() && !chain.unfolding().origins().isEmpty()) {
            try {
                return new SymbolicProgram(job, drawn.get(), chain).build(initial, labels);
            } catch (Inexpressible inexpressible) {
                reason = inexpressible.getMessage();
            }
        }
        if (chain.chain().size() > MOST_NUMBERED_STATES) {
            throw job.cannotSay(
                    String.format(Locale.ROOT, "%s in %,d commands (%s)", chain.name(), MOST_NUMBERED_STATES, reason),
                    "use prism-explicit");
        }
        job.warn("The rates of " + chain.name() + " are written as numbers, since " + reason);
        return NumberedProgram.of(chain, initial, labels);
    }
}
