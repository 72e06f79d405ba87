package org.doublet.solr.audit;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.doublet.audit.AuditAdvice;
import org.doublet.audit.AuditAnswers;
import org.doublet.audit.HiddenWorks;
import org.doublet.audit.MistakePattern;
import org.doublet.input.EnumLabels;
import org.doublet.solr.audit.StoredAudits.Audit;

/** An audit's figures and findings, as replies hold them. */
final class AuditReport {
  private AuditReport() {}

  static Map<String, Object> figures(Audit audit, AuditAnswers answers) {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("audit", audit.id());
    row.put("level", EnumLabels.of(audit.level()));
    row.put("model", audit.model());
    row.put("seed", audit.seed());
    row.put("started", Instant.ofEpochMilli(audit.time()).toString());
    if (!audit.by().isEmpty()) {
      row.put("by", audit.by());
    }
    row.put("filtered", audit.filtered());
    row.put("hiddenRecords", audit.sample().hiddenRecords());
    row.put("size", audit.sample().pairs().size());
    row.put("answered", answers.answered().size());
    row.put("wrong", answers.wrong().size());
    HiddenWorks hidden = answers.hidden();
    row.put("hidden", hidden);
    row.put("message", sentence(audit.sample().hiddenRecords(), answers, hidden));
    return row;
  }

  private static String sentence(int records, AuditAnswers answers, HiddenWorks hidden) {
    if (records == 0) {
      return "No record is hidden.";
    }
    String all = number(records) + (records == 1 ? " hidden record" : " hidden records");
    if (hidden.high() == 0) {
      return "None of %s is a distinct work.".formatted(all);
    }
    if (answers.answered().isEmpty()) {
      return "No answers yet on %s.".formatted(all);
    }
    if (hidden.estimate() == 0) {
      return "Probably none of %s is a distinct work (0 to %s)."
          .formatted(all, number(hidden.high()));
    }
    String claim =
        "%s of %s %s"
            .formatted(
                number(hidden.estimate()),
                all,
                hidden.estimate() == 1 ? "is a distinct work" : "are distinct works");
    return hidden.low() == hidden.high()
        ? claim + "."
        : "About %s (%s to %s).".formatted(claim, number(hidden.low()), number(hidden.high()));
  }

  private static String number(int count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  static Map<String, Object> describe(MistakePattern pattern) {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("kind", EnumLabels.of(pattern.trait().kind()));
    addTrait(pattern, row);
    row.put("answered", pattern.wrong().size() + pattern.right());
    row.put("wrong", pattern.wrong().size());
    row.put("message", pattern.message());
    return row;
  }

  static Map<String, Object> describe(AuditAdvice advice) {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("remedy", advice.remedy());
    advice
        .pattern()
        .ifPresent(
            pattern -> {
              addTrait(pattern, row);
              row.put("works", pattern.works());
              row.put("duplicates", pattern.copies());
            });
    row.put("message", advice.message());
    return row;
  }

  private static void addTrait(MistakePattern pattern, Map<String, Object> row) {
    if (!pattern.trait().field().isEmpty()) {
      row.put("field", pattern.trait().field());
    }
    if (!pattern.trait().value().isEmpty()) {
      row.put("value", pattern.trait().value());
    }
  }
}
