package org.doublet.solr.venue;

import org.doublet.profile.Role;
import org.doublet.score.StrictJson;
import org.doublet.solr.api.Doublet;
import org.doublet.solr.api.Jobs;
import org.doublet.solr.api.RouteCall;

/** The routes that start, watch and cancel resolution. */
final class VenueJobRoutes {
  private static final String KIND = "venues";

  private final Doublet doublet;
  private final CuratedVenues venues;
  private final VenueListing listing;

  VenueJobRoutes(Doublet doublet, CuratedVenues venues, VenueListing listing) {
    this.doublet = doublet;
    this.venues = venues;
    this.listing = listing;
  }

  void command(RouteCall call) {
    StrictJson body = StrictJson.of(call.json(), "the body").only("resolve", "activate", "cancel");
    if (body.has("cancel")) {
      cancel(call, body.only("cancel").text("cancel"));
    } else if (body.has("resolve") && body.flag("resolve")) {
      resolve(call, !body.has("activate") || body.flag("activate"));
    } else {
      throw new IllegalArgumentException("send {\"resolve\": true} or {\"cancel\": JOB}");
    }
  }

  void list(RouteCall call) {
    call.reply("jobs", doublet.jobs().list(KIND).stream().map(Jobs.Job::describe).toList());
  }

  private void resolve(RouteCall call, boolean activate) {
    if (doublet.profile().field(Role.VENUE).isEmpty()) {
      throw new IllegalArgumentException("the profile maps no field to the role 'venue'");
    }
    // A bad parameter must be refused before the job changes anything.
    boolean wait = call.params().getBool("wait", false);
    VenueListing.Page page = VenueListing.Page.of(call);
    doublet.store().checkWritable();
    Jobs.Job job =
        doublet
            .jobs()
            .submit(
                KIND, control -> new VenueResolutionJob(doublet, venues, control).run(activate));
    if (wait) {
      job.await();
    }
    job.describe().forEach(call::reply);
    if (wait && activate) {
      listing.reply(call, page);
    }
  }

  private void cancel(RouteCall call, String id) {
    Jobs.Job job =
        doublet.jobs().list(KIND).stream()
            .filter(listed -> listed.id().equals(id))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("this core knows no job '" + id + "'"));
    job.cancel();
    job.describe().forEach(call::reply);
  }
}
