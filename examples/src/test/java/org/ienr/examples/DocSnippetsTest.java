package org.ienr.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Each Java block in the docs appears, whitespace aside, in a file that this module's tests run.
 */
class DocSnippetsTest {
  private static final Path ROOT = Path.of(System.getProperty("project.root"));
  private static final Pattern JAVA_BLOCK = Pattern.compile("(?s)```java\\b[^\\n]*\\n(.*?)```");

  @Test
  void everyJavaBlockIsCompiledAndRun() throws IOException {
    List<String> sources = sourcesThatRun().stream().map(DocSnippetsTest::squeezed).toList();
    List<Path> pages = new ArrayList<>(filesIn("docs", ".md"));
    Stream.of(ROOT.resolve("README.md")).filter(Files::exists).forEach(pages::add);
    List<String> missing = new ArrayList<>();
    int blocks = 0;
    for (Path page : pages) {
      for (MatchResult block : JAVA_BLOCK.matcher(Files.readString(page)).results().toList()) {
        blocks++;
        String code = squeezed(block.group(1));
        if (sources.stream().noneMatch(source -> source.contains(code))) {
          missing.add(ROOT.relativize(page) + ":\n" + block.group(1));
        }
      }
    }
    assertThat(blocks).isPositive();
    assertThat(missing).as("Blocks to copy into a test of the examples module").isEmpty();
  }

  /** Returns the test classes, the blocks, and the examples that one of them runs or constructs. */
  private static List<String> sourcesThatRun() throws IOException {
    List<String> tests = new ArrayList<>();
    for (Path file : filesIn("examples/src/test/java", "Test.java")) {
      tests.add(Files.readString(file));
    }
    List<String> sources = new ArrayList<>(tests);
    for (Path file : filesIn("ienr-model/src/main/java/org/ienr/blocks", ".java")) {
      sources.add(Files.readString(file));
    }
    for (Path file : filesIn("examples/src/main/java", ".java")) {
      String name = file.getFileName().toString().replace(".java", "");
      if (tests.stream()
          .anyMatch(
              Pattern.compile("\\b" + name + "(\\.|::)main\\b|new " + name + "\\(")
                  .asPredicate())) {
        sources.add(Files.readString(file));
      }
    }
    return sources;
  }

  private static List<Path> filesIn(String folder, String ending) throws IOException {
    try (Stream<Path> files = Files.walk(ROOT.resolve(folder))) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  private static String squeezed(String code) {
    return code.replaceAll("\\s+", "");
  }
}
