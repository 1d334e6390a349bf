package org.phasemark.exchange.internal.table;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.phasemark.exchange.ImportException;
import org.phasemark.exchange.internal.read.DecimalNumbers;
import org.phasemark.exchange.internal.read.FileContent;
import org.phasemark.exchange.internal.read.ImportLimits;
import org.phasemark.exchange.internal.read.InputFile;
import org.phasemark.model.expression.Expression;
import org.phasemark.model.expression.ExpressionException;
import org.phasemark.model.expression.ExpressionParser;
import org.phasemark.model.expression.Names;
import org.phasemark.model.expression.Unit;

/** Turns the cells that hold numbers or formulas into expressions. All are observed before the first is read. */
final class FormulaReader {
    private static final String MONTH = "(jan|feb|m[aä]r|mrz|apr|ma[yi]|jun|jul|aug|sep|o[ck]t|nov|de[cz])";
    private static final Pattern DATE = Pattern.compile("(?i)\\d{1,4}([-/.])\\d{1,2}\\1\\d{1,4}([ T].*)?|\\d{1,2}[-. ]+"
            + MONTH + "([-. ]+\\d+)?|" + MONTH + "[-. ]+\\d+");
    private static final Pattern NO_VALUE =
            Pattern.compile("(?i)n/?a|nan|null|none|tb[dc]|[-+]?inf(inity)?|true|false|[-?]+");
    private static final Pattern LOST_SUPERSCRIPT = Pattern.compile("(.*[*×·⋅] ?)?10 ?-\\d+");
    private static final Pattern POINT_FOR_TIMES = Pattern.compile("\\d[.,]10 ?\\^ ?[({]?[-+]?\\d");
    private static final Pattern RAISED_MARK = Pattern.compile("[-+\\d.,eE ]+[⁰¹²³⁴-⁹].*");
    private static final Pattern FRACTION_WITH_UNIT = Pattern.compile("[\\d., ]++/[\\d., ]++(\\p{L}++)");
    private static final Pattern CALL = Pattern.compile("\\p{L}\\s*\\(");
    private static final Pattern IN_FORMULA = Pattern.compile("(?<![\\p{L}\\p{N}_])" + DecimalNotation.NUMBER);
    private static final DecimalEvaluator CONSTANTS = new DecimalEvaluator(name -> Optional.empty());

    /** A cell as it stands in the file, with the unit of its row or column. */
    record Cell(String text, String unit, int line) {}

    /** An expression, and the nearest double to it if it needs no model. */
    record Formula(String expression, OptionalDouble value) {}

    private enum Quantity {
        ANY,
        RATE,
        FAILURE_RATE,
        TIME,
        SHARE
    }

    private final InputFile source;
    private final DecimalNotation notation;
    private final Map<String, Integer> names = new LinkedHashMap<>();
    private boolean sawBareNumber;

    FormulaReader(InputFile source, DecimalNotation notation) {
        this.source = source;
        this.notation = notation;
    }

    void observe(Cell cell) {
        notation.observe(unsigned(tidy(cell.text())));
    }

    /** Adds each name that a formula uses and no table defines as a parameter without a value. */
    void finish(FileContent content, UnitMentions mentions) {
        Set<String> defined = content.parameters().stream()
                .map(parameter -> Names.normalize(parameter.name()))
                .collect(Collectors.toSet());
        names.forEach((name, line) -> {
            if (!defined.contains(name)) {
                content.parameters().add(new FileContent.Definition(name, "", "", "", line));
            }
        });
        if (sawBareNumber) {
            mentions.warn(content);
        }
    }

    /** The digits of a cell that is a number, perhaps with a unit, and no formula. */
    Optional<BigDecimal> digits(Cell cell) {
        String text = unsigned(tidy(cell.text()));
        Matcher number = DecimalNotation.NUMBER.matcher(text);
        return number.lookingAt()
                        && TableUnit.of(text.substring(number.end()).strip()).isPresent()
                ? DecimalNotation.plain(number).map(plain -> new BigDecimal(plain.replaceFirst("[eE].*", "")))
                : Optional.empty();
    }

    /** The rate of a transition that takes this mean time. */
    Formula rateOfMeanTime(Cell cell) throws ImportException {
        Formula time = time(cell);
        if (time.value().orElse(1) <= 0) {
            throw refusal(cell, "is no mean time: it must be above 0");
        }
        return inRange(cell, evaluated(cell, "1/(" + time.expression() + ")"));
    }

