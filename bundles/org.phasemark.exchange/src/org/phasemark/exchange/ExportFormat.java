package org.phasemark.exchange;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.Monitor;
import org.phasemark.exchange.internal.evaluated.EvaluatedModelWriter;
import org.phasemark.exchange.internal.ode.OdeWriter;
import org.phasemark.exchange.internal.prism.PrismWriter;
import org.phasemark.exchange.internal.psa.OpenPsaWriter;
import org.phasemark.exchange.internal.write.CsvWriter;
import org.phasemark.exchange.internal.write.DotWriter;
import org.phasemark.exchange.internal.write.ExplicitWriters;
import org.phasemark.exchange.internal.write.ExportPlan;
import org.phasemark.exchange.internal.write.ExportRequest;
import org.phasemark.exchange.internal.write.FlatModelWriter;
import org.phasemark.exchange.internal.write.FunctionTableWriter;
import org.phasemark.exchange.internal.write.JsonChainWriter;
import org.phasemark.exchange.internal.write.MetamodelWriter;
import org.phasemark.exchange.internal.write.OutputFile;
import org.phasemark.exchange.internal.write.ResultsModelWriter;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.function.SafetyFunction;
import org.phasemark.model.tree.FaultTree;

/** The formats that can be written. The ids are stable; more formats may be added. */
public enum ExportFormat {
    PRISM("prism", "PRISM language, with properties", Subject.SYSTEM, PrismWriter::write, "sm", ".props"),
    PRISM_EXPLICIT(
            "prism-explicit", "PRISM explicit files", Subject.SYSTEM, ExplicitWriters::prism, "tra", ".lab", ".sta"),
    STORM_EXPLICIT("storm-explicit", "Storm explicit files", Subject.SYSTEM, ExplicitWriters::storm, "tra", ".lab"),
    DRN("drn", "Storm DRN", Subject.SYSTEM, ExplicitWriters::drn, "drn"),
    DOT("dot", "Graphviz DOT", Subject.SYSTEM, DotWriter::write, "dot"),
    CSV("csv", "Transition table", Subject.SYSTEM, CsvWriter::write, "csv"),
    JSON("json", "Chain in JSON", Subject.SYSTEM, JsonChainWriter::write, "json"),
    FLAT("flat", "Flattened model", Subject.SYSTEMS, FlatModelWriter::write, "markov"),
    RESULTS("results", "Results as an EMF model", Subject.MODEL, ResultsModelWriter::write, "xmi"),
    ECORE("ecore", "Metamodel of models", MetamodelWriter::ofModels, MetamodelWriter.endings()),
    RESULTS_ECORE("results-ecore", "Metamodel of results", main -> MetamodelWriter.ofResults()),
    FUNCTION_CSV("function-csv", "Table of safety functions in CSV", Subject.SYSTEMS, FunctionTableWriter::csv, "csv"),
    XLSX("xlsx", "Table of safety functions as a workbook", Subject.SYSTEMS, FunctionTableWriter::xlsx, "xlsx"),
    OPEN_PSA("open-psa", "Open-PSA fault tree", Subject.SYSTEM, OpenPsaWriter::write, "xml"),
    ODE("ode", "Open Dependability Exchange (ODE)", Subject.SYSTEMS, OdeWriter::write, "ddi"),
    EVALUATED(
            "evaluated", "Evaluated model for EMF tools", Subject.MODEL, EvaluatedModelWriter::write, "xmi", ".ecore"),
    EVALUATED_ECORE("evaluated-ecore", "Metamodel of evaluated models", main -> EvaluatedModelWriter.metamodel()),
    ECORE_SINGLE("ecore-single", "Metamodel of models in one file", main -> MetamodelWriter.ofModelsInOneFile());

    /** What a format is written of. */
    public enum Subject {
        /** One system, which need not be named if the model has only one. */
        SYSTEM,
        /** The system that is named, else all of the model's. */
        SYSTEMS,
        /** The whole model; no system may be named. */
        MODEL
    }

    private interface Writer {
        /** The content of each of the format's files. */
        List<? extends OutputFile> write(ExportRequest request) throws ExportException;
    }

    /** Writes a metamodel, which is the same for every model. */
    private record WithoutModel(Function<Path, List<? extends OutputFile>> content) implements Writer {
        @Override
        public List<? extends OutputFile> write(ExportRequest request) {
            return content.apply(Path.of(request.destination().toFileString()));
        }
    }

