package org.coopmc.study.results;

import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.coopmc.channel.InvalidInputException;

/**
 * A file that takes its name only when it is whole and on disk. Until {@link #commit}, whatever had
 * that name is untouched; closing without a commit leaves nothing behind.
 *
 * <p>It writes through a stream, since a channel would be closed by the interrupt of a Ctrl-C,
 * which is just when progress must be saved.
 */
public final class AtomicFile implements AutoCloseable {
  private final Path target;
  private final Path draft;
  private final FileOutputStream stream;
  private final Writer writer;

  private AtomicFile(Path target, Path draft) throws IOException {
    this.target = target;
    this.draft = draft;
    stream = new FileOutputStream(draft.toFile());
    writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16);
  }

  /**
   * Starts a file. A device or a pipe cannot be replaced, and is written in place.
   *
   * @throws InvalidInputException if the path is a folder, or its folder does not exist
   */
  public static AtomicFile create(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw new InvalidInputException("cannot write " + path + ": it is a folder");
    }
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      return new AtomicFile(path, path);
    }
    Path target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
    Path draft = target.resolveSibling("." + target.getFileName() + ".part");
    if (!Files.isDirectory(target.resolveSibling("."))) {
      throw new InvalidInputException("cannot write " + path + ": its folder does not exist");
    }
    return new AtomicFile(target, draft);
  }

  /** Writes a whole file of bytes. */
  public static void write(Path path, byte[] bytes) throws IOException {
    writeWith(path, file -> file.stream.write(bytes));
  }

  /** Writes a whole file of UTF-8 text. */
  public static void write(Path path, Content<Writer> content) throws IOException {
    writeWith(path, file -> content.writeTo(file.writer));
  }

  private static void writeWith(Path path, Content<AtomicFile> content) throws IOException {
    try (AtomicFile file = create(path)) {
      content.writeTo(file);
      file.commit();
    } catch (IOException e) {
      throw new IOException("cannot write " + path + ": " + e.getMessage(), e);
    }
  }

  /** Returns the writer of the file's text. */
  public Writer writer() {
    return writer;
  }

  /** Puts the file in place. */
  public void commit() throws IOException {
    writer.flush();
    if (!draft.equals(target)) {
      stream.getFD().sync();
      stream.close();
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  @Override
  public void close() throws IOException {
    stream.close();
    if (!draft.equals(target)) {
      Files.deleteIfExists(draft);
    }
  }

  /**
   * What goes into a file.
   *
   * @param <T> what it is written to
   */
  @FunctionalInterface
  public interface Content<T> {
    /** Writes it all. */
    void writeTo(T out) throws IOException;
  }
}
