package org.phasemark.exchange;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes xlsx files. */
final class SampleWorkbooks {
    /** The header as shared strings, one of them in runs with a phonetic reading. */
    static final String HEADER =
            "<row r='2'><c r='B2' t='s'><v>0</v></c><c r='C2' t='s'><v>1</v></c><c r='D2' t='s'><v>2</v></c></row>";

    static final String PUMP = HEADER
            + row("Up", "Störung", "<c><v>1.25E-3</v></c>")
            + row("Störung", "Up", "<c s='3'><f>A1*2</f><v>36000.5</v></c>")
            + row("Störung", "Lost", "<c><v>9.9999999999999995E-7</v></c>");

    private static final String RELATION = "<Relationship Id='%s' Type='urn:types/%s' Target='%s'/>";

    private SampleWorkbooks() {}

    /** A row that starts in the column B. */
    static String row(String first, String second, String thirdCell) {
        return "<row><c/>" + text(first) + text(second) + thirdCell + "</row>";
    }

    static String text(String text) {
        return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    static String sheet(String rows) {
        return "<worksheet xmlns='urn:main'><sheetData>" + rows + "</sheetData></worksheet>";
    }

    /** The styles are 0 general, 1 a date, 2 a number in FIT, 3 a red number, 4 a date of the user's, 5 and 6 percentages, and 7 struck out. */
    static byte[] of(String... sheets) throws IOException {
        return named("Tab", sheets);
    }

    /** Each sheet has the name and its number. */
    static byte[] named(String name, String... sheets) throws IOException {
        return archive(name, "0.0\" FIT\"", "", sheets);
    }

    /** With another number format for the style 2, and with XML that follows the list of sheets. */
    static byte[] formatted(String format, String settings, String sheet) throws IOException {
        return archive("Tab", format, settings, sheet);
    }

    private static byte[] archive(String name, String format, String settings, String... sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            StringBuilder tabs = new StringBuilder();
            StringBuilder links = new StringBuilder(
                    RELATION.formatted("t", "sharedStrings", "/xl/t.xml") + RELATION.formatted("s", "styles", "s.xml"));
            for (int i = 0; i < sheets.length; i++) {
                tabs.append("<sheet name='" + name + i + "' r:id='w" + i + "'"
                        + (sheets[i].contains("hidden") ? " state='hidden'/>" : "/>"));
                links.append(RELATION.formatted("w" + i, "worksheet", "w" + i + ".xml"));
                put(zip, "xl/w" + i + ".xml", sheets[i]);
            }
            put(
                    zip,
                    "_rels/.rels",
                    "<Relationships>" + RELATION.formatted("b", "officeDocument", "xl/b.xml") + "</Relationships>");
            put(zip, "xl/_rels/b.xml.rels", "<Relationships>" + links + "</Relationships>");
            put(
                    zip,
                    "xl/b.xml",
                    "\uFEFF<workbook xmlns:r='urn:r'><sheets>" + tabs + "</sheets>" + settings + "</workbook>");
            put(
                    zip,
                    "xl/t.xml",
                    "<sst><si><r><t>fr</t></r><r><t>om</t></r><rPh><t>x</t></rPh></si><si><t>to</t></si><si><t>rate_x000D_</t></si></sst>");
            put(zip, "xl/s.xml", """
                <styleSheet><numFmts><numFmt numFmtId='164' formatCode='FORMAT'/>
                <numFmt numFmtId='165' formatCode='[Red]#,##0.00E+00_);\\(0\\)'/><numFmt numFmtId='166' formatCode='dd/mm'/>
                <numFmt numFmtId='167' formatCode='0.0\\ %'/></numFmts><fonts><font><strike val='0'/></font><font><strike/></font></fonts>
                <cellXfs><xf numFmtId='0'/><xf numFmtId='16'/><xf numFmtId='164'/><xf numFmtId='165'/><xf numFmtId='166'/>
                <xf numFmtId='9'/><xf numFmtId='167'/><xf numFmtId='0' fontId='1'/></cellXfs>
                </styleSheet>\
                """.replace("FORMAT", format));
        }
        return bytes.toByteArray();
    }

    private static void put(ZipOutputStream zip, String name, String xml) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(xml.getBytes(StandardCharsets.UTF_8));
    }
}
