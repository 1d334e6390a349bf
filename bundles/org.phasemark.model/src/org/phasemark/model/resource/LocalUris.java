package org.phasemark.model.resource;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.URI;

/**
 * Decides which addresses a model may lead to, and gives each file one URI. Under two URIs a file would be loaded
 * twice, and an override would name a different parameter from the one that expressions read.
 */
final class LocalUris {
    private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:");
    private static final Pattern DRIVE = Pattern.compile("[A-Za-z]:/");

    private LocalUris() {}

    /** Resolves a path as people write it, with nothing escaped; or a URI, if it has a scheme. */
    static Optional<URI> resolvePath(URI base, String location) {
        String path = location.strip().replace('\\', '/');
        if (SCHEME.matcher(path).lookingAt()) {
            return resolveUri(base, path);
        }
        String escaped = Arrays.stream(path.split("/", -1))
                .map(segment -> URI.encodeSegment(segment, false))
                .collect(Collectors.joining("/"));
        if (DRIVE.matcher(path).lookingAt()) {
            return resolveUri(base, "file:/" + escaped);
        }
        return resolveUri(base, path.startsWith("/") ? escaped : "./" + escaped);
    }

    static Optional<URI> resolveUri(URI base, String reference) {
        try {
            URI uri = URI.createURI(reference);
            if (uri.isRelative() && base != null) {
                URI absoluteBase = base.isRelative() ? canonical(base).orElse(base) : base;
                uri = uri.resolve(absoluteBase);
            }
            return canonical(uri);
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }

    /** The one URI of a local or workspace file; empty for anything else, a network share included. */
    static Optional<URI> canonical(URI uri) {
        if (uri.hasQuery() || uri.hasAuthority() && !uri.authority().isEmpty()) {
            return Optional.empty();
        }
        try {
            if (uri.isPlatformResource()) {
                return canonicalInWorkspace(uri.toPlatformString(true));
            }
            if (!uri.isFile()
                    || uri.path() == null
                    || URI.decode(uri.path()).replace('\\', '/').startsWith("//")) {
                return Optional.empty();
            }
            String path = (uri.hasDevice() ? uri.device() : "") + URI.decode(uri.path());
            return Optional.of(
                    URI.createFileURI(Path.of(path).toAbsolutePath().normalize().toString()));
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }

    private static Optional<URI> canonicalInWorkspace(String path) {
        URI resolved = URI.createURI(
                        "." + URI.createPlatformResourceURI(path, true).toPlatformString(false))
                .resolve(URI.createURI("platform:/resource/"));
        // A file has at least the segments "resource", its project and its name.
        return Optional.of(resolved).filter(uri -> uri.isPlatformResource() && uri.segmentCount() >= 3);
    }
}
