package dev.muster.launcher;

import dev.muster.launcher.bench.BenchCommand;
import dev.muster.launcher.client.BackupCommand;
import dev.muster.launcher.client.ExportCommand;
import dev.muster.launcher.client.ImportCommand;
import dev.muster.launcher.client.PayrollCommand;
import dev.muster.launcher.client.RestoreCommand;
import dev.muster.launcher.console.Failure;
import dev.muster.launcher.console.Texts;
import dev.muster.launcher.server.BrokerCommand;
import dev.muster.launcher.server.ServeCommand;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The entry point. It exits with 0 on success, 1 on a failure and 2 on a wrong command line. */
@Command(
        name = "muster",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        sortOptions = false,
        resourceBundle = Texts.BUNDLE,
        versionProvider = Muster.Version.class,
        subcommands = {
            ServeCommand.class,
            ImportCommand.class,
            ExportCommand.class,
            PayrollCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            BrokerCommand.class,
            BenchCommand.class
        })
public final class Muster {
    private Muster() {}

    public static void main(String[] arguments) {
        System.exit(commandLine(System.getenv()).execute(arguments));
    }

    static CommandLine commandLine(Map<String, String> environment) {
        // The streams are taken now, before the server points System.out and System.err at its log.
        return new CommandLine(new Muster())
                .setOut(new PrintWriter(System.out, true, Charset.defaultCharset()))
                .setErr(new PrintWriter(System.err, true, Charset.defaultCharset()))
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setDefaultValueProvider(new EnvironmentDefaults(environment))
                .setParameterExceptionHandler(Muster::explainUsage)
                .setExecutionExceptionHandler(Muster::explainFailure);
    }

    private static int explainUsage(ParameterException mistake, String[] arguments) {
        CommandLine command = mistake.getCommandLine();
        command.getErr().println(mistake.getMessage());
        if (command.getSubcommands().isEmpty()) {
            command.getErr()
                    .println(Texts.of("see-help", command.getCommandSpec().qualifiedName()));
        } else {
            command.usage(command.getErr());
        }
        return ExitCode.USAGE;
    }

    private static int explainFailure(Exception problem, CommandLine command, ParseResult parsed) throws Exception {
        if (!(problem instanceof Failure)) {
            throw problem;
        }
        command.getErr().println(problem.getMessage());
        return ExitCode.SOFTWARE;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Muster " + Muster.class.getPackage().getImplementationVersion()};
        }
    }
}
