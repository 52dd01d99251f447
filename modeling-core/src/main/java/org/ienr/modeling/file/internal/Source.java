package org.ienr.modeling.file.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.ienr.modeling.file.internal.Fault.quote;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.base.Utf8;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** A file's lines, unpacked and decoded, and the faults and warnings that point at them. */
public final class Source {
  private static final int GZIP_MARK = 0x1f8b;
  private static final Splitter FIELDS =
      Splitter.on(CharMatcher.whitespace().precomputed()).omitEmptyStrings();
  private static final CharMatcher BINARY =
      CharMatcher.anyOf("\0\u001c\u001d\u001e\u001f").precomputed();

  private final Path file;
  private final BufferedReader lines;
  private final boolean utf16;
  private final Map<String, String> warningsByKind = new LinkedHashMap<>();
  private final Headroom headroom = new Headroom();
  private int line;

  private Source(Path file, BufferedInputStream bytes) throws IOException {
    this.file = file;
    int mark = firstTwo(bytes);
    utf16 = mark == 0xfeff || mark == 0xfffe;
    lines = new BufferedReader(new InputStreamReader(bytes, utf16 ? UTF_16 : ISO_8859_1));
  }

  /** Runs a reader on a file, and passes on its warnings if it succeeds. */
  public static Draft read(Path file, Consumer<String> warnings, Function<Source, Draft> reader) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new Fault(0, "is a folder, a pipe or a device", "Name a plain file");
    }
    try (BufferedInputStream raw = new BufferedInputStream(Files.newInputStream(file));
        InputStream bytes = firstTwo(raw) == GZIP_MARK ? new GZIPInputStream(raw, 1 << 16) : raw) {
      Source source = new Source(file, new BufferedInputStream(bytes));
      Draft draft = reader.apply(source);
      // gzip's checksum comes last.
      source.lines.transferTo(Writer.nullWriter());
      source.warningsByKind.values().forEach(warnings);
      return draft;
    } catch (IOException e) {
      throw unreadable(e);
    } catch (UncheckedIOException e) {
      throw unreadable(new IOException(e.getMessage(), e));
    }
  }

  private static Fault unreadable(IOException e) {
    return new Fault(
        0,
        "cannot be read: " + reason(e),
        "Check its name and permissions, and that it was copied whole");
  }

  public static String reason(IOException e) {
    if (e instanceof EOFException) {
      return "the gzip data ends early";
    } else if (e instanceof NoSuchFileException) {
      return "there is no such file";
    } else if (e instanceof AccessDeniedException) {
      return "permission is denied";
    }
    return e.getMessage() + (e instanceof FileAlreadyExistsException ? " is no folder" : "");
  }

  private static int firstTwo(BufferedInputStream bytes) throws IOException {
    bytes.mark(2);
    int mark = (bytes.read() << 8) | bytes.read();
    bytes.reset();
    return mark;
  }

  /** Returns the next line, or null at the end. */
  public @Nullable String next() {
    String text;
    try {
      text = lines.readLine();
    } catch (IOException e) {
      throw new UncheckedIOException(reason(e), e);
    }
    if (text == null) {
      return null;
    }
    line++;
    countStep();
    if (BINARY.matchesAnyOf(text)) {
      throw fault("this is not text", "Save the file as UTF-8, plain or packed with gzip");
    }
    if (!utf16 && !CharMatcher.ascii().matchesAllOf(text)) {
      // Bytes that are not UTF-8 stay Latin-1, which keeps different names different.
      byte[] bytes = text.getBytes(ISO_8859_1);
      text = Utf8.isWellFormed(bytes) ? new String(bytes, UTF_8) : text;
    }
    return text.startsWith("\ufeff") ? text.substring(1) : text;
  }

  public static List<String> fields(String text) {
    return FIELDS.splitToList(text);
  }

  /** Counts a line or a word, and refuses the file if memory is running out. */
  public void countStep() {
    headroom.countStep();
  }

  public int line() {
    return line;
  }

  /** Reads a finite number. */
  public double number(String text) {
    double value = Numbers.parse(text);
    if (!Double.isFinite(value)) {
      throw fault(quote(text) + " is not a finite number", "Write one such as 12, -0.5 or 1e-3");
    }
    return value;
  }

  /** Reads a bound or a right side, which may be infinite. */
  public double limit(String text) {
    double value = Numbers.parse(text);
    return Double.isNaN(value) ? number(text) : Numbers.asLimit(value);
  }

  public Fault fault(String fault, String remedy) {
    return fault(line, fault, remedy);
  }

  public Fault fault(int at, String fault, String remedy) {
    return new Fault(at, fault, remedy);
  }

  /** Warns of the first line of each kind. */
  public void warn(String subject, String kind) {
    warn(line, subject, kind);
  }

  public void warn(int at, String subject, String kind) {
    warningsByKind.computeIfAbsent(
        kind, k -> Fault.describe(file, at, quote(subject) + " " + kind + "."));
  }
}
