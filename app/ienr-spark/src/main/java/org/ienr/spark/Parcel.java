package org.ienr.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/**
 * A value as bytes, so that it travels alike whichever serializer Spark is set to use. It is opened
 * once in each process that holds it.
 */
final class Parcel<V extends Serializable> implements Serializable {
  private static final long serialVersionUID = 1;

  private final byte[] bytes;
  private transient @Nullable V content;

  Parcel(V value) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(new DeflaterOutputStream(packed))) {
      out.writeObject(value);
    }
    bytes = packed.toByteArray();
  }

  @SuppressWarnings("unchecked") // The constructor wrote a V.
  synchronized V open() throws IOException {
    if (content == null) {
      try (ObjectInputStream in =
          new ObjectInputStream(new InflaterInputStream(new ByteArrayInputStream(bytes)))) {
        content = (V) in.readObject();
      } catch (ClassNotFoundException e) {
        throw new IOException("An executor lacks ienr's jar. Pass it to Spark with --jars.", e);
      }
    }
    return content;
  }
}
