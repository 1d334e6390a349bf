package org.phasemark.exchange.internal.table;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the words in and around the corner of a matrix say of whether a row or a column holds the rates out of a state. */
final class MatrixDirection {
    private static final String FROM = "from|sources?|origins?|current|present|start|starting|von|quelle";
    private static final String TO = "to|targets?|destinations?|dest|next|end|nach|ziel";
    private static final String ROW = "rows?|zeilen?";
    private static final String COLUMN = "columns?|cols?|spalten?";
    /** Alone in a cell, a word such as "current" may be said of anything. */
    private static final Pattern FROM_LABEL =
            Pattern.compile("(?i)\\W*(from|source|origin|von|(" + FROM + ")[ _]?states?)\\W*");

    private static final Pattern TO_LABEL =
            Pattern.compile("(?i)\\W*(to|target|destination|nach|(" + TO + ")[ _]?states?)\\W*");
    private static final Pattern TO_BEFORE_FROM =
            Pattern.compile("(?i)\\b(" + TO + ")([ _]?states?)?\\W+(" + FROM + ")");
    private static final Pattern WORD = Pattern.compile("(?i)(?<!\\p{L})(?:(" + FROM + ")|(" + TO + ")|(" + ROW + ")|("
            + COLUMN + "))(?:states?)?(?!\\p{L})|([↓⇓⬇▼])|([→⇒➡►▶]|->)");
    /** For each group of {@link #WORD}: from, to, row, column, the arrow down the rows, and the arrow to the right. */
    private static final String LETTERS = "FTRCRA";

    private static final Pattern FROM_COLUMNS =
            Pattern.compile("(?i)\\bcolumns?\\W+(are |is )?(the )?(" + FROM + ")\\b|\\bfrom\\W+(the )?columns?\\b");
    private static final Pattern LIKE_A_UNIT = Pattern.compile("(?i)/ ?(" + FROM + "|" + TO + "|" + ROW + "|" + COLUMN
            + ")\\b|[(\\[](" + ROW + "|" + COLUMN + "|[↓→])[)\\]]");

    private enum Sources {
        ROWS,
        COLUMNS
    }

    private final Set<Sources> said = EnumSet.noneOf(Sources.class);
    private boolean hinted;
    private boolean onlyTo;

    /** @param titles the rows above the header, of which the last may label the columns */
    MatrixDirection(String inCorner, int corner, List<SheetRow> titles) {
        readCorner(inCorner);
        titles.forEach(title -> readTitle(String.join(" ", title.cells())));
        if (!titles.isEmpty()) {
            readLabels(titles.get(titles.size() - 1), corner);
        }
    }

    /** Whether a cell says no more than From or To. */
    static boolean isLabel(String cell) {
        return FROM_LABEL.matcher(cell).matches() || TO_LABEL.matcher(cell).matches();
    }

    /** A corner without the slashes and brackets of the direction, so that those which remain are of a unit. */
    static String without(String corner) {
        return LIKE_A_UNIT.matcher(corner).replaceAll(" ");
    }

    private static String letters(String text) {
        StringBuilder letters = new StringBuilder();
        for (Matcher word = WORD.matcher(text); word.find(); ) {
            for (int group = 1; group <= word.groupCount(); group++) {
                if (word.group(group) != null) {
                    letters.append(LETTERS.charAt(group - 1));
                }
            }
        }
        return letters.toString().replaceAll("(.)\\1+", "$1");
    }

    private void readCorner(String corner) {
        String letters = letters(corner);
        if (readPairs(letters.replace('A', 'C'))) {
            return;
        }
        // In a cell that a diagonal line divides, the upper word heads the columns. But the text may just be wrapped.
        boolean stacked = corner.contains("\n") && !corner.matches("(?s).*[/\\\\].*");
        switch (letters) {
            case "FT" -> {
                if (stacked) {
                    hinted = true;
                } else {
                    said.add(Sources.ROWS);
                }
            }
            case "TF" -> {
                if (stacked) {
                    said.add(Sources.ROWS);
                } else if (TO_BEFORE_FROM.matcher(corner).find()) {
                    said.add(Sources.COLUMNS);
                } else {
                    hinted = true;
                }
            }
            case "F", "FAT", "FTA", "FR", "RF", "FRT", "TC", "CT", "FTC" -> said.add(Sources.ROWS);
            case "TFA", "FC", "CF", "FCT", "TR", "RT", "TRF", "TFC" -> said.add(Sources.COLUMNS);
            case "T", "TA" -> onlyTo = true;
            default -> hinted |= letters.matches(".*[FT].*");
        }
    }

    /** Reads a text that ties both words to their axes, as in "from the row to the column". */
    private boolean readPairs(String letters) {
        if (letters.matches("FRTC|TCFR|RFCT|CTRF")) {
            said.add(Sources.ROWS);
        } else if (letters.matches("FCTR|TRFC|CFRT|RTCF")) {
            said.add(Sources.COLUMNS);
        } else {
            return false;
        }
        return true;
    }

    private void readTitle(String title) {
        String letters = letters(title);
        if (readPairs(letters)) {
            return;
        }
        if (FROM_COLUMNS.matcher(title).find()) {
            // A title may as well say where the numbers are taken from.
            if (title.matches("(?s).*\\d.*")) {
                hinted = true;
            } else {
                said.add(Sources.COLUMNS);
            }
        }
        hinted |= letters.matches(".*(FC|CF).*")
                || TO_BEFORE_FROM.matcher(title).find()
                || title.matches("(?is).*\\btranspose.*");
    }

    private void readLabels(SheetRow above, int corner) {
        List<String> overColumns = above.cells().stream().skip(corner + 1L).toList();
        if (above.cells().stream().allMatch(cell -> cell.isEmpty() || isLabel(cell))) {
            overColumns.forEach(cell -> label(cell, Sources.COLUMNS, Sources.ROWS));
        } else {
            hinted |= overColumns.stream().anyMatch(FROM_LABEL.asMatchPredicate());
        }
        // Over the corner itself, From may as well head the names of the rows.
        if (FROM_LABEL.matcher(above.cell(corner)).matches()) {
            if (onlyTo) {
                said.add(Sources.COLUMNS);
            }
            hinted = true;
        }
    }

    /** Notes a label that stands to the left of the names of the rows. */
    void readBeside(String cell) {
        label(cell, Sources.ROWS, Sources.COLUMNS);
    }

    private void label(String cell, Sources ifFrom, Sources ifTo) {
        if (FROM_LABEL.matcher(cell).matches()) {
            said.add(ifFrom);
        } else if (TO_LABEL.matcher(cell).matches()) {
            said.add(ifTo);
        }
    }

    /** Whether a column holds the rates out of its state. */
    boolean isTransposed() {
        return said.contains(Sources.COLUMNS);
    }

    boolean isContradictory() {
        return said.size() > 1;
    }

    /** Whether the words allow both directions, so that only a diagonal can confirm that it is the usual one. */
    boolean isOpen() {
        return !isTransposed() && (onlyTo || hinted && said.isEmpty());
    }
}
