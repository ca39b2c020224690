package org.coopmc.app;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * Repairs a command line that Java has read as ASCII. It does so under the C locale, or one that is
 * not installed, and the µ of {@code --set 'fusion.radius=0.2 µm'} is then lost.
 */
final class Utf8Arguments {
  private static final char UNREADABLE = '\uFFFD';

  private Utf8Arguments() {}

  /**
   * Returns the arguments read again as UTF-8, if they need it and the system keeps their bytes.
   */
  static String[] repaired(String[] args) {
    if (Arrays.stream(args).noneMatch(Utf8Arguments::isGarbled)) {
      return args;
    }
    try {
      return repaired(args, Files.readAllBytes(Path.of("/proc/self/cmdline")));
    } catch (IOException notLinux) {
      return args;
    }
  }

  /**
   * Repairs the arguments from the bytes of the whole command line.
   *
   * @param commandLine the JVM's own arguments and then the program's, each ended by a zero byte
   */
  static String[] repaired(String[] args, byte[] commandLine) {
    // An @argfile would have kept the arguments out of the command line.
    return last(args.length, new String(commandLine, US_ASCII)).equals(List.of(args))
        ? last(args.length, new String(commandLine, UTF_8)).toArray(String[]::new)
        : args;
  }

  private static boolean isGarbled(String argument) {
    return argument.indexOf(UNREADABLE) >= 0;
  }

  private static List<String> last(int count, String commandLine) {
    List<String> words = Splitter.on('\0').splitToList(commandLine);
    int end = words.size() - 1;
    return words.subList(Math.max(0, end - count), end);
  }
}
