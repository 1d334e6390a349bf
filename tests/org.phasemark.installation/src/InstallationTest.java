import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Installs from the zipped update site, with p2's director, into a copy of an Eclipse that lacks Phasemark.
 *
 * <p>The arguments are the root of the checkout, this module's build folder, and a p2 repository with Sirius or
 * {@code none}.
 */
public final class InstallationTest {
    private static final List<String> NOT_IN_ECLIPSE = List.of(
            "org.phasemark.builder",
            "org.apache.commons.commons-csv",
            "org.apache.commons.math3",
            "org.eclipse.elk.alg.layered",
            "org.eclipse.emf.edit",
            "org.jfree.chart");

    private static final String INTERNAL =
            "org\\.phasemark\\.(solver|diagram|chart|builder|editor|ui|design|.*\\.(internal|impl))\\b.*";

    private final Path root;
    private final Path folder;
    private final Path eclipse;
    private final Path zip;
    private final String site;

    private record Run(int status, List<String> output) {
        void require(boolean condition, String expectation) {
            if (!condition) {
                throw new AssertionError("Expected " + expectation + ", but got:\n" + String.join("\n", output));
            }
        }

        boolean says(String pattern) {
            return output.stream().anyMatch(line -> line.matches(pattern));
        }
    }

    private InstallationTest(Path root, Path build) throws IOException {
        this.root = root;
        folder = Files.createTempDirectory(build, "installation ");
        eclipse = folder.resolve("eclipse");
        zip = root.resolve("releng/org.phasemark.site/target/phasemark-site.zip");
        site = "jar:" + zip.toUri() + "!/";
        Path original = find(build.resolve("products"), "plugins").getParent();
        try (Stream<Path> files = Files.walk(original)) {
            for (Path file : files.toList()) {
                Files.copy(file, eclipse.resolve(original.relativize(file)));
            }
        }
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        InstallationTest test = new InstallationTest(Path.of(arguments[0]), Path.of(arguments[1]));
        test.theSiteCarriesItsLicences();
        test.theFeatureInstallsFromTheSiteAloneAndMarksAModel();
        if (arguments[2].equals("none")) {
            test.theDiagramsDoNotInstallWithoutSirius();
        } else {
            test.theDiagramsBringSirius(arguments[2]);
        }
    }

    private void theSiteCarriesItsLicences() throws IOException {
        try (ZipFile archive = new ZipFile(zip.toFile())) {
            Run entries = new Run(0, archive.stream().map(ZipEntry::getName).toList());
            List.of("LICENSE", "NOTICE.md", "licenses/LGPL-2.1.txt")
                    .forEach(name -> entries.require(entries.says(name), name));
        }
    }

    private void theFeatureInstallsFromTheSiteAloneAndMarksAModel() throws IOException, InterruptedException {
        try (Stream<Path> plugins = Files.list(eclipse.resolve("plugins"))) {
            Run before = new Run(
                    0, plugins.map(file -> file.getFileName().toString()).toList());
            NOT_IN_ECLIPSE.forEach(
                    bundle -> before.require(!before.says(bundle + "_.*"), "no " + bundle + " at first"));
        }
        Run installation = install("org.phasemark.feature", site);
        installation.require(installation.status() == 0, "the feature to install");
        Run probe = probe();
        NOT_IN_ECLIPSE.forEach(bundle -> probe.require(probe.says("resolved " + bundle), bundle));
        probe.require(probe.says("marker two-out-of-two.markov: .*SIL 4.*"), "a marker for the missed SIL");
        probe.require(probe.says("api org.phasemark.analysis"), "the analysis as API");
        probe.require(!probe.says("api " + INTERNAL), "no internal package as API");
        System.out.println("The feature installs from the site, and its builder marks a model");
    }

    private void theDiagramsDoNotInstallWithoutSirius() throws IOException, InterruptedException {
        Run installation = install("org.phasemark.sirius.feature", site);
        installation.require(
                installation.status() != 0 && installation.says(".*org\\.eclipse\\.sirius\\.runtime\\.ide\\.ui.*"),
                "p2 to ask for Sirius");
        System.out.println("The feature with the diagrams makes p2 ask for Sirius");
    }

    private void theDiagramsBringSirius(String repository) throws IOException, InterruptedException {
        Run installation = install("org.phasemark.sirius.feature", site + "," + repository);
        installation.require(installation.status() == 0, "the diagrams to install");
        Run probe = probe();
        probe.require(probe.says("resolved org.eclipse.sirius.diagram.ui"), "Sirius");
        System.out.println("The feature with the diagrams makes p2 install Sirius");
    }

    private Run install(String feature, String repositories) throws IOException, InterruptedException {
        return start(
                "org.eclipse.equinox.p2.director",
                "-repository",
                repositories,
                "-installIU",
                feature + ".feature.group");
    }

    private Run probe() throws IOException, InterruptedException {
        Run probe = start(
                "org.phasemark.installation.probe.build",
                root.resolve("examples/railway/two-out-of-two.markov").toString());
        probe.require(probe.status() == 0 && !probe.says("unresolved .*|!ENTRY .*"), "a clean start");
        return probe;
    }

    private Run start(String application, String... arguments) throws IOException, InterruptedException {
        Path run = Files.createTempDirectory(folder, "run");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-jar",
                find(eclipse.resolve("plugins"), "org.eclipse.equinox.launcher_")
                        .toString(),
                "-consoleLog",
                "-data",
                run.resolve("workspace").toString(),
                "-application",
                application));
        command.addAll(List.of(arguments));
        Path log = run.resolve("output.txt");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        if (!process.waitFor(15, TimeUnit.MINUTES)) {
            process.destroyForcibly().waitFor();
        }
        return new Run(
                process.exitValue(), new String(Files.readAllBytes(log)).lines().toList());
    }

    private static Path find(Path folder, String prefix) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.getFileName().toString().startsWith(prefix))
                    .findFirst()
                    .orElseThrow();
        }
    }
}
