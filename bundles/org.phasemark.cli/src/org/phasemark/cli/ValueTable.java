package org.phasemark.cli;

import java.io.PrintWriter;
import org.phasemark.analysis.Evaluation;
import org.phasemark.analysis.Figures;
import org.phasemark.analysis.Quantity;
import org.phasemark.cli.command.TextTable;

/** Named values, each with its unit and bounds. */
final class ValueTable {
    private static final int DIGITS = 10;

    private final TextTable table;

    ValueTable(String heading) {
        table = new TextTable(heading, "Value", "Unit", "Bounds", "");
    }

    void add(String name, Evaluation evaluation) {
        add(name, evaluation.quantity(), evaluation.unit());
    }

    void add(String name, Quantity quantity, String unit) {
        int digits = Figures.digitsFor(quantity.value(), DIGITS, unit);
        table.row(name, Figures.of(quantity.value(), digits), unit, Figures.bounds(quantity, digits), quantity.bound());
    }

    void addFailed(String name) {
        table.row(name, "error", "", "", "");
    }

    void print(PrintWriter out) {
        table.print(out);
    }
}
