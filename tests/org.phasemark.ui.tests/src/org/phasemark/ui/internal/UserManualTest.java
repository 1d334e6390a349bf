package org.phasemark.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;

class UserManualTest {
    private static final Pattern LINK = Pattern.compile("<(?:a href|img src|link [^>]*href)=\"([^\":]+)\"");

    private static List<Path> files(Path folder, String extension) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(extension))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void eclipseIsToldOfEveryPageOfTheDocs() throws IOException {
        String toc = Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor("org.eclipse.help.toc"))
                .filter(element ->
                        WorkbenchUi.BUNDLE.equals(element.getContributor().getName()))
                .findFirst()
                .orElseThrow()
                .getAttribute("file");
        String contents = Files.readString(UserManual.unpacked().resolveSibling(toc));
        for (Path source : files(Path.of(System.getProperty("phasemark.root"), "docs"), ".md")) {
            String page = source.getFileName().toString().replace(".md", ".html");
            assertTrue(contents.contains("href=\"help/" + page + "\""), page);
        }
    }

    @Test
    void everyLinkFindsItsPageSectionOrImage() throws IOException {
        List<String> dead = new ArrayList<>();
        for (Path page : files(UserManual.unpacked(), ".html")) {
            for (Matcher link = LINK.matcher(Files.readString(page)); link.find(); ) {
                if (!leadsSomewhere(page, URI.create(link.group(1)))) {
                    dead.add(page.getFileName() + " links to " + link.group(1));
                }
            }
        }
        assertEquals(List.of(), dead);
    }

    private static boolean leadsSomewhere(Path page, URI link) throws IOException {
        Path target = link.getPath().isEmpty() ? page : page.resolveSibling(link.getPath());
        return Files.isRegularFile(target)
                && (link.getFragment() == null
                        || Files.readString(target).contains(" id=\"" + link.getFragment() + "\""));
    }
}
