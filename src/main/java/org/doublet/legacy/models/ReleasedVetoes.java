package org.doublet.legacy.models;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.doublet.score.feature.Objection;
import org.doublet.score.feature.PairMeasurer;

/**
 * The vetoes of format 1 of the model file, which did not name them. Such a model never learned to
 * weigh an objection, so each is final for it, but for the exceptions that it was released with.
 */
public final class ReleasedVetoes {
  private static final String OF_EVERY_READING =
      "notice other-part other-edition other-place other-issue other-doi report-and-paper no-title"
          + " generic-title";
  private static final String OF_THE_CATALOGUE_READING =
      " other-medium other-language preprint-and-paper notice-and-paper second-doi other-pmid"
          + " other-arxiv other-issn other-isbn other-volume set-and-volume other-part-name"
          + " other-series-number other-body other-people other-description other-edition-name"
          + " other-words companion book-and-chapter other-publisher one-numbered other-extent"
          + " other-year meeting-and-journal other-meeting";

  private final float[] row;

  private ReleasedVetoes(float[] row) {
    this.row = row;
  }

  /** Writes into a format 1 scorer the objections that it had without saying. */
  public static void name(JsonNode scorer) {
    if (scorer instanceof ObjectNode forest && forest.has("forest") && !forest.has("objections")) {
      boolean catalogue = forest.path("reading").asText().equalsIgnoreCase("catalogue");
      ObjectNode objections = forest.putObject("objections");
      List.of((OF_EVERY_READING + (catalogue ? OF_THE_CATALOGUE_READING : "")).split(" "))
          .forEach(name -> objections.put(name, "veto"));
    }
  }

  /** Whether the veto made an exception for a pair with this row of features. */
  public static boolean excuses(Objection objection, float[] row) {
    return new ReleasedVetoes(row).excuses(objection);
  }

  private boolean excuses(Objection objection) {
    boolean extent = of("extent_distance") == 0;
    boolean collation = extent && of("prelims_same") > 0;
    boolean oneBook = extent && of("year_gap") == 0;
    boolean oneSet = of("pieces_same") > 0 && !extent;
    boolean unspaced = of("title_unspaced") > 0;
    boolean identifier = of("identifier_shared") > 0;
    float words = of("title_fewest_words");
    return switch (objection) {
      case OTHER_ISSUE -> of("pages_overlap") > 0 || of("meeting_abstracts") > 0;
      case OTHER_DOI, SECOND_DOI, NO_TITLE, OTHER_MEETING -> of("first_page_same") > 0;
      case OTHER_LANGUAGE -> words >= 5 && of("title_most_covered") == 1 && (oneBook || oneSet);
      case OTHER_PART_NAME -> extent || of("volume_mark_same") > 0;
      case OTHER_SERIES_NUMBER -> collation || of("series_number_same") < 0;
      case OTHER_EDITION_NAME -> collation;
      case OTHER_BODY -> of("body_most_covered") >= 0.5 && words >= 5 && extent;
      case OTHER_PEOPLE -> (unspaced || oneBook || oneSet) && of("publisher_most_covered") > 0.5;
      case OTHER_DESCRIPTION -> unspaced || extent || oneSet;
      case OTHER_WORDS ->
          of("without_venue") < 2
              || unspaced
              || collation
              || of("title_replaced_weight") < 0.5
              || (extent && words >= 10);
      case COMPANION -> extent;
      case OTHER_PUBLISHER ->
          closeExtents()
              || oneSet
              || of("series_number_same") > 0
              || of("body_most_covered") == 1
              || of("month_gap") == 0;
      case ONE_NUMBERED -> unspaced || closeExtents() || oneSet || identifier;
      case OTHER_EXTENT -> of("extent_digits") <= 1;
      case OTHER_YEAR -> extent || unspaced;
      default -> false;
    };
  }

  private boolean closeExtents() {
    return of("extent_distance") >= 0 && of("extent_distance") <= 4;
  }

  private float of(String feature) {
    return row[PairMeasurer.names().indexOf(feature)];
  }
}
