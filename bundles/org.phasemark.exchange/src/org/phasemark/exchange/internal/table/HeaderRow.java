package org.phasemark.exchange.internal.table;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phasemark.exchange.ImportException;
import org.phasemark.exchange.internal.read.FileContent;
import org.phasemark.exchange.internal.read.InputFile;
import org.phasemark.model.expression.Names;

/** A row read as the headings of columns. Case, spaces and punctuation in a heading do not count. */
final class HeaderRow {
    private static final int LONGEST_HEADING = 80;
    private static final Pattern WITH_UNIT =
            Pattern.compile("(.+?)(?:[(\\[](.*)[)\\]]|[ ,](?:in )?((?:per |1 ?/|fit\\b).*)|(/.*))");
    private static final Pattern WORD_BREAK = Pattern.compile("_|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern NOT_IN_WORDS = Pattern.compile("[^\\p{L}\\d]");
    private static final Pattern WHOLE = Pattern.compile("\\d+");
    private static final Pattern DECIMALS = Pattern.compile("\\d+([eE][-+]?\\d+)?");

    private static final Pattern NO_UNIT = Pattern.compile("[(\\[]?[-–]?[)\\]]?");

    /** What a column can hold. Where a table has several of a column's headings, the first listed counts. */
    enum Column {
        FROM("from fromstate statefrom sourcestate startstate currentstate source src origin start von quelle state"),
        TO("to tostate stateto targetstate destinationstate endstate nextstate target destination dest dst end next"
                + " nach ziel"),
        RATE("rate rates transitionrate intensity lambda λ failurerate expression formula value"),
        MEAN_TIME("meantime meantimes meanduration meandelay meantimetotransition mttf mtbf mttfmttr mtbfmttr"),
        PROBABILITY("probability prob p transitionprobability"),
        FROM_KIND("fromkind sourcekind"),
        TO_KIND("tokind targetkind"),
        FROM_INITIAL("frominitial sourceinitial"),
        FROM_LABELS("fromlabels sourcelabels"),
        NAME("symbol name parametername parameter param variable constant"),
        VALUE("expression formula value wert"),
        SOURCE("source datasource reference ref origin quelle"),
        UNIT("unit units einheit"),
        DESCRIPTION("description comment comments note notes remark remarks meaning event action label");

        private final List<String> headings;

        Column(String headings) {
            this.headings = List.of(headings.split(" "));
        }
    }

    private record Heading(String word, String unit) {}

    private final SheetRow row;
    private final List<String> words;
    private final List<Heading> headings;
    private final Map<Column, Integer> columns = new EnumMap<>(Column.class);
    private Optional<String> unitBelow = Optional.empty();

    HeaderRow(SheetRow row) {
        this.row = row;
        headings = row.cells().stream().map(HeaderRow::parse).toList();
        words = headings.stream().map(Heading::word).toList();
    }

    private static Heading parse(String cell) {
        if (cell.length() > LONGEST_HEADING) {
            return new Heading("", "");
        }
        String text = WORD_BREAK
                .matcher(Names.normalize(TextbookNotation.withCarets(cell)))
                .replaceAll(" ")
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\s", " ");
        Matcher split = WITH_UNIT.matcher(text);
        String unit = "";
        if (split.matches()) {
            text = split.group(1);
            unit = split.group(split.group(2) != null ? 2 : split.group(3) != null ? 3 : 4);
        }
        // Upper case in a Turkish locale has a dotted I, which leaves a dot above behind.
        return new Heading(NOT_IN_WORDS.matcher(text).replaceAll("").replace('ı', 'i'), unit.strip());
    }

    /** The unit in the corner of a matrix, in which a slash may also stand between from and to. */
    static String unitIn(String corner) {
        String text = MatrixDirection.without(corner).strip();
        String unit = parse(text).unit();
        if (TableUnit.of(unit).filter(scale -> scale != TableUnit.NONE).isPresent() && !text.matches("(?s).*\\d.*")) {
            return unit;
        }
        // The longest end of the corner that is a unit, as in "rates 1e-6/h". A single letter may be a name.
        String words = text.replaceAll("[()\\[\\]:,\\s]+", " ").strip();
        for (int start = 0; start < words.length() - 1 && words.length() <= LONGEST_HEADING; start++) {
            if ((start == 0 || words.charAt(start - 1) == ' ')
                    && !words.substring(0, start).matches("(?s).*\\d.*")
                    && TableUnit.of(words.substring(start))
                            .filter(scale -> scale != TableUnit.NONE)
                            .isPresent()) {
                return words.substring(start);
            }
        }
        return unit.isEmpty() ? UnitMentions.in(text).map(mention -> text).orElse("") : unit;
    }

    static boolean isDescription(String heading) {
        return parse(heading).word().matches("description|comments?|notes?|remarks?");
    }

    boolean has(Column... wanted) {
        return List.of(wanted).stream().allMatch(column -> find(column) >= 0);
    }

    private int find(Column column) {
        return column.headings.stream()
                .mapToInt(words::indexOf)
                .filter(index -> index >= 0)
                .findFirst()
                .orElse(-1);
    }

    /** Settles which columns are read, and warns of the others: one of them might scale the rates. */
    void use(List<Column> used, FileContent content) throws ImportException {
        for (Column column : used) {
            int index = find(column);
            if (index >= 0 && words.lastIndexOf(words.get(index)) != index) {
                throw content.source()
                        .refusal(
                                row.line(),
                                "Two columns are headed " + InputFile.quote(words.get(index)) + ": keep one");
            }
            columns.put(column, index);
        }
        for (int index = 0; index < words.size(); index++) {
            if (!columns.containsValue(index) && !row.cell(index).isEmpty()) {
                content.warn(row.line(), "The column " + InputFile.quote(row.cell(index)) + " is ignored");
            }
        }
    }

    /** −1 if the table has no such column. */
    int index(Column column) {
        return columns.getOrDefault(column, -1);
    }

    /** Takes the first row for a part of the header if it has a unit for the numbers, and nothing in its key column. */
    boolean takeUnit(SheetRow first, Column number, Column key, InputFile source) throws ImportException {
        String unit = first.cell(index(number)).replaceFirst("^[(\\[](.*)[)\\]]$", "$1");
        // The heading of the key may be merged over both rows.
        boolean isUnit = (NO_UNIT.matcher(first.cell(index(key))).matches()
                        || first.cell(index(key)).equals(row.cell(index(key))))
                && TableUnit.of(unit).filter(scale -> scale != TableUnit.NONE).isPresent();
        if (isUnit) {
            unitBelow = Optional.of(agreed(unit, number, first, source));
        }
        return isUnit;
    }

    /** The heading of a column that is in use, in lower case and without its unit, spaces and punctuation. */
    String word(Column column) {
        return words.get(index(column));
    }

    /** The unit of a row's number: its own, else that in the column's heading. */
    String unit(SheetRow data, Column column, InputFile source) throws ImportException {
        return agreed(data.cell(index(Column.UNIT)), column, data, source);
    }

    private String agreed(String own, Column column, SheetRow data, InputFile source) throws ImportException {
        String headed = unitBelow.orElse(headings.get(index(column)).unit());
        if (!own.isEmpty() && !headed.isEmpty() && !TableUnit.of(own).equals(TableUnit.of(headed))) {
            throw source.refusal(data.line(), "The unit " + InputFile.quote(own) + " differs from that in the header");
        }
        return own.isEmpty() ? headed : own;
    }

    /** Refuses a row whose cells have slipped, as they do when a decimal comma is taken for a separator. */
    void checkFit(SheetRow data, Column number, boolean commas, InputFile source) throws ImportException {
        int index = index(number);
        String cure = ": write a decimal comma as a point, and put a text that holds the separator in quotes";
        for (int column = row.start(); column < data.cells().size(); column++) {
            if (row.cell(column).isEmpty() && !data.cell(column).isEmpty()) {
                throw source.refusal(
                        data.line(),
                        "The cell " + InputFile.quote(data.cell(column)) + " has no heading"
                                + (data.cell(row.start()).matches("[01]") && !commas
                                        ? ": if the rows are numbered, as R and pandas do it, save the table without those numbers"
                                        : cure));
            }
        }
        String next = data.cell(index + 1);
        boolean wordsFollow = index + 1 == index(Column.DESCRIPTION) || index + 1 == index(Column.SOURCE);
        if (commas
                && (wordsFollow || !columns.containsValue(index + 1))
                && WHOLE.matcher(data.cell(index)).matches()
                && DECIMALS.matcher(next).matches()
                && (wordsFollow
                        || data.cell(index).equals("0")
                        || !WHOLE.matcher(next).matches())) {
            throw source.refusal(
                    data.line(),
                    InputFile.quote(data.cell(index) + "," + next) + " may be one number or two cells" + cure);
        }
    }

    int line() {
        return row.line();
    }

    boolean isRepeatedBy(SheetRow other) {
        return row.cells().equals(other.cells());
    }
}
