package org.coopmc.study.run;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.study.results.AtomicFile;

/**
 * A study's folder, held by this process alone and known to belong to this study.
 *
 * <p>Beside the results it holds {@code progress/}: {@code run.json}, which says whose folder it
 * is; a file for each point begun; and {@code lock}, which the operating system releases if the
 * process dies. Every file is replaced atomically, so the folder is valid at every instant.
 */
final class StudyFolder implements AutoCloseable {
  /** The version of the files under {@code progress/}. */
  private static final int FORMAT = 1;

  private static final ObjectMapper JSON =
      JsonMapper.builder().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();
  private static final List<String> OUTPUTS =
      List.of("results.json", "results.csv", "report.html", "figures");

  private final Path root;
  private final Path progress;
  private final FileChannel lock;

  private StudyFolder(Path root, Path progress, FileChannel lock) {
    this.root = root;
    this.progress = progress;
    this.lock = lock;
  }

  /**
   * Takes a folder, making it if need be.
   *
   * @param identity all that decides the results, by the name that a user knows it by
   * @throws InvalidInputException if it is in use, or holds anything that would be overwritten
   */
  static StudyFolder open(Path root, Map<String, String> identity) throws IOException {
    Path progress = root.resolve("progress");
    for (Path above = progress.toAbsolutePath(); above != null; above = above.getParent()) {
      if (Files.exists(above) && !Files.isDirectory(above)) {
        throw new InvalidInputException("--out " + root + ": " + above + " is not a folder");
      }
    }
    if (!Files.exists(progress.resolve("run.json"))) {
      refuseToOverwrite(root);
    }
    Files.createDirectories(progress);
    FileChannel lock =
        FileChannel.open(
            progress.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    StudyFolder folder = new StudyFolder(root, progress, lock);
    try {
      folder.takeLock();
      folder.claim(identity);
      return folder;
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  /** Returns what was last saved under a name. */
  Optional<JsonNode> load(String name) throws IOException {
    Path file = progress.resolve(name + ".json");
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    JsonNode saved;
    try {
      saved = JSON.readTree(file.toFile());
    } catch (JacksonException e) {
      throw damaged(name, e);
    }
    if (saved.path("format").asInt() > FORMAT) {
      throw new InvalidInputException(file + " was written by a newer version of coopmc");
    }
    return Optional.of(saved);
  }

  /** Returns the error for saved progress that cannot be read. */
  InvalidInputException damaged(String name, Exception cause) {
    return new InvalidInputException(
        progress.resolve(name + ".json") + " is damaged; delete it to compute that part again",
        cause);
  }

  void save(String name, ObjectNode state) throws IOException {
    ObjectNode file = JSON.createObjectNode().put("format", FORMAT).setAll(state);
    AtomicFile.write(
        progress.resolve(name + ".json"), out -> out.write(JSON.writeValueAsString(file) + "\n"));
  }

  /** Returns the place of an output file, making its folder. */
  Path output(String relativePath) throws IOException {
    Path file = root.resolve(relativePath);
    Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
    return file;
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }

  private static void refuseToOverwrite(Path root) {
    for (String output : OUTPUTS) {
      if (Files.exists(root.resolve(output))) {
        throw new InvalidInputException(
            "--out %s already holds %s, which is not from a run that can be resumed; choose another folder"
                .formatted(root, output));
      }
    }
  }

  private void takeLock() throws IOException {
    String inUse = "--out " + root + " is in use by another process";
    try {
      if (lock.tryLock() == null) {
        throw new InvalidInputException(inUse);
      }
    } catch (OverlappingFileLockException e) {
      throw new InvalidInputException(inUse, e);
    }
  }

  private void claim(Map<String, String> identity) throws IOException {
    Optional<JsonNode> saved = load("run");
    if (saved.isEmpty()) {
      ObjectNode fields = JSON.createObjectNode();
      identity.forEach(fields::put);
      save("run", fields);
      return;
    }
    for (Map.Entry<String, String> part : identity.entrySet()) {
      String before = saved.get().path(part.getKey()).asText();
      if (!before.equals(part.getValue())) {
        String difference =
            part.getKey().startsWith("--")
                ? "with %s %s, not %s".formatted(part.getKey(), before, part.getValue())
                : "of another " + part.getKey();
        throw new InvalidInputException(
            "--out %s holds a run %s; choose another folder, or delete this one"
                .formatted(root, difference));
      }
    }
  }
}
