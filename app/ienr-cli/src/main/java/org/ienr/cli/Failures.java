package org.ienr.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import org.ienr.cases.InvalidCaseException;
import org.ienr.cases.internal.UserText;
import org.ienr.io.FileFault;
import org.ienr.io.InvalidFileException;
import org.ienr.modeling.file.ModelFileException;
import org.ienr.modeling.solve.SolverUnavailableException;
import org.ienr.physics.GasFlowException;
import org.ienr.physics.PowerFlowException;
import picocli.CommandLine;

/**
 * Tells why a command ended early: in words on standard error, and in JSON too if that was asked.
 */
record Failures(PrintWriter out, PrintWriter err, boolean json) {
  int usage(CommandLine.ParameterException e) {
    int code = fail(ExitCode.BAD_INPUT, String.valueOf(e.getMessage()), List.of());
    CommandLine command = e.getCommandLine();
    CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
    if (command.getParent() == null) {
      command.usage(err);
    } else {
      err.println("See: " + command.getCommandSpec().qualifiedName() + " --help");
    }
    return code;
  }

  int report(Throwable failure) {
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof InvalidFileException invalid) {
      invalid.faults().forEach(err::println);
      int count = invalid.faults().size();
      String files =
          invalid.faults().stream()
              .map(fault -> fault.file().toString())
              .distinct()
              .collect(Collectors.joining(", "));
      return fail(
          ExitCode.BAD_INPUT,
          count + (count == 1 ? " fault" : " faults") + " in " + files,
          invalid.faults());
    }
    if (failure instanceof CommandFailure known) {
      return fail(known.exitCode, message, List.of());
    }
    if (failure instanceof SolverUnavailableException) {
      return fail(ExitCode.SOLVER_UNAVAILABLE, message, List.of());
    }
    if (failure instanceof PowerFlowException || failure instanceof GasFlowException) {
      return fail(ExitCode.FAILED, message, List.of());
    }
    // A variant may find a fault in its data only once it declares its blocks.
    if (failure instanceof InvalidCaseException
        || failure instanceof UncheckedIOException
        || failure instanceof ModelFileException) {
      return fail(ExitCode.BAD_INPUT, message, List.of());
    }
    if (failure instanceof OutOfMemoryError) {
      return fail(
          ExitCode.INTERNAL,
          "Out of memory. Give Java more, as with JAVA_TOOL_OPTIONS=-Xmx4g.",
          List.of());
    }
    failure.printStackTrace(err);
    return fail(ExitCode.INTERNAL, "This is a bug in ienr: " + failure, List.of());
  }

  private int fail(int code, String message, List<FileFault> faults) {
    message.lines().map(UserText::printable).forEach(err::println);
    if (json) {
      Json.print(out, Json.object().put("error", message).set("faults", Json.faults(faults)));
    }
    return code;
  }
}