    /** The rate of a transition that has this probability in each step, by P = I + Q·step. */
    Formula rateOfProbability(Cell cell, Formula step) throws ImportException {
        return inRange(cell, evaluated(cell, "(" + share(cell).expression() + ")/(" + step.expression() + ")"));
    }

    /** A rate: not negative, and not a time. */
    Formula rate(Cell cell) throws ImportException {
        return inRange(cell, read(cell, Quantity.RATE));
    }

    private Formula inRange(Cell cell, Formula rate) throws ImportException {
        if (rate.value().isPresent() && !DecimalNumbers.isRate(rate.value().getAsDouble())) {
            throw source.refusal(
                    cell.line(),
                    DecimalNumbers.whyNoRate(cell.text(), rate.value().getAsDouble()));
        }
        return rate;
    }

    Formula value(Cell cell) throws ImportException {
        return read(cell, Quantity.ANY);
    }

    /** A rate of a data sheet, which is never a percentage. */
    Formula failureRate(Cell cell) throws ImportException {
        return read(cell, Quantity.FAILURE_RATE);
    }

    Formula time(Cell cell) throws ImportException {
        Matcher fraction = FRACTION_WITH_UNIT.matcher(cell.text());
        if (fraction.matches()
                && TableUnit.of(fraction.group(1)).filter(TableUnit::isTime).isPresent()) {
            throw refusal(
                    cell, "would be a rate, as 1/8 h is one per 8 hours: write the time as one number, such as 0.5 y");
        }
        return read(cell, Quantity.TIME);
    }

    /** A pure number or a percentage. */
    Formula share(Cell cell) throws ImportException {
        return read(cell, Quantity.SHARE);
    }

    private void checkUnit(Cell cell, TableUnit unit, Quantity quantity) throws ImportException {
        if (unit.isTime() && (quantity == Quantity.RATE || quantity == Quantity.FAILURE_RATE)) {
            throw refusal(cell, "is given as a time, not as a rate: write one per 8 hours as 1/8 h");
        }
        if (unit == TableUnit.PERCENT && quantity == Quantity.FAILURE_RATE) {
            throw refusal(cell, "is given as a percentage, not as a rate");
        }
        if (unit != TableUnit.NONE && !unit.isTime() && quantity == Quantity.TIME) {
            throw refusal(cell, "is not given as a time: use h, d, weeks, months or y");
        }
        if ((unit.isTime() || unit.isRate()) && quantity == Quantity.SHARE) {
            throw refusal(cell, "is not given as a share: write one such as 0.9 or 90 %");
        }
    }

    private Formula read(Cell cell, Quantity quantity) throws ImportException {
        String text = tidy(cell.text());
        TableUnit scale = TableUnit.of(CellText.checked(cell.unit(), "unit", cell.line(), source))
                .orElseThrow(() -> source.refusal(
                        cell.line(),
                        "The unit " + InputFile.quote(cell.unit())
                                + " is not known: use one such as 1/h, 1/y, FIT, h, y or %"));
        if (text.length() > ExpressionParser.MAX_LENGTH) {
            throw refusal(cell, "is too long");
        }
        String magnitude = unsigned(text);
        Matcher number = DecimalNotation.NUMBER.matcher(magnitude);
        Optional<String> plain = number.lookingAt() ? DecimalNotation.plain(number) : Optional.empty();
        String rest = plain.isPresent() ? magnitude.substring(number.end()).strip() : "";
        // A unit starts with a letter, % or /, or is like 1/h. The - of a blank unit column is none here.
        Optional<TableUnit> own =
                plain.flatMap(digits -> TableUnit.of(rest)).filter(unit -> rest.isEmpty() || unit != TableUnit.NONE);
        if (own.isPresent() && own.get() != TableUnit.NONE) {
            if (scale != TableUnit.NONE && scale != own.get()) {
                throw refusal(cell, "has another unit than its column");
            }
            scale = own.get();
        }
        checkUnit(cell, scale, quantity);
        sawBareNumber |= scale == TableUnit.NONE && quantity != Quantity.SHARE;
        if (own.isEmpty()) {
            return formula(cell, text, scale);
        }
        checkClear(cell, number);
        String literal = (text.startsWith("-") ? "-" : "") + plain.get();
        double value = DecimalNumbers.parse(literal);
        return scale.isNeutral() && DecimalNumbers.isRate(Math.abs(value))
                ? new Formula(scale.ofNumber(literal), OptionalDouble.of(value))
                : evaluated(cell, scale.ofNumber(literal));
    }

