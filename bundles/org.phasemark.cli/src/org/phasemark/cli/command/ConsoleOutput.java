package org.phasemark.cli.command;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.phasemark.analysis.Monitor;

/**
 * Where a command writes: results to standard output, and problems and progress to standard error. As a monitor it
 * shows a step now and then once a command has run for a while, and cancels when the user interrupts.
 */
public final class ConsoleOutput implements Monitor {
    private static final long FIRST_PROGRESS = TimeUnit.SECONDS.toNanos(3);
    private static final long BETWEEN_PROGRESS = TimeUnit.SECONDS.toNanos(5);
    private static final long SECONDS_TO_UNWIND = 2;

    private final PrintWriter out;
    private final PrintWriter err;
    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile boolean canceled;
    private long nextProgress = System.nanoTime() + FIRST_PROGRESS;

    public ConsoleOutput(OutputStream out, OutputStream err) {
        this.out = new PrintWriter(out, false, StandardCharsets.UTF_8);
        this.err = new PrintWriter(err, true, StandardCharsets.UTF_8);
    }

    /** Text from a file on one line, without the control characters that a terminal would obey. */
    public static String plain(String text) {
        StringBuilder plain = new StringBuilder(text);
        for (int i = 0; i < plain.length(); i++) {
            if (Character.isISOControl(plain.charAt(i))) {
                plain.setCharAt(i, ' ');
            }
        }
        return plain.toString();
    }

    public PrintWriter out() {
        return out;
    }

    public PrintWriter err() {
        return err;
    }

    public void error(String message) {
        print(ConsoleDiagnostic.error("phasemark", 0, message));
    }

    public void print(ConsoleDiagnostic diagnostic) {
        out.flush();
        err.println(plain(diagnostic.toString()));
    }

    @Override
    public boolean isCanceled() {
        return canceled;
    }

    @Override
    public synchronized void step(String name, int done, int total) {
        long now = System.nanoTime();
        if (now - nextProgress >= 0) {
            nextProgress = now + BETWEEN_PROGRESS;
            err.println(plain("phasemark: " + name + (total > 1 ? " (" + done + " of " + total + " done)" : "")));
        }
    }

    /** Stops the command, and gives it a moment to remove the files that it has not finished. */
    public void cancel() {
        canceled = true;
        try {
            finished.await(SECONDS_TO_UNWIND, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Flushes, and tells whether all results were written: on a full disk they are not. */
    public boolean finish() {
        boolean written = !out.checkError();
        if (!written) {
            error("The results cannot be written to standard output");
        }
        err.flush();
        finished.countDown();
        return written;
    }
}
