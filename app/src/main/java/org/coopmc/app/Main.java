package org.coopmc.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** The process: its streams, Ctrl-C and the exit status. */
public final class Main {
  /** How long Ctrl-C waits for a command to notice it. */
  private static final Duration GRACE = Duration.ofSeconds(10);

  /** How much longer it waits for a study that has cleared the interrupt to draw what it has. */
  private static final Duration GRACE_FOR_FIGURES = Duration.ofMinutes(2);

  private Main() {}

  /** Runs a command and exits. */
  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    // Generated classes only slow Guice's start here, and make JDK 25 print warnings.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    CountDownLatch finished = interruptOnShutdown(Thread.currentThread());
    // Not System.out, which would hide a full disk.
    Streams streams =
        new Streams(
            System.in,
            new BufferedWriter(
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8)),
            new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8),
            watched());
    int status;
    try {
      status = Coopmc.execute(streams, Utf8Arguments.repaired(args));
    } finally {
      finished.countDown();
    }
    System.exit(status);
  }

  /** The launcher knows whether standard error is a terminal; without it, the console must do. */
  @SuppressWarnings("SystemConsoleNull") // Only JDK 22 to 24 have a console without a terminal.
  private static boolean watched() {
    String terminal = System.getProperty("coopmc.terminal");
    return terminal == null ? System.console() != null : Boolean.parseBoolean(terminal);
  }

  /**
   * Turns a signal into an interrupt, and holds the JVM until the latch says that work is saved.
   */
  private static CountDownLatch interruptOnShutdown(Thread worker) {
    CountDownLatch finished = new CountDownLatch(1);
    Runnable hook =
        () -> {
          worker.interrupt();
          try {
            if (!finished.await(GRACE.toMillis(), TimeUnit.MILLISECONDS)
                && !worker.isInterrupted()) {
              finished.await(GRACE_FOR_FIGURES.toMillis(), TimeUnit.MILLISECONDS);
            }
          } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
          }
        };
    Runtime.getRuntime().addShutdownHook(new Thread(hook, "coopmc-shutdown"));
    return finished;
  }
}
