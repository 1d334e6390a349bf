package org.phasemark.exchange.internal.evaluated;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.phasemark.analysis.DeviceRates;
import org.phasemark.analysis.FunctionDesign;
import org.phasemark.analysis.InputNumber;
import org.phasemark.analysis.Quantity;
import org.phasemark.analysis.Reservations;
import org.phasemark.analysis.SubsystemDesign;
import org.phasemark.model.FailureData;
import org.phasemark.model.MarkovPackage;
import org.phasemark.model.function.Channel;
import org.phasemark.model.function.Device;
import org.phasemark.model.function.FunctionPackage.Literals;
import org.phasemark.model.function.Subsystem;
import org.phasemark.model.scope.DataSheets;

/** Writes the subsystems, channels and devices of a safety function. */
record EvaluatedSubsystems(EvaluatedDocument document, SystemInProgress system) {
    private static final List<EAttribute> INPUTS = List.of(
            Literals.SUBSYSTEM__BETA,
            Literals.SUBSYSTEM__BETA_D,
            Literals.SUBSYSTEM__MTTR,
            Literals.SUBSYSTEM__MRT,
            Literals.SUBSYSTEM__PROOF_TEST_INTERVAL,
            Literals.SUBSYSTEM__PROOF_TEST_COVERAGE,
            Literals.SUBSYSTEM__OVERHAUL_INTERVAL,
            Literals.SUBSYSTEM__PARTIAL_TEST_INTERVAL,
            Literals.SUBSYSTEM__PARTIAL_TEST_COVERAGE);

    /** The dangerous rates may be given by these, in place of their own attributes. */
    private static final List<EAttribute> TOTAL_AND_COVERAGE = List.of(
            MarkovPackage.Literals.FAILURE_DATA__LAMBDA_D, MarkovPackage.Literals.FAILURE_DATA__DIAGNOSTIC_COVERAGE);

    void fill() {
        FunctionDesign design = system.bound().design();
        design.architectureSil().ifPresent(sil -> system.object().number("architectureSil", sil));
        system.object()
                .add(
                        "subsystems",
                        design.subsystems().stream().map(this::subsystem).toList());
    }

    private EvaluatedObject subsystem(SubsystemDesign design) {
        Subsystem subsystem = design.subsystem();
        EvaluatedObject object = document.create("EvaluatedSubsystem", subsystem)
                .number("needed", design.needed())
                .number("channelCount", design.channels())
                .flag("staggered", subsystem.isStaggered())
                .text("reaction", subsystem.getReaction().getLiteral());
        design.architectureSil().ifPresent(sil -> object.number("architectureSil", sil));
        document.copyInputs(system.bound(), subsystem, INPUTS, object);
        for (Channel channel : subsystem.getChannels()) {
            int copies = EvaluatedDocument.count(system.bound(), channel, Literals.CHANNEL__COUNT);
            if (copies > 0) {
                List<EvaluatedObject> devices = design.devices().stream()
                        .filter(rates -> rates.device().eContainer() == channel)
                        .map(this::device)
                        .toList();
                object.add(
                        "channels",
                        List.of(document.create("EvaluatedChannel", channel)
                                .number("copies", copies)
                                .add("devices", devices)));
            }
        }
        return object;
    }

    private EvaluatedObject device(DeviceRates rates) {
        Device device = rates.device();
        EvaluatedObject object = document.create("EvaluatedDevice", device)
                .refer(
                        "lambdaDU",
                        rate(
                                device,
                                rates.lambdaDU(),
                                MarkovPackage.Literals.FAILURE_DATA__LAMBDA_DU,
                                TOTAL_AND_COVERAGE))
                .refer(
                        "lambdaDD",
                        rate(
                                device,
                                rates.lambdaDD(),
                                MarkovPackage.Literals.FAILURE_DATA__LAMBDA_DD,
                                TOTAL_AND_COVERAGE))
                .refer(
                        "lambdaS",
                        rate(device, rates.lambdaS(), MarkovPackage.Literals.FAILURE_DATA__LAMBDA_S, List.of()))
                .refer("safeFailureFraction", document.amount(rates.safeFailureFraction()))
                .text("deviceType", rates.type().getLiteral())
                .text(
                        "dataSheet",
                        device.getDataSheet() == null
                                ? null
                                : device.getDataSheet().getName())
                .text("dataSource", rates.source());
        rates.architectureSil().ifPresent(sil -> object.number("architectureSil", sil));
        return object;
    }

    private EvaluatedObject rate(Device device, Quantity rate, EAttribute own, List<EAttribute> others) {
        FailureData holder = DataSheets.holder(device, own);
        Reservations reservations = Stream.concat(Stream.of(own), others.stream())
                .flatMap(attribute -> system.bound().input(holder, attribute).stream())
                .map(InputNumber::reservations)
                .reduce(Reservations.NONE, Reservations::and);
        return document.input(rate, reservations, (String) holder.eGet(own));
    }
}
