package org.phasemark.report.html;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.DeviceRates;
import org.phasemark.analysis.Figures;
import org.phasemark.analysis.FunctionDesign;
import org.phasemark.analysis.Quantity;
import org.phasemark.analysis.Reduced;
import org.phasemark.chart.ChartRequest;
import org.phasemark.chart.breakdown.FunctionBreakdown;
import org.phasemark.diagram.Diagram;
import org.phasemark.diagram.ShownSystem;
import org.phasemark.diagram.text.ModelWords;
import org.phasemark.model.DataSheet;
import org.phasemark.model.FailureData;
import org.phasemark.model.MarkovPackage;
import org.phasemark.model.function.Channel;
import org.phasemark.model.function.Device;
import org.phasemark.model.function.FunctionPackage.Literals;
import org.phasemark.model.function.Reaction;
import org.phasemark.model.function.SafetyFunction;
import org.phasemark.model.function.Subsystem;
import org.phasemark.model.scope.DataSheets;
import org.phasemark.report.html.HtmlPage.Column;
import org.phasemark.report.html.HtmlPage.Text;

/** A safety function as an assessor of IEC 61508 asks for it: its design, its data and its results. */
record SafetyFunctionSection(SafetyFunction function) implements SystemSection {

    /** Subsystems are expected side by side, so they stay in a row down to this scale. */
    private static final double IN_A_ROW = 0.65;

    @Override
    public void write(SectionContext context) {
        HtmlPage page = context.page();
        Analysis analysis = context.analysis();
        BreakdownSection results = new BreakdownSection(context, function);
        results.verdicts();
        page.heading(4, "Architecture");
        Diagram diagram = context.withFigures(function).apply(Diagram.ofFunction(function));
        String caption = "The block diagram of " + ModelWords.name(function);
        if (diagram.isTooLarge()) {
            context.figure(caption, () -> diagram);
        } else {
            page.figure(
                    "diagram", context.automatic(diagram, IN_A_ROW).toSvg(), caption + ": " + diagram.summary() + ".");
        }
        page.heading(4, "Devices and tests");
        Optional<FunctionBreakdown> breakdown =
                context.attempt("There are no results", () -> FunctionBreakdown.of(analysis, function));
        devices(context, breakdown.map(FunctionBreakdown::design));
        tests(context);
        breakdown.ifPresent(known -> {
            results.write(known);
            context.attempt("The chart cannot be drawn", () -> chart(analysis).compute(analysis, false))
                    .ifPresent(new ChartsSection(page, analysis, context.findings())::draw);
            page.paragraph("note", "What this function assumes is listed in section 2.");
        });
    }

    /** The PFD of the function and of each subsystem. */
    private ChartRequest chart(Analysis analysis) {
        ShownSystem shown = ShownSystem.of(analysis, function);
        return new ChartRequest(
                ChartRequest.Kind.PFD, List.of(shown.name()), shown.hours(analysis), Reduced.Limit.NONE, "", true);
    }

    private void devices(SectionContext context, Optional<FunctionDesign> design) {
        Map<Device, DeviceRates> rates = new HashMap<>();
        design.stream()
                .flatMap(known -> known.subsystems().stream())
                .flatMap(subsystem -> subsystem.devices().stream())
                .forEach(device -> rates.put(device.device(), device));
        BiFunction<Device, Function<DeviceRates, Quantity>, Text> rate = (device, part) -> Text.number(
                rates.containsKey(device)
                        ? Figures.value(part.apply(rates.get(device)).value(), HtmlPage.DIGITS, "/h")
                        : "");
        context.page()
                .<Device>table(
                        "Failure rates",
                        function.getSubsystems().stream()
                                .flatMap(subsystem -> subsystem.getChannels().stream())
                                .flatMap(channel -> channel.getDevices().stream())
                                .toList(),
                        List.of(
                                new Column<>("Subsystem", SafetyFunctionSection::place),
                                new Column<>(
                                        "Device",
                                        device -> Text.plain(ModelWords.device(device))
                                                .over(device.getDescription())),
                                new Column<>("λDU", device -> rate.apply(device, DeviceRates::lambdaDU)),
                                new Column<>("λDD", device -> rate.apply(device, DeviceRates::lambdaDD)),
                                new Column<>("λS", device -> rate.apply(device, DeviceRates::lambdaS)),
                                new Column<>("In the file", SafetyFunctionSection::written),
                                new Column<>("Source", device -> source(context, device))));
    }

    private static Text place(Device device) {
        Channel channel = (Channel) device.eContainer();
        Subsystem subsystem = (Subsystem) channel.eContainer();
        String name = subsystem.getChannels().size() > 1
                ? ModelWords.orElse(
                        channel.getName(), "channel " + (subsystem.getChannels().indexOf(channel) + 1))
                : "";
        return Text.name(subsystem).over((ModelWords.optional("", channel.getCount(), " × ") + name).strip());
    }

