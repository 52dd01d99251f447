package org.ienr.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ienr.cases.internal.UserText;
import org.ienr.plan.Series;

/** An object for the page's script. Values are text, numbers, series, lists and objects. */
final class Json {
  private final Map<String, Object> fields = new LinkedHashMap<>();

  @CanIgnoreReturnValue
  Json put(String key, Object value) {
    fields.put(key, value);
    return this;
  }

  /** Returns text that can stand in a script element, which only a {@code <} could end. */
  String embeddable() {
    StringWriter text = new StringWriter();
    JsonFactory factory = JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
    try (JsonGenerator out = factory.createGenerator(text)) {
      write(out, this);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString().replace("<", "\\u003c");
  }

  private static void write(JsonGenerator out, Object value) throws IOException {
    if (value instanceof Json object) {
      out.writeStartObject();
      for (Map.Entry<String, Object> field : object.fields.entrySet()) {
        out.writeFieldName(field.getKey());
        write(out, field.getValue());
      }
      out.writeEndObject();
    } else if (value instanceof Iterable<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        write(out, item);
      }
      out.writeEndArray();
    } else if (value instanceof Series series) {
      out.writeStartArray();
      for (int step = 1; step <= series.steps(); step++) {
        number(out, series.at(step));
      }
      out.writeEndArray();
    } else if (value instanceof int[] numbers) {
      out.writeArray(numbers, 0, numbers.length);
    } else if (value instanceof Number number) {
      number(out, number.doubleValue());
    } else if (value instanceof Boolean flag) {
      out.writeBoolean(flag);
    } else {
      out.writeString(UserText.printable((String) value));
    }
  }

  private static void number(JsonGenerator out, double value) throws IOException {
    if (Double.isFinite(value)) {
      out.writeNumber(Decimals.of(value, Math.abs(value) >= 10 ? 2 : 5));
    } else {
      out.writeNull();
    }
  }
}
