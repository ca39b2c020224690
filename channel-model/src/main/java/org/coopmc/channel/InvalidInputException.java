package org.coopmc.channel;

import org.jspecify.annotations.Nullable;

/**
 * Input that is malformed, inconsistent or past a stated limit. The message names the value and the
 * cause, and is fit to show to the person who supplied it.
 *
 * @since 0.1.0
 */
public final class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Creates an exception with a message for the user. */
  public InvalidInputException(String message) {
    super(message);
  }

  /** Creates an exception with a message for the user, and the failure behind it. */
  public InvalidInputException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
