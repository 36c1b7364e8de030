package org.scanwedge.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.scanwedge.hal.text.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The scanwedge command. A subcommand refuses bad input by throwing an exception whose message is for users. */
@Command(
        name = "scanwedge",
        description = "A barcode scanner: timing counts or samples in, keys out. It reads Code 128, Code 39 and"
                + " Interleaved 2 of 5, and when asked EAN/UPC, Codabar, Code 93, GS1 DataBar, Telepen and MSI.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  scanwedge demo",
            "  scanwedge simulate HELLO | scanwedge replay -",
            "  scanwedge run --port /dev/ttyUSB0",
            "  scanwedge help label"
        },
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT)
public final class Main {
    static final int SUCCESS = 0;
    static final int NOTHING_READ = 1;
    static final int BAD_INPUT = 2;

    private static final List<Class<?>> COMMANDS = List.of(
            DemoCommand.class,
            RunCommand.class,
            PortsCommand.class,
            ReplayCommand.class,
            InspectCommand.class,
            SimulateCommand.class,
            LabelCommand.class,
            SheetCommand.class,
            SettingsCommand.class,
            HelpCommand.class);

    private Main() {}

    public static void main(String[] args) {
        System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8));
        System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
        System.setProperty("java.awt.headless", "true");
        System.exit(execute(args));
    }

    /** Runs a command line on the standard streams and returns its exit status. */
    static int execute(String... args) {
        try {
            return commandLine(args).execute(args);
        } catch (OutOfMemoryError e) {
            report("out of memory; allow more with JAVA_OPTS=-Xmx512m");
            return BAD_INPUT;
        }
    }

    /** Writes one line to standard error. */
    static void report(CharSequence problem) {
        System.err.println("scanwedge: " + Terminal.escape(problem));
    }

    private static CommandLine commandLine(String... args) {
        CommandLine line = new CommandLine(new Main());
        for (Class<?> command : commandsFor(args)) {
            line.addSubcommand(command);
        }
        Converters.register(line);
        return line.setOut(new PrintWriter(System.out, true, UTF_8))
                .setErr(new PrintWriter(System.err, true, UTF_8))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false) // Label data may begin with @.
                .setParameterExceptionHandler((e, arguments) -> refuseUsage(e))
                .setExecutionExceptionHandler((e, command, parsed) -> refuseInput(e));
    }

    /** Modelling a command slows the start, so the one that is asked for is modelled alone. Help needs them all. */
    private static List<Class<?>> commandsFor(String... args) {
        for (Class<?> command : COMMANDS) {
            if (args.length > 0
                    && command != HelpCommand.class
                    && command.getAnnotation(Command.class).name().equals(args[0])) {
                return List.of(command);
            }
        }
        return COMMANDS;
    }

    private static int refuseUsage(ParameterException e) {
        CommandLine line = e.getCommandLine();
        if (line.getParseResult() != null
                && line.getParseResult().originalArgs().isEmpty()) {
            line.usage(line.getErr());
            return BAD_INPUT;
        }
        report(Problems.describeUsage(e));
        UnmatchedArgumentException.printSuggestions(e, line.getErr());
        line.getErr().println("Try '" + line.getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    private static int refuseInput(Exception e) {
        Throwable cause = e instanceof UncheckedIOException unchecked ? unchecked.getCause() : e;
        report(Problems.describe(Objects.requireNonNullElse(cause, e)));
        return BAD_INPUT;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"scanwedge " + Objects.requireNonNullElse(version, "(unpackaged)")};
        }
    }
}
