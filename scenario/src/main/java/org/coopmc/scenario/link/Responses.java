package org.coopmc.scenario.link;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.scenario.keys.Key;
import org.coopmc.scenario.keys.KeyValues;
import org.coopmc.scenario.text.Spelling;

/** The response files of a scenario and all its points, each read once. Thread-safe. */
public final class Responses {
  private record Use(String name, String column) {}

  private final Path folder;
  private final Map<Use, ResponseFile> files = new ConcurrentHashMap<>();

  /** Looks for files relative to a folder. */
  public Responses(Path folder) {
    this.folder = folder;
  }

  /** Returns the file that a key names, checked to have taps for every relay. */
  public Optional<ResponseFile> of(KeyValues settings, Key<Optional<String>> key) {
    if (settings.get(key).isEmpty()) {
      return Optional.empty();
    }
    String name = settings.get(key).orElseThrow();
    ResponseFile file;
    try {
      file = read(name, key);
    } catch (InvalidInputException e) {
      throw settings.refuse(String.valueOf(e.getMessage()), key);
    }
    if (file.relays() < settings.relays()) {
      throw settings.refuse(
          "%1$s has no column for %2$s %3$s, and the scenario has %4$s %2$ss"
              .formatted(name, settings.link().noun(), file.relays() + 1, settings.relays()),
          key);
    }
    return Optional.of(file);
  }

  public ResponseFile read(String name, Key<?> key) {
    String column = key.path().replaceFirst("s?\\..*", "");
    return files.computeIfAbsent(
        new Use(name, column), use -> ResponseFile.read(path(name), column));
  }

  /** Returns a digest of the taps in the file that a key names. */
  public String digest(String name, Key<?> key) {
    return read(name, key).digest();
  }

  /** Returns the files read so far. */
  public List<Path> paths() {
    return files.keySet().stream().map(use -> path(use.name())).distinct().sorted().toList();
  }

  /** Tells whether a name finds a file from the working folder, but none from the scenario's. */
  public boolean isOnlyInWorkingFolder(String name) {
    try {
      return Files.isRegularFile(Path.of(name)) && !Files.exists(path(name));
    } catch (InvalidPathException refusedWhenRead) {
      return false;
    }
  }

  /** Finds a file, also when its name was written on Windows. */
  public Path path(String name) {
    try {
      Path path = folder.resolve(name);
      return Files.exists(path) ? path : folder.resolve(name.replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw new InvalidInputException(
          Spelling.quote(name) + " cannot name a file here: " + e.getReason(), e);
    }
  }

  /** Returns a name that finds the file from anywhere. */
  public String absolute(String name) {
    return real(path(name)).toString();
  }

  /** Returns a name that finds the file from another folder: relative, if they share a parent. */
  public String from(Path other, String name) {
    Path file = real(path(name));
    Path base = real(other);
    boolean related = base.getNameCount() > 0 && file.startsWith(topFolder(base));
    String found = (related ? base.relativize(file) : file).toString();
    return found.replace(file.getFileSystem().getSeparator(), "/");
  }

  private static Path topFolder(Path absolute) {
    Path root = absolute.getRoot();
    return root == null ? absolute : root.resolve(absolute.getName(0));
  }

  /** Follows links, after which {@code ..} means what it seems to. */
  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException notThereYet) {
      return path.toAbsolutePath().normalize();
    }
  }
}
