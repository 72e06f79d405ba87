package org.doublet.solr.author;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.apache.solr.common.SolrException;
import org.apache.solr.handler.component.ResponseBuilder;
import org.doublet.author.AuthorModel;
import org.doublet.author.AuthorName;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Role;
import org.doublet.profile.Settings;
import org.doublet.profile.SourceRecord;
import org.doublet.solr.api.AccessLevel;
import org.doublet.solr.api.Doublet;
import org.doublet.solr.api.PluginPart;
import org.doublet.solr.api.Route;
import org.doublet.solr.api.RouteCall;

/** Plugs author resolution into a core. */
public final class AuthorPart implements PluginPart {
  private static final String MODEL = "model";
  private static final int DECISIONS_LISTED = 100;
  private static final int MOST_DECISIONS_LISTED = 10_000;

  private final Doublet doublet;
  private final StoredAuthorDecisions decisions;
  private final AuthorDirectory directory;

  /** Read when first asked for, and shared by all cores. */
  private static final class Shipped {
    static final AuthorModel MODEL = AuthorModel.shipped();
  }

  public AuthorPart(Doublet doublet) {
    this.doublet = doublet;
    decisions = new StoredAuthorDecisions(doublet::store);
    directory = new AuthorDirectory(doublet, model(doublet), decisions);
  }

  private static Supplier<AuthorModel> model(Doublet doublet) {
    Settings settings = new Settings("authors", doublet.settings("authors"));
    settings.allowOnly(MODEL);
    Optional<String> file = settings.text(MODEL);
    if (file.isEmpty()) {
      return () -> Shipped.MODEL;
    }
    try (InputStream in = doublet.core().getResourceLoader().openResource(file.get())) {
      AuthorModel own = AuthorModel.read(in);
      return () -> own;
    } catch (IOException | IllegalArgumentException e) {
      throw settings.error(MODEL, "cannot be read: " + e.getMessage());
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
    for (AuthorName name : AuthorName.on(doublet.profile(), source, record)) {
      terms.accept(NameBlock.FIELD, name.key());
    }
  }

  @Override
  public void prepareSearch(ResponseBuilder search) {
    AuthorFilter.apply(search, directory);
  }

  private void decide(RouteCall call) {
    List<String> ids =
        new AuthorDecisionWriter(lookup(call), doublet.store(), call.user().orElse(""))
            .accept(call.batch());
    call.reply("accepted", ids.size());
    call.reply("decisions", ids);
  }

  private void listDecisions(RouteCall call) {
    List<AuthorDecision> all = decisions.seenThrough(lookup(call).papers().records());
    call.reply("numFound", all.size());
    call.reply(
        "decisions",
        all.stream()
            .skip(call.intParam("start", 0, 0, Integer.MAX_VALUE))
            .limit(call.intParam("rows", DECISIONS_LISTED, 0, MOST_DECISIONS_LISTED))
            .map(decision -> decision.describe().put("decision", decision.id()))
            .toList());
  }

  private VisibleAuthors lookup(RouteCall call) {
    PaperSearch papers = new PaperSearch(doublet, call.records());
    if (papers.hiddenRoles().contains(Role.AUTHORS)) {
      throw new SolrException(
          SolrException.ErrorCode.FORBIDDEN, "the admin's fl hides the authors' names");
    }
    return new VisibleAuthors(directory, papers);
  }
}