    private final String id;
    private final String title;
    private final Subject subject;
    private final Writer writer;
    private final String extension;
    private final List<String> endings;

    ExportFormat(String id, String title, Function<Path, List<? extends OutputFile>> metamodel, String... endings) {
        this(id, title, Subject.MODEL, new WithoutModel(metamodel), "ecore", endings);
    }

    /** @param endings what takes the place of the dot and the extension in the names of further files */
    ExportFormat(String id, String title, Subject subject, Writer writer, String extension, String... endings) {
        this.id = id;
        this.title = title;
        this.subject = subject;
        this.writer = writer;
        this.extension = extension;
        this.endings = List.of(endings);
    }

    public static Optional<ExportFormat> withId(String id) {
        return Arrays.stream(values())
                .filter(format -> format.id.equalsIgnoreCase(id))
                .findFirst();
    }

    /** The name on the command line. */
    public String id() {
        return id;
    }

    /** The name for a menu. */
    public String title() {
        return title;
    }

    public Subject subject() {
        return subject;
    }

    /** False for a metamodel, which {@link #write(Path)} writes too. */
    public boolean needsModel() {
        return !(writer instanceof WithoutModel);
    }

    /** Whether the format is made for this kind of system. What is in the system may still be more than it can say. */
    public boolean suits(MarkovSystem system) {
        return switch (this) {
            case FUNCTION_CSV, XLSX -> system instanceof SafetyFunction;
            case OPEN_PSA -> system instanceof FaultTree;
            default ->
                subject == Subject.MODEL
                        || ExportPlan.of(system).obstacle().isEmpty()
                        || this == CSV && system instanceof SafetyFunction
                        || this == ODE && system instanceof FaultTree;
        };
    }

    /** The usual extension of the main file, without the dot. */
    public String extension() {
        return extension;
    }

    /** All files that an export to a main file writes: that one, then those beside it. */
    public List<Path> files(Path main) {
        String name = String.valueOf(main.getFileName());
        String stem = name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
        boolean upper = name.endsWith("." + extension().toUpperCase(Locale.ROOT));
        List<Path> files = new ArrayList<>(List.of(main));
        for (String other : endings) {
            files.add(main.resolveSibling(stem + (upper ? other.toUpperCase(Locale.ROOT) : other)));
        }
        return List.copyOf(files);
    }

    /**
     * Writes the {@linkplain #files files}. None is replaced before all are complete, so a failure, or a cancel
     * through the analysis's monitor, leaves the old ones whole.
     *
     * @param system an expression that names a system, such as {@code Duplex} or {@code Duplex(lambda = 2e-5)}
     * @return warnings for the user
     * @throws ExportException if the format cannot say what the model does, or a file that is no export would be lost
     * @throws org.phasemark.analysis.AnalysisException if the model is at fault
     */
    public List<String> write(Analysis analysis, Optional<String> system, Path main) throws IOException {
        if (subject == Subject.MODEL && system.isPresent()) {
            throw new ExportException("The format " + id + " is not of one system: name none");
        }
        List<Path> files = distinctFiles(main);
        ExportRequest request = new ExportRequest(id, analysis, system, main);
        replace(files, writer.write(request), analysis.options().monitor());
        if (this == PRISM_EXPLICIT || this == STORM_EXPLICIT) {
            ExistingFiles.leftRewards(main).forEach(request::warn);
        }
        return request.warnings();
    }

    /**
     * Writes the files of a metamodel.
     *
     * @throws ExportException if the format {@linkplain #needsModel needs a model}
     */
    public void write(Path main) throws IOException {
        if (!(writer instanceof WithoutModel metamodel)) {
            throw new ExportException("The format " + id + " needs a model");
        }
        replace(distinctFiles(main), metamodel.content().apply(main), Monitor.NONE);
    }

    private void replace(List<Path> files, List<? extends OutputFile> contents, Monitor monitor) throws IOException {
        ExistingFiles.check(this, files, contents);
        OutputFile.writeAll(files, contents, monitor);
    }

    private List<Path> distinctFiles(Path main) throws ExportException {
        List<Path> files = files(main);
        if (files.lastIndexOf(main) > 0) {
            throw new ExportException("The format " + id + " writes another file of the name " + main.getFileName()
                    + ": let the name end in ." + extension());
        }
        return files;
    }
}
