// Venues: journals and conferences, with their spellings.

import { remember } from "../common/address.js";
import { get, post } from "../common/api.js";
import { button, heading, pager } from "../common/controls.js";
import { entryList } from "../common/directory.js";
import { fill, h, reveal } from "../common/dom.js";
import { count } from "../common/format.js";
import { followJob, isRunning } from "../common/jobs.js";
import { session } from "../common/session.js";
import { empty, load, notice } from "../common/states.js";
import { refreshStatus } from "../common/status.js";
import { toast } from "../common/toast.js";
import { typeahead } from "../common/typeahead.js";
import { relatedCard } from "./related.js";
import { sketch, suggestVenues, venueCard } from "./venue.js";

const ROWS = 10;

async function resolve(progress, refresh) {
  const started = await post("venues", { resolve: true });
  const job = await followJob(progress, started, { list: "venues/jobs", cancel: "venues" });
  if (isRunning(job)) return;
  if (job.state !== "done") throw new Error(job.error ?? "Resolving was cancelled.");
  toast(`${count(job.spellings, "spelling")} resolved into ${count(job.venueCount, "venue")}.`);
  refreshStatus();
  await refresh();
}

/** @param {Record<string, string>} state from the address: `q`, `start` and the chosen `venue` */
export function venuesView(state) {
  const [content, progress] = [h("div.stack"), h("div.stack")];
  const refresh = () => load(content, produce);

  function go(next) {
    state = next;
    remember("venues", state);
    return refresh();
  }

  function directory(venues, numFound) {
    const [list, detail] = [h("div.stack"), h("div.stack")];
    function show(venue) {
      const entries = venues.map((other) => ({
        name: other.name,
        note: sketch(other),
        key: other.venue,
        chosen: other === venue,
        choose() {
          // A spelling still names the venue after a join has changed its id.
          state = { ...state, venue: other.names[0] };
          remember("venues", state);
          show(other);
          reveal(detail);
        },
      }));
      const pages = pager(Number(state.start ?? 0), ROWS, numFound, (start) =>
        go({ q: state.q, start }),
      );
      fill(list, h("h2.label", count(numFound, "venue")), entryList(entries), pages);
      fill(detail, venueCard(venue, refresh), relatedCard(venue, refresh));
    }
    show(venues.find((venue) => venue.names.includes(state.venue)) ?? venues[0]);
    return h("div.directory", list, detail);
  }

  async function produce() {
    const { venues, numFound, resolved } = await get("venues", {
      q: state.q,
      start: state.start,
      rows: ROWS,
    });
    if (venues.length === 0) {
      return empty(
        "No venues",
        state.q ? "No spelling has words that start like this." : "No record names a venue yet.",
      );
    }
    return [
      !resolved && notice("Venues have not been resolved yet, so most spellings stand alone."),
      directory(venues, numFound),
    ];
  }

  refresh();
  const resolveButton =
    session.curator && button("Resolve venues", () => resolve(progress, refresh));
  const choose = (q, suggestion) =>
    go({ q: suggestion?.venue.names[0] ?? q, venue: suggestion?.venue.names[0] });
  return h(
    "div.stack",
    heading("Venues", "The spellings that name one journal or conference.", resolveButton),
    progress,
    typeahead({ label: "A journal or conference", value: state.q, suggest: suggestVenues, choose }),
    content,
  );
}
