package org.phasemark.exchange.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.phasemark.model.expression.Names;

/** The units that tables give, and how an expression says the same. */
enum TableUnit {
    NONE("", false, "", "-", "–", "1", "λ", "lambda"),
    PERCENT(" %", false, "%", "percent", "/cent"),
    FIT(" FIT", false, "fit", "fits", "failuresintime", "/billionh", "1e-9/h", "1e-09/h", "10^-9/h", "/1e9h", "/10^9h"),
    PER_MILLION_HOURS("/1e6 h", false, "fpmh", "/millionh", "1e-6/h", "1e-06/h", "10^-6/h", "/1e6h", "/10^6h"),
    PERCENT_PER_THOUSAND_HOURS("/1e5 h", false, "%/1000h", "%per1000h"),
    PER_SECOND("/1 s", false, "/s", "hz"),
    PER_MINUTE("/1 min", false, "/min"),
    PER_HOUR("", false, "/h"),
    PER_DAY("/1 d", false, "/d"),
    PER_WEEK("/7 d", false, "/wk", "/w"),
    PER_MONTH("/730 h", false, "/mo"),
    PER_YEAR("/1 y", false, "/y"),
    SECONDS(" s", true, "s"),
    MINUTES(" min", true, "min"),
    HOURS(" h", true, "h"),
    DAYS(" d", true, "d"),
    WEEKS("*7 d", true, "wk", "w"),
    MONTHS("*730 h", true, "mo"),
    YEARS(" y", true, "y");

    private final String suffix;
    private final boolean time;
    private final List<String> spellings;

    TableUnit(String suffix, boolean time, String... spellings) {
        this.suffix = suffix;
        this.time = time;
        this.spellings = List.of(spellings);
    }

    static Optional<TableUnit> of(String unit) {
        if (unit.isEmpty()) {
            return Optional.of(NONE);
        }
        String spelling = Names.normalize(TextbookNotation.withCarets(unit))
                .toLowerCase(Locale.ROOT)
                .replace('−', '-')
                .replaceFirst("^(failures? ?)?per ", "/")
                .replace(" ", "")
                .replaceFirst("^[x×*](?=1)", "")
                .replaceFirst("(hours?|hrs?)(?=\\W|$)", "h")
                .replaceFirst("(years?|yrs?|annum|(?<![a-z])a)(?=\\W|$)", "y")
                .replaceFirst("days?", "d")
                .replaceFirst("weeks?|wks", "wk")
                .replaceFirst("months?|mths?|mos", "mo")
                .replaceFirst("minutes?|mins", "min")
                .replaceFirst("seconds?|secs?", "s")
                .replaceFirst("^(1|failures)/", "/")
                .replaceFirst("^([a-z]+)\\^?-1$", "/$1");
        return Arrays.stream(values())
                .filter(scale -> scale.spellings.contains(spelling))
                .findFirst();
    }

    /** Whether a number with this unit is already in hours, per hour, or plain. */
    boolean isNeutral() {
        return suffix.isEmpty() || this == HOURS;
    }

    boolean isTime() {
        return time;
    }

    boolean isRate() {
        return !time && this != NONE && this != PERCENT;
    }

    String ofNumber(String number) {
        return number + suffix;
    }

    String ofFormula(String formula) {
        return isNeutral() ? formula : "(" + formula + ")" + (suffix.startsWith(" ") ? "*1" : "") + suffix;
    }
}
