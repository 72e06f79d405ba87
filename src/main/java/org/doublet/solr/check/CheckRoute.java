package org.doublet.solr.check;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.SchemaField;
import org.doublet.check.CheckSample;
import org.doublet.check.MappingCheck;
import org.doublet.check.MappingReport;
import org.doublet.check.SampleDrawer;
import org.doublet.profile.Profile;
import org.doublet.solr.api.AccessLevel;
import org.doublet.solr.api.PluginPart;
import org.doublet.solr.api.RecordReader;
import org.doublet.solr.api.Route;
import org.doublet.solr.api.RouteCall;
import org.doublet.solr.grouping.GroupService;
import org.doublet.solr.grouping.GroupsSnapshot;

/** {@code GET /dedup/check}: how well each field serves, and what looks wrongly mapped. */
public final class CheckRoute implements PluginPart {
  private static final int SAMPLE = 2000;
  private static final int LARGEST_SAMPLE = 10_000;

  private final Profile profile;
  private final GroupService service;
  private final Supplier<IndexSchema> schema;

  public CheckRoute(Profile profile, GroupService service, Supplier<IndexSchema> schema) {
    this.profile = profile;
    this.service = service;
    this.schema = schema;
  }

  @Override
  public List<Route> routes() {
    return List.of(Route.get("/check", AccessLevel.ADMIN, this::check));
  }

  private void check(RouteCall call) {
    int size = call.options().whole("sample", 1, LARGEST_SAMPLE, SAMPLE);
    IndexSchema fields = schema.get();
    RecordReader records = call.records();
    CheckSample sample;
    try (GroupsSnapshot groups = service.current()) {
      SampleShelf shelf = new SampleShelf(profile, records, fields.getUniqueKeyField().getName());
      sample = new SampleDrawer(groups.corpus(), groups.links(), shelf).draw(size);
    }
    Predicate<String> exists = name -> fields.getFieldOrNull(name) != null;
    Predicate<String> shown =
        name -> !exists.test(name) || (records.shows(name) && isReturned(fields.getField(name)));
    MappingReport report = new MappingCheck(profile, shown, exists).run(sample);
    call.reply("sampled", sample.records().size());
    call.reply("fields", report.fields());
    call.reply("warnings", report.warnings());
  }

  private static boolean isReturned(SchemaField field) {
    return field.stored() || (field.hasDocValues() && field.useDocValuesAsStored());
  }
}
