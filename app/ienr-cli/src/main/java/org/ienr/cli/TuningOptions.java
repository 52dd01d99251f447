package org.ienr.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ienr.modeling.file.ModelFiles;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Tuning;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags for a solver's own parameters and its log. */
final class TuningOptions {
  @Option(
      names = "--param",
      paramLabel = "KEY=VALUE",
      description = "Set one of the solver's own parameters; repeat for more.")
  List<String> pairs = List.of();

  @Option(names = "--log", paramLabel = "FILE", description = "Write the solver's own log here.")
  @Nullable Path logFile;

  private @Nullable PrintWriter log;

  Map<String, String> parameters() {
    Map<String, String> parameters = new LinkedHashMap<>();
    pairs.forEach(pair -> put(parameters, pair, "--param takes KEY=VALUE"));
    return parameters;
  }

  static void put(Map<String, String> parameters, String pair, String usage) {
    int sign = pair.indexOf('=');
    if (sign < 1) {
      throw new CommandFailure(ExitCode.BAD_INPUT, usage + ", not '" + pair + "'.");
    }
    parameters.put(pair.substring(0, sign).strip(), pair.substring(sign + 1).strip());
  }

  /** Returns the solver as the flags ask. Its log goes nowhere until {@link #openLog}. */
  Solver applyTo(Solver solver) {
    if (pairs.isEmpty() && logFile == null) {
      return solver;
    }
    Tuning tuning = Tuning.none().withParameters(parameters());
    return solver.tuned(logFile == null ? tuning : tuning.withLog(this::write));
  }

  synchronized void openLog(OpenOption... how) {
    if (logFile == null) {
      return;
    }
    // Where the flag's value was forgotten, it has taken an input's name. Results are at risk too.
    if (ModelFiles.isModelFile(logFile)
        || Ascii.toLowerCase(logFile.toString()).matches(".*\\.(json|ya?ml|csv|html|m|dss)")) {
      throw new CommandFailure(
          ExitCode.BAD_INPUT,
          "--log cannot be "
              + logFile
              + ", which is named like an input or a result. Give it a name such as solver.log.");
    }
    try {
      Path folder = logFile.toAbsolutePath().getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      log = new PrintWriter(Files.newBufferedWriter(logFile, UTF_8, how), true);
    } catch (IOException e) {
      throw new CommandFailure(
          ExitCode.BAD_INPUT,
          "Cannot write " + logFile + ". Give --log a file in a folder that is writable.");
    }
  }

  synchronized void write(String line) {
    if (log != null) {
      log.println(line);
    }
  }

  synchronized void closeLog(Terminal terminal) {
    if (log != null) {
      if (log.checkError()) {
        terminal.warn("the log in " + logFile + " is incomplete, since it could not be written.");
      }
      log.close();
      log = null;
    }
  }
}
