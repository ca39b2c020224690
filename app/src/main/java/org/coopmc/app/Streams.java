package org.coopmc.app;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;

/**
 * Where a command reads and writes.
 *
 * @param in standard input
 * @param out results
 * @param err progress, warnings and errors
 * @param terminal whether a person is watching {@code err}
 */
record Streams(InputStream in, Writer out, PrintWriter err, boolean terminal) {}
