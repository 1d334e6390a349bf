package org.phasemark.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Makes one change at a time to a small API, and compares it with the listing recorded before. */
class ApiListingTest {
    /** The exports, a written type and a generated one, with a rule between them. */
    private static final String RELEASE = """
            api;version="1.0",other;x-friends:="a,b"
            ---
            public final class Api {
                public static final int LIMIT = 200;
                public static final String ID = "markov";
                public static final int OWN_FEATURE_COUNT = 1;
                public static java.util.List<String> names(int first, Object... more) { return null; }
                private void hidden() {}
                public enum Verdict { MET, VIOLATED }
                public record Span(int start, int end) {}
                public interface Listener { void done(); default void step() {} }
                /** @noimplement */ public interface Engine { void run(); }
                public sealed interface Node { record Leaf() implements Node {} }
                static class Base { public void inherited() {} }
                public static class Box<T> extends Base implements Cloneable { protected void open() {} }
            }
            ---
            public interface Metamodel { int STATE__NAME = 0; int STATE_FEATURE_COUNT = 2; String getName(); }
            """;

    private static ApiListing recorded;

    @TempDir
    Path folder;

    @BeforeAll
    static void recordTheRelease(@TempDir Path release) throws IOException {
        recorded = ApiListing.parse(read(release, RELEASE).declared().text());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            api;version="1.0"      | api;x-internal:=true          | api.Api is gone
            public record Span     | record Span                   | api.Api$Span is gone
            names(                 | titles(                       | names(int, java.lang.Object...)
            int first              | long first                    | names(
            Object... more         | Object[] more                 | names(
            List<String>           | List<Integer>                 | names(
            public static java     | public java                   | names(
            more)                  | more) throws Exception        | names(
            200                    | 201                           | LIMIT = 200
            "markov"               | "Markov"                      | ID = "markov"
            OWN_FEATURE_COUNT = 1  | OWN_FEATURE_COUNT = 2         | OWN_FEATURE_COUNT = 1
            STATE__NAME = 0        | STATE__NAME = 1               | STATE__NAME = 0
            COUNT = 2              | COUNT = 1                     | STATE_FEATURE_COUNT = 2
            MET, VIOLATED          | VIOLATED, MET                 | constant MET at 0
            MET, VIOLATED          | MET, UNDECIDED, VIOLATED      | constant VIOLATED at 1
            int end)               | int end, int line)            | new(int, int)
            void done();           | void done(); void begun();    | demands that users implement public void begun()
            default void step() {} | void step();                  | demands that users implement public void step()
            interface Listener     | interface Listener extends Engine   | users implement public void run()
            interface Listener     | interface Listener extends Runnable | users implement java.lang.Runnable
            public interface Listener | /** @noimplement */ public interface Listener | open to users
            static class Box       | static final class Box        | open to users
            static class Box       | static abstract class Box     | (class<T>
            Box<T>                 | Box<T extends Number>         | (class<T>
            implements Cloneable   | ``                            | extends java.lang.Cloneable
            extends Base           | ``                            | inherited()
            protected void open    | protected final void open     | protected void open()
            """)
    void aBreakIsFound(String before, String after, String message) throws IOException {
        List<String> breaks = breaks(before, after);
        assertTrue(breaks.stream().anyMatch(found -> found.contains(message)), breaks::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            private void hidden  | public void added
            MET, VIOLATED        | MET, VIOLATED, UNDECIDED
            COUNT = 2            | COUNT = 10
            String getName();    | String getName(); String getNote();
            void run();          | void run(); void stop();
            void done();         | default void done() {} default void begun() {}
            int end) {}          | int end, int line) { public Span(int start, int end) { this(start, end, 0); } }
            static class Base    | public static class Base
            implements Cloneable | implements Cloneable, java.io.Serializable
            """)
    void growthIsAllowed(String before, String after) throws IOException {
        assertEquals(List.of(), breaks(before, after));
    }

    private List<String> breaks(String before, String after) throws IOException {
        String changed = RELEASE.replace(before, after);
        assertNotEquals(RELEASE, changed);
        return recorded.breaksIn(read(folder, changed).withInherited());
    }

    private static ApiReader read(Path root, String product) throws IOException {
        String[] parts = product.split("\n---\n");
        return new ApiReader(new SampleProduct(root)
                .bundle("model", parts[0])
                .source("model", "api.Api", parts[1])
                .generated("model", "api.Metamodel", parts[2])
                .compile());
    }
}
