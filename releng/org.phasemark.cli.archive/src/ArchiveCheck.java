import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Unpacks the command-line archive outside the checkout, into a folder with a space in its name, and uses it as a
 * user would. The commands between them load every library.
 */
final class ArchiveCheck {
    private static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");
    private static final String MODEL = "examples/railway/two-out-of-two.markov";
    private static final int MINUTES = 5;

    private final Path home;

    private ArchiveCheck(Path home) {
        this.home = home;
    }

    /** Takes the archive. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("phasemark check ");
        try {
            unpack(Path.of(arguments[0]), folder);
            new ArchiveCheck(folder.resolve("phasemark")).run();
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private static void unpack(Path archive, Path folder) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(archive, Map.of("enablePosixFileAttributes", true));
                Stream<Path> entries = Files.walk(zip.getPath("phasemark"))) {
            for (Path entry : entries.toList()) {
                Path copy = Files.copy(entry, folder.resolve(entry.toString()));
                Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(entry);
                if (!WINDOWS && Files.isRegularFile(copy)) {
                    Files.setPosixFilePermissions(copy, permissions);
                }
            }
        }
    }

    private void run() throws IOException, InterruptedException {
        for (String notice : List.of("LICENSE", "NOTICE.md", "licenses/LGPL-2.1.txt")) {
            if (!Files.isRegularFile(home.resolve(notice))) {
                throw new AssertionError("The archive lacks " + notice);
            }
        }
        String german = "-Duser.language=de -Duser.country=DE";
        expect(1, "hazard rate 3.75e-6/h over 20 y", german, "analyze " + MODEL);
        expect(0, "Wrote chain.svg", "", "export " + MODEL + " -o chain.svg");
        expect(0, "Wrote markov.ecore", "", "export " + MODEL + " -o markov.ecore");
        expect(0, "misses SIL 4", "", "report " + MODEL + " -o report.html");

        Files.writeString(home.resolve("pump.csv"), "from,to,rate\nUp,Lost,λ\n");
        if (!WINDOWS) {
            expect(
                    0,
                    "\"expression\": \"λ\",\n      \"value\": 0.25,",
                    "",
                    "eval pump.csv λ --set λ=1/4 --hazard Lost --json");
        }

        Files.writeString(home.resolve("large.tra"), "2 5000000\n" + "0 1 1\n".repeat(5_000_000));
        expect(2, "MB of memory are not enough", "-Xmx32m", "analyze large.tra --initial 0");
    }

    /** The call goes through a script in UTF-8, so that this Java's own locale has no say in the arguments. */
    private void expect(int status, String text, String options, String call) throws IOException, InterruptedException {
        List<String> command = WINDOWS ? List.of("cmd", "/c", "bin\\phasemark.cmd " + call) : List.of("sh", "call.sh");
        Files.writeString(home.resolve("call.sh"), "exec bin/phasemark " + call + "\n");
        Path log = home.resolve("output.txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment()
                .putAll(Map.of("LC_ALL", "C", "JAVA_HOME", System.getProperty("java.home"), "PHASEMARK_OPTS", options));
        Process process = builder.start();
        if (!process.waitFor(MINUTES, TimeUnit.MINUTES)) {
            process.destroyForcibly().waitFor();
        }
        String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
        if (process.exitValue() != status || !output.contains(text) || output.contains("\tat ")) {
            throw new AssertionError("phasemark " + call + " should end with status " + status + " and print " + text
                    + ", but ended with " + process.exitValue() + " and printed:\n" + output);
        }
    }
}
