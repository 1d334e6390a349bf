package org.phasemark.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** However a file is damaged, it gives a model that can be saved, or a message with the file's name. */
class DamagedFilesTest {
    private static final int ROUNDS = Integer.getInteger("phasemark.mutations", 400);
    private static final List<String> TOKENS = List.of(
            "\n",
            "\r",
            ",",
            ";",
            "\"",
            "'",
            " ",
            "\t",
            ":",
            "-",
            ".",
            "e",
            "0",
            "/",
            "(",
            "[",
            "#",
            "@",
            "!",
            "^",
            "λ",
            "\0",
            "\uFEFF",
            "\uFFFE",
            "99999999999",
            "1e999",
            "^400^400",
            "<<<<<<< ours\n",
            "init",
            "&#0;",
            "_xD800_");

    @TempDir
    Path folder;

    static Stream<Arguments> samples() {
        return Stream.of(
                Arguments.of(
                        "m.csv",
                        "m.csv",
                        "Pump¶from,to,rate (FIT),note,from kind,from initial,from labels¶A,B,1.5e3,\"x, y\",safe,1,'a"
                                + " b' c¶B,A,1/24¶"),
                Arguments.of(
                        "m.csv", "m.csv", "name;value;unit¶λ;1,5;FIT¶μ;max(1, λ);¶¶;A;B¶A;-2*λ;2*λ¶B;1.000,5;-1000,5¶"),
                Arguments.of("m.csv", "m.csv", "A,B,C¶-1.5,1,0.5¶2,-2,0¶0,0,0¶"),
                Arguments.of("m.csv", "m.csv", "-1.5 1 0.5¶2 -2 0¶0 0 0¶"),
                Arguments.of("m.csv", "m.csv", "from;to;rate;to kind¶-;-;[FIT]¶Ab;aB;1¶aB;ab;2;safe¶"),
                Arguments.of("m.tra", "m.tra", ExplicitFilesTest.PRISM),
                Arguments.of("m.tra", "m.tra", "3 4¶0 1:0¶1 1/3:0:fail 20:2¶2 0.5:1¶"),
                Arguments.of("m.tra", "m.tra", ExplicitFilesTest.STORM),
                Arguments.of("m.tra", "m.lab", ExplicitFilesTest.PRISM_LABELS),
                Arguments.of("m.tra", "m.lab", ExplicitFilesTest.STORM_LABELS),
                Arguments.of("m.tra", "m.sta", "(n,on)¶0:(0,false)¶1:(1,true)¶2:(2,true)¶"),
                Arguments.of("m.csv", "m.csv", FunctionTableTest.CLEAN),
                Arguments.of(
                        "m.csv",
                        "m.csv",
                        "SIF;subsystem;vote;λD [FIT];DC;β;MTTR;T1;type¶;;;;%;;h;y¶F;S;1oo2;2 x 10^3;90;0,1;8;1;B¶"),
                Arguments.of("m.xml", "m.xml", OpenPsaTest.PLANT),
                Arguments.of("m.ddi", "m.ddi", OdeTest.PLANT),
                Arguments.of("m.dot", "m.dot", OtherToolsTest.DOT),
                Arguments.of("m.pexp", "m.pexp", OtherToolsTest.COMBINED),
                Arguments.of("m.drn", "m.drn", ExplicitFilesTest.DRN),
                Arguments.of("m.json", "m.json", """
                    {"format": "phasemark-chain-1", "states": [{"name": "A", "initial": 1, "labels": ["x"]},
                    {"name": "B", "kind": "safe"}], "transitions": [{"from": "A", "to": "B", "rate": 1.5e-3}]}\
                    """));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void textFiles(String main, String damaged, String text) throws IOException {
        SampleFiles.write(folder, "m.tra", ExplicitFilesTest.PRISM);
        SampleFiles.write(folder, "m.lab", ExplicitFilesTest.PRISM_LABELS);
        byte[] whole = Files.readAllBytes(SampleFiles.write(folder, damaged, text));
        assertTrue(loads(folder.resolve(main)));
        Random random = new Random(text.hashCode());
        int loaded = 0;
        for (int round = 0; round < ROUNDS; round++) {
            Files.write(folder.resolve(damaged), mutate(whole, random));
            loaded += loads(folder.resolve(main)) ? 1 : 0;
        }
        assertTrue(loaded > 0 && loaded < ROUNDS, loaded + " were loaded");
    }

    @Test
    void workbooks() throws IOException {
        Random random = new Random(1);
        String sheet = SampleWorkbooks.sheet(SampleWorkbooks.PUMP)
                .replace("</sheetData>", "</sheetData><mergeCell ref='B4:B5'/>");
        byte[] archive = SampleWorkbooks.of(sheet);
        Path file = folder.resolve("m.xlsx");
        for (int round = 0; round < ROUNDS; round++) {
            loads(Files.write(
                    file,
                    SampleWorkbooks.of(new String(
                            mutate(sheet.getBytes(StandardCharsets.UTF_8), random), StandardCharsets.UTF_8))));
            byte[] flipped = archive.clone();
            flipped[random.nextInt(flipped.length)] ^= 1 << random.nextInt(Byte.SIZE);
            if (loads(Files.write(file, flipped))) {
                assertEquals(SampleFiles.PUMP, SampleFiles.transitions(file), "the checksums show a changed bit");
            }
        }
    }

    static Stream<String> trees() {
        return Stream.of(OpenPsaTest.PLANT, OdeTest.PLANT);
    }

    /** Damage to the bytes seldom leaves XML well-formed, so this deletes, repeats and exchanges whole tags and values. */
    @ParameterizedTest
    @MethodSource("trees")
    void faultTrees(String whole) throws IOException {
        List<MatchResult> parts = Pattern.compile("<[^<>]*/>|<([\\w-]+)[^<>]*(?<!/)>(<[^<>]*/>| )*</\\1>|'[^']*'")
                .matcher(whole)
                .results()
                .toList();
        Random random = new Random(2);
        int loaded = 0;
        for (int round = 0; round < ROUNDS; round++) {
            MatchResult part = parts.get(random.nextInt(parts.size()));
            String other = parts.get(random.nextInt(parts.size())).group();
            String text = whole.substring(0, part.start())
                    + List.of("", other, part.group() + other).get(random.nextInt(3))
                    + whole.substring(part.end());
            loaded += loads(SampleFiles.write(folder, "m.xml", text)) ? 1 : 0;
        }
        assertTrue(loaded > 0 && loaded < ROUNDS, loaded + " were loaded");
    }

    private static byte[] mutate(byte[] whole, Random random) {
        byte[] bytes = whole;
        for (int edits = 1 + random.nextInt(3); edits > 0 && bytes.length > 0; edits--) {
            int at = random.nextInt(bytes.length);
            int end = Math.min(bytes.length, at + 1 + random.nextInt(12));
            ByteArrayOutputStream edited = new ByteArrayOutputStream();
            edited.write(bytes, 0, at);
            int resume =
                    switch (random.nextInt(8)) {
                        case 0 -> bytes.length;
                        case 1 -> end;
                        case 2 -> {
                            edited.write(random.nextInt(256));
                            yield at + 1;
                        }
                        case 3 -> {
                            edited.write(bytes, at, end - at);
                            yield at;
                        }
                        default -> {
                            edited.writeBytes(
                                    TOKENS.get(random.nextInt(TOKENS.size())).getBytes(StandardCharsets.UTF_8));
                            yield at + random.nextInt(2);
                        }
                    };
            edited.writeBytes(Arrays.copyOfRange(bytes, resume, bytes.length));
            bytes = edited.toByteArray();
        }
        return bytes;
    }

    private static boolean loads(Path file) throws IOException {
        try {
            SampleFiles.read(file).model().eResource().save(new ByteArrayOutputStream(), Map.of());
            return true;
        } catch (ImportException refusal) {
            assertTrue(refusal.getMessage().matches("m\\.\\w+(:\\d+)?: [^\\n\\r]+"), refusal.getMessage());
            assertFalse(refusal.getMessage().contains("Exception"), refusal.getMessage());
            return false;
        }
    }
}
