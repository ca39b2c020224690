package org.coopmc.study.results;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.coopmc.channel.InvalidInputException;

/** The folder that {@code --out} names. It may hold the user's own files beside the results. */
public final class OutputFolder {
  private final Path root;
  private final List<String> entries;

  private OutputFolder(Path root, List<String> entries) {
    this.root = root;
    this.entries = entries;
  }

  /**
   * Checks a folder, and changes nothing.
   *
   * @param entries the files and folders that the command writes in it
   * @throws InvalidInputException if it cannot be a folder, or an input is among those entries
   */
  public static OutputFolder at(Path root, List<String> entries, OutputGuard guard)
      throws IOException {
    for (Path above = root.toAbsolutePath(); above != null; above = above.getParent()) {
      if (Files.exists(above) && !Files.isDirectory(above)) {
        throw new InvalidInputException("--out " + root + ": " + above + " is not a folder");
      }
    }
    for (Path entry : entries.stream().map(root::resolve).filter(Files::exists).toList()) {
      try (Stream<Path> files = Files.walk(entry, 1, FileVisitOption.FOLLOW_LINKS)) {
        files.forEach(file -> guard.check("--out " + root, file));
      }
    }
    return new OutputFolder(root, List.copyOf(entries));
  }

  /** Returns the folder as the user named it. */
  public Path root() {
    return root;
  }

  /** Returns the first of the command's entries that exists already. */
  public Optional<String> firstTaken() {
    return entries.stream().filter(entry -> Files.exists(root.resolve(entry))).findFirst();
  }

  /** Returns the place of a file to write, making its folder. */
  public Path file(String relativePath) throws IOException {
    Path file = root.resolve(relativePath);
    Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
    return file;
  }

  /** Writes files, by their paths in the folder. Each is replaced atomically. */
  public void write(Map<String, byte[]> files) throws IOException {
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      AtomicFile.write(file(file.getKey()), file.getValue());
    }
  }
}
