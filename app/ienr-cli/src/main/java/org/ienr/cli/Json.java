package org.ienr.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.util.List;
import java.util.OptionalInt;
import org.ienr.io.FileFault;
import org.jspecify.annotations.Nullable;

/** The JSON that commands print: one line, in ASCII, so that no console can garble it. */
final class Json {
  private static final ObjectMapper MAPPER = new ObjectMapper();

  private Json() {}

  static ObjectNode object() {
    return MAPPER.createObjectNode();
  }

  static ArrayNode faults(List<FileFault> faults) {
    ArrayNode array = MAPPER.createArrayNode();
    for (FileFault each : faults) {
      array
          .addObject()
          .put("file", each.file().toString())
          .put("line", orNull(each.line()))
          .put("path", each.fault().path().toString())
          .put("problem", each.fault().problem())
          .put("remedy", each.fault().remedy());
    }
    return array;
  }

  static @Nullable Integer orNull(OptionalInt value) {
    return value.isPresent() ? value.getAsInt() : null;
  }

  static void print(PrintWriter out, JsonNode value) {
    try {
      out.println(
          MAPPER.writer().with(JsonWriteFeature.ESCAPE_NON_ASCII).writeValueAsString(value));
    } catch (JsonProcessingException e) {
      throw new IllegalStateException("A tree always has a JSON form", e);
    }
  }
}
