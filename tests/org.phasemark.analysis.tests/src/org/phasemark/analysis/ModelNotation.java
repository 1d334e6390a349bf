package org.phasemark.analysis;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.URI;
import org.phasemark.model.Model;
import org.phasemark.model.resource.MarkovResource;
import org.phasemark.model.resource.ModelFiles;

/**
 * Writes small models in a short notation. A part that starts with {@code <} is XML as it stands. States are written
 * {@code Ok Down:safe Lost:hazard:Label Spare=0.1}, and a move {@code Ok -> Down @ rate | counter += 1 | if guard}. A
 * name without a dot is one of the chain at hand.
 */
final class ModelNotation {
    static final Path ROOT = Path.of(System.getProperty("phasemark.root"));
    static final Path DATA = ROOT.resolve("tests/org.phasemark.analysis.tests/data");

    /** Fails for good at the rate 1e-3. */
    static final String UNIT = chain("Unit", "Ok Lost:hazard", "Ok -> Lost @ 1e-3");

    /** Fails at its second step, so that its failure rate rises with age: R(t) = (1 + λt)·exp(−λt), λ = 1e-5. */
    static final String AGEING = chain("Ageing", "New Worn Lost:hazard", "New -> Worn @ 1e-5", "Worn -> Lost @ 1e-5");

    private ModelNotation() {}

    static Analysis example(String file, String... settings) {
        return Analysis.load(ROOT.resolve("examples").resolve(file), settings(settings));
    }

    static Options settings(String... settings) {
        Options options = Options.DEFAULT;
        for (String setting : settings) {
            options = options.withSetting(before(setting, "="), after(setting, "="));
        }
        return options;
    }

    static Analysis analysis(String... parts) {
        return Analysis.of(model(parts));
    }

