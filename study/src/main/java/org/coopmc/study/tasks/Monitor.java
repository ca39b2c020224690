package org.coopmc.study.tasks;

import java.io.IOException;

/** How a task speaks to its user while it works. */
public interface Monitor {
  /** Shows the share of the work that is behind, from 0 to 1. */
  void progress(double done);

  /** Takes the progress off the screen. */
  void endProgress();

  /** Prints lines of results at once, clear of the progress. */
  void print(String results) throws IOException;

  /** Tells of something that may not be what the user meant. */
  void warn(String warning);

  /** Tells of something that a quiet user can do without. */
  void inform(String news);
}
