package org.phasemark.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** A small checkout, laid out and compiled like the real one. */
final class SampleProduct {
    private final Path root;
    private final List<String> files = new ArrayList<>();
    private final Set<String> bundles = new LinkedHashSet<>();

    SampleProduct(Path root) {
        this.root = root;
    }

    /** @param name without {@code org.phasemark.} */
    SampleProduct bundle(String name, String exports) throws IOException {
        bundles.add(name);
        write(folder(name).resolve("META-INF/MANIFEST.MF"), "Manifest-Version: 1.0\nExport-Package: " + exports + "\n");
        return this;
    }

    SampleProduct source(String bundle, String type, String code) throws IOException {
        return add(folder(bundle).resolve("src"), type, code);
    }

    SampleProduct generated(String bundle, String type, String code) throws IOException {
        return add(folder(bundle).resolve("src-gen"), type, code);
    }

    /** A type that the bundles can use and that is no part of them. */
    SampleProduct library(String type) throws IOException {
        return add(root.resolve("library"), type, "public class " + type.replaceFirst(".*\\.", "") + " {}");
    }

    /** Every bundle gets all class files, of which {@link CompiledBundle} keeps those that it has the source of. */
    List<CompiledBundle> compile() throws IOException {
        Path classes = Files.createDirectories(root.resolve("classes"));
        List<String> arguments =
                new ArrayList<>(List.of("-proc:none", "-cp", classes.toString(), "-d", classes.toString()));
        arguments.addAll(files);
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));
        assertEquals(0, status, messages::toString);
        try (Stream<Path> all = Files.walk(classes)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                for (String bundle : bundles) {
                    Path copy = folder(bundle).resolve("target/classes").resolve(classes.relativize(file));
                    Files.createDirectories(copy.getParent());
                    Files.copy(file, copy);
                }
            }
        }
        return CompiledBundle.allIn(root);
    }

    static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }

    private SampleProduct add(Path sources, String type, String code) throws IOException {
        Path file = sources.resolve(type.replace('.', '/') + ".java");
        String head = "package " + CompiledBundle.packageOf(type) + ";";
        write(file, type.endsWith("package-info") ? code + head : head + code);
        files.add(file.toString());
        return this;
    }

    private Path folder(String bundle) {
        return root.resolve("bundles/org.phasemark." + bundle);
    }
}
