package org.phasemark.exchange.internal.ode;

import java.util.HashMap;
import java.util.Map;
import org.phasemark.exchange.internal.read.FileContent;

/** Warns once if a file has rates or times and does not state their unit, which ODE does not define. */
final class OdeUnitCheck {
    private final FileContent content;
    private final Map<OdeElement, Boolean> stated = new HashMap<>();
    private boolean warned;

    OdeUnitCheck(FileContent content) {
        this.content = content;
    }

    void note(OdeLaw law, OdeElement owner) {
        if (!warned && !law.statesUnit() && !isStatedAbove(owner)) {
            warned = true;
            content.warn(
                    owner.line(),
                    "The file states no unit, so its rates are taken to be per hour and its times to be hours");
        }
    }

    private boolean isStatedAbove(OdeElement element) {
        return element.parent()
                .filter(parent -> stated.computeIfAbsent(parent, OdeElement::statesUnit) || isStatedAbove(parent))
                .isPresent();
    }
}
