package org.ienr.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Utf8;
import com.google.common.collect.ImmutableList;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.ienr.cases.Fault;
import org.ienr.cases.KeyPath;
import org.ienr.io.internal.AtomicFiles;

/** The bytes of a file and their encoding. Text is decoded as it is read, to spare memory. */
final class SourceText {
  private static final Charset LEGACY = Charset.forName("windows-1252");
  private static final ImmutableList<Charset> UNICODE =
      ImmutableList.of(
          Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE, UTF_8);
  private static final String SAVE_AS_UTF_8 = "Save the file as UTF-8";

  private final byte[] bytes;
  private final Charset charset;
  private final int start;
  private final int end;

  private SourceText(byte[] bytes, Charset charset) {
    this.bytes = bytes;
    this.charset = charset;
    // Tools that add a byte-order mark without looking leave more than one.
    byte[] mark = "\ufeff".getBytes(charset);
    int offset = 0;
    while (!charset.equals(LEGACY) && holdsAt(bytes, offset, mark)) {
      offset += mark.length;
    }
    start = offset;
    byte[] dosEndOfFile = "\u001a".getBytes(charset);
    int last = bytes.length - dosEndOfFile.length;
    end = last >= start && holdsAt(bytes, last, dosEndOfFile) ? last : bytes.length;
  }

  static SourceText of(String text) {
    return new SourceText(text.getBytes(UTF_8), UTF_8);
  }

  static SourceText read(Path file, Limits limits, Report report) {
    return decoded(bytes(file, limits, report), report);
  }

  /** Reads a stream to its end, and leaves it open. */
  static SourceText read(InputStream stream, Limits limits, Report report) throws IOException {
    return decoded(bytes(stream, limits, report), report);
  }

  private static SourceText decoded(byte[] bytes, Report report) {
    if (holdsAt(bytes, 0, new byte[] {'P', 'K', 3, 4})
        || holdsAt(bytes, 0, new byte[] {0x1f, (byte) 0x8b})) {
      throw report.fatal(
          0,
          "the file is an archive or a workbook, not text",
          "Give a JSON or YAML file, or save a table as CSV");
    }
    SourceText text = new SourceText(bytes, unicodeForm(bytes));
    int stray = text.firstUndecodable();
    if (stray < 0) {
      return text;
    }
    int line = text.lineAt(stray);
    SourceText legacy = new SourceText(bytes, LEGACY);
    if (!text.charset.equals(UTF_8) || text.hasUtf8Accents() || legacy.firstUndecodable() >= 0) {
      throw report.fatal(
          line,
          "this line is not valid "
              + text.charset
              + "; the file is damaged, or is partly in another encoding",
          SAVE_AS_UTF_8);
    }
    report.warn(
        line,
        new Fault(
            KeyPath.ROOT,
            "the file is not UTF-8, and was read as Windows-1252",
            "If names look wrong, save it as UTF-8"));
    return legacy;
  }

  private static byte[] bytes(Path file, Limits limits, Report report) {
    if (Files.isDirectory(file)) {
      throw report.fatal(0, "this is a folder", "Name a file");
    }
    try {
      if (Files.size(file) > limits.bytes()) {
        throw limits.tooLarge(report, 0);
      }
      if (Files.isRegularFile(file)) {
        return Files.readAllBytes(file);
      }
      // A pipe has no size, and may never end.
      try (InputStream stream = Files.newInputStream(file)) {
        return bytes(stream, limits.bytes() > Limits.CASE.bytes() ? Limits.CASE : limits, report);
      }
    } catch (IOException e) {
      throw report.fatal(
          0, "cannot be read: " + AtomicFiles.reason(e), "Check its name and permissions");
    }
  }

  private static byte[] bytes(InputStream stream, Limits limits, Report report) throws IOException {
    byte[] bytes = stream.readNBytes(limits.bytes() + 1);
    if (bytes.length > limits.bytes()) {
      throw limits.tooLarge(report, 0);
    }
    return bytes;
  }

  /** With no mark, the zero bytes of the first character, which is ASCII, tell the form. */
  private static Charset unicodeForm(byte[] bytes) {
    for (Charset form : UNICODE) {
      int width = " ".getBytes(form).length;
      if (holdsAt(bytes, 0, "\ufeff".getBytes(form))) {
        return form;
      }
      if (bytes.length >= width && new String(bytes, 0, width, form).matches("[\\t\\n\\r -~]")) {
        return form;
      }
    }
    return UTF_8;
  }

  private static boolean holdsAt(byte[] bytes, int offset, byte[] part) {
    return offset + part.length <= bytes.length
        && Arrays.equals(bytes, offset, offset + part.length, part, 0, part.length);
  }

  private int firstUndecodable() {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer input = ByteBuffer.wrap(bytes, start, end - start);
    CharBuffer output = CharBuffer.allocate(8192);
    CoderResult result;
    do {
      result = decoder.decode(input, output.clear(), true);
    } while (result.isOverflow());
    return result.isError() ? input.position() : -1;
  }

  private boolean hasUtf8Accents() {
    for (int i = 0; i < end; i++) {
      for (int length = 2; bytes[i] < 0 && length <= 3 && i + length <= end; length++) {
        if (Utf8.isWellFormed(bytes, i, length)) {
          return true;
        }
      }
    }
    return false;
  }

  private int lineAt(int offset) {
    byte[] lineFeed = "\n".getBytes(charset);
    byte[] carriageReturn = "\r".getBytes(charset);
    int width = lineFeed.length;
    int line = 1;
    for (int i = start; i < offset; i += width) {
      if (holdsAt(bytes, i, lineFeed)
          || (holdsAt(bytes, i, carriageReturn) && !holdsAt(bytes, i + width, lineFeed))) {
        line++;
      }
    }
    return line;
  }

  int size() {
    return end - start;
  }

  Reader reader() {
    return new InputStreamReader(new ByteArrayInputStream(bytes, start, size()), charset);
  }

  /** Returns the few characters on either side of a position. */
  String around(long position, int reach) {
    try (Reader reader = reader()) {
      reader.skip(Math.max(0, position - reach));
      CharBuffer near = CharBuffer.allocate(2 * reach);
      return reader.read(near) < 0 ? "" : near.flip().toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String toString() {
    return new String(bytes, start, size(), charset);
  }
}