    static Model model(String... parts) {
        MarkovResource resource = (MarkovResource) ModelFiles.newResourceSet()
                .createResource(URI.createFileURI(DATA.resolve("model.markov").toString()));
        try {
            resource.load(new ByteArrayInputStream(file(parts).getBytes(StandardCharsets.UTF_8)), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return resource.model().orElseThrow();
    }

    static Path write(Path file, String... parts) throws IOException {
        return Files.writeString(file, file(parts));
    }

    private static String file(String... parts) {
        return "<markov:Model xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'"
                + " xmlns:markov='urn:phasemark:markov:1'>\n" + String.join("\n", parts) + "\n</markov:Model>";
    }

    /** Each is {@code name = expression}. */
    static String parameters(String... definitions) {
        return each(
                definitions,
                text -> tag(
                        "parameters",
                        "id",
                        before(text, "="),
                        "name",
                        before(text, "="),
                        "expression",
                        after(text, "=")));
    }

    static String measure(String name, String expression, String unit) {
        return tag("measures", "name", name, "expression", expression, "unit", unit);
    }

    static String limit(String measure, String comparison, String limit) {
        return tag(
                "requirements",
                "xsi:type",
                "markov:LimitRequirement",
                "name",
                "Target",
                "measure",
                measure,
                "comparison",
                comparison,
                "limit",
                limit);
    }

    static String sil(String system, int sil, String demand, String mission) {
        return tag(
                "requirements",
                "xsi:type",
                "markov:SilRequirement",
                "name",
                "Target",
                "system",
                system,
                "sil",
                "" + sil,
                "demand",
                demand,
                "missionTime",
                mission);
    }

    static String chain(String name, String... parts) {
        return extension(name, "", parts);
    }

    static String extension(String name, String base, String... parts) {
        String content = each(parts, part -> {
            if (part.startsWith("<")) {
                return part.replace("$", name);
            }
            return part.contains("->")
                    ? move("transitions", "rate", name, part)
                    : each(part.split(" "), state -> state(name, state));
        });
        return system("Chain", name, base.isEmpty() ? "" : "base='" + base + "'", content);
    }

    static String counter(String name, String initial, String maximum) {
        return tag("counters", "id", "$." + name, "name", name, "initial", initial, "maximum", maximum);
    }

    /** A state that is a hazard in the fragments where the condition holds. */
    static String hazardWhere(String name, String condition) {
        return "<states id='$." + name + "' name='" + name + "'>"
                + tag("kindRules", "condition", condition, "kind", "hazard") + "</states>";
    }

    static String override(String parameter, String expression) {
        return tag("overrides", "parameter", parameter, "expression", expression);
    }

    /** @param runs a count, or {@code forever} */
    static String phased(String name, String runs, String... stages) {
        return system("PhasedSystem", name, runs(runs), String.join("\n", stages));
    }

    static String repeat(String runs, String... stages) {
        return "<stages xsi:type='markov:Repetition' name='Cycle' " + runs(runs) + ">" + String.join("\n", stages)
                + "</stages>";
    }

    /** Its moves are the entries of its matrix. */
    static String phase(String chain, String duration, String... parts) {
        String others = each(parts, part -> part.startsWith("<") ? part : "");
        String entries = each(parts, part -> part.startsWith("<") ? "" : move("entries", "probability", chain, part));
        return "<stages xsi:type='markov:Phase' name='Run' chain='" + chain + "' duration='" + duration + "'>" + others
                + (entries.isBlank() ? "" : "<matrix>" + entries + "</matrix>") + "</stages>";
    }

    static String rule(String parameter, String expression) {
        return tag("rules", "parameter", parameter, "expression", expression);
    }

    static String observe(String event) {
        return tag("observation", "event", event);
    }

    static String group(String name, String attributes, String... blocks) {
        return system("VotingGroup", name, attributes, String.join("\n", blocks));
    }

    static String blocks(String system, Object count, String... overrides) {
        return "<blocks name='" + system + "' system='" + system + "' count='" + count + "'>"
                + String.join("", overrides) + "</blocks>";
    }

    private static String runs(String runs) {
        return runs.equals("forever") ? "forever='true'" : "count='" + runs + "'";
    }

    private static String system(String type, String name, String attributes, String content) {
        return "<systems xsi:type='markov:" + type + "' id='" + name + "' name='" + name + "' " + attributes + ">\n"
                + content + "\n</systems>";
    }

    private static String state(String chain, String text) {
        String[] parts = (before(text, "=") + ":operational").split(":");
        return tag(
                "states",
                "id",
                chain + "." + parts[0],
                "name",
                parts[0],
                "kind",
                parts[1],
                "initial",
                after(text, "="),
                "labels",
                parts.length > 3 ? parts[2] : "");
    }

    private static String move(String tag, String weight, String chain, String text) {
        String[] parts = text.split("\\|");
        String ends = before(parts[0], "@");
        String guard = "";
        StringBuilder steps = new StringBuilder();
        for (String part : Arrays.copyOfRange(parts, 1, parts.length)) {
            if (part.contains("+=")) {
                steps.append(tag("steps", "counter", id(chain, before(part, "+=")), "change", after(part, "+=")));
            } else {
                guard = after(part, "if");
            }
        }
        return tag(
                        tag,
                        "source",
                        id(chain, before(ends, "->")),
                        "target",
                        id(chain, after(ends, "->")),
                        weight,
                        after(parts[0], "@"),
                        "guard",
                        guard)
                .replace("/>", ">" + steps + "</" + tag + ">");
    }

    private static String id(String chain, String name) {
        return name.contains(".") ? name : chain + "." + name;
    }

    /** Attributes with an empty value are left out. */
    private static String tag(String name, String... attributes) {
        StringBuilder tag = new StringBuilder("<" + name);
        for (int i = 0; i < attributes.length; i += 2) {
            if (!attributes[i + 1].isEmpty()) {
                tag.append(" " + attributes[i] + "=\"" + attributes[i + 1].replace("<", "&lt;") + "\"");
            }
        }
        return tag + "/>";
    }

    private static String each(String[] parts, UnaryOperator<String> xml) {
        return Arrays.stream(parts).map(xml).collect(Collectors.joining("\n"));
    }

    private static String before(String text, String mark) {
        return (text.contains(mark) ? text.substring(0, text.indexOf(mark)) : text).strip();
    }

    private static String after(String text, String mark) {
        return text.contains(mark)
                ? text.substring(text.indexOf(mark) + mark.length()).strip()
                : "";
    }
}
