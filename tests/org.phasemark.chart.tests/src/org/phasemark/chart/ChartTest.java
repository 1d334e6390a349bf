package org.phasemark.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasemark.analysis.Quantity;
import org.phasemark.chart.DataTable.Cell;

class ChartTest {
    private static LineChart plot(String name, double... values) {
        List<LineChart.Sample> samples = new ArrayList<>();
        for (double value : values) {
            samples.add(new LineChart.Sample(samples.size(), new Quantity(value, value, value, true)));
        }
        List<LineChart.Series> series = List.of(new LineChart.Series(name, false, samples));
        return new LineChart(
                name,
                new LineChart.Axis("x", false),
                new LineChart.Axis("y", false),
                series,
                List.of(),
                List.of(),
                List.of());
    }

    @ParameterizedTest
    @CsvSource({"175200, Time (y), 20", "8760, Time (y), 1", "1000, Time (h), 1000"})
    void timeIsDrawnInYearsIfItReachesOneAndTabledInHours(double hours, String label, String lastTick) {
        Quantity half = new Quantity(0.5, 0.5, 0.5, true);
        List<LineChart.Sample> samples = List.of(new LineChart.Sample(0, half), new LineChart.Sample(hours, half));
        LineChart plot = new LineChart(
                "p",
                LineChart.Axis.time(false),
                new LineChart.Axis("y", false),
                List.of(new LineChart.Series("F", false, samples)),
                List.of(new LineChart.Mark("Limit", true, hours / 2)),
                List.of(),
                List.of());
        String svg = plot.toSvg(ChartTheme.LIGHT);
        assertTrue(svg.contains(">" + label + "<") && svg.contains(">" + lastTick + "<"));
        assertEquals(
                Double.parseDouble(lastTick),
                plot.toJFreeChart(ChartTheme.LIGHT).getXYPlot().getDomainAxis().getUpperBound());
        assertEquals("Time (h)", plot.table().header().get(1));
        assertEquals(hours, plot.table().rows().get(1).get(1).number().orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "1, 1",
        "0, 1e-300",
        "1e-300, 1",
        "-5, 3",
        "0.999968, 0.999969",
        "1, 1.0000000000000002",
        "Infinity, NaN",
        "1e300, 1e-300",
        "4.9e-324, 0"
    })
    void anyValuesGiveAFiniteAxisWithAFewTicks(double first, double second) {
        for (boolean logarithmic : new boolean[] {false, true}) {
            LineChart plot = plot("p", first, second).withAxes(logarithmic, logarithmic);
            AxisScale y = PlotGeometry.of(plot, ChartTheme.DARK).y();
            assertTrue(y.low() < y.high() && Double.isFinite(y.high() - y.low()), y::toString);
            assertTrue(y.ticks().size() >= 2 && y.ticks().size() <= 12, y.ticks()::toString);
            assertFalse(plot.toSvg(ChartTheme.LIGHT).contains("NaN"));
            assertEquals(
                    200,
                    plot.toJFreeChart(ChartTheme.DARK)
                            .createBufferedImage(200, 150)
                            .getWidth());
        }
    }

    @Test
    void ticksAreRoundNumbers() {
        assertEquals(List.of(0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7), new AxisScale(0, 0.7, false).ticks());
        assertEquals(
                List.of(1e-9, 1e-8, 1e-7, 1e-6),
                new AxisScale(2e-9, 3e-7, true).rounded().ticks());
    }

    @Test
    void textIsNoFormulaInCsvButNumbersKeepTheirSign() {
        DataTable table = new DataTable(
                List.of("=A1", "b"),
                List.of(List.of(Cell.of("@x, y"), Cell.of(-1.25e-7)), List.of(Cell.of("a;+1"), Cell.of(0.1))));
        assertEquals("'=A1,b\r\n\"'@x, y\",-1.25e-7\r\na;'+1,0.1\r\n", table.toCsv());
    }

    @Test
    void theExtensionChoosesTheFormat(@TempDir Path folder) throws IOException {
        TornadoChart tornado = new TornadoChart(
                "<t>", "e", List.of(new TornadoChart.Bar("a", 2), new TornadoChart.Bar("b", -1)), List.of());
        for (Chart chart : List.of(plot("<t>", 1, 2), tornado)) {
            for (String format : Chart.FORMATS) {
                chart.save(folder.resolve("c." + format));
            }
            assertTrue(Files.readString(folder.resolve("c.svg")).contains("<title>&lt;t&gt;</title>"));
            assertEquals(3, Files.readAllLines(folder.resolve("c.csv")).size());
            assertEquals(1600, ImageIO.read(folder.resolve("c.png").toFile()).getWidth());
            assertThrows(IOException.class, () -> chart.save(folder.resolve("c.pdf")));
        }
    }
}
