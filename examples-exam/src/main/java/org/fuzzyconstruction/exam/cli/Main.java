package org.fuzzyconstruction.exam.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.time.Duration;
import org.fuzzyconstruction.exam.term.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "timetable",
        description = "Makes and checks exam timetables.",
        versionProvider = Version.class,
        subcommands = {
            CheckCommand.class,
            SolveCommand.class,
            EvaluateCommand.class,
            BenchmarkCommand.class,
            ReproduceCommand.class
        },
        synopsisSubcommandLabel = "COMMAND",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:feasible", "2:bad input or options", "3:no feasible timetable", "1:a fault in this program"})
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Shows this help.")
    boolean showsHelp;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Shows the version.")
    boolean showsVersion;

    private Main() {}

    public static void main(String[] args) {
        int status = run(
                args,
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8));
        Interruption.exit(status);
    }

    static int run(String[] args, PrintWriter out, PrintWriter err) {
        var commandLine = new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Duration.class, new DurationConverter())
                .setParameterExceptionHandler(Main::onBadOption)
                .setExecutionExceptionHandler((failure, command, parsed) -> onFailure(failure, err));
        try {
            return commandLine.execute(args);
        } catch (OutOfMemoryError e) {
            err.printf(
                    "This input needs more than the %d MB of memory that Java was given. Give it more, as with JAVA_OPTS=-Xmx4g.%n",
                    Runtime.getRuntime().maxMemory() >> 20);
            return ExitStatus.BAD_INPUT;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int onBadOption(CommandLine.ParameterException failure, String[] args) {
        var command = failure.getCommandLine();
        command.getErr().println(failure.getMessage());
        if (command.getSubcommands().isEmpty()) {
            command.getErr().printf("See: %s --help%n", command.getCommandSpec().qualifiedName());
        } else {
            command.usage(command.getErr());
        }
        return ExitStatus.BAD_INPUT;
    }

    private static int onFailure(Exception failure, PrintWriter err) {
        if (failure instanceof BadInputException || failure instanceof InvalidPathException) {
            err.println(failure.getMessage());
            return ExitStatus.BAD_INPUT;
        }
        if (failure.getCause() instanceof OutOfMemoryError lack) {
            throw lack;
        }
        err.println("This is a fault in the program, not in your files:");
        failure.printStackTrace(err);
        return ExitStatus.OUR_FAULT;
    }
}
