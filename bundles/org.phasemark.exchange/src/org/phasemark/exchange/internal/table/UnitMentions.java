package org.phasemark.exchange.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phasemark.exchange.internal.read.FileContent;
import org.phasemark.exchange.internal.read.InputFile;

/**
 * Units that a file states where they do not count: in a title, a note, the name of a sheet or a description. They are
 * not applied, since nothing says which numbers they belong to, but they never pass in silence.
 */
final class UnitMentions {
    private static final String LONG_TIME =
            "yrs?|years?|annum|jahre?n?|months?|monate?n?|weeks?|days?|mins?|minutes?|secs?|seconds?";
    private static final Pattern UNIT = Pattern.compile("\\b(?:FITs?|FPMH|FPY)\\b|(?iu:"
            + "(?:\\b(?:per|pro|je)[ _-]|/ ?)(?:" + LONG_TIME
            + "|y|a|d|s|wk|mo|million|billion|thousand|mio|\\d[\\d,. ]{3,12} ?h(?:ours?|rs?)?)\\b"
            + "|\\bin[ _](?:" + LONG_TIME + "|fits?|fpmh|percent|per cent)\\b|\\bin %|[(\\[](?:" + LONG_TIME
            + "|fit|%)[)\\]]"
            + "|\\b(?:y|yr|year|a|d|day|min|s)(?:\\^ ?-1|⁻¹)|\\bfailures in time\\b|\\b(?:annual|yearly|monthly|daily)(?= (?:\\w+ )?rates?)"
            + "|\\b(?:units?|time ?base|time scale)\\W+(?:(?:of time|is|are|one)\\W+){0,3}(?:" + LONG_TIME
            + ")\\b|\\b(?:yr|year|day|min)[-−]1\\b|\\bp\\. ?a\\.|\\b(?:thousand|million|billion)ths\\b"
            + "|\\b(?:(?:1(?:\\.0+)?)?e|10\\^)\\(?[-+−]?\\d{1,2}\\b|10[⁻⁰¹²³⁴-⁹]+)");

    private record Mention(int line, String place, String unit) {}

    private final List<Mention> mentions = new ArrayList<>();

    /** The first words in a text that name another unit than hours. */
    static Optional<String> in(String text) {
        Matcher unit = UNIT.matcher(text);
        return unit.find() ? Optional.of(unit.group().replaceAll("^[(\\[]|[)\\]]$|^[iI]n[ _]", "")) : Optional.empty();
    }

    /** Notes what a text says that may be meant for the whole file. */
    void note(int line, String place, String text) {
        in(text).ifPresent(unit -> mentions.add(new Mention(line, place, unit)));
    }

    /** To be called if the file has a number without a unit. */
    void warn(FileContent content) {
        for (Mention mention : mentions) {
            content.warn(
                    mention.line(),
                    mention.place() + " speaks of " + InputFile.quote(mention.unit())
                            + ", but rates are per hour and times in hours unless their column says otherwise, as in"
                            + " \"rate (FIT)\"");
        }
    }

    /** The warning on a number that has no unit, if the description beside it names one. */
    static Optional<String> beside(FormulaReader.Cell number, String description) {
        return description.isEmpty()
                        || !number.unit().isEmpty()
                        || !number.text().matches("[-+=\\d., eE*/^()]+")
                ? Optional.empty()
                : in(description)
                        .map(unit -> "the text beside " + InputFile.quote(number.text()) + " speaks of "
                                + InputFile.quote(unit) + ", which is not applied: write the unit after the number");
    }

    static void checkBeside(FormulaReader.Cell number, String description, FileContent content) {
        beside(number, description).ifPresent(doubt -> content.warn(number.line(), "T" + doubt.substring(1)));
    }
}
