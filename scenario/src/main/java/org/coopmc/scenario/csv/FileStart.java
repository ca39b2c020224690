package org.coopmc.scenario.csv;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.List;

/** The first lines of a stream, read ahead to find its layout, and then given back. */
final class FileStart {
  private static final int FIRST_READ = 1 << 16;

  /** Holds a header and a few rows of the longest kind. */
  private static final int LONGEST = 1 << 24;

  private final Reader in;
  private final StringBuilder text = new StringBuilder();
  private final List<String> lines;

  FileStart(Reader in) throws IOException {
    this.in = in;
    boolean more = read(FIRST_READ);
    while (more && text.length() < LONGEST && endsInLongLines()) {
      more = read(text.length());
    }
    // A line that is cut short is no evidence.
    int end = more ? Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r")) + 1 : text.length();
    lines = text.substring(0, end).lines().limit(2L * CsvLayout.LINES_SEARCHED).toList();
  }

  List<String> lines() {
    return lines;
  }

  /** Returns the first line that is not blank, or else an empty one. */
  String firstText() {
    return text.toString().strip().lines().findFirst().orElse("");
  }

  /** Returns the whole stream from the start of one of {@link #lines} on. */
  Reader from(int line) throws IOException {
    int start = 0;
    for (String above : lines.subList(0, line)) {
      start += above.length();
      boolean crlf =
          start + 1 < text.length() && text.charAt(start) == '\r' && text.charAt(start + 1) == '\n';
      start += crlf ? 2 : 1;
    }
    char[] rest = text.substring(Math.min(start, text.length())).toCharArray();
    PushbackReader whole = new PushbackReader(in, rest.length + 1);
    whole.unread(rest);
    return whole;
  }

  private boolean endsInLongLines() {
    return text.substring(text.length() / 2).lines().limit(4).count() < 4;
  }

  /** Reads so many more characters, and tells whether the stream had as many. */
  private boolean read(int count) throws IOException {
    CharBuffer buffer = CharBuffer.allocate(count);
    int read = 0;
    while (read >= 0 && buffer.hasRemaining()) {
      read = in.read(buffer);
    }
    text.append(buffer.flip());
    return read >= 0;
  }
}
