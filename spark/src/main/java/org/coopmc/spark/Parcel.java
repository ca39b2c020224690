package org.coopmc.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.io.UncheckedIOException;

/**
 * Packs values as bytes, by Java's own serialization. Spark is given only bytes, so it does not
 * matter which serializer a cluster has chosen: Kryo, for one, cannot rebuild unmodifiable lists.
 */
final class Parcel {
  private Parcel() {}

  static byte[] pack(Serializable value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new UncheckedIOException(new IOException("cannot send work to Spark: " + e, e));
    }
    return bytes.toByteArray();
  }

  static <T> T unpack(byte[] bytes, Class<T> type) {
    try (ObjectInputStream in = new WithPlugIns(bytes)) {
      return type.cast(in.readObject());
    } catch (IOException | ClassNotFoundException e) {
      throw new UncheckedIOException(new IOException("cannot read work from Spark: " + e, e));
    }
  }

  /** Looks for classes where Spark puts those of {@code --jars}: in the thread's class loader. */
  private static final class WithPlugIns extends ObjectInputStream {
    WithPlugIns(byte[] bytes) throws IOException {
      super(new ByteArrayInputStream(bytes));
    }

    @Override
    protected Class<?> resolveClass(ObjectStreamClass description)
        throws IOException, ClassNotFoundException {
      try {
        return Class.forName(
            description.getName(), false, Thread.currentThread().getContextClassLoader());
      } catch (ClassNotFoundException primitiveOrElsewhere) {
        return super.resolveClass(description);
      }
    }
  }
}
