package org.coopmc.detectors;

/** What a relay releases in answer to its count. */
public enum Relaying {
  /** Decode and forward: its allocation if the count reaches its threshold, else nothing. */
  DECODE,

  /** Amplify and forward: the count times its gain. */
  AMPLIFY
}
