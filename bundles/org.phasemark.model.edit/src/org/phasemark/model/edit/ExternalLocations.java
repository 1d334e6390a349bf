package org.phasemark.model.edit;

import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.phasemark.model.Element;
import org.phasemark.model.ExternalChain;
import org.phasemark.model.Import;
import org.phasemark.model.resource.ModelFiles;

/** Keeps the paths of imports and external chains leading to the same files when they are copied to another folder. */
final class ExternalLocations {
    private ExternalLocations() {}

    static void rebase(Element copy, URI from, URI to) {
        if (from.trimSegments(1).equals(to.trimSegments(1))) {
            return;
        }
        for (Element element : ElementClip.flatten(List.of(copy))) {
            if (element instanceof Import imported) {
                imported.setLocation(rebase(imported.getLocation(), from, to));
            } else if (element instanceof ExternalChain external) {
                external.setLocation(rebase(external.getLocation(), from, to));
            }
        }
    }

    private static String rebase(String location, URI from, URI to) {
        if (location == null || location.isBlank()) {
            return location;
        }
        return ModelFiles.locate(from, location)
                .map(file -> file.deresolve(to, true, true, false))
                .map(path -> path.isRelative() ? URI.decode(path.toString()) : path.toString())
                .orElse(location);
    }
}
