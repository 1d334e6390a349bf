package org.phasemark.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same matrix without a diagonal, under the words with which people say which way it is read. */
class MatrixDirectionTest {
    @TempDir
    Path folder;

    private Path matrix(String above) throws IOException {
        return SampleFiles.write(folder, "m.csv", above + ",A,B¶A,,2¶B,3,");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "from → to",
                "from ↓ / to →",
                "to → from ↓",
                "From (rows) / To (columns)",
                "current/next",
                "\"To¶From\"",
                "From \\ To →",
                ",To¶From",
                "Rates from the state in the row to the state in the column¶",
                "Status,current¶"
            })
    void aRowHoldsTheRatesOutOfItsState(String above) throws IOException {
        assertEquals("A>B 2.0, B>A 3.0", SampleFiles.transitions(matrix(above)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "from → / to ↓",
                "to ↓ from →",
                "From (columns) / To (rows)",
                "rows: to - columns: from",
                "target\\source",
                "next state\\current state",
                "Rates to\\from",
                ",Origin state¶",
                ",Current state¶Next state",
                "Columns are the source states¶Pump¶",
                "Rates from the state in the column to the state in the row¶"
            })
    void aColumnHoldsTheRatesOutOfItsState(String above) throws IOException {
        assertEquals("A>B 3.0, B>A 2.0", SampleFiles.transitions(matrix(above)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "From →",
                "\"From¶To\"",
                "Rates to failure taken from data",
                "Transposed generator¶",
                "Taken from column 3¶",
                "Pump,From¶",
                ",To¶to\\from",
                "Columns are from-states¶from\\to"
            })
    void anOpenDirectionIsRefused(String above) throws IOException {
        SampleFiles.assertRefused(matrix(above), "It is not clear whether a row or a column");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    ,,To¶,,A,B¶From,A,,2¶From,B,3,  | A>B 2.0, B>A 3.0
    ,,To¶,,A,B¶From,A,,2¶,B,3,      | A>B 2.0, B>A 3.0
    ,,From¶,,A,B¶To,A,,2¶,B,3,      | A>B 3.0, B>A 2.0
    ,,A,B¶To,A,,2¶,B,3,             | A>B 3.0, B>A 2.0
    From →,A,B¶A,-2,2¶B,0,0         | A>B 2.0
    """)
    void aLabelBesideTheRowsOrADiagonalSettlesIt(String text, String transitions) throws IOException {
        assertEquals(transitions, SampleFiles.transitions(SampleFiles.write(folder, "m.csv", text)));
    }

    @Test
    void aLateLabelBesideTheRowsIsNotPassedOver() throws IOException {
        SampleFiles.assertRefused(SampleFiles.write(folder, "m.csv", ",,A,B¶,A,,2¶To,B,0,"), "It is not clear");
    }
}
