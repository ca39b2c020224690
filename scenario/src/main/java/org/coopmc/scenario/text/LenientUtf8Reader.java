package org.coopmc.scenario.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/**
 * Reads UTF-8, taking each byte that is not UTF-8 as Windows-1252. Deciding byte by byte needs no
 * look ahead, so it suits streams, and also reads a file that two editors have worked on.
 */
final class LenientUtf8Reader extends Reader {
  private static final int BUFFER = 1 << 16;

  private final InputStream in;
  private final CharsetDecoder decoder = UTF_8.newDecoder();
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).limit(0);

  /** No byte gives more than one char, so this never overflows. */
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).limit(0);

  private boolean ended;
  private boolean guessed;

  LenientUtf8Reader(InputStream in) {
    this.in = in;
  }

  boolean hasGuessed() {
    return guessed;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (ended) {
        return -1;
      }
      refill();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    return count;
  }

  private void refill() throws IOException {
    bytes.compact();
    byte[] more = in.readNBytes(bytes.remaining());
    ended = more.length < bytes.remaining();
    bytes.put(more).flip();
    chars.clear();
    while (decoder.decode(bytes, chars, ended).isError()) {
      chars.put(new String(new byte[] {bytes.get()}, Charset.forName("windows-1252")));
      guessed = true;
    }
    chars.flip();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
