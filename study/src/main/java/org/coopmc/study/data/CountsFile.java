package org.coopmc.study.data;

import java.io.InputStream;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coopmc.channel.Channel;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.detectors.MoleculeTypes;
import org.coopmc.scenario.text.CsvReader;
import org.coopmc.scenario.text.CsvReader.Column;
import org.jspecify.annotations.Nullable;

/** Streams recorded counts a symbol at a time, and knows where each frame starts. */
final class CountsFile {
  private static final Pattern COLUMNS = Pattern.compile("fusion\\d*|frame|symbol|bit");

  /** A thousand samples of 1e9 molecules each; the sum over 64 relays is still exact. */
  private static final long LARGEST_COUNT = 1_000_000_000_000L;

  /** Frames with lower numbers are remembered, in at most 8 MB, to catch one that comes back. */
  private static final int REMEMBERED = 1 << 26;

  private final CsvReader csv;
  private final int relays;
  private final int frameLength;
  private final @Nullable Column frameColumn;
  private final @Nullable Column symbolColumn;
  private final @Nullable Column bitColumn;
  private final @Nullable Column totalColumn;
  private final List<Column> relayColumns;

  private final BitSet framesSeen = new BitSet();
  private final long[] perRelay;
  private final long[] total = new long[1];
  private long frame;
  private int symbol;
  private boolean bit;
  private long typedSymbol = -1;
  private Optional<String> disorder = Optional.empty();

  CountsFile(InputStream in, String name, Channel channel) {
    csv = CsvReader.open(in, name, COLUMNS, "a column named fusion, or fusion_1, fusion_2...");
    relays = channel.relays();
    frameLength = channel.symbols();
    frameColumn = csv.column("frame").orElse(null);
    symbolColumn = csv.column("symbol").orElse(null);
    bitColumn = csv.column("bit").orElse(null);
    totalColumn = csv.column("fusion").orElse(null);
    relayColumns = csv.numbered("fusion");
    perRelay = new long[relayColumns.size()];
    if (totalColumn == null && relayColumns.isEmpty()) {
      throw csv.refuseHeader("there is no column of counts: fusion, or fusion_1, fusion_2...");
    }
    if (!relayColumns.isEmpty() && relayColumns.size() != relays) {
      throw csv.refuseHeader(
          "the columns go up to fusion_%s, but the scenario's relays number %s"
              .formatted(relayColumns.size(), relays));
    }
  }

  /** Tells whether the file has the counts that a detector of this kind decides on. */
  boolean serves(MoleculeTypes types) {
    return types.counts(relays) == 1 || !relayColumns.isEmpty();
  }

  boolean hasBits() {
    return bitColumn != null;
  }

  /** Moves to the next symbol, and tells whether there is one. */
  boolean next() {
    if (!csv.next()) {
      if (symbol == 0) {
        throw csv.refuseHeader("there are no counts below the header");
      }
      return false;
    }
    long sum = 0;
    for (int k = 0; k < perRelay.length; k++) {
      perRelay[k] = csv.whole(relayColumns.get(k), LARGEST_COUNT);
      sum += perRelay[k];
    }
    total[0] = totalColumn == null ? sum : csv.whole(totalColumn, LARGEST_COUNT);
    bit = bitColumn != null && csv.flag(bitColumn);
    advance();
    return true;
  }

  /** Returns the present counts, in an array that the next symbol overwrites. */
  long[] counts(MoleculeTypes types) {
    return types == MoleculeTypes.PER_RELAY && perRelay.length > 0 ? perRelay : total;
  }

  /** Returns the frame's number: the file's, or else counted from 1. */
  long frame() {
    return frame;
  }

  /** Returns the symbol's place in its frame, from 1. */
  int symbol() {
    return symbol;
  }

  boolean bit() {
    return bit;
  }

  /** Returns what seemed wrong in the rows so far. */
  List<String> warnings() {
    return Stream.concat(csv.warning().stream(), disorder.stream()).toList();
  }

  InvalidInputException refuse(String cause) {
    return csv.refuse(cause);
  }

  InvalidInputException refuseHeader(String cause) {
    return csv.refuseHeader(cause);
  }

  private void advance() {
    long next;
    if (frameColumn == null) {
      next = symbol % frameLength == 0 ? frame + 1 : frame;
    } else {
      next = csv.whole(frameColumn, Long.MAX_VALUE);
    }
    if (symbol == 0 || next != frame) {
      startFrame(next);
    }
    if (++symbol > frameLength) {
      throw csv.refuse(
          "frame %s is longer than the scenario's %s symbols; set transmitter.symbols to its length"
              .formatted(frame, frameLength));
    }
    if (symbolColumn != null && disorder.isEmpty()) {
      checkOrder(csv.digits(symbolColumn));
    }
  }

  private void startFrame(long number) {
    if (number < REMEMBERED) {
      if (framesSeen.get((int) number)) {
        throw csv.refuse(
            "frame " + number + " comes a second time; keep the rows of each frame together");
      }
      framesSeen.set((int) number);
    }
    frame = number;
    symbol = 0;
  }

  /** The symbol column decides nothing, but it shows when rows were lost or sorted. */
  private void checkOrder(long typed) {
    if (symbol > 1 && typed >= 0 && typedSymbol >= 0 && typed != typedSymbol + 1) {
      disorder =
          Optional.of(
              csv.locate(
                  ("symbol %s follows symbol %s within a frame, but rows are taken as consecutive;"
                          + " check their order and transmitter.symbols")
                      .formatted(typed, typedSymbol)));
    }
    typedSymbol = typed;
  }
}
