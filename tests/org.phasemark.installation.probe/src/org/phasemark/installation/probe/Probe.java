package org.phasemark.installation.probe;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleRevision;

/** Prints the state and the API of each bundle, builds the model file that it is given, and prints its markers. */
public final class Probe implements IApplication {
    @Override
    public Object start(IApplicationContext context) throws CoreException, IOException {
        for (Bundle bundle :
                FrameworkUtil.getBundle(IApplication.class).getBundleContext().getBundles()) {
            System.out.println(
                    (bundle.getState() == Bundle.INSTALLED ? "unresolved " : "resolved ") + bundle.getSymbolicName());
            bundle.adapt(BundleRevision.class).getDeclaredCapabilities(BundleRevision.PACKAGE_NAMESPACE).stream()
                    .filter(export ->
                            Collections.disjoint(export.getDirectives().keySet(), List.of("x-internal", "x-friends")))
                    .forEach(export ->
                            System.out.println("api " + export.getAttributes().get(BundleRevision.PACKAGE_NAMESPACE)));
        }
        Path model = Path.of(((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS))[0]);
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("probe");
        project.create(null);
        project.open(null);
        IProjectDescription description = project.getDescription();
        description.setNatureIds(new String[] {"org.phasemark.builder.nature"});
        project.setDescription(description, null);
        try (InputStream content = Files.newInputStream(model)) {
            project.getFile(model.getFileName().toString()).create(content, true, null);
        }
        project.build(IncrementalProjectBuilder.FULL_BUILD, null);
        for (IMarker marker : project.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE)) {
            System.out.println(
                    "marker " + marker.getResource().getName() + ": " + marker.getAttribute(IMarker.MESSAGE));
        }
        ResourcesPlugin.getWorkspace().save(true, null);
        return EXIT_OK;
    }

    @Override
    public void stop() {}
}
