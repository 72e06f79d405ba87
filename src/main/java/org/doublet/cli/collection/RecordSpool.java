package org.doublet.cli.collection;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import com.carrotsearch.hppc.LongArrayList;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.DataInput;
import org.doublet.cli.reading.DocumentFields;
import org.doublet.cli.reading.ExtraField;
import org.doublet.cli.reading.FileRecord;
import org.doublet.cli.reading.FurtherValues;
import org.doublet.cli.reading.OriginalForm;
import org.doublet.cli.reading.RecordPart;

/** Keeps records in a temporary file. Once it is flushed, any thread can read any of them. */
final class RecordSpool implements AutoCloseable {
  private final FileChannel file;
  private final OutputStream out;
  private final ByteBuffersDataOutput bytes = ByteBuffersDataOutput.newResettableInstance();
  private final LongArrayList starts = LongArrayList.from(0);

  RecordSpool() throws IOException {
    file = FileChannel.open(Files.createTempFile("doublet-", ".tmp"), READ, WRITE, DELETE_ON_CLOSE);
    out = new BufferedOutputStream(Channels.newOutputStream(file), 1 << 16);
  }

  int size() {
    return starts.size() - 1;
  }

  void add(FileRecord record) {
    try {
      bytes.reset();
      bytes.writeVInt(record.document().size());
      for (String field : record.document().keySet()) {
        write(field, DocumentFields.values(record.document(), field));
      }
      bytes.writeString(record.file());
      bytes.writeVInt(record.position());
      bytes.writeVLong(record.line());
      write(record.further().extras());
      write(record.further().unplaced());
      bytes.writeVInt(record.further().homeMade() ? 1 : 0);
      bytes.writeString(record.form().name());
      bytes.writeVInt(record.parts().size());
      for (RecordPart part : record.parts()) {
        List.of(part.name(), part.value(), part.text(), part.field()).forEach(bytes::writeString);
      }
      out.write(bytes.toArrayCopy());
      starts.add(starts.get(size()) + bytes.size());
    } catch (IOException e) {
      throw new IllegalStateException("Cannot write a temporary file: " + e.getMessage(), e);
    }
  }

  private void write(Map<?, List<String>> lists) throws IOException {
    bytes.writeVInt(lists.size());
    for (Map.Entry<?, List<String>> list : lists.entrySet()) {
      write(list.getKey().toString(), list.getValue());
    }
  }

  private void write(String name, List<String> values) throws IOException {
    bytes.writeString(name);
    bytes.writeVInt(values.size());
    values.forEach(bytes::writeString);
  }

  void flush() throws IOException {
    out.flush();
  }

  /** Cheaper than the whole record. */
  Map<String, Object> document(int number) {
    try {
      return document(open(number));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  FileRecord get(int number) {
    try {
      DataInput in = open(number);
      Map<String, Object> document = document(in);
      String name = in.readString();
      int position = in.readVInt();
      long line = in.readVLong();
      Map<ExtraField, List<String>> extras = new EnumMap<>(ExtraField.class);
      lists(in).forEach((extra, values) -> extras.put(ExtraField.valueOf(extra), values));
      FurtherValues further = new FurtherValues(extras, lists(in), in.readVInt() == 1);
      OriginalForm form = OriginalForm.valueOf(in.readString());
      List<RecordPart> parts = new ArrayList<>();
      for (int left = in.readVInt(); left > 0; left--) {
        parts.add(
            new RecordPart(in.readString(), in.readString(), in.readString(), in.readString()));
      }
      return new FileRecord(name, position, line, document, further, form, parts);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private DataInput open(int number) throws IOException {
    long start = starts.get(number);
    ByteBuffer buffer = ByteBuffer.allocate((int) (starts.get(number + 1) - start));
    while (buffer.hasRemaining()) {
      if (file.read(buffer, start + buffer.position()) < 0) {
        throw new EOFException("The temporary file is cut off");
      }
    }
    return new ByteArrayDataInput(buffer.array());
  }

  private static Map<String, Object> document(DataInput in) throws IOException {
    Map<String, Object> document = new LinkedHashMap<>();
    for (int left = in.readVInt(); left > 0; left--) {
      String field = in.readString();
      List<String> values = values(in);
      document.put(field, DocumentFields.MULTI_VALUED.contains(field) ? values : values.get(0));
    }
    return document;
  }

  private static Map<String, List<String>> lists(DataInput in) throws IOException {
    Map<String, List<String>> lists = new LinkedHashMap<>();
    for (int left = in.readVInt(); left > 0; left--) {
      lists.put(in.readString(), values(in));
    }
    return lists;
  }

  private static List<String> values(DataInput in) throws IOException {
    String[] values = new String[in.readVInt()];
    for (int i = 0; i < values.length; i++) {
      values[i] = in.readString();
    }
    return List.of(values);
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
