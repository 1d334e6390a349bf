package org.phasemark.model.resource;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.emf.common.util.URI;
import org.phasemark.model.Chain;

/** Model files for tests. */
public final class SampleModels {
    /** Has no ids but those that references need. Its first line is line 3 of the file. */
    public static final String DUPLEX = """
            <parameters name="λ" expression="1e-5" description="a &lt; b&#10;für"/>
            <systems xsi:type="markov:Chain" id="duplex" name="Duplex">
              <states id="ok" name="Ok"/>
              <!-- <states name="Spare"/> -->
              <states id="down"
                  name="Down" kind="hazard" labels="lost late"/>
              <transitions source="ok" target="down" rate="2*λ"/>
            </systems>
            """;

    private SampleModels() {}

    public static String file(String body) {
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <markov:Model xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:markov="urn:phasemark:markov:1">
                """ + body + "</markov:Model>\n";
    }

    public static URI write(Path file, String body) throws IOException {
        Files.createDirectories(file.getParent());
        return uri(Files.writeString(file, file(body)));
    }

    public static MarkovResource load(URI uri) {
        return ModelFiles.load(ModelFiles.newResourceSet(), uri);
    }

    static URI uri(Path file) {
        return URI.createFileURI(file.toString());
    }

    static MarkovResource load(Path folder, byte[] content) throws IOException {
        return load(uri(Files.write(folder.resolve("a.markov"), content)));
    }

    static MarkovResource load(Path folder, String text) throws IOException {
        return load(folder, text.getBytes(StandardCharsets.UTF_8));
    }

    static String saved(MarkovResource resource) throws IOException {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        resource.save(output, null);
        return output.toString(StandardCharsets.UTF_8);
    }

    static Chain chain(MarkovResource resource) {
        return (Chain) resource.model().orElseThrow().getSystems().get(0);
    }
}
