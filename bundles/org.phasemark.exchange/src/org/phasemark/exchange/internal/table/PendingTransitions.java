package org.phasemark.exchange.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phasemark.exchange.ImportException;
import org.phasemark.exchange.internal.read.FileContent;
import org.phasemark.exchange.internal.read.ImportLimits;
import org.phasemark.exchange.internal.read.InputFile;
import org.phasemark.exchange.internal.read.StateNumbering;

/** The transitions of a table or matrix, kept as written until the notation of the file is known. */
final class PendingTransitions {
    private static final Pattern ROUNDED_TO_ZERO = Pattern.compile("0[.,]00+");

    private static final Pattern OTHER_QUANTITY = Pattern.compile(
            "(?i)\\bmean (\\w+ )?times\\b|\\b(durations|MTTFs|MTBFs|probabilities)\\b|\\bprobability matrix");

    /** A transition as written. */
    record Arc(int from, int to, FormulaReader.Cell rate, String description) {}

    private final FileContent content;
    private final StateNumbering states;
    private final FormulaReader formulas;
    private final List<Arc> arcs = new ArrayList<>();
    private final DiagonalCheck diagonal;
    private List<SheetRow> titles = List.of();
    private boolean meanTimes;
    private boolean warnedOfZero;

    PendingTransitions(FileContent content, StateNumbering states, FormulaReader formulas) {
        this.content = content;
        this.states = states;
        this.formulas = formulas;
        diagonal = new DiagonalCheck(content, formulas);
    }

    void add(Arc arc) throws ImportException {
        if (arcs.size() == ImportLimits.TABLE_ROWS) {
            throw content.source()
                    .refusal(arc.rate().line(), ImportLimits.exceeded(ImportLimits.TABLE_ROWS, "transitions"));
        }
        formulas.observe(arc.rate());
        arcs.add(arc);
    }

    /** Says that the cells hold mean times, whose reciprocals are the rates. */
    void readAsMeanTimes() {
        meanTimes = true;
    }

    /** Says that no heading calls the cells rates, so that these titles may tell that they are something else. */
    void doubtQuantity(List<SheetRow> above) {
        titles = above;
    }

    private void warnOfOtherQuantity() {
        for (SheetRow title : titles) {
            Matcher other = OTHER_QUANTITY.matcher(String.join(" ", title.cells()));
            if (other.find()) {
                content.warn(
                        title.line(),
                        "This line speaks of " + InputFile.quote(other.group())
                                + ", but the numbers are read as rates: list times in a column \"mean time\", or give the step of probabilities");
            }
        }
    }

    DiagonalCheck diagonal() {
        return diagonal;
    }

    /** A spreadsheet saves a text as it is shown, in which a small number may have become zero. */
    static boolean mayBeRounded(FormulaReader.Cell cell) {
        return ROUNDED_TO_ZERO.matcher(cell.text()).matches();
    }

    static String rounded(FormulaReader.Cell cell) {
        return InputFile.quote(cell.text())
                + " may be a small number that was rounded: save the sheet as xlsx, or show numbers as in 1.5E-06";
    }

    void checkZero(FormulaReader.Cell rate) {
        if (!warnedOfZero && mayBeRounded(rate)) {
            warnedOfZero = true;
            content.warn(rate.line(), rounded(rate));
        }
    }

    /**
     * Adds the transitions to the content.
     *
     * @param otherCure what else the user can do about a diagonal that does not fit, as a clause
     */
    void finish(String otherCure) throws ImportException {
        Optional<FormulaReader.Formula> step = step();
        List<FileContent.Wording> wordings = new ArrayList<>();
        content.expect(arcs.size());
        for (Arc arc : arcs) {
            content.source().checkCanceled();
            int line = arc.rate().line();
            FormulaReader.Formula rate = step.isPresent()
                    ? formulas.rateOfProbability(arc.rate(), step.get())
                    : meanTimes ? formulas.rateOfMeanTime(arc.rate()) : formulas.rate(arc.rate());
            UnitMentions.checkBeside(arc.rate(), arc.description(), content);
            checkZero(arc.rate());
            if (arc.from() == arc.to()) {
                if (rate.value().orElse(1) != 0) {
                    content.warn(
                            line,
                            "The transition from " + name(arc.from()) + " to itself means nothing and is left out");
                }
                continue;
            }
            FileContent.Wording wording = new FileContent.Wording(rate.expression(), arc.description(), line);
            if (wordings.size() < ImportLimits.COPIED_ELEMENTS) {
                wordings.add(wording);
            }
            if (rate.value().isPresent()) {
                content.transition(arc.from(), arc.to(), rate.value().getAsDouble());
            } else if (arcs.size() > ImportLimits.COPIED_ELEMENTS) {
                throw content.source().refusal(line, ImportLimits.TOO_LARGE_TO_COPY);
            } else {
                content.transition(arc.from(), arc.to(), wording);
            }
        }
        content.word(wordings::get);
        warnOfRepeats();
        if (step.isEmpty() && diagonal.isEmpty()) {
            warnOfOtherQuantity();
        }
        diagonal.check(arcs, otherCure);
    }

    private Optional<FormulaReader.Formula> step() throws ImportException {
        InputFile source = content.source();
        if (source.step().isEmpty()) {
            return Optional.empty();
        }
        if (meanTimes) {
            throw source.refusal(0, "The table holds mean times, not probabilities: give no step");
        }
        FormulaReader.Formula step = new FormulaReader(source, new DecimalNotation(true))
                .time(new FormulaReader.Cell(source.step().get(), "", 0));
        if (!(step.value().orElse(0) > 0)) {
            throw source.refusal(
                    0, "The step " + InputFile.quote(source.step().get()) + " is no time above 0, such as 1 h");
        }
        content.warn(
                0,
                "The entries are read as probabilities for a step of " + step.expression()
                        + ", by P = I + Q·step: each rate is its probability divided by the step");
        return Optional.of(step);
    }

    /** Two causes may lead the same way, but a row pasted twice would double a repair rate. */
    private void warnOfRepeats() {
        int indexBits = Integer.SIZE - Integer.numberOfLeadingZeros(ImportLimits.TABLE_ROWS);
        long[] keys = new long[arcs.size()];
        Arrays.setAll(
                keys,
                i -> ((long) arcs.get(i).from() * ImportLimits.TABLE_STATES
                                        + arcs.get(i).to())
                                << indexBits
                        | i);
        Arrays.sort(keys);
        for (int i = 1; i < keys.length; i++) {
            Arc earlier = arcs.get((int) (keys[i - 1] & (1 << indexBits) - 1));
            Arc arc = arcs.get((int) (keys[i] & (1 << indexBits) - 1));
            if (arc.from() == earlier.from() && arc.to() == earlier.to() && arc.from() != arc.to()) {
                content.warn(
                        arc.rate().line(),
                        "Line " + earlier.rate().line() + " also leads from " + name(arc.from()) + " to "
                                + name(arc.to()) + ": the rates are added");
            }
        }
    }

    private String name(int state) {
        return InputFile.quote(states.name(state));
    }
}
