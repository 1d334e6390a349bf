package org.phasemark.builder;

import org.eclipse.core.runtime.jobs.Job;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.phasemark.analysis.MarkovValidator;
import org.phasemark.builder.marker.LiveMarkers;
import org.phasemark.builder.workspace.AnalysisJob;
import org.phasemark.builder.workspace.WorkspaceModels;

/** Joins EMF's validation, and puts right the markers that an editor left behind when Eclipse last ended. */
public final class BuilderActivator implements BundleActivator {
    @Override
    public void start(BundleContext context) {
        new MarkovValidator(WorkspaceModels.options()).register();
        Job settling = new AnalysisJob("Restoring markers", progress -> LiveMarkers.settleLoans());
        settling.setSystem(true);
        settling.schedule();
    }

    @Override
    public void stop(BundleContext context) throws InterruptedException {
        Job.getJobManager().cancel(AnalysisJob.FAMILY);
        Job.getJobManager().join(AnalysisJob.FAMILY, null);
    }
}
