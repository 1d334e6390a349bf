package org.phasemark.architecture;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A folder under {@code bundles} after the build has compiled it.
 *
 * @param apiPackages those that it exports without {@code x-internal} or {@code x-friends}
 * @param sources its Java files by qualified name, generated ones and {@code package-info} included
 * @param classFiles without those that an earlier build left of a source that is gone
 */
record CompiledBundle(String name, Set<String> apiPackages, Map<String, SourceFile> sources, List<Path> classFiles) {
    private static final String COMMA_OUTSIDE_QUOTES = ",(?=([^\"]*\"[^\"]*\")*[^\"]*$)";

    /** A Java file, which is generated if it lies in {@code src-gen}. */
    record SourceFile(Path path, boolean generated) {
        String text() {
            try {
                return Files.readString(path);
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        }
    }

    static List<CompiledBundle> allIn(Path checkout) throws IOException {
        List<CompiledBundle> bundles = new ArrayList<>();
        try (Stream<Path> folders = Files.list(checkout.resolve("bundles"))) {
            for (Path folder : folders.sorted().toList()) {
                if (Files.exists(folder.resolve("META-INF/MANIFEST.MF"))) {
                    bundles.add(read(folder));
                }
            }
        }
        return bundles;
    }

    static String packageOf(String type) {
        return type.substring(0, Math.max(0, type.lastIndexOf('.')));
    }

    /** The qualified name of the top-level type around a type that may be nested. */
    static String topLevel(String type) {
        int nested = type.indexOf('$');
        return nested < 0 ? type : type.substring(0, nested);
    }

    private static CompiledBundle read(Path folder) throws IOException {
        String name = folder.getFileName().toString();
        Map<String, SourceFile> sources = new TreeMap<>();
        files(folder.resolve("src"), ".java").forEach((type, file) -> sources.put(type, new SourceFile(file, false)));
        files(folder.resolve("src-gen"), ".java")
                .forEach((type, file) -> sources.put(type, new SourceFile(file, true)));
        Map<String, Path> classes = files(folder.resolve("target/classes"), ".class");
        classes.keySet().removeIf(type -> !sources.containsKey(topLevel(type)));
        for (String type : sources.keySet()) {
            if (!type.endsWith(".package-info") && !classes.containsKey(type)) {
                throw new IllegalStateException(
                        type + " has not been compiled: build with -am, and list " + name + " in the feature");
            }
        }
        return new CompiledBundle(name, apiPackages(folder), sources, List.copyOf(classes.values()));
    }

    private static Set<String> apiPackages(Path folder) throws IOException {
        try (InputStream manifest = Files.newInputStream(folder.resolve("META-INF/MANIFEST.MF"))) {
            String exports = new Manifest(manifest).getMainAttributes().getValue("Export-Package");
            return Arrays.stream(Objects.toString(exports, "").split(COMMA_OUTSIDE_QUOTES))
                    .filter(clause -> !clause.isBlank() && !clause.matches(".*;\\s*x-(internal|friends).*"))
                    .map(clause -> clause.split(";")[0].strip())
                    .collect(Collectors.toSet());
        }
    }

    private static Map<String, Path> files(Path root, String extension) throws IOException {
        Map<String, Path> files = new TreeMap<>();
        if (Files.isDirectory(root)) {
            try (Stream<Path> all = Files.walk(root)) {
                all.filter(file -> file.toString().endsWith(extension)).forEach(file -> {
                    String dotted = root.relativize(file).toString().replaceAll("[/\\\\]", ".");
                    files.put(dotted.substring(0, dotted.length() - extension.length()), file);
                });
            }
        }
        return files;
    }
}
