package org.coopmc.study.tasks;

import java.io.IOException;
import java.util.function.DoubleConsumer;

/** How a task speaks to its user while it works. */
public interface Monitor {
  /** Shows the share of the work that is behind, from 0 to 1. */
  void progress(double done);

  /**
   * Starts the progress anew, for the next part of the work.
   *
   * @param name what is being waited for, in a word or two
   * @return what takes the share of that part that is behind; any thread may call it
   */
  default DoubleConsumer stage(String name) {
    endProgress();
    return this::progress;
  }

  /** Takes the progress off the screen. */
  void endProgress();

  /** Prints lines of results at once, clear of the progress. */
  void print(String results) throws IOException;

  /** Tells of something that may not be what the user meant. */
  void warn(String warning);

  /** Tells of something that a quiet user can do without. */
  void inform(String news);
}
