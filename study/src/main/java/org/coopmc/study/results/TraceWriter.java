package org.coopmc.study.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import org.coopmc.simulation.Frame;
import org.coopmc.simulation.FrameObserver;

/** Writes frames as CSV, a row for each symbol, with frames, symbols and relays numbered from 1. */
public final class TraceWriter implements FrameObserver {
  private final Writer out;
  private final StringBuilder row = new StringBuilder();
  private long frames;

  /** Creates a trace, whose header comes with the first frame. */
  public TraceWriter(Writer out) {
    this.out = out;
  }

  @Override
  public void accept(Frame frame) {
    try {
      if (frames++ == 0) {
        writeHeader(frame.relays());
      }
      for (int symbol = 0; symbol < frame.symbols(); symbol++) {
        writeRow(frame, symbol);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(
          new IOException("cannot write the trace: " + e.getMessage(), e));
    }
  }

  private void writeHeader(int relays) throws IOException {
    out.write("frame,symbol,bit");
    for (String column : List.of("relay", "released", "fusion")) {
      for (int k = 1; k <= relays; k++) {
        out.write("," + column + "_" + k);
      }
    }
    out.write(",fusion,decision\n");
  }

  private void writeRow(Frame frame, int symbol) throws IOException {
    row.setLength(0);
    row.append(frames).append(',').append(symbol + 1).append(frame.bit(symbol) ? ",1" : ",0");
    for (int k = 0; k < frame.relays(); k++) {
      row.append(',').append(frame.relayCount(k, symbol));
    }
    for (int k = 0; k < frame.relays(); k++) {
      row.append(',').append(Numbers.exact(frame.released(k, symbol)));
    }
    for (int k = 0; k < frame.relays(); k++) {
      row.append(',').append(frame.fusionCount(k, symbol));
    }
    row.append(',').append(frame.fusionTotal(symbol));
    out.append(row.append(frame.decision(symbol) ? ",1\n" : ",0\n"));
  }
}
