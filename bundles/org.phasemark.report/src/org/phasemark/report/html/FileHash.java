package org.phasemark.report.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.URIConverter;

/** A file as the report names it, with its SHA-256. */
record FileHash(String name, String hash) {
    static FileHash of(String name, URI file, URIConverter converter) {
        try (InputStream content = converter.createInputStream(file)) {
            DigestInputStream digest = new DigestInputStream(content, MessageDigest.getInstance("SHA-256"));
            digest.transferTo(OutputStream.nullOutputStream());
            return new FileHash(
                    name, HexFormat.of().formatHex(digest.getMessageDigest().digest()));
        } catch (IOException e) {
            return new FileHash(name, "the file cannot be read");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }
}
