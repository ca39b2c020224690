package org.coopmc.study.data;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/** Numbers that are written, and then read back once. What memory cannot hold goes to a file. */
final class Spool implements Closeable {
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 18);
  private @Nullable FileChannel file;

  void put(long value) throws IOException {
    if (!buffer.hasRemaining()) {
      spill();
    }
    buffer.putLong(value);
  }

  /** Turns from writing to reading. */
  void rewind() throws IOException {
    if (file != null) {
      spill().position(0);
    }
    buffer.flip();
  }

  long take() throws IOException {
    while (buffer.remaining() < Long.BYTES) {
      if (file == null || file.read(buffer.compact()) < 0) {
        throw new EOFException("the temporary file of decisions ended early");
      }
      buffer.flip();
    }
    return buffer.getLong();
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }

  private FileChannel spill() throws IOException {
    if (file == null) {
      file = FileChannel.open(Files.createTempFile("coopmc", ".tmp"), READ, WRITE, DELETE_ON_CLOSE);
    }
    buffer.flip();
    while (buffer.hasRemaining()) {
      file.write(buffer);
    }
    buffer.clear();
    return file;
  }
}
