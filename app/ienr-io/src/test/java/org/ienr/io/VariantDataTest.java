package org.ienr.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.ienr.cases.Case;
import org.ienr.cases.Data;
import org.ienr.cases.Horizon;
import org.ienr.cases.InvalidCaseException;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VariantDataTest {
  private static final Case BARE =
      Case.builder(Horizon.of(1, 1), PowerSystem.builder(1, 1, 1).add(PowerNode.of("node")).build())
          .build();

  @TempDir Path folder;

  private Case changed(Case base, String yaml) {
    return CaseFiles.change(base, yaml, folder.resolve("changes.yaml"));
  }

  @Test
  void everyValueSurvivesEveryForm() throws IOException {
    List<Object> values =
        List.of(
            1,
            -0.1,
            1e-30,
            1e300,
            true,
            "007",
            "1.50",
            "1e3",
            "-0",
            "",
            "null",
            "~",
            "no",
            "é\"\n:",
            List.of(),
            Map.of(),
            List.of(List.of(1), 2));
    Data own =
        Data.of(
            Map.of(
                "flat",
                values,
                "nested",
                List.of(Map.of("a", 1, "A", 2), 3, values),
                "",
                Map.of()));
    Case full = BARE.toBuilder().data("mine", own).data("Mine", Data.of(1)).build();

    for (String name : List.of("case.json", "case.yaml")) {
      CaseFiles.write(full, folder.resolve(name));
      assertThat(CaseFiles.read(folder.resolve(name))).isEqualTo(full);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    CaseFiles.writeTo(full, bytes);
    assertThat(CaseFiles.readFrom(new ByteArrayInputStream(bytes.toByteArray()))).isEqualTo(full);
    assertThat(changed(full, "name: other").variants()).isEqualTo(full.variants());
    assertThat(CaseFiles.toJson(BARE)).doesNotContain("variants");
  }

  @Test
  void aLaterFileMergesObjectsReplacesListsAndRemovesNulls() {
    Case first = changed(BARE, "variants: {mine: {a: 1, b: [1, 2], c: 3, d: 4}}");
    assertThat(changed(first, "variants: {mine: {A: 5, b: [3], c: null}}").data("mine"))
        .isEqualTo(Data.of(Map.of("a", 1, "A", 5, "b", List.of(3), "d", 4)));
  }

  @Test
  void whatNoVariantCouldReadIsRefused() {
    assertThatThrownBy(() -> changed(BARE, "variants: {mine: {a: 1, a: 2}}"))
        .hasMessageContaining("variants.mine.a: is repeated");
    assertThatThrownBy(() -> changed(BARE, "variants: {mine: [1, null]}"))
        .hasMessageContaining("variants.mine[1]: has no value");
    assertThatThrownBy(() -> changed(BARE, "variants: [mine]"))
        .hasMessageContaining("variants: is a list");
    assertThatThrownBy(() -> Data.of(List.of(Double.NaN))).hasMessageContaining("cannot hold NaN");
  }

  @Test
  void theReaderDecidesTheType() {
    Data own =
        changed(BARE, "variants: {mine: {n: '2.5', id: 007, on: yes, at: [node, nod]}}")
            .data("mine");
    assertThat(own.get("n").number()).isEqualTo(2.5);
    assertThat(own.get("id").text()).isEqualTo("007");
    assertThat(own.get("id").whole(0, 9)).isEqualTo(7);
    assertThat(own.get("on").truth()).isTrue();
    assertThat(own.get("at").items().get(0).oneOf(BARE.power().nodes()).id()).isEqualTo("node");
    assertThat(own.get("absent").get("deeper").items()).isEmpty();

    Map<String, Consumer<Data>> faults =
        Map.of(
            "n: 2.5 has a fraction", data -> data.get("n").whole(0, 9),
            "n: 2.5 is too small", data -> data.get("n").number(3, Double.POSITIVE_INFINITY),
            "n: 2.5 is too large", data -> data.get("n").number(0, 1),
            "on: \"yes\" is not a number", data -> data.get("on").number(),
            "id: \"007\" is neither", data -> data.get("id").truth(),
            "at: is a list", data -> data.get("at").text(),
            "n: is \"2.5\". Give a list", data -> data.get("n").items(),
            "m: is missing", data -> data.get("m").text(),
            "at: is not a known key", data -> data.only("n", "id", "on"),
            "at[1]: the case has no \"nod\"",
                data -> data.get("at").items().get(1).oneOf(BARE.power().nodes()));
    faults.forEach(
        (message, reading) ->
            assertThatThrownBy(() -> reading.accept(own))
                .isInstanceOf(InvalidCaseException.class)
                .hasMessageContaining("variants.mine." + message));
  }
}
