package org.scanwedge.packaging;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.NullMarked;
import org.scanwedge.app.Main;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Writes the man page and the bash completion from the commands' own definitions, when the package is built. The page
 * is written as roff here because picocli's generator needs Asciidoctor, and so Ruby, to get there.
 */
@NullMarked
public final class CommandDocs {
    private static final String FILES = """
            .SH FILES
            .TP
            .I /etc/default/scanwedge
            The service's port and outputs.
            .TP
            .I /etc/scanwedge/scanwedge.properties
            The service's settings, which programming labels change too.
            .TP
            .I /usr/share/doc/scanwedge/raspberry-pi.md
            Wiring, set-up and troubleshooting.
            .SH ENVIRONMENT
            .TP
            .B JAVA_OPTS
            Options for the Java virtual machine.
            """;

    private final StringBuilder page = new StringBuilder();

    private CommandDocs() {}

    /** Takes the paths of the man page and of the completion script. */
    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        Method model = Main.class.getDeclaredMethod("commandLine", String[].class);
        model.setAccessible(true); // The build is no reason to make it public.
        CommandLine root = (CommandLine) model.invoke(null, (Object) new String[0]);
        Files.writeString(Path.of(args[0]), new CommandDocs().manPage(root.getCommandSpec()));
        Files.writeString(Path.of(args[1]), AutoComplete.bash(root.getCommandName(), root));
    }

    private String manPage(CommandSpec root) {
        page.append(".TH SCANWEDGE 1\n.SH NAME\nscanwedge \\- ");
        text(root.usageMessage().description());
        page.append(".SH SYNOPSIS\n.B scanwedge\n.I command\n.RI [ options ]\n.SH OPTIONS\n");
        root.args().forEach(this::argument);
        page.append(".SH COMMANDS\n");
        root.subcommands().values().forEach(line -> command(line.getCommandSpec()));
        return page.append(FILES).toString();
    }

    private void command(CommandSpec command) {
        page.append(".SS ").append(command.name()).append('\n');
        Help help = new Help(command, Help.defaultColorScheme(Help.Ansi.OFF));
        verbatim(help.synopsis(0));
        text(command.usageMessage().description());
        command.args().stream().filter(CommandDocs::isParticular).forEach(this::argument);
        verbatim((help.footerHeading() + help.footer()).stripTrailing());
    }

    /** The options that every command has are listed once, at the top. */
    private static boolean isParticular(ArgSpec argument) {
        boolean common = argument instanceof OptionSpec option && (option.usageHelp() || option.versionHelp());
        return !common && !argument.hidden();
    }

    private void argument(ArgSpec argument) {
        String name = argument.paramLabel();
        if (argument instanceof OptionSpec option) {
            name = String.join(", ", option.names()) + (option.arity().max() > 0 ? " " + name : "");
        }
        page.append(".TP\n.B ");
        text(name);
        text(argument.description());
    }

    private void verbatim(String lines) {
        page.append(".PP\n.nf\n");
        text(lines);
        page.append(".fi\n.PP\n");
    }

    /** The zero-width escape keeps a leading dot or quote from being taken for a request. */
    private void text(String... paragraphs) {
        String.join("\n", paragraphs)
                .replace("%n", "\n") // How picocli spells a line end in a description.
                .lines()
                .forEach(line -> page.append("\\&")
                        .append(line.replace("\\", "\\e").replace("-", "\\-").replace("'", "\\(aq"))
                        .append('\n'));
    }
}
