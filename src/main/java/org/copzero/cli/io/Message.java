package org.copzero.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * What the command {@code serve} and the Python package send each other: a list of byte strings, of
 * which the first names the kind. It travels as their number, their lengths, and their bytes, so no
 * content needs quoting. The numbers have four bytes, the highest first.
 */
public record Message(List<byte[]> fields) {
  public static Message of(String... texts) {
    List<byte[]> fields = new ArrayList<>();
    for (String text : texts) {
      fields.add(text.getBytes(UTF_8));
    }
    return new Message(fields);
  }

  /** Throws an EOFException if the stream ends first. */
  public static Message read(DataInputStream in) throws IOException {
    List<byte[]> fields = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      fields.add(new byte[in.readInt()]);
    }
    for (byte[] field : fields) {
      in.readFully(field);
    }
    return new Message(fields);
  }

  public void send(OutputStream out) throws IOException {
    ByteBuffer head = ByteBuffer.allocate(Integer.BYTES * (1 + fields.size()));
    head.putInt(fields.size());
    for (byte[] field : fields) {
      head.putInt(field.length);
    }
    out.write(head.array());
    for (byte[] field : fields) {
      out.write(field);
    }
    out.flush();
  }

  public String kind() {
    return text(0);
  }

  public String text(int at) {
    return new String(fields.get(at), UTF_8);
  }

  public List<String> textsFrom(int first) {
    List<String> texts = new ArrayList<>();
    for (int at = first; at < fields.size(); at++) {
      texts.add(text(at));
    }
    return texts;
  }
}
