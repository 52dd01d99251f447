package org.ienr.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ienr.io.Fixtures.edit;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import org.ienr.cases.Case;
import org.ienr.cases.PowerNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people and their tools save them must give the clean file's case. */
class ToleranceTest {
  private final Case clean = CaseFiles.read(Fixtures.EVERY_KEY);
  @TempDir Path folder;

  private Case read(String name, String text) throws IOException {
    return CaseFiles.read(Files.writeString(folder.resolve(name), text));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,1",
    "UTF-8,2",
    "UTF-16LE,1",
    "UTF-16BE,1",
    "UTF-16LE,0",
    "UTF-16BE,0",
    "UTF-32LE,1",
    "UTF-32BE,1",
    "UTF-32LE,0",
    "windows-1252,0"
  })
  void readsEveryEncoding(Charset charset, int marks) throws IOException {
    for (String name : List.of("case.json", "case.yaml")) {
      Path file = folder.resolve(name);
      CaseFiles.write(clean, file);
      Files.writeString(file, "\ufeff".repeat(marks) + Files.readString(file), charset);
      List<FileFault> warnings = new ArrayList<>();
      assertThat(CaseFiles.read(file, warnings::add)).isEqualTo(clean);
      assertThat(warnings).hasSize(charset.name().startsWith("UTF") ? 0 : 1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r", " \n\n"})
  void readsEveryLineEnd(String end) throws IOException {
    assertThat(read("case.json", Fixtures.everyKey().replace("\n", end))).isEqualTo(clean);
    assertThat(read("case.yml", Fixtures.YAML.replace("\n", end)))
        .isEqualTo(read("lf.yml", Fixtures.YAML));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
    "stepHours"          | " STEPHOURS "
    "fuel": "diesel"     | "fuel": " Diesel"
    "branch"             | "BRANCH"
    "kw": 225            | "kw": " 225.0 "
    "kw": 225            | "kw": +2.25E2 /* peak */
    "steps": 3           | "steps": 3.0
    "format": 1          | "$schema": "case.schema.json", "Format": "1"
    "exclusive": true    | "exclusive": "Yes"
    "04:00"              | "4:00 AM"
    "asset": "1.10"      | "asset": 1.10
    "to": "Peña"         | "to": "Pen\\u0303a\\u00a0"
    {"id": "007"}        | {"id": "007", "kw": null, "profile": null,}
    """)
  void readsOtherSpellings(String before, String after) throws IOException {
    assertThat(read("case.json", edit(Fixtures.everyKey(), before, after))).isEqualTo(clean);
  }

  @Test
  void yamlScalarsStayAsTyped() throws IOException {
    Case read = read("case.yaml", Fixtures.YAML);
    assertThat(read.power().nodes()).extracting(PowerNode::id).containsExactly("007", "1.10");
    assertThat(read.power().branches().get(0).id()).isEqualTo("no");
    assertThat(read.power().substations().get(0).id()).isEqualTo("null");
    assertThat(read.horizon().start()).contains(LocalTime.of(4, 0));
  }

  @Test
  void yamlMayBeLaidOutWithNoBreakSpaces() throws IOException {
    String pasted =
        edit(edit(Fixtures.YAML, "\n  ", "\n\u00a0\u00a0"), "baseKv: ", "baseKv:\u00a0");
    assertThat(read("a.yaml", pasted)).isEqualTo(read("b.yaml", Fixtures.YAML));
  }

  @Test
  void yamlMergesKeepAnObjectsOwnKeys() throws IOException {
    String text =
        edit(
            Fixtures.YAML,
            "{id: 1.10, kw: 1500}",
            "&load {id: 1.10, kw: 1500, kvar: 010}\n    - {kw: 7, <<: *load, id: b}");
    assertThat(read("case.yaml", text).power().nodes().get(2))
        .isEqualTo(PowerNode.builder("b").kw(7).kvar(10).build());
  }

  @Test
  void emptyYamlSectionsAndMarkersAreAllowed() throws IOException {
    assertThat(read("a.yaml", "---\n" + Fixtures.YAML + "gas:\ndemandResponse:\n---\n"))
        .isEqualTo(read("b.yaml", Fixtures.YAML));
  }

  @Test
  void theContentDecidesWhereTheNameDoesNot() throws IOException {
    assertThat(read("case.txt", Fixtures.everyKey())).isEqualTo(clean);
    assertThat(read("case", Fixtures.YAML).power().nodes()).hasSize(2);
  }
}
