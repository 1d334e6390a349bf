package org.phasemark.exchange.internal.table;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import org.phasemark.exchange.ImportException;
import org.phasemark.exchange.internal.read.InputFile;
import org.phasemark.exchange.internal.read.TextFile;

/** The words and marks of a file in Graphviz's DOT language, without its comments. */
final class DotScanner {
    /** A name, a number or a string if {@code word}; else a mark, which is empty at the end of the file. */
    record Token(String text, boolean word, boolean quoted, int line) {
        boolean is(String markOrKeyword) {
            return !quoted && text.equalsIgnoreCase(markOrKeyword);
        }
    }

    private final InputFile source;
    private final String text;
    private final UnitMentions mentions;
    private int at;
    private int line = 1;
    private Token next;

    /** @param mentions gets the units that comments speak of */
    DotScanner(TextFile file, UnitMentions mentions) throws IOException {
        this.mentions = mentions;
        source = file.source();
        StringWriter whole = new StringWriter();
        try (Reader reader = file.reader()) {
            reader.transferTo(whole);
        }
        text = whole.toString().replace("\r\n", "\n").replace('\r', '\n');
        next = scan();
    }

    Token peek() {
        return next;
    }

    Token take() throws ImportException {
        Token taken = next;
        source.checkCanceled();
        next = scan();
        return taken;
    }

    /** Passes over a mark or keyword if that comes next. */
    boolean skip(String markOrKeyword) throws ImportException {
        return next.is(markOrKeyword) && take() != null;
    }

    String word(String what) throws ImportException {
        if (!next.word()) {
            throw unexpected(what);
        }
        return take().text();
    }

    ImportException unexpected(String what) {
        return source.refusal(
                next.line(),
                "Expected " + what + ", but found "
                        + (next.is("") ? "the end of the file" : InputFile.quote(next.text())));
    }

    private Token scan() throws ImportException {
        skipBlanks();
        int start = at;
        if (text.startsWith("\"", at)) {
            return string();
        }
        while (at < text.length() && isInWord(at)) {
            at++;
        }
        if (at > start) {
            return new Token(text.substring(start, at), true, false, line);
        }
        at = Math.min(text.length(), at + (isEdge(at) ? 2 : 1));
        return new Token(text.substring(start, at), false, false, line);
    }

    private boolean isEdge(int position) {
        return text.startsWith("->", position) || text.startsWith("--", position);
    }

    private boolean isInWord(int position) {
        char character = text.charAt(position);
        return Character.isLetterOrDigit(character)
                || character > 0xA0
                || "_.-+".indexOf(character) >= 0 && !isEdge(position);
    }

    private Token string() throws ImportException {
        int first = line;
        StringBuilder string = new StringBuilder();
        for (at++; at < text.length() && text.charAt(at) != '"'; at++) {
            char character = text.charAt(at);
            if (character == '\\' && at + 1 < text.length() && "\"\\nlr\n".indexOf(text.charAt(at + 1)) >= 0) {
                character = text.charAt(++at);
                string.append(character == '\n' ? "" : Character.isLetter(character) ? " " : String.valueOf(character));
            } else {
                string.append(character == '\n' ? ' ' : character);
            }
            line += character == '\n' ? 1 : 0;
        }
        if (at++ == text.length()) {
            throw source.refusal(first, "A quote is not closed");
        }
        return new Token(string.toString().replace("&amp;", "&"), true, true, first);
    }

    private void skipBlanks() throws ImportException {
        while (at < text.length()) {
            int end;
            if (text.startsWith("/*", at)) {
                end = text.indexOf("*/", at + 2) + 2;
                if (end < at + 2) {
                    throw source.refusal(line, "A comment is not closed");
                }
            } else if (text.startsWith("//", at) || text.charAt(at) == '#') {
                end = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at);
            } else if (text.charAt(at) <= ' ' || Character.isSpaceChar(text.charAt(at))) {
                end = at + 1;
            } else {
                return;
            }
            if (end > at + 1) {
                mentions.note(line, "This comment", text.substring(at, end));
            }
            for (; at < end; at++) {
                line += text.charAt(at) == '\n' ? 1 : 0;
            }
        }
    }
}
