package org.coopmc.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import org.coopmc.channel.InvalidInputException;

/**
 * Checks that something listens where a standalone master should. Spark itself would retry for a
 * minute, and then fail with a stack trace about something else.
 */
final class MasterProbe {
  private static final String SCHEME = "spark://";
  private static final int TIMEOUT_MILLIS = 10_000;

  private MasterProbe() {}

  /** Returns if any of the URL's masters answers, or if it is not a standalone master's URL. */
  static void check(String master) {
    if (!master.startsWith(SCHEME)) {
      return;
    }
    IOException failure = new IOException();
    for (String address : master.substring(SCHEME.length()).split(",", -1)) {
      try (Socket socket = new Socket()) {
        socket.connect(parse(address), TIMEOUT_MILLIS);
        return;
      } catch (IOException e) {
        failure = e;
      }
    }
    throw new UncheckedIOException(
        new IOException(
            "cannot reach the Spark master at " + master + ": " + failure.getMessage(), failure));
  }

  private static InetSocketAddress parse(String address) {
    try {
      URI uri = URI.create(SCHEME + address);
      return new InetSocketAddress(uri.getHost(), uri.getPort());
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException("--master: expected spark://HOST:PORT, not " + address, e);
    }
  }
}
