package org.ienr.cli;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.ienr.cases.Case;
import org.ienr.cases.internal.UserText;
import org.ienr.io.CaseFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every command mixes in: {@code --json}, and where results and warnings go. */
final class Terminal {
  @Option(names = "--json", description = "Print JSON, and nothing else, on standard output.")
  private boolean json;

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  /** Reads a case, and shows its warnings. */
  Case readCase(Path file) {
    return CaseFiles.read(file, this::warn);
  }

  void warn(Object warning) {
    err().println("warning: " + UserText.printable(warning.toString()));
  }

  /** Prints the result in the form that was asked for. */
  void result(JsonNode asJson, List<String> asLines) {
    PrintWriter out = requireNonNull(command).commandLine().getOut();
    if (json) {
      Json.print(out, asJson);
    } else {
      asLines.stream().map(UserText::printable).forEach(out::println);
    }
  }

  /** Returns standard error, where progress belongs. */
  PrintWriter err() {
    return requireNonNull(command).commandLine().getErr();
  }
}
