package org.doublet.solr.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.solr.common.SolrDocument;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.params.CommonParams;
import org.doublet.solr.api.FeedbackStore;

/**
 * One write, as it stands in the log.
 *
 * @param stamp random, to tell this write from another with its number, as after a restore
 * @param changes a JSON list of {@code [position, kind, key, value]}
 * @param version Solr's for the document, where this was read from one; else 0
 */
record LoggedWrite(long number, String stamp, String changes, long version) {
  private static final int FORMAT = 1;
  private static final int POSITION_BITS = 20;
  static final int MOST_CHANGES = 1 << POSITION_BITS;
  private static final JsonFactory JSON =
      JsonFactory.builder()
          // Lucene would turn half a surrogate pair into another character.
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
          .build();

  /** A change, with its place in the write. */
  record Item(int position, FeedbackStore.Change change) {}

  /** The log was written by a newer release. */
  static final class NewerFormatException extends IOException {
    private static final long serialVersionUID = 1;

    NewerFormatException(Object format) {
      super(
          "it has format %s and this Doublet reads format %s. It was left untouched: upgrade Doublet"
              .formatted(format, FORMAT));
    }
  }

  static LoggedWrite of(long number, List<FeedbackStore.Change> changes) throws IOException {
    if (changes.size() > MOST_CHANGES) {
      throw new IllegalArgumentException("One write may hold at most " + MOST_CHANGES + " changes");
    }
    List<Item> items =
        IntStream.range(0, changes.size()).mapToObj(i -> new Item(i, changes.get(i))).toList();
    return new LoggedWrite(number, UUID.randomUUID().toString(), encode(items), 0);
  }

  /** Reads a stored document. The changes are empty when they were not asked for. */
  static LoggedWrite from(SolrDocument document) throws NewerFormatException {
    Object format = document.getFirstValue("format");
    if (!String.valueOf(FORMAT).equals(String.valueOf(format))) {
      throw new NewerFormatException(format);
    }
    return new LoggedWrite(
        Long.parseLong(document.getFirstValue("id").toString()),
        String.valueOf(document.getFirstValue("stamp")),
        Objects.toString(document.getFirstValue("changes"), "[]"),
        document.getFirstValue(CommonParams.VERSION_FIELD) instanceof Long version ? version : 0);
  }

  static long numberOf(long sequence) {
    return sequence >>> POSITION_BITS;
  }

  long sequenceOf(Item item) {
    return number << POSITION_BITS | item.position();
  }

  SolrInputDocument toDocument() {
    return new SolrInputDocument(
        "id", "" + number, "format", "" + FORMAT, "stamp", stamp, "changes", changes);
  }

  /** The same write with only some of its items. */
  LoggedWrite keeping(List<Item> items) throws IOException {
    return new LoggedWrite(number, stamp, encode(items), version);
  }

  List<Item> items() throws IOException {
    List<Item> items = new ArrayList<>();
    try (JsonParser in = JSON.createParser(changes)) {
      boolean wellFormed = in.nextToken() == JsonToken.START_ARRAY;
      while (wellFormed && in.nextToken() == JsonToken.START_ARRAY) {
        int position = in.nextIntValue(-1);
        String kind = in.nextTextValue();
        String key = in.nextTextValue();
        String value = in.nextTextValue();
        wellFormed =
            position >= 0 && kind != null && key != null && in.nextToken() == JsonToken.END_ARRAY;
        items.add(new Item(position, new FeedbackStore.Change(kind, key, value)));
      }
      if (!wellFormed || !in.hasToken(JsonToken.END_ARRAY)) {
        throw new IOException("write " + number + " is damaged. Restore a backup");
      }
    }
    return items;
  }

  private static String encode(List<Item> items) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = JSON.createGenerator(text)) {
      out.writeStartArray();
      for (Item item : items) {
        out.writeStartArray();
        out.writeNumber(item.position());
        out.writeString(item.change().kind());
        out.writeString(item.change().key());
        out.writeString(item.change().json());
        out.writeEndArray();
      }
      out.writeEndArray();
    }
    return text.toString();
  }
}
