package org.phasemark.cli.command;

/** The exit statuses. Of several, the greatest counts. */
public final class ExitStatus {
    public static final int FINE = 0;

    /** A requirement is violated or undecided. */
    public static final int NOT_MET = 1;

    /** A bad model, file or call; or no answer for another reason. */
    public static final int BAD_INPUT = 2;

    private ExitStatus() {}
}
