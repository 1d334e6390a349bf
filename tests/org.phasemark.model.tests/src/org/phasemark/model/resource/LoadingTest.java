package org.phasemark.model.resource;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasemark.model.Chain;
import org.phasemark.model.MarkovFactory;
import org.phasemark.model.MarkovPackage;
import org.phasemark.model.State;

class LoadingTest {
    private static final String FILE = SampleModels.file(SampleModels.DUPLEX);

    @TempDir
    Path folder;

    @Test
    void loadsTheExampleOfTheManual() throws IOException {
        String page = Files.readString(Path.of(System.getProperty("phasemark.root"), "docs", "file-format.md"));
        MarkovResource resource = SampleModels.load(folder, page.split("```(xml\\s+)?")[1]);
        assertEquals(
                "Duplex.Ok-Degraded",
                SampleModels.chain(resource).getTransitions().get(0).getId());
    }

    @Test
    void knowsTheLinesOnWhichTagsStart() throws IOException {
        MarkovResource resource = SampleModels.load(folder, FILE);
        Chain chain = SampleModels.chain(resource);
        State down = chain.getStates().get(1);
        assertEquals(4, resource.lineOf(chain));
        assertEquals(7, resource.lineOf(down));
        assertEquals(8, resource.lineOf(down, MarkovPackage.Literals.STATE__KIND));
        assertEquals(7, resource.lineOf(down, MarkovPackage.Literals.STATE__INITIAL));
        assertEquals(9, resource.lineOf(chain.getTransitions().get(0)));
        assertEquals(0, resource.lineOf(MarkovFactory.eINSTANCE.createState()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <transitions     | <transition          | 9 | 3  | did you mean transitions?
            rate=            | rat=                 | 9 | 42 | did you mean rate?
            "hazard"         | "Hazard"             | 8 | 19 | one of operational, safe, dangerous, hazard
            target="down"    | target="dwon"        | 9 | 28 | did you mean down?
            target="down"    | target="duplex"      | 9 | 28 | Chain, not State
            id="down"        | id="ok"              | 7 | 11 | already used on line 5
            id="down"        | id="a b"             | 7 | 11 | cannot be an id
            markov:Chain     | markov:State         | 4 | 1  | markov:PhasedSystem
            markov:Chain     | other:Chain          | 4 | 1  | cannot have the type
            xsi:type="markov:Chain" | ''            | 4 | 1  | needs an xsi:type
            markov:1         | markov:2             | 2 | 1  | format version 2
            markov:1         | other                | 2 | 1  | not a Model
            markov:Model     | markov:Chain         | 2 | 1  | not a Model
            </systems>       | <external/><external/></systems> | 10 | 12 | external twice
            name="Ok"/>      | kind="operational"><kind>safe</kind></states> | 5 | 38 | kind twice
            2*λ"/>           | 1"><source href="#down"/></transitions> | 9 | 51 | source twice
            name="Ok"/>      | name="Ok"/>text      | 5 | 3  | Unexpected text
            </systems>       | '<<<<<<< HEAD'       | 10 | 1 | merge-conflict
            2*λ              | a<b                  | 9 | 49 | &lt;
            2*λ              | &rate;               | 9 | 54 | not declared
            </systems>       | </system>            | 10 | 3 | not well-formed
            <markov:Model    | <!DOCTYPE m [<!ENTITY e "1">]><markov:Model | 2 | 1 | DOCTYPE
            """)
    void namesTheFaultAndItsPlace(String good, String bad, int line, int column, String message) throws IOException {
        Resource.Diagnostic error = refusal(SampleModels.load(folder, FILE.replace(good, bad)), message);
        assertEquals(List.of(line, column), List.of(error.getLine(), error.getColumn()));
    }

    @Test
    void refusesEveryTruncation() throws IOException {
        refusal(SampleModels.load(folder, ""), "empty");
        for (int length = 1; length < FILE.length() - 1; length++) {
            refusal(SampleModels.load(folder, FILE.substring(0, length)), "cut off");
        }
    }

    @Test
    void refusesWhatIsPastALimit() throws IOException {
        String nested = "<stages xsi:type='markov:Repetition'>".repeat(10_000);
        refusal(
                SampleModels.load(folder, SampleModels.file("<systems xsi:type='markov:PhasedSystem'>" + nested)),
                "64 deep");
        refusal(
                SampleModels.load(folder, SampleModels.file("<measures/>".repeat(MarkovResource.MAX_ELEMENTS))),
                "250000");
        refusal(SampleModels.load(folder, new byte[MarkovResource.MAX_BYTES + 1]), "32 MiB");
    }

    @Test
    void refusesWhatIsNoFile() {
        refusal(SampleModels.load(SampleModels.uri(folder.resolve("absent.markov"))), "does not exist");
        refusal(SampleModels.load(SampleModels.uri(folder)), "folder");
    }

    /** Only text is judged here: loading never follows a reference. */
    @ParameterizedTest
    @ValueSource(
            strings = {"unknown:/b.markov", "platform:/plugin/p/b.markov", "archive:file:/z.zip!/b.markov", "b.xmi"})
    void refusesReferencesToAnythingButLocalModels(String file) throws IOException {
        refusal(
                SampleModels.load(folder, FILE.replace("</systems>", "<base href='" + file + "#c'/></systems>")),
                "local model file");
    }

    @Test
    void neverOpensANamespaceOrSchemaLocation() throws IOException {
        URI other = SampleModels.write(folder.resolve("b.markov"), "");
        MarkovResource resource = SampleModels.load(
                folder,
                FILE.replace("xmlns:markov", "xsi:schemaLocation='urn:phasemark:markov:1 " + other + "' xmlns:markov"));
        assertTrue(resource.model().isPresent());
        assertEquals(List.of(resource), resource.getResourceSet().getResources());
        resource = SampleModels.load(folder, FILE.replace("urn:phasemark:markov:1", other.toString()));
        refusal(resource, "not a Model");
        assertEquals(List.of(resource), resource.getResourceSet().getResources());
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true, UTF-8",
        "UTF-16LE, true, UTF-8",
        "UTF-16BE, true, UTF-16",
        "UTF-16LE, false, UTF-16",
        "UTF-32LE, true, UTF-32",
        "UTF-8, false, utf-16",
        "windows-1252, false, windows-1252",
        "ISO-8859-1, false, ISO-8859-1"
    })
    void readsOtherEncodingsAlike(String charset, boolean marked, String declared) throws IOException {
        String text = FILE.replace("λ", "ä");
        String expected = SampleModels.saved(SampleModels.load(folder, text));
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            String variant =
                    (marked ? "\uFEFF" : "") + text.replace("UTF-8", declared).replace("\n", lineEnd);
            MarkovResource resource = SampleModels.load(folder, variant.getBytes(charset));
            assertEquals(expected, SampleModels.saved(resource));
            assertEquals(
                    7, resource.lineOf(SampleModels.chain(resource).getStates().get(1)));
        }
    }

    @Test
    void neverGuessesAnEncoding() throws IOException {
        assertEquals(
                3,
                refusal(
                                SampleModels.load(folder, FILE.getBytes(StandardCharsets.ISO_8859_1)),
                                "0xFC is not valid UTF-8")
                        .getLine());
        refusal(SampleModels.load(folder, FILE.replace("UTF-8", "ANSI")), "Unknown encoding");
    }

    @Test
    void mutantsLoadAndSaveOrGiveAnErrorWithItsLine() throws IOException {
        Random random = new Random(1);
        byte[] alphabet = "<>/\"'=&#:!?- \nx".getBytes(StandardCharsets.UTF_8);
        int loaded = 0;
        for (int i = 0; i < 2000; i++) {
            byte[] mutant = FILE.getBytes(StandardCharsets.UTF_8);
            mutant[random.nextInt(mutant.length)] =
                    i % 4 == 0 ? (byte) random.nextInt() : alphabet[random.nextInt(alphabet.length)];
            MarkovResource resource = SampleModels.load(folder, mutant);
            if (resource.model().isPresent()) {
                String saved = SampleModels.saved(resource);
                assertEquals(saved, SampleModels.saved(SampleModels.load(folder, saved)));
                loaded++;
            } else {
                assertTrue(resource.getErrors().get(0).getLine() > 0, resource.getErrors()::toString);
            }
        }
        assertTrue(loaded > 0);
    }

    private static Resource.Diagnostic refusal(MarkovResource resource, String message) {
        assertEquals(Optional.empty(), resource.model());
        assertEquals(List.of(), resource.getContents());
        Resource.Diagnostic error = resource.getErrors().get(0);
        assertTrue(error.getMessage().contains(message), error::toString);
        assertThrows(IOException.class, () -> resource.save(null));
        return error;
    }
}
