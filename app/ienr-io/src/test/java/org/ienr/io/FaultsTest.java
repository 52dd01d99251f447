package org.ienr.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ienr.io.Fixtures.edit;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.ienr.cases.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FaultsTest {
  @TempDir Path folder;

  private List<String> faults(String name, String text) throws IOException {
    return Fixtures.faults(Files.writeString(folder.resolve(name), text)).stream()
        .map(fault -> fault.toString().substring(folder.toString().length() + 1))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void faultsOfEveryKindComeAtOnceInLineOrder(String lineEnd) throws IOException {
    String text = edit(Fixtures.everyKey(), "\"rOhm\"", "\"rOhms\"");
    text = edit(text, "\"steps\": 3", "\"steps\": 4, \"steps\": 3");
    text = edit(text, "\"asset\": \"1.10\"", "\"asset\": \"1.1\"");
    text = edit(text, "\"capacity\": 1500", "\"capacity\": \"1,500\"");
    text = edit(text, "\"kwh\": 400, ", "");
    assertThat(faults("c.json", text.replace("\n", lineEnd)))
        .containsExactly(
            "c.json:4: horizon.steps: is repeated; it is also on line 4. Keep one of them.",
            "c.json:5: profiles.évening: has 3 values for 4 steps. Give one multiplier per step.",
            "c.json:12: power.branches[0].rOhms: is not a known key. Did you mean \"rOhm\"?",
            "c.json:22: power.batteries[0].kwh: is missing. Add the key.",
            "c.json:61: fuel.tanks[0].capacity: \"1,500\" holds a comma. "
                + Scalars.COMMA_REMEDY
                + ".",
            "c.json:78: repair.damage[0].asset: \"1.1\" is not in power.branches. Did you mean \"1.10\"?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
    "kw": 225          | "kw": 1,500          | :9: power.nodes[0]: a number holds a comma
    "kw": 225          | "kw": "225 kW"       | :9: power.nodes[0].kw: "225 kW" is not a number
    "kw": 225          | "kw": "225d"         | is not a number
    "kw": 225          | "kw": NaN            | is not a number
    "kw": 225          | "kw": 1e999          | is too large
    "kw": 225          | "kw": [225]          | is a list. Give a number
    "kw": 225          | "kw": 225, "KW": 1   | kw: is repeated
    "kw": 225,         | "kw": 225            | :9: power.nodes[0]: not valid JSON at column
    "kw": 225          | “kw”: 225            | curly quotes
    "kwh": 400         | "kwh": null          | kwh: has no value
    "minSoc": 0.1      | "minSoc": "10%"      | is a percentage
    "steps": 3         | "steps": 2.5         | has a fraction
    "04:00"            | "25:00"              | is not a time of day
    "fuel": "gas"      | "fuel": "petrol"     | Give diesel or gas
    "kw": 80,          | ``                   | demandResponse[0].kw: is missing
    "branches"         | "brnaches"           | Did you mean "branches"?
    "format": 1        | "format": 2, "x": 1  | :2: format: format 2 is newer
    "format": 1,       | ``                   | format: is missing
    "id": "grid"       | "id": "\\u001b[2J"   | "\\u001b[2J" holds a control character
    """)
  void oneSlipInJsonIsOneFault(String before, String after, String message) throws IOException {
    assertThat(faults("c.json", edit(Fixtures.everyKey(), before, after)))
        .singleElement()
        .asString()
        .contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    kw: 1500    | kw: 1,500        | :9: power.nodes[1]: a comma splits a number
    baseKv: 4.8 | baseKv: 4,8      | :4: power.baseKv: "4,8" holds a comma
    kw: 1500    | 'kw: '           | kw: has no value
    kw: 1500    | kw: 0x10         | is not a number
    kw: 1500    | kw: *big         | has no finished anchor
    kw: 1500    | kw: &a [*a]      | has no finished anchor
    kw: 1500    | kw: !mw 1.5      | the tag "!mw" is not supported
    kw: 1500    | '[kw]: 1'        | where a key should
    kw: 1500    | '<<: 1'          | can only merge objects
    '  minPu'   | '\tminPu'        | Use spaces, not tabs
    minPu       | min\033Pu        | :5: the control character U+001B
    """)
  void oneSlipInYamlIsOneFault(String before, String after, String message) throws IOException {
    assertThat(faults("c.yaml", edit(Fixtures.YAML, before, after)))
        .singleElement()
        .asString()
        .contains(message);
  }

  @Test
  void wholeFilesThatAreNoCaseAreNamedAsSuch() throws IOException {
    assertThat(faults("c.json", " ")).singleElement().asString().contains("empty");
    assertThat(faults("c.yaml", "# soon")).singleElement().asString().contains("empty");
    assertThat(faults("c.json", "```json\n{}\n```")).singleElement().asString().contains("fence");
    assertThat(faults("c.json", "[]")).singleElement().asString().contains("not a case");
    assertThat(faults("c.json", Fixtures.everyKey().substring(0, 300)))
        .singleElement()
        .asString()
        .contains("ends too early");
    assertThat(faults("c.yaml", Fixtures.YAML + "---\n" + Fixtures.YAML))
        .singleElement()
        .asString()
        .contains(":15: more follows");
    assertThat(Fixtures.faults(folder)).singleElement().asString().contains("folder");
    assertThat(Fixtures.faults(folder.resolve("absent.json")))
        .singleElement()
        .asString()
        .contains("no such file");
  }

  @Test
  void mixedEncodingsAreNotGuessedAt() throws IOException {
    Path file = Files.writeString(folder.resolve("c.yaml"), "# é\n");
    Files.writeString(
        file,
        "name: é\n" + Fixtures.YAML,
        Charset.forName("windows-1252"),
        StandardOpenOption.APPEND);
    assertThat(Fixtures.faults(file))
        .singleElement()
        .asString()
        .contains(":2: this line is not valid UTF-8");
  }

  @Test
  void warningsCarryTheirLine() throws IOException {
    List<FileFault> warnings = new ArrayList<>();
    CaseFiles.read(
        Files.writeString(folder.resolve("c.yaml"), edit(Fixtures.YAML, "1500", "1.5")),
        warnings::add);
    assertThat(warnings).singleElement().asString().contains("c.yaml:7: power.nodes: ", "MW");
  }

  @Test
  void damagedFilesFailWithFaultsAndNothingElse() throws IOException {
    Random random = new Random(1);
    Case clean = CaseFiles.read(Fixtures.EVERY_KEY);
    for (String name : List.of("c.json", "c.yaml")) {
      Path file = folder.resolve(name);
      CaseFiles.write(clean, file);
      byte[] whole = Files.readAllBytes(file);
      int refused = 0;
      for (int trial = 0; trial < 500; trial++) {
        byte[] bytes = whole.clone();
        String typed = "{}[]:,\"'\\&*!|>%#-\n\t 0";
        bytes[random.nextInt(bytes.length)] =
            (byte)
                (random.nextBoolean()
                    ? random.nextInt(256)
                    : typed.charAt(random.nextInt(typed.length())));
        refused += Fixtures.faults(Files.write(file, bytes)).isEmpty() ? 0 : 1;
      }
      assertThat(refused).isGreaterThan(400);
    }
  }
}
