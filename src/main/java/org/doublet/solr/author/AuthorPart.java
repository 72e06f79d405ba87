package org.doublet.solr.author;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.apache.lucene.search.Query;
import org.apache.solr.common.SolrException;
import org.apache.solr.core.SolrCore;
import org.apache.solr.request.SolrQueryRequest;
import org.doublet.author.AuthorModel;
import org.doublet.author.AuthorName;
import org.doublet.input.InputReader;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.profile.Role;
import org.doublet.profile.SourceRecord;
import org.doublet.solr.api.AccessLevel;
import org.doublet.solr.api.FeedbackStore;
import org.doublet.solr.api.PluginPart;
import org.doublet.solr.api.RecordReader;
import org.doublet.solr.api.Route;
import org.doublet.solr.api.RouteCall;
import org.doublet.solr.grouping.GroupService;

/** Plugs author resolution into a core. */
public final class AuthorPart implements PluginPart {
  private static final String MODEL = "model";
  private static final int DECISIONS_LISTED = 100;
  private static final int MOST_DECISIONS_LISTED = 10_000;

  private final Profile profile;
  private final FeedbackStore store;
  private final StoredAuthorDecisions decisions;
  private final AuthorDirectory directory;

  /** Read when first asked for, and shared by all cores. */
  private static final class Shipped {
    static final AuthorModel MODEL = AuthorModel.shipped();
  }

  public AuthorPart(
      SolrCore core,
      Profile profile,
      FeedbackStore store,
      RecordReader records,
      GroupService groups,
      Supplier<AuthorModel> model) {
    this.profile = profile;
    this.store = store;
    decisions = new StoredAuthorDecisions(store);
    directory = new AuthorDirectory(core, profile, records, groups, model, decisions);
  }

  /** The model that the {@code authors} settings name. Refuses one that cannot be read. */
  public static Supplier<AuthorModel> model(SolrCore core, Map<String, Object> section) {
    InputReader settings = InputReader.settings("authors", section);
    settings.only(MODEL);
    Optional<String> file = settings.optionalText(MODEL);
    if (file.isEmpty()) {
      return () -> Shipped.MODEL;
    }
    try (InputStream in = core.getResourceLoader().openResource(file.get())) {
      AuthorModel own = AuthorModel.read(in);
      return () -> own;
    } catch (IOException | IllegalArgumentException e) {
      throw settings.wrong(MODEL, "cannot be read: " + e.getMessage());
    }
  }

  @Override
  public List<Route> routes() {
    return List.of(
        Route.get(
            "/authors",
            AccessLevel.READ,
            call -> new AuthorQueries(call, lookup(call), decisions).answer()),
        Route.post("/authors", AccessLevel.ADMIN, this::decide),
        Route.get("/authors/decisions", AccessLevel.ADMIN, this::listDecisions));
  }

  @Override
  public void index(SourceRecord source, PreparedRecord record, BiConsumer<String, String> terms) {
    for (AuthorName name : AuthorName.on(profile, source, record)) {
      terms.accept(NameBlock.FIELD, name.key());
    }
  }

  @Override
  public List<Query> searchFilters(SolrQueryRequest request) {
    return AuthorFilter.of(request, directory);
  }

  private void decide(RouteCall call) {
    List<String> ids =
        new AuthorDecisionWriter(lookup(call), store, decisions.stored, call.user().orElse(""))
            .accept(call.entries());
    call.reply("accepted", ids.size());
    call.reply("decisions", ids);
  }

  private void listDecisions(RouteCall call) {
    List<AuthorDecision> all = decisions.seenThrough(lookup(call).papers().records());

    call.reply(
        "decisions",
        call.page(all, DECISIONS_LISTED, MOST_DECISIONS_LISTED).stream()
            .map(decision -> decision.describe().put("decision", decision.id()))
            .toList());
  }

  private VisibleAuthors lookup(RouteCall call) {
    PaperSearch papers = directory.papersIn(call.records());
    if (papers.hiddenRoles().contains(Role.AUTHORS)) {
      throw new SolrException(
          SolrException.ErrorCode.FORBIDDEN, "the admin's fl hides the authors' names");
    }
    return new VisibleAuthors(directory, papers);
  }
}
