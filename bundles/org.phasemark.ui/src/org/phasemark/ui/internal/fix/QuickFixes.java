package org.phasemark.ui.internal.fix;

import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.phasemark.builder.marker.MarkedCure;

/** Offers the cures that a marker carries. */
public final class QuickFixes implements IMarkerResolutionGenerator2 {
    @Override
    public boolean hasResolutions(IMarker marker) {
        return !MarkedCure.of(marker).isEmpty();
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        return MarkedCure.of(marker).stream().map(QuickFix::new).toArray(IMarkerResolution[]::new);
    }
}
