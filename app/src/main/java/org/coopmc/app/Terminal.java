package org.coopmc.app;

import java.io.IOException;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.coopmc.study.tasks.Monitor;
import org.jspecify.annotations.Nullable;

/** Shows results, warnings and, if a person is watching, a progress bar that stays below them. */
final class Terminal implements Monitor, AutoCloseable {
  private static final int STEPS = 1000;
  private static final int WIDTH = 78;
  private static final String ERASE_LINE = "\r\033[K";

  private final Streams streams;
  private final boolean quiet;
  private @Nullable ProgressBar bar;
  private boolean drawing;

  Terminal(Streams streams, boolean quiet) {
    this.streams = streams;
    this.quiet = quiet;
  }

  @Override
  public void progress(double done) {
    if (quiet || !streams.terminal()) {
      return;
    }
    long step = (long) (done * STEPS);
    if (bar == null) {
      setDrawing(true);
      bar =
          new ProgressBarBuilder()
              .setTaskName("coopmc")
              .setInitialMax(STEPS)
              .startsFrom(step, Duration.ZERO)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .continuousUpdate()
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build();
    }
    bar.stepTo(step);
  }

  @Override
  public synchronized void print(String results) throws IOException {
    draw("");
    streams.out().write(results);
    streams.out().flush();
  }

  @Override
  public void warn(String warning) {
    say("warning: " + warning);
  }

  @Override
  public void inform(String news) {
    if (!quiet) {
      say(news);
    }
  }

  @Override
  public void endProgress() {
    draw("");
    setDrawing(false);
    if (bar != null) {
      bar.close();
      bar = null;
    }
  }

  @Override
  public void close() {
    endProgress();
  }

  private synchronized void say(String line) {
    draw("");
    streams.err().println(line);
  }

  private synchronized void setDrawing(boolean on) {
    drawing = on;
  }

  private synchronized void draw(String line) {
    if (drawing) {
      // The bar's own count of steps means nothing to the user.
      streams.err().print(ERASE_LINE + line.replaceFirst(" *\\d+/" + STEPS, ""));
      streams.err().flush();
    }
  }
}
