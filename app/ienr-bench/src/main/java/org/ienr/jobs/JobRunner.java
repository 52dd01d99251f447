package org.ienr.jobs;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.google.common.annotations.Beta;
import com.google.common.base.Stopwatch;
import com.google.common.collect.ImmutableList;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ienr.jobs.internal.Job;
import org.ienr.jobs.internal.Workspace;

/**
 * Runs jobs, each in a new Java process, so that a crash or a hang costs only that job. Several
 * threads may share one.
 *
 * @param classPath the processes' class path
 * @param options the options of their JVMs
 */
public record JobRunner(String classPath, ImmutableList<String> options) {
  /** Options that are safe to hold twice, unlike a debugger's port or a recording's file. */
  private static final Pattern INHERITED =
      Pattern.compile(
          "-X(ms|mx|ss).*|-D(?!com\\.sun\\.management).*|-XX:[+-]Use(\\w+GC|PerfData)"
              + "|-XX:(MaxRAM\\w*|SharedArchiveFile|TieredStopAtLevel|ActiveProcessorCount)=.*");

  private static final int SIGNAL_BASE = 128;
  private static final int SIGHUP = 1;
  private static final int SIGINT = 2;
  private static final int SIGKILL = 9;
  private static final int SIGTERM = 15;

  /** Returns a runner with this JVM's class path, memory settings and system properties. */
  public static JobRunner likeThisJvm() {
    return new JobRunner(
        classPathOfThisJvm(),
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
            .filter(INHERITED.asMatchPredicate())
            .collect(ImmutableList.toImmutableList()));
  }

  /**
   * Spark and Maven load an application's jars in a class loader of their own. Those come first.
   */
  private static String classPathOfThisJvm() {
    List<String> entries = new ArrayList<>();
    ClassLoader loader = JobRunner.class.getClassLoader();
    for (; loader != null; loader = loader.getParent()) {
      if (loader instanceof URLClassLoader listed) {
        Stream.of(listed.getURLs()).flatMap(JobRunner::fileOf).forEach(entries::add);
      }
    }
    entries.add(System.getProperty("java.class.path", ""));
    return String.join(File.pathSeparator, entries);
  }

  private static Stream<String> fileOf(URL url) {
    try {
      return url.getProtocol().equals("file")
          ? Stream.of(Path.of(url.toURI()).toString())
          : Stream.empty();
    } catch (URISyntaxException e) {
      return Stream.of(url.getPath());
    }
  }

  /**
   * Runs a job, and returns once its process is gone.
   *
   * @param preparation the hard limit on starting the JVM and on {@link Job#prepare}
   * @param work the hard limit on the work after that
   * @throws InterruptedException if this thread is interrupted; the process is killed first
   */
  @Beta
  public JobExit run(
      Class<? extends Job> job, Workspace workspace, Duration preparation, Duration work)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command(job, workspace.folder()))
            .redirectErrorStream(true)
            .redirectOutput(workspace.log().toFile())
            .start();
    try {
      process.getOutputStream().close();
      Stopwatch clock = Stopwatch.createStarted();
      boolean prepared = false;
      while (!process.waitFor(prepared ? 100 : 20, MILLISECONDS)) {
        if (!prepared && Files.exists(workspace.preparedMark())) {
          prepared = true;
          clock.reset().start();
        }
        if (clock.elapsed().compareTo(prepared ? work : preparation) > 0) {
          return new JobExit(
              JobExit.Kind.KILLED,
              prepared ? seconds(clock) : 0,
              prepared ? "Killed at the hard limit." : "Killed, since it never got ready to work.");
        }
      }
      return exit(process.exitValue(), prepared ? seconds(clock) : 0, workspace);
    } finally {
      List<ProcessHandle> descendants = process.descendants().toList();
      process.destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
      process.onExit().join();
    }
  }

  private List<String> command(Class<? extends Job> job, Path folder) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.addAll(
        List.of(
            "--enable-native-access=ALL-UNNAMED",
            "-XX:+ErrorFileToStdout",
            "-XX:-CreateCoredumpOnCrash",
            // Native libraries are unpacked there, and a killed process cannot remove them.
            "-Djava.io.tmpdir=" + folder,
            "-cp",
            classPath,
            JobMain.class.getName(),
            job.getName(),
            folder.toString(),
            Long.toString(ProcessHandle.current().pid())));
    return command;
  }

  private static JobExit exit(int code, double seconds, Workspace workspace)
      throws IOException, InterruptedException {
    String thrown = Files.exists(workspace.endMark()) ? Files.readString(workspace.endMark()) : "";
    if (code == 0 && Files.exists(workspace.endMark())) {
      return new JobExit(JobExit.Kind.DONE, seconds, "");
    }
    int signal = code - SIGNAL_BASE;
    if (signal == SIGINT || signal == SIGTERM || signal == SIGHUP) {
      // Ctrl-C reaches the job too, maybe first. Ours is on its way, and this is then no crash.
      Thread.sleep(1000);
    }
    String died =
        "The process died with exit code "
            + code
            + (signal == SIGKILL ? ", as when the machine runs out of memory." : ".");
    return new JobExit(JobExit.Kind.CRASHED, seconds, thrown.lines().findFirst().orElse(died));
  }

  private static double seconds(Stopwatch clock) {
    return clock.elapsed().toMillis() / 1e3;
  }
}
