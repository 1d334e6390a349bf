package org.phasemark.ui.internal;

import java.util.List;
import java.util.Objects;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.handlers.HandlerUtil;
import org.phasemark.builder.MarkovNature;

/** Configure > Enable Safety Modelling, and Disable. */
public final class NatureHandler extends AbstractHandler {
    private static final String ENABLE = "org.phasemark.ui.enableNature";

    @Override
    public Object execute(ExecutionEvent event) {
        boolean enable = ENABLE.equals(event.getCommand().getId());
        List<IProject> projects = HandlerUtil.getCurrentStructuredSelection(event).stream()
                .map(selected -> Adapters.adapt(selected, IResource.class))
                .filter(Objects::nonNull)
                .map(IResource::getProject)
                .filter(project -> project != null && project.isOpen())
                .distinct()
                .toList();
        Job.create("Configuring Safety Modelling", monitor -> {
                    SubMonitor progress = SubMonitor.convert(monitor, projects.size());
                    for (IProject project : projects) {
                        MarkovNature.setEnabled(project, enable, progress.split(1));
                    }
                })
                .schedule();
        return null;
    }
}
