package org.ienr.cli;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.ienr.io.internal.AtomicFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "init", description = "Write a commented case to start from. Overwrites nothing.")
final class InitCommand implements Callable<Integer> {
  @Mixin Terminal terminal = new Terminal();

  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "The YAML file to write (default: case.yaml, or storm.yaml with --network).")
  @Nullable Path named;

  @Option(
      names = "--network",
      paramLabel = "CASE",
      description = "Write a storm that includes this case, such as an imported network.")
  @Nullable Path network;

  @Override
  public Integer call() {
    Path file = named != null ? named : Path.of(network == null ? "case.yaml" : "storm.yaml");
    if (Files.isDirectory(file) || !file.toString().matches("(?is).*\\.ya?ml")) {
      throw new CommandFailure(
          ExitCode.BAD_INPUT,
          file + ": the starter is a YAML file. Give a file name that ends in .yaml.");
    }
    String text =
        network == null
            ? Starters.wholeCase()
            : Starters.storm(terminal.readCase(network), pathFrom(file, network));
    if (!AtomicFiles.create(file, out -> out.write(text))) {
      throw new CommandFailure(
          ExitCode.BAD_INPUT, file + " exists already, and is left as it is. Give another name.");
    }
    terminal.result(
        Json.object().put("file", file.toString()),
        List.of(
            "Wrote " + file + ". It solves as it is; edit it to describe your own storm.",
            "Next: ienr solve " + file));
    return ExitCode.DONE;
  }

  /** Goes by real folders, because ".." leaves a linked folder by its real parent. */
  private static String pathFrom(Path file, Path network) {
    Path from = realFolderOf(file);
    Path to = realFolderOf(network).resolve(network.getFileName());
    Path path = Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
    return path.toString().replace(File.separatorChar, '/');
  }

  private static Path realFolderOf(Path file) {
    Path folder = requireNonNull(file.toAbsolutePath().getParent());
    try {
      return folder.toRealPath();
    } catch (IOException notMadeYet) {
      return folder.getParent() == null
          ? folder
          : realFolderOf(folder).resolve(folder.getFileName()).normalize();
    }
  }
}
