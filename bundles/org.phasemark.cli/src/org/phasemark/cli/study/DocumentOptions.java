package org.phasemark.cli.study;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.phasemark.cli.command.CommandException;
import org.phasemark.cli.command.ConsoleDiagnostic;
import org.phasemark.cli.command.FileNames;
import org.phasemark.report.input.DocumentBlock;
import org.phasemark.report.input.DocumentBlock.Field;
import picocli.CommandLine.Option;

/** The options that fill the document block of a report. */
final class DocumentOptions {
    @Option(
            names = "--document",
            paramLabel = "FILE",
            description = "Takes the fields below from lines such as revision=B, as the workbench saves them.")
    private String file;

    @Option(names = "--title", paramLabel = "TEXT", description = "The title of the report.")
    private String title;

    @Option(names = "--project", paramLabel = "TEXT", description = "The project or plant.")
    private String project;

    @Option(names = "--revision", paramLabel = "TEXT", description = "The revision of the report.")
    private String revision;

    @Option(names = "--date", paramLabel = "TEXT", description = "Its date. The clock is never read.")
    private String date;

    @Option(names = "--author", paramLabel = "TEXT", description = "Who wrote it.")
    private String author;

    @Option(names = "--checker", paramLabel = "TEXT", description = "Who is to check it.")
    private String checker;

    @Option(names = "--approver", paramLabel = "TEXT", description = "Who is to approve it.")
    private String approver;

    Optional<String> file() {
        return Optional.ofNullable(file);
    }

    /** An option comes before the file. */
    DocumentBlock block() {
        Properties saved = file == null ? new Properties() : read();
        DocumentBlock block = DocumentBlock.EMPTY;
        for (Field field : Field.values()) {
            block = block.with(field, Objects.requireNonNullElse(given(field), saved.getProperty(field.key(), "")));
        }
        return block;
    }

    private String given(Field field) {
        return switch (field) {
            case TITLE -> title;
            case PROJECT -> project;
            case REVISION -> revision;
            case DATE -> date;
            case AUTHOR -> author;
            case CHECKER -> checker;
            case APPROVER -> approver;
        };
    }

    private Properties read() {
        Properties saved = new Properties();
        try {
            saved.load(new StringReader(Files.readString(FileNames.path(file)).replaceFirst("^\uFEFF", "")));
        } catch (NoSuchFileException missing) {
            throw refusal("There is no such file");
        } catch (CharacterCodingException otherEncoding) {
            throw refusal("The file is not in UTF-8: save it in that encoding");
        } catch (IOException | IllegalArgumentException failure) {
            throw refusal("The file cannot be read: " + failure.getMessage());
        }
        List<String> keys = Stream.of(Field.values()).map(Field::key).toList();
        for (String key : new TreeSet<>(saved.stringPropertyNames())) {
            if (!keys.contains(key) && !key.equals("eclipse.preferences.version")) {
                throw refusal("A document block has no field " + key + ": its fields are " + String.join(", ", keys));
            }
        }
        return saved;
    }

    private CommandException refusal(String message) {
        return new CommandException(List.of(ConsoleDiagnostic.error(file, 0, message)));
    }
}
