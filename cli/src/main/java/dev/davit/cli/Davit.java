package dev.davit.cli;

import dev.davit.cli.output.Console;
import dev.davit.lucene.LuceneBackend;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The root command. A new subcommand is a {@link Subcommand} and a line in the list below. */
@Command(
        name = "davit",
        description = "Indexes and searches documents.",
        versionProvider = Davit.Version.class,
        subcommands = {
            IndexCommand.class,
            SearchCommand.class,
            SuggestCommand.class,
            ServeCommand.class,
            GetCommand.class,
            RemoveCommand.class,
            InfoCommand.class,
            AnalyzeCommand.class,
            MigrateCommand.class,
            ExportCommand.class,
            CompletionCommand.class,
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  davit search books.csv 'whale | shark'",
            "  davit index books.index books.jsonl --schema schema.json",
            "  davit search books.index 'title=?whael'",
            "  davit search --help"
        })
final class Davit {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Davit() {}

    /** Runs a command line and returns its exit status. */
    static int run(Console console, String... arguments) {
        try {
            CommandLine parser = parser();
            CommandLine.ParseResult parsed = parser.parseArgs(arguments);
            List<CommandLine> commands = parsed.asCommandLineList();
            CommandLine chosen = commands.get(commands.size() - 1);
            if (commands.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
                console.print(chosen.getUsageMessage(
                        console.hasColour() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF));
            } else if (parser.isVersionHelpRequested()) {
                console.print(parser.getCommandSpec().version()[0] + "\n");
            } else if (chosen.getCommand() instanceof Subcommand subcommand) {
                return subcommand.run(console);
            } else {
                throw new ParameterException(
                        parser,
                        "name a command: "
                                + String.join(", ", parser.getSubcommands().keySet()));
            }
            return Failures.DONE;
        } catch (IOException | RuntimeException | Error failure) {
            return Failures.report(failure, console);
        }
    }

    private static CommandLine parser() {
        CommandLine parser = new CommandLine(new Davit())
                .setExpandAtFiles(false)
                .setPosixClusteredShortOptionsAllowed(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOverwrittenOptionsAllowed(true)
                .registerConverter(Charset.class, Davit::charset)
                .registerConverter(Path.class, Davit::path);
        for (CommandLine command : parser.getSubcommands().values()) {
            command.setUnmatchedOptionsArePositionalParams(
                    command.<Subcommand>getCommand().takesText());
        }
        return parser;
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new CommandLine.TypeConversionException("'" + name + "' is not an encoding, as windows-1252 is");
        }
    }

    private static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new CommandLine.TypeConversionException(
                    "'" + name + "' cannot be a file name here; if it is not ASCII, set LC_ALL=C.UTF-8");
        }
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() throws IOException {
            Properties build = new Properties();
            try (InputStream in = Davit.class.getResourceAsStream("version.properties")) {
                build.load(in);
            }
            return new String[] {"davit " + build.getProperty("version") + ", index format " + LuceneBackend.format()};
        }
    }
}
