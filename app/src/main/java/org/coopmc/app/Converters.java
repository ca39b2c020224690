package org.coopmc.app;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.coopmc.analysis.Bits;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.scenario.text.Spelling;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options. */
final class Converters {
  private Converters() {}

  /** Reads a whole number, which may be written as 1e6. */
  static long whole(String text) {
    try {
      return new BigDecimal(text).longValueExact();
    } catch (NumberFormatException | ArithmeticException e) {
      throw new TypeConversionException("'" + text + "' is not a whole number below 9e18");
    }
  }

  static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      boolean ascii = text.chars().allMatch(c -> c < 0x80);
      throw new TypeConversionException(
          Spelling.quote(text)
              + " cannot name a file here: "
              + (ascii ? e.getReason() : "use a UTF-8 locale, as with LC_ALL=C.UTF-8"));
    }
  }

  static Bits bits(String text) {
    try {
      return new Bits(text);
    } catch (InvalidInputException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  /** Returns a reader of an enum's constants, as users spell them, in any letter case. */
  static <E extends Enum<E>> ITypeConverter<E> word(Class<E> type) {
    E[] constants = type.getEnumConstants();
    List<String> words = Names.of(constants).toList();
    return text -> {
      int index = words.indexOf(Spelling.plain(text));
      if (index < 0) {
        throw new TypeConversionException(
            Spelling.quote(text) + "; " + Spelling.suggest(text, words));
      }
      return constants[index];
    };
  }

  /** Reads a whole number from 1 up. */
  static final class Positive implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      long value = whole(text);
      if (value < 1) {
        throw new TypeConversionException("it must be at least 1, but is " + text);
      }
      return value;
    }
  }
}
