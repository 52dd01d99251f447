package org.ienr.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;

/**
 * Parses JSON, with the slips that have only one meaning: comments, trailing commas, {@code .5}.
 */
final class JsonTree {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_SINGLE_QUOTES,
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS,
              JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
              JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxStringLength(Limits.TEXT_LENGTH)
                  .maxNameLength(Limits.TEXT_LENGTH)
                  .build())
          .build();

  private JsonTree() {}

  static Node parse(SourceText text, Limits limits, Report report) {
    TreeBuilder tree = new TreeBuilder(limits, report);
    // Each value takes a character and a comma at least.
    if (text.size() / 2 >= limits.values()) {
      count(text, limits, report);
    }
    try (JsonParser parser = FACTORY.createParser(text.reader())) {
      try {
        build(parser, tree);
      } catch (JsonProcessingException e) {
        throw explain(
            e, e.getLocation() == null ? parser.currentLocation() : e.getLocation(), text, tree);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return tree.root();
  }

  /** Counts before building, because a tree at the limit may not fit in a small heap. */
  private static void count(SourceText text, Limits limits, Report report) {
    try (JsonParser parser = FACTORY.createParser(text.reader())) {
      int values = 0;
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (!token.isStructEnd() && ++values > limits.values()) {
          throw limits.tooManyValues(report, parser.currentTokenLocation().getLineNr());
        }
      }
    } catch (IOException expected) {
      // Building meets the same fault, and knows its key path.
    }
  }

  private static void build(JsonParser parser, TreeBuilder tree) throws IOException {
    for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
      int line = parser.currentTokenLocation().getLineNr();
      switch (token) {
        case START_OBJECT, START_ARRAY -> tree.begin(token == JsonToken.START_OBJECT, line);
        case END_OBJECT, END_ARRAY -> tree.end();
        case FIELD_NAME, VALUE_STRING -> tree.scalar(parser.getText(), Node.Style.QUOTED, line);
        case VALUE_NULL -> tree.scalar("", Node.Style.NULL, line);
        default -> tree.scalar(parser.getText(), Node.Style.BARE, line);
      }
    }
  }

  private static InvalidFileException explain(
      JsonProcessingException e, JsonLocation where, SourceText text, TreeBuilder tree) {
    int line = where.getLineNr();
    String message = String.valueOf(e.getOriginalMessage());
    if (e instanceof StreamConstraintsException) {
      return tree.fatal(
          line,
          "a value is longer than the limit of "
              + Limits.TEXT_LENGTH
              + " characters, or 1000 digits",
          "Look for a quote that is never closed");
    }
    if (message.contains("end-of-input")) {
      return tree.fatal(
          line,
          "the file ends too early",
          "Close the open brackets or quotes, or get a whole copy");
    }
    String near = text.around(where.getCharOffset(), 3);
    if (message.contains("field name") && near.matches("(?s).*\\d,\\d.*")) {
      return tree.fatal(line, "a number holds a comma", Scalars.COMMA_REMEDY);
    }
    if (near.matches("(?s).*[\u2018-\u201f].*")) {
      return tree.fatal(line, "JSON does not take curly quotes", "Use straight quotes (\")");
    }
    if (message.contains("code 160")) {
      return tree.fatal(
          line, "JSON does not take non-breaking spaces", "Replace them with ordinary spaces");
    }
    // The parser's advice on its own settings means nothing to the file's author.
    String cause = message.split(" \\(for |: enable | \\(consider ", 2)[0];
    return tree.fatal(
        line,
        "not valid JSON at column " + where.getColumnNr() + ": " + cause,
        "Check the commas, quotes and brackets here and on the line above");
  }
}
