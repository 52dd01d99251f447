package org.ienr.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.charset.Charset;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code ienr} command. */
@Command(
    name = "ienr",
    description = "Plans the restoration of power and gas networks.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      SolveCommand.class,
      ReplanCommand.class,
      ReportCommand.class,
      InitCommand.class,
      ImportCommand.class,
      ValidateCommand.class,
      CheckCommand.class,
      FlowCommand.class,
      ExportCommand.class,
      BenchCommand.class,
      StudyCommand.class
    },
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:done",
      "1:no plan, or a failed check",
      "2:bad input or usage",
      "3:solver unavailable",
      "70:out of memory, or a bug"
    })
public final class Main {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  /** When the command began, by {@link System#nanoTime}. A time limit counts from here. */
  final long began;

  private Main(long began) {
    this.began = began;
  }

  /** Runs the command and exits with its code. */
  public static void main(String[] args) {
    long uptime = TimeUnit.MILLISECONDS.toNanos(ManagementFactory.getRuntimeMXBean().getUptime());
    System.exit(run(System.nanoTime() - uptime, writer(System.out), writer(System.err), args));
  }

  /** Runs the command on the given standard output and error, and returns its exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    return run(System.nanoTime(), out, err, args);
  }

  private static int run(long began, PrintWriter out, PrintWriter err, String... args) {
    // Looked for by hand, because it must hold even when the arguments cannot be parsed.
    boolean json =
        Stream.of(args).anyMatch(arg -> arg.equals("--json") || arg.equals("--json=true"));
    Failures failures = new Failures(out, err, json);
    try {
      return new CommandLine(new Main(began))
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setParameterExceptionHandler((e, given) -> failures.usage(e))
          .setExecutionExceptionHandler((e, command, parsed) -> failures.report(e))
          .setExecutionStrategy(
              parsed -> {
                if (json
                    && parsed.asCommandLineList().stream()
                        .anyMatch(CommandLine::isUsageHelpRequested)) {
                  parsed.commandSpec().commandLine().setOut(err);
                }
                return new CommandLine.RunLast().execute(parsed);
              })
          .execute(args);
    } catch (OutOfMemoryError e) {
      return failures.report(e);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Where no locale is set Java falls back to ASCII, which would turn accented ids into "?". */
  private static PrintWriter writer(PrintStream stream) {
    Charset local = Charset.forName(System.getProperty("native.encoding", "UTF-8"));
    return new PrintWriter(stream, true, local.name().equals("US-ASCII") ? UTF_8 : local);
  }
}
