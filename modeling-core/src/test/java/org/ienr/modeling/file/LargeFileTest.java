package org.ienr.modeling.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads files in a process with a small heap. */
class LargeFileTest {
  private static final String REFUSAL = "does not fit in Java's";
  private static final String MPS = "ROWS\n N o\n G c\nCOLUMNS\n";

  @TempDir Path folder;

  public static void main(String[] files) {
    for (String file : files) {
      try {
        System.out.println(ModelFiles.read(Path.of(file)).variableCount() + " variables");
      } catch (ModelFileException e) {
        System.out.println(e.getMessage());
      }
    }
  }

  @Test
  void aFileIsRefusedBeforeTheHeapIsFullAndTheNextIsRead() throws Exception {
    List<String> answers =
        read(
            "-XX:+ExitOnOutOfMemoryError",
            file("text.mps", MPS, " x# o 1 c 1\n", 500_000, "ENDATA"),
            file("model.mps", MPS, " x# o 1 c 1\n", 150_000, "ENDATA"),
            file("rows.lp", "min\nst\n", " x# >= 1\n", 500_000, "end"),
            file("line.lp", "min\n", " + x#", 400_000, "\nend"),
            file("small.mps", MPS, " x# o 1 c 1\n", 20_000, "ENDATA"));
    assertThat(answers).hasSize(5).endsWith("20000 variables");
    assertThat(answers.subList(0, 4))
        .allSatisfy(line -> assertThat(line).contains(REFUSAL, "-Xmx"));
  }

  @Test
  void aLineLongerThanTheHeapIsRefused() throws Exception {
    Path file = file("line.lp", "min\n", " + x".repeat(1000), 10_000, "\nend");
    assertThat(read("-XX:-ExitOnOutOfMemoryError", file))
        .singleElement()
        .asString()
        .contains(REFUSAL);
  }

  /** Repeats an entry, with its number in place of #. */
  private Path file(String name, String start, String entry, int count, String end)
      throws IOException {
    Path file = folder.resolve(name);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(start);
      for (int k = 0; k < count; k++) {
        out.write(entry.replace("#", Integer.toString(k)));
      }
      out.write(end);
    }
    return file;
  }

  private static List<String> read(String option, Path... files)
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, "-Xmx48m", "-XX:+UseSerialGC", option));
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), LargeFileTest.class.getName()));
    List.of(files).forEach(file -> command.add(file.toString()));
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output.lines().toList();
  }
}
