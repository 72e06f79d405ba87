package org.doublet.cli.reading;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * All that a file says of one record.
 *
 * @param file the file's name
 * @param position the record's number in its file, from 1; 0 for an {@link #isAside aside}
 * @param line 0 in a file without lines
 * @param document for solr-config; may be changed by whoever receives it
 * @param parts the original, which the form explains
 */
public record FileRecord(
    String file,
    int position,
    long line,
    Map<String, Object> document,
    FurtherValues further,
    OriginalForm form,
    List<RecordPart> parts) {
  private static final Pattern MADE_UP = Pattern.compile("r-\\p{XDigit}{12}(-\\d+)?");

  /** Whether this is no publication, but a comment, a macro or a holdings or deleted record. */
  public boolean isAside() {
    return position == 0;
  }

  public String id() {
    return DocumentFields.text(document, "id");
  }

  /** Whether the file gave the record no id. */
  public boolean hasMadeUpId() {
    return MADE_UP.matcher(givenId()).matches();
  }

  /** The id in the file, or the one that the record was given for want of it. */
  public String givenId() {
    return DocumentFields.text(
        document, document.containsKey(DocumentFields.GIVEN_ID) ? DocumentFields.GIVEN_ID : "id");
  }
}
