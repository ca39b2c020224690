package org.coopmc.study.tasks;

import java.io.IOException;
import java.util.function.DoubleConsumer;

/** How a task speaks to its user while it works. */
public interface Monitor {
  /**
   * Shows the progress of the next part of the work, in place of the last part's.
   *
   * @param name what is being waited for, in a word
   * @return what takes the share of that part that is behind, from 0 to 1; any thread may call it
   */
  DoubleConsumer stage(String name);

  /** Takes the progress off the screen. */
  void endProgress();

  /** Prints lines of results at once, clear of the progress. */
  void print(String results) throws IOException;

  /** Tells of something that may not be what the user meant, unless it has been told. */
  void warn(String warning);

  /** Tells of something that a quiet user can do without. */
  void inform(String news);

  /** Returns the progress of one of several equal steps, which moves that of the whole. */
  static DoubleConsumer step(DoubleConsumer whole, long step, long steps) {
    return done -> whole.accept(((double) step + done) / (double) steps);
  }
}
