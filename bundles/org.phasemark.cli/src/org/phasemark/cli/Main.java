package org.phasemark.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.cli.command.CommandException;
import org.phasemark.cli.command.ConsoleOutput;
import org.phasemark.cli.command.ExitStatus;
import org.phasemark.cli.command.Subcommand;
import org.phasemark.cli.study.ReportCommand;
import org.phasemark.cli.study.SeekCommand;
import org.phasemark.cli.study.SensitivityCommand;
import org.phasemark.cli.study.SweepCommand;
import org.phasemark.cli.study.UncertaintyCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point of the command line. */
@Command(
        name = "phasemark",
        description = "Analyses Markov safety models.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:fine", "1:a requirement is violated or undecided", "2:a bad model, file or call"})
public final class Main implements Callable<Integer>, Subcommand.Parent {
    /** In the order of the help. */
    private static final List<Class<? extends Subcommand>> COMMANDS = List.of(
            AnalyzeCommand.class,
            EvalCommand.class,
            ReduceCommand.class,
            ReportCommand.class,
            SweepCommand.class,
            SensitivityCommand.class,
            UncertaintyCommand.class,
            SeekCommand.class,
            ImportCommand.class,
            ExportCommand.class,
            IdeCommand.class);

    @Spec
    private CommandSpec spec;

    private final ConsoleOutput console;

    private Main(ConsoleOutput console) {
        this.console = console;
    }

    /** Runs the command that the arguments name, and exits with its status. */
    public static void main(String[] arguments) {
        ConsoleOutput console =
                new ConsoleOutput(new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err));
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> explain(console, failure));
        Runtime.getRuntime().addShutdownHook(new Thread(console::cancel));
        System.exit(run(console, arguments));
    }

    /** Runs a command, writes UTF-8 to the streams, and returns the exit status. */
    public static int run(OutputStream out, OutputStream err, String... arguments) {
        return run(new ConsoleOutput(out, err), arguments);
    }

    private static int run(ConsoleOutput console, String[] arguments) {
        int status = ExitStatus.BAD_INPUT;
        try {
            status = execute(console, arguments);
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError failure) {
            explain(console, failure);
        }
        return console.finish() ? status : ExitStatus.BAD_INPUT;
    }

    private static int execute(ConsoleOutput console, String[] arguments) {
        for (String argument : arguments) {
            if (argument.indexOf('\uFFFD') >= 0) {
                throw new CommandException(
                        "Java cannot decode the argument " + argument + ": set LC_ALL to a UTF-8 locale");
            }
        }
        CommandLine line = new CommandLine(new Main(console));
        // Reading a command's options by reflection takes time, so only the one that is called for is read.
        List<Class<? extends Subcommand>> called = COMMANDS.stream()
                .filter(command -> arguments.length > 0
                        && command.getAnnotation(Command.class).name().equals(arguments[0]))
                .toList();
        (called.isEmpty() ? COMMANDS : called).forEach(line::addSubcommand);
        return line.setOut(console.out())
                .setErr(console.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((failure, given) -> explainCall(console, failure))
                .setExecutionExceptionHandler(
                        (Exception failure, CommandLine command, ParseResult parsed) -> explain(console, failure))
                .execute(arguments);
    }

    private static int explainCall(ConsoleOutput console, ParameterException failure) {
        CommandLine command = failure.getCommandLine();
        if (failure instanceof UnmatchedArgumentException unmatched
                && !unmatched.isUnknownOption()
                && command.getParent() == null) {
            console.error("There is no command " + unmatched.getUnmatched().get(0));
        } else {
            console.error(failure.getMessage().replaceFirst("^Error: ", ""));
        }
        UnmatchedArgumentException.printSuggestions(failure, console.err());
        console.err().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return ExitStatus.BAD_INPUT;
    }

    private static int explain(ConsoleOutput console, Throwable failure) {
        if (failure instanceof CommandException refusal) {
            refusal.print(console);
        } else if (failure instanceof AnalysisException) {
            console.error(failure.getMessage());
        } else if (failure instanceof CancellationException) {
            console.error("Canceled");
        } else if (failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            console.error("Java's " + megabytes + " MB of memory are not enough: allow more, as in PHASEMARK_OPTS=-Xmx"
                    + (megabytes / 512 + 2) + "g");
        } else {
            String where = Arrays.stream(failure.getStackTrace())
                    .filter(frame -> frame.getClassName().startsWith("org.phasemark."))
                    .findFirst()
                    .map(frame -> " in " + frame.getFileName() + ", line " + frame.getLineNumber())
                    .orElse("");
            console.error("Phasemark has a fault; please report it with the model: " + failure + where);
        }
        return ExitStatus.BAD_INPUT;
    }

    @Override
    public ConsoleOutput console() {
        return console;
    }

    /** A call without a command is a bad call. */
    @Override
    public Integer call() {
        spec.commandLine().usage(console.err());
        return ExitStatus.BAD_INPUT;
    }

    /** The version that the build writes into the jar's manifest. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"Phasemark " + (version == null ? "(not packaged)" : version)};
        }
    }
}
