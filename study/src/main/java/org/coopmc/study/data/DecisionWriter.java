package org.coopmc.study.data;

import java.io.Closeable;
import java.io.IOException;

/** Writes the decisions of some {@link Track}s as they are made. */
interface DecisionWriter extends Closeable {
  /**
   * Takes the tracks' present frame, which is complete.
   *
   * @param bits the true bits as 0 and 1; empty if the file has none
   */
  void frame(long number, CharSequence bits) throws IOException;

  /** Writes what follows the last frame. It is not called after a failure. */
  default void finish() throws IOException {}

  /** Frees what this writer holds, but not the output. */
  @Override
  default void close() throws IOException {}
}
