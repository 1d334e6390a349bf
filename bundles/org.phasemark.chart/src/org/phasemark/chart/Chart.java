package org.phasemark.chart;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.phasemark.model.resource.AtomicFiles;

/**
 * The computed data of a chart: immutable, and free of the model. Drawing it computes nothing more.
 *
 * <p>JFreeChart draws it on the screen and as PNG. Its layout follows the machine's fonts, and fails without any, so
 * SVG is written directly: the same bytes everywhere.
 */
public sealed interface Chart permits LineChart, TornadoChart {
    /** The file name extensions that {@link #save} knows. */
    List<String> FORMATS = List.of("svg", "png", "csv");

    static boolean canSave(Path file) {
        return FORMATS.contains(extension(file));
    }

    String title();

    /** What a reader must know to read it rightly, as sentences. */
    List<String> notes();

    DataTable table();

    /** A self-contained SVG document. */
    String toSvg(ChartTheme theme);

    /** A new chart, whose entities have the values as tool tips. */
    JFreeChart toJFreeChart(ChartTheme theme);

    /** Writes the format that the file's extension names, in light colours, atomically. */
    default void save(Path file) throws IOException {
        byte[] content =
                switch (extension(file)) {
                    case "svg" -> toSvg(ChartTheme.LIGHT).getBytes(StandardCharsets.UTF_8);
                    case "csv" -> table().toCsv().getBytes(StandardCharsets.UTF_8);
                    case "png" -> JFreeCharts.png(this);
                    default -> throw new IOException("the name of a chart must end in .svg, .png or .csv");
                };
        AtomicFiles.write(file, content);
    }

    private static String extension(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    }
}
