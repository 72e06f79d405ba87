package org.doublet.solr.venue;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.util.BytesRef;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.FacetParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.util.NamedList;
import org.doublet.solr.api.RecordReader;
import org.doublet.solr.facet.TermTallies;
import org.doublet.text.TextCleaner;
import org.doublet.text.VenueNormaliser;
import org.doublet.venue.TypedVenue;

/**
 * The two index fields of venues. They hold spellings, never resolved venues, so that no table or
 * decision calls for a reindex.
 */
final class VenueFields {
  private static final String SPELLING = "dedup_venue";

  /** The spelling, a bar, and the venue as typed. */
  private static final String FORM = "dedup_dv_venue";

  private static final char BAR = '|';
  private static final int LONGEST_TYPED = 1000;
  private static final String FACET_KEY = "dedup_venue_forms";

  /** Values that let every term through, for the options that a request may set for all facets. */
  private static final Map<String, String> UNRESTRICTED =
      Map.of(
          FacetParams.FACET_OFFSET, "0",
          FacetParams.FACET_MISSING, "false",
          FacetParams.FACET_EXISTS, "false",
          FacetParams.FACET_METHOD, FacetParams.FACET_METHOD_fc,
          FacetParams.FACET_PREFIX, "",
          FacetParams.FACET_CONTAINS, "",
          FacetParams.FACET_MATCHES, "(?s).*",
          FacetParams.FACET_EXCLUDETERMS, "" + BAR);

  private VenueFields() {}

  /** Of several typed values, the spelling was made from the first that is no placeholder. */
  static void index(String spelling, List<String> typed, BiConsumer<String, String> terms) {
    String form =
        typed.size() == 1
            ? typed.get(0)
            : typed.stream()
                .filter(value -> !VenueNormaliser.normalise(value).isEmpty())
                .findFirst()
                .orElse(spelling);
    terms.accept(SPELLING, spelling);
    terms.accept(FORM, spelling + BAR + TextCleaner.truncate(form, LONGEST_TYPED));
  }

  static Query filter(Collection<String> spellings) {
    return new TermInSetQuery(SPELLING, spellings.stream().map(BytesRef::new).toList());
  }

  static String term(TypedVenue form) {
    return form.spelling() + BAR + form.typed();
  }

  /** Asks for the count of every form. With no limit the counts need no refining across shards. */
  static void requestCounts(ModifiableSolrParams params) {
    String own = "f." + FORM + ".";
    params
        .set(FacetParams.FACET, true)
        .add(FacetParams.FACET_FIELD, "{!key=" + FACET_KEY + " " + TermTallies.ASK + "}" + FORM)
        .set(own + FacetParams.FACET_LIMIT, -1)
        .set(own + FacetParams.FACET_MINCOUNT, 1)
        .set(own + FacetParams.FACET_SORT, FacetParams.FACET_SORT_INDEX);
    UNRESTRICTED.forEach(
        (option, value) -> {
          if (params.get(option) != null) {
            params.set(own + option, value);
          }
        });
  }

  /** Removes the requested counts from a response; none are there after a timeout. */
  static List<TypedVenue> takeCounts(NamedList<?> response) {
    List<TypedVenue> forms = new ArrayList<>();
    if (response.get("facet_counts") instanceof NamedList<?> facets
        && facets.get("facet_fields") instanceof NamedList<?> fields
        && fields.remove(FACET_KEY) instanceof NamedList<?> counts) {
      for (int i = 0; i < counts.size(); i++) {
        String term = counts.getName(i);
        int bar = term.indexOf(BAR);
        forms.add(
            new TypedVenue(
                term.substring(0, bar),
                term.substring(bar + 1),
                ((Number) counts.getVal(i)).longValue()));
      }
    }
    return forms;
  }

  /** The forms of all the records. */
  static List<TypedVenue> count(RecordReader records) {
    ModifiableSolrParams params =
        new ModifiableSolrParams().set(CommonParams.Q, "*:*").set(CommonParams.ROWS, 0);
    requestCounts(params);
    return takeCounts(records.search(params));
  }
}