    private static Text written(Device device) {
        record Rate(String symbol, EAttribute attribute) {}
        return new Text(
                "code rates",
                Stream.of(
                                new Rate("λDU", MarkovPackage.Literals.FAILURE_DATA__LAMBDA_DU),
                                new Rate("λDD", MarkovPackage.Literals.FAILURE_DATA__LAMBDA_DD),
                                new Rate("λD", MarkovPackage.Literals.FAILURE_DATA__LAMBDA_D),
                                new Rate("DC", MarkovPackage.Literals.FAILURE_DATA__DIAGNOSTIC_COVERAGE),
                                new Rate("λS", MarkovPackage.Literals.FAILURE_DATA__LAMBDA_S))
                        .map(rate -> {
                            FailureData holder = DataSheets.holder(device, rate.attribute());
                            String own = holder == device && device.getDataSheet() != null ? " (own value)" : "";
                            return ModelWords.optional(
                                    rate.symbol() + " = ", (String) holder.eGet(rate.attribute()), own);
                        })
                        .filter(line -> !line.isEmpty())
                        .collect(Collectors.joining("\n")),
                "");
    }

    private static Text source(SectionContext context, Device device) {
        DataSheet sheet = device.getDataSheet();
        String own = ModelWords.orElse(device.getSource(), "");
        if (sheet == null) {
            return Text.plain(ModelWords.orElse(own, "not given"));
        }
        String file = sheet.eIsProxy() ? "" : " in " + context.sources().name(sheet);
        return Text.plain((own + " " + ModelWords.orElse(sheet.getSource(), own.isEmpty() ? "not given" : "")).strip())
                .over("Data sheet " + ModelWords.name(sheet) + file
                        + ModelWords.optional(": ", sheet.getDescription(), ""));
    }

    private void tests(SectionContext context) {
        context.page()
                .<Subsystem>table(
                        "Test plan",
                        function.getSubsystems(),
                        List.of(
                                new Column<>(
                                        "Subsystem",
                                        subsystem -> Text.name(subsystem).over(subsystem.getDescription())),
                                column(context, "Proof test every", Literals.SUBSYSTEM__PROOF_TEST_INTERVAL, "?"),
                                column(context, "Its coverage", Literals.SUBSYSTEM__PROOF_TEST_COVERAGE, "1"),
                                new Column<>(
                                        "Staggered", subsystem -> Text.plain(subsystem.isStaggered() ? "yes" : "no")),
                                column(
                                        context,
                                        "Partial test every",
                                        Literals.SUBSYSTEM__PARTIAL_TEST_INTERVAL,
                                        "none"),
                                column(context, "Its coverage", Literals.SUBSYSTEM__PARTIAL_TEST_COVERAGE, ""),
                                column(context, "Overhaul every", Literals.SUBSYSTEM__OVERHAUL_INTERVAL, "none")));
        context.page()
                .<Subsystem>table(
                        "Common causes and repair",
                        function.getSubsystems(),
                        List.of(
                                new Column<>("Subsystem", Text::name),
                                column(context, "β", Literals.SUBSYSTEM__BETA, "0"),
                                column(context, "βD", Literals.SUBSYSTEM__BETA_D, "0"),
                                column(context, "MTTR", Literals.SUBSYSTEM__MTTR, "?"),
                                column(context, "MRT", Literals.SUBSYSTEM__MRT, "as MTTR"),
                                new Column<>(
                                        "While a failure is known",
                                        subsystem -> Text.plain(reaction(subsystem.getReaction())))));
    }

    private static Column<Subsystem> column(
            SectionContext context, String heading, EAttribute attribute, String ifEmpty) {
        return new Column<>(heading, subsystem -> {
            Text value = ValuesSection.withExpression(context.analysis(), subsystem, attribute);
            return value.isBlank() ? Text.plain(ifEmpty) : value;
        });
    }

    private static String reaction(Reaction reaction) {
        return switch (reaction) {
            case CONTINUE -> "the process runs on";
            case SHUTDOWN -> "the process is stopped if such failures defeat the vote";
            case TRIP -> "the channel votes to trip";
        };
    }

    @Override
    public List<String> assumptions(Analysis analysis) {
        try {
            return analysis.design(ShownSystem.of(analysis, function).name()).assumptions();
        } catch (AnalysisException toldInItsSection) {
            return List.of("The assumptions of " + ModelWords.name(function)
                    + " are not listed, because it has errors or the reported file has no name for it.");
        }
    }
}
