package org.doublet.solr.check;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.solr.common.SolrDocumentList;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.doublet.check.SampleDrawer;
import org.doublet.profile.Profile;
import org.doublet.profile.SourceRecord;
import org.doublet.solr.api.RecordReader;
import org.doublet.text.TextCleaner;

/** Reads a sample behind the caller's filters, without keeping full texts in memory. */
record SampleShelf(Profile profile, RecordReader records, String idField)
    implements SampleDrawer.Shelf {
  private static final int READ_AT_ONCE = 200;
  private static final int LONGEST_UNMAPPED = 200;

  @Override
  public Set<String> visible(Collection<String> ids) {
    return records.isFiltered() ? records.visible(ids) : Set.copyOf(ids);
  }

  @Override
  public Map<String, SourceRecord> read(Collection<String> ids) {
    List<String> all = List.copyOf(ids);
    Map<String, SourceRecord> read = new HashMap<>();
    for (int from = 0; from < all.size(); from += READ_AT_ONCE) {
      records
          .get(all.subList(from, Math.min(all.size(), from + READ_AT_ONCE)))
          .forEach((id, record) -> read.put(id, shortened(record)));
    }
    return read;
  }

  @Override
  public List<String> anyIds(int most) {
    SolrParams query =
        new ModifiableSolrParams()
            .set(CommonParams.Q, "*:*")
            .set(CommonParams.SORT, idField + " asc")
            .set(CommonParams.FL, idField)
            .set(CommonParams.ROWS, most);
    return ((SolrDocumentList) records.search(query).get("response"))
        .stream().map(doc -> SourceRecord.text(doc.getFirstValue(idField))).toList();
  }

  private SourceRecord shortened(SourceRecord record) {
    Map<String, List<String>> fields = new HashMap<>(record.fields());
    fields.replaceAll(
        (name, values) ->
            profile.field(name).isPresent()
                ? values
                : values.stream()
                    .limit(1)
                    .map(value -> TextCleaner.truncate(value, LONGEST_UNMAPPED))
                    .toList());
    return new SourceRecord(record.id(), fields);
  }
}
