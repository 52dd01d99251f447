package org.ienr.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Splitter;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.SetMultimap;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.ienr.cases.AssetKind;
import org.ienr.cases.Case;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps the published schema in step with the reader, by trying both on edits of a full case. */
class SchemaTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;
  private JsonNode definition;
  private Schema schema;
  private JsonNode document;
  private final IdentityHashMap<ObjectNode, JsonNode> definitions = new IdentityHashMap<>();

  @BeforeEach
  void load() throws IOException {
    definition = JSON.readTree(Fixtures.ROOT.resolve("docs/case.schema.json").toFile());
    schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12).getSchema(definition);
    // The stored case stays as it was released, and newer keys are laid over it.
    document =
        JSON.readerForUpdating(JSON.readTree(Fixtures.everyKey()))
            .readValue(Fixtures.EVERY_KEY.resolveSibling("later-keys.json").toFile());
    collect(document, definition);
  }

  private void collect(JsonNode node, JsonNode type) {
    JsonNode resolved =
        type.has("$ref") ? definition.at(type.get("$ref").asText().substring(1)) : type;
    if (node.isArray()) {
      node.forEach(item -> collect(item, resolved.path("items")));
    } else if (node instanceof ObjectNode object && resolved.has("properties")) {
      definitions.put(object, resolved);
      object
          .properties()
          .forEach(
              field -> collect(field.getValue(), resolved.get("properties").path(field.getKey())));
    }
  }

  private Path saved() {
    try {
      return Files.writeString(folder.resolve("case.json"), document.toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> keys(JsonNode object) {
    return Lists.newArrayList(object.fieldNames());
  }

  @Test
  void acceptsTheExamplesAndWhatTheWriterWrites() throws IOException {
    for (Path file : Iterables.concat(ExampleCasesTest.examples(), List.of(Fixtures.EVERY_KEY))) {
      Path copy = folder.resolve("copy.json");
      CaseFiles.write(CaseFiles.read(file), copy);
      assertThat(schema.validate(JSON.readTree(file.toFile()))).as("%s", file).isEmpty();
      assertThat(schema.validate(JSON.readTree(copy.toFile()))).as("copy of %s", file).isEmpty();
    }
  }

  @Test
  void takesPartsOnlyOverIncludedFiles() throws IOException {
    ObjectNode storm =
        (ObjectNode)
            JSON.readTree(
                """
                {"format": 1, "include": ["network.json"], "horizon": {"steps": 8},
                 "profiles": "loads.csv", "travel": "times.csv",
                 "power": {"nodes": [{"id": "a", "weight": 2}, {"id": "b", "remove": true}]},
                 "repair": {"damage": "damage.csv", "units": [{"remove": "all"}]}}
                """);
    assertThat(schema.validate(storm)).isEmpty();
    assertThat(schema.validate(storm.deepCopy().put("profiles", "loads"))).isNotEmpty();
    storm.remove("include");
    assertThat(schema.validate(storm)).isNotEmpty();
  }

  @Test
  void theStoredCaseHasEveryKey() {
    SetMultimap<JsonNode, String> used = HashMultimap.create();
    definitions.forEach((object, type) -> used.putAll(type, keys(object)));
    for (JsonNode type : used.keySet()) {
      List<String> expected = keys(type.get("properties"));
      expected.removeAll(List.of("$schema", "include", "remove"));
      assertThat(used.get(type)).containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  @Test
  void knowsTheSameChoices() {
    assertThat(definition.at("/$defs/damage/properties/kind/enum"))
        .extracting(JsonNode::asText)
        .containsExactlyElementsOf(Lists.transform(List.of(AssetKind.values()), AssetKind::key));
  }

  @Test
  void knowsTheSameKeys() {
    // Every definition but "id" and "remove", and the top.
    assertThat(Set.copyOf(definitions.values())).hasSize(definition.get("$defs").size() - 1);
    definitions.forEach(
        (object, type) -> {
          object.put("zzzzzzzz", 1);
          String remedy = Iterables.getOnlyElement(Fixtures.faults(saved())).fault().remedy();
          assertThat(schema.validate(document)).isNotEmpty();
          object.remove("zzzzzzzz");
          List<String> expected = keys(type.get("properties"));
          expected.removeAll(List.of("$schema", "format", "include", "remove"));
          assertThat(Splitter.on(", ").split(remedy.replace("The keys here are ", "")))
              .containsExactlyInAnyOrderElementsOf(expected);
        });
  }

  @Test
  void requiresTheSameKeys() {
    definitions
        .keySet()
        .forEach(
            object -> {
              for (String key : keys(object)) {
                JsonNode value = object.remove(key);
                // The checks of a case, not its keys, ask for a node's x and y together.
                boolean missed =
                    !(key.matches("[xy]")
                            && !Iterables.contains(document.at("/travel/sites"), object))
                        && Fixtures.faults(saved()).stream()
                            .anyMatch(fault -> fault.fault().problem().equals("is missing"));
                assertThat(schema.validate(document).isEmpty())
                    .as("without %s in %s", key, object)
                    .isEqualTo(!missed);
                object.set(key, value);
              }
            });
  }

  @Test
  void statesTheReadersDefaults() {
    definitions.forEach(
        (object, type) -> {
          for (String key : keys(object)) {
            JsonNode stated = type.get("properties").get(key).get("default");
            if (stated == null) {
              continue;
            }
            JsonNode zones =
                ((ObjectNode) document).remove(key.equals("exclusive") ? "" : "demandResponse");
            JsonNode value = object.remove(key);
            Case without = CaseFiles.read(saved());
            object.set(key, stated);
            assertThat(CaseFiles.read(saved())).as(key).isEqualTo(without);
            object.set(key, value);
            if (zones != null) {
              ((ObjectNode) document).set("demandResponse", zones);
            }
          }
        });
  }

  @Test
  void refusesNoNumberThatTheReaderTakes() {
    List<String> refused = new ArrayList<>();
    definitions
        .keySet()
        .forEach(
            object -> {
              for (String key : keys(object)) {
                JsonNode value = object.get(key);
                for (double tried :
                    value.isNumber() ? new double[] {-1, 0, 0.5, 1.5, 3000} : new double[0]) {
                  object.put(key, tried);
                  if (!schema.validate(document).isEmpty()) {
                    refused.add(key);
                    assertThat(Fixtures.faults(saved())).as("%s = %s", key, tried).isNotEmpty();
                  }
                }
                object.set(key, value);
              }
            });
    assertThat(refused).contains("rOhm", "steps", "initialSoc", "weymouth");
  }
}