    private Formula formula(Cell cell, String text, TableUnit scale) throws ImportException {
        if (DATE.matcher(text).matches()) {
            throw refusal(cell, "looks like a date: type the number again, or put brackets around a formula");
        }
        if (NO_VALUE.matcher(text).matches()) {
            throw refusal(cell, "is not a number");
        }
        if (LOST_SUPERSCRIPT.matcher(text).matches()) {
            throw refusal(cell, "looks like a power of ten: write it as in 1e-5");
        }
        if (POINT_FOR_TIMES.matcher(text).find()) {
            throw refusal(
                    cell,
                    "may have a point for \"times\": write a power of ten as in 2e-4, and another power as in 2.1^-4");
        }
        if (RAISED_MARK.matcher(text).matches()) {
            throw refusal(cell, "has raised digits, which may mark a footnote: delete them, or write a power with ^");
        }
        String formula = TextbookNotation.asExpression(
                CALL.matcher(text).find() ? withCalls(cell, text) : withPlainNumbers(cell, text));
        if (!scale.isNeutral() && DecimalEvaluator.parts(parse(cell, formula)).anyMatch(FormulaReader::bringsUnit)) {
            throw refusal(
                    cell,
                    "has names or units of its own, so the unit " + InputFile.quote(cell.unit())
                            + " may count twice: leave that out");
        }
        return evaluated(cell, scale.ofFormula(formula));
    }

    private static boolean bringsUnit(Expression part) {
        return part instanceof Expression.Name
                || part instanceof Expression.Literal literal && literal.unit() != Unit.NONE;
    }

    private String withCalls(Cell cell, String text) throws ImportException {
        if (notation.hasDecimalCommas() && text.matches("(?s).*\\d,\\d.*")) {
            throw refusal(
                    cell,
                    "has a comma between digits in a call: write decimals with a point, and a space after a comma");
        }
        return text;
    }

    private String withPlainNumbers(Cell cell, String text) throws ImportException {
        StringBuilder plain = new StringBuilder();
        Matcher number = IN_FORMULA.matcher(text);
        while (text.indexOf('\'') < 0 && number.find()) {
            checkClear(cell, number);
            number.appendReplacement(plain, DecimalNotation.plain(number).orElse("$0"));
        }
        return number.appendTail(plain).toString();
    }

    private void checkClear(Cell cell, Matcher number) throws ImportException {
        if (notation.leavesOpen(number)) {
            String digits = number.group(1);
            throw refusal(
                    cell,
                    "is ambiguous, as the mark may set off thousands or decimals: write "
                            + digits.replaceAll("[.,]", "") + " or " + digits + "0");
        }
    }

    private Formula evaluated(Cell cell, String text) throws ImportException {
        Expression expression = parse(cell, text);
        // The h of 10^-6/h needs no definition.
        Set<Expression> units = DecimalEvaluator.parts(expression)
                .filter(part -> Unit.ofDivisor(part).isPresent())
                .map(quotient -> quotient.children().get(1))
                .collect(Collectors.toSet());
        DecimalEvaluator.parts(expression).forEach(part -> {
            if (part instanceof Expression.Name name && !units.contains(name)) {
                names.putIfAbsent(name.name(), cell.line());
            }
        });
        if (names.size() > ImportLimits.PARAMETERS) {
            throw source.refusal(cell.line(), ImportLimits.exceeded(ImportLimits.PARAMETERS, "parameters"));
        }
        return new Formula(
                text,
                CONSTANTS.value(expression).stream()
                        .mapToDouble(DecimalNumbers::nearest)
                        .findFirst());
    }

    private Expression parse(Cell cell, String text) throws ImportException {
        try {
            return ExpressionParser.parse(text);
        } catch (ExpressionException malformed) {
            throw refusal(cell, "is no number or expression. " + malformed.getMessage());
        }
    }

    /** Without what makes a spreadsheet take it for a formula or a text, and with plain minus signs. */
    private static String tidy(String text) {
        boolean marked =
                text.startsWith("=") || text.startsWith("+") || text.startsWith("'") && text.lastIndexOf('\'') == 0;
        return TextbookNotation.withExponent(
                (marked ? text.substring(1).strip() : text).replace('−', '-').replace('–', '-'));
    }

    private static String unsigned(String text) {
        return text.startsWith("-") ? text.substring(1) : text;
    }

    private ImportException refusal(Cell cell, String fault) {
        return source.refusal(cell.line(), InputFile.quote(cell.text()) + " " + fault);
    }
}
