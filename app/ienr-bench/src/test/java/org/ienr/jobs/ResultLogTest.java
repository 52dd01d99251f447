package org.ienr.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.ienr.jobs.internal.ResultLog;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultLogTest {
  private static final List<String> COLUMNS = List.of("name", "value");

  private Path file;

  @BeforeEach
  void chooseFile(@TempDir Path folder) {
    file = folder.resolve("results.csv");
  }

  @Test
  void aFileCutAtAnyByteKeepsItsWholeRows() throws IOException {
    List<String> names = List.of("é, \"quoted\"", "plain");
    append(names.get(0), names.get(1));
    byte[] whole = Files.readAllBytes(file);

    int lines = 0;
    for (int length = 0; length <= whole.length; length++) {
      lines += length > 0 && whole[length - 1] == '\n' ? 1 : 0;
      Files.write(file, Arrays.copyOf(whole, length));
      append("next");

      List<String> expected = new ArrayList<>(names.subList(0, Math.max(0, lines - 1)));
      expected.add("next");
      assertThat(names()).as("cut at %s", length).isEqualTo(expected);
    }
    assertThat(lines).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+a", "-a", "@a", " =a", "'a", "007", "1-2", "1e5", "3/4"})
  void textStaysTextInASpreadsheet(String text) throws IOException {
    append(text);

    assertThat(Files.readAllLines(file).get(1).replace("\"", "")).isEqualTo("'" + text + ",-1.5");
    assertThat(names()).containsExactly(text);
  }

  @Test
  void controlCharactersAreEscaped() throws IOException {
    append("\t=a\r\nb\u001b[2J");

    assertThat(Files.readAllLines(file)).hasSize(2);
    assertThat(Files.readString(file)).doesNotContain("\t", "\r", "\u001b");
  }

  @Test
  void readsWhatASpreadsheetSaved() throws IOException {
    Files.writeString(file, "\ufeffname,value\r\na,\r\n\r\n,2\r\n");

    assertThat(names()).containsExactly("a", "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"my notes", "name,other\na,1\nb", "\n"})
  void someoneElsesFileIsLeftAlone(String content) throws IOException {
    Files.writeString(file, content);

    assertThatIOException().isThrownBy(this::names).withMessageContaining("other columns");
    assertThat(Files.readString(file)).isEqualTo(content);
  }

  @ParameterizedTest
  @ValueSource(strings = {"short", "\"open,1", "a,1,2"})
  void aDamagedRowIsNamedAndNothingIsLost(String row) throws IOException {
    String content = "name,value\n" + row + "\nb,2\n";
    Files.writeString(file, content);

    assertThatIOException().isThrownBy(this::names).withMessageContaining("results.csv:2:");
    assertThat(Files.readString(file)).isEqualTo(content);
  }

  private void append(String... names) throws IOException {
    try (ResultLog log = ResultLog.open(file, COLUMNS, row -> {})) {
      for (String name : names) {
        log.append(List.of(name, OptionalDouble.of(-1.5)));
      }
    }
  }

  private List<String> names() throws IOException {
    List<String> names = new ArrayList<>();
    ResultLog.open(file, COLUMNS, row -> names.add(row.get("name"))).close();
    return names;
  }
}
