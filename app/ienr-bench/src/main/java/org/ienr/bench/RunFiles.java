package org.ienr.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The solutions and logs that the runs of a bench leave in its folder. */
record RunFiles(Path folder, Tunings tunings, Consumer<String> solverLog) {
  RunDetails details(Trial trial, Map<String, String> row) {
    return new RunDetails(
        tunings.of(trial.contender()),
        ResultRows.effort(row),
        Optional.of(ResultRows.solutionFile(folder, trial)).filter(Files::isRegularFile));
  }

  /** Writes a reply's files, passes on its log, and returns its result. */
  RunResult unpack(Trial trial, TrialWork.Reply reply) throws IOException {
    Path solution = ResultRows.solutionFile(folder, trial);
    Files.deleteIfExists(solution);
    if (reply.solution().length > 0) {
      MoreFiles.createParentDirectories(solution);
      Files.write(solution, reply.solution());
    }
    if (reply.solverLog().length > 0) {
      solverLog.accept(
          String.join(
              " ", "===", trial.id(), trial.file(), trial.contender() + " seed " + trial.seed()));
      new String(reply.solverLog(), UTF_8).lines().forEach(solverLog);
    }
    Map<String, String> row = new HashMap<>(reply.row());
    if (reply.log().length > 0) {
      Path kept = Files.createDirectories(folder.resolve("logs")).resolve(trial.id() + ".log");
      Files.write(kept, reply.log());
      row.merge("note", " See " + kept, String::concat);
    }
    return ResultRows.result(trial, row);
  }
}
