package org.doublet.solr.venue;

import java.util.function.Function;
import org.doublet.input.InputReader;
import org.doublet.profile.Profile;
import org.doublet.profile.Role;
import org.doublet.solr.api.RouteCall;
import org.doublet.solr.job.JobReplies;
import org.doublet.solr.job.QueuedJob;

/** Starts and cancels resolution. */
record VenueJobRoutes(
    Profile profile,
    JobReplies jobs,
    Function<Boolean, QueuedJob> resolution,
    VenueListing listing) {
  void command(RouteCall call) {
    InputReader body =
        InputReader.json(call.json(), "the body").only("resolve", "activate", "cancel");
    if (body.has("cancel")) {
      jobs.cancel(call, body.only("cancel").text("cancel"));
    } else if (body.flag("resolve", false)) {
      resolve(call, body.flag("activate", true));
    } else {
      throw new IllegalArgumentException("send {\"resolve\": true} or {\"cancel\": JOB}");
    }
  }

  private void resolve(RouteCall call, boolean activate) {
    if (profile.field(Role.VENUE).isEmpty()) {
      throw new IllegalArgumentException("the profile maps no field to the role 'venue'");
    }
    // A bad parameter must be refused before the job changes anything.
    VenueListing.Page page = VenueListing.Page.of(call);
    if (jobs.show(call, () -> resolution.apply(activate)) && activate) {
      listing.reply(call, page);
    }
  }
}
