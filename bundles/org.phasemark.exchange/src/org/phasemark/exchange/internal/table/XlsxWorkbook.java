package org.phasemark.exchange.internal.table;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.phasemark.exchange.internal.read.FileContent;
import org.phasemark.exchange.internal.read.ImportLimits;
import org.phasemark.exchange.internal.read.InputFile;

/** An xlsx workbook (ECMA-376): its sheets, and the strings and styles that they share. */
final class XlsxWorkbook implements Closeable {
    private static final int MOST_ENTRIES = 100_000;
    private static final int MOST_STRINGS = 2 * ImportLimits.TABLE_STATES;

    /** A sheet, and the part of the archive that holds it. */
    record Tab(String name, String part, boolean hidden) {}

    @FunctionalInterface
    interface SheetHandler {
        boolean read(SheetReader sheet) throws IOException;
    }

    /** What the look of a cell adds to its meaning. */
    record Style(CellNumberFormat format, RichText.Font font) {
        static final Style PLAIN = new Style(CellNumberFormat.GENERAL, RichText.Font.PLAIN);
    }

    private record Link(String type, String part) {}

    private final InputFile source;
    private final WorkbookArchive parts;
    private final List<Tab> tabs = new ArrayList<>();
    private final List<RichText> strings = new ArrayList<>();
    private final List<Style> styles = new ArrayList<>();

    private boolean uncalculated;

    private XlsxWorkbook(InputFile source, WorkbookArchive parts) {
        this.source = source;
        this.parts = parts;
    }

    static XlsxWorkbook open(InputFile source) throws IOException {
        XlsxWorkbook workbook = new XlsxWorkbook(source, new WorkbookArchive(source, openArchive(source)));
        try {
            workbook.readStructure();
            return workbook;
        } catch (IOException | RuntimeException failure) {
            workbook.close();
            throw failure;
        }
    }

    /** A zip file is read from its end, so one in the workspace is copied to disk first. */
    private static ZipFile openArchive(InputFile source) throws IOException {
        try {
            if (source.uri().isFile()) {
                return new ZipFile(source.uri().toFileString());
            }
            Path copy = Files.createTempFile("phasemark", ".xlsx");
            try (InputStream input = source.open(ImportLimits.TABLE_BYTES)) {
                Files.copy(input, copy, StandardCopyOption.REPLACE_EXISTING);
                return new ZipFile(copy.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE);
            } catch (IOException failure) {
                Files.deleteIfExists(copy);
                throw failure;
            }
        } catch (ZipException | EOFException | IllegalArgumentException damaged) {
            throw WorkbookArchive.damaged(source, "it is cut off, or no zip archive");
        }
    }

    private void readStructure() throws IOException {
        String main = find(links(""), "officeDocument")
                .orElseThrow(
                        () -> source.refusal(0, "This archive is no xlsx workbook: save the sheet as xlsx or CSV"));
        Map<String, Link> links = links(main);
        try (WorkbookArchive.Xml xml = parts.open(main)) {
            while (xml.nextStart("sheet", "calcPr")) {
                if (xml.is("calcPr")) {
                    uncalculated = xml.attribute("fullCalcOnLoad").matches("1|true");
                    continue;
                }
                Link link = links.get(xml.attribute("id"));
                if (link == null) {
                    throw WorkbookArchive.damaged(source, "a sheet is missing");
                }
                if (link.type().equals("worksheet")) {
                    String state = xml.attribute("state");
                    add(
                            tabs,
                            new Tab(xml.attribute("name"), link.part(), !state.isEmpty() && !state.equals("visible")));
                }
            }
        }
        Optional<String> shared = find(links, "sharedStrings");
        if (shared.isPresent()) {
            readStrings(shared.get());
        }
        Optional<String> formats = find(links, "styles");
        if (formats.isPresent()) {
            readStyles(formats.get());
        }
    }

    private static Optional<String> find(Map<String, Link> links, String type) {
        return links.values().stream()
                .filter(link -> link.type().equals(type))
                .map(Link::part)
                .findFirst();
    }

    /** A part's relationships by their ids. Their targets are only ever looked up in the archive. */
    private Map<String, Link> links(String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String name = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Map<String, Link> links = new HashMap<>();
        if (parts.has(name)) {
            try (WorkbookArchive.Xml xml = parts.open(name)) {
                while (xml.nextStart("Relationship")) {
                    String type = xml.attribute("Type");
                    String target = xml.attribute("Target");
                    checkCount(links.size());
                    links.put(
                            xml.attribute("Id"),
                            new Link(
                                    type.substring(type.lastIndexOf('/') + 1),
                                    target.startsWith("/") ? target.substring(1) : folder + target));
                }
            }
        }
        return links;
    }

    private void readStrings(String part) throws IOException {
        try (WorkbookArchive.Xml xml = parts.open(part)) {
            while (xml.nextStart("si")) {
                if (strings.size() == MOST_STRINGS) {
                    throw source.refusal(0, ImportLimits.exceeded(MOST_STRINGS, "different texts"));
                }
                strings.add(RichText.read(xml));
            }
        }
    }

    private void readStyles(String part) throws IOException {
        Map<String, String> codes = new HashMap<>();
        Map<String, RichText.Font> fonts = new HashMap<>();
        try (WorkbookArchive.Xml xml = parts.open(part)) {
            while (xml.nextStart("numFmts", "fonts", "cellXfs")) {
                for (int depth = xml.depth(); xml.nextChild(depth); ) {
                    String id = xml.attribute("numFmtId");
                    if (xml.is("numFmt")) {
                        checkCount(codes.size());
                        codes.put(id, xml.attribute("formatCode"));
                    } else if (xml.is("font")) {
                        checkCount(fonts.size());
                        fonts.put(Integer.toString(fonts.size()), RichText.Font.read(xml));
                    } else if (xml.is("xf")) {
                        add(
                                styles,
                                new Style(
                                        CellNumberFormat.of(id, Optional.ofNullable(codes.get(id))),
                                        fonts.getOrDefault(xml.attribute("fontId"), RichText.Font.PLAIN)));
                    }
                }
            }
        }
    }

    private <T> void add(List<T> list, T entry) throws IOException {
        checkCount(list.size());
        list.add(entry);
    }

    private void checkCount(int count) throws IOException {
        if (count == MOST_ENTRIES) {
            throw source.refusal(0, ImportLimits.exceeded(MOST_ENTRIES, "sheets or styles"));
        }
    }

    List<Tab> tabs() {
        return tabs;
    }

    boolean read(Tab tab, FileContent content, SheetHandler handler) throws IOException {
        MergedCells merged;
        long before = parts.charged();
        try (WorkbookArchive.Xml xml = parts.open(tab.part())) {
            merged = MergedCells.read(xml, source);
        }
        parts.uncharge(before);
        try (WorkbookArchive.Xml xml = parts.open(tab.part())) {
            return handler.read(new XlsxSheetReader(xml, strings, styles, merged, uncalculated, content));
        }
    }

    @Override
    public void close() throws IOException {
        parts.close();
    }
}
