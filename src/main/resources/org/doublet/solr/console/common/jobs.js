// Follows a background job with a progress bar.

import { get, post } from "./api.js";
import { button } from "./controls.js";
import { fill, h } from "./dom.js";

const POLL_MS = 400;

export const isRunning = (job) => ["queued", "running"].includes(job.state);

/**
 * Shows a job in an element until it ends or the element leaves the page.
 * @param {HTMLElement} element
 * @param {object} job as its route describes it
 * @param {{list: string, cancel: string}} routes that list such jobs and cancel one
 * @returns {Promise<object>} the job as last seen
 */
export async function followJob(element, job, routes) {
  const bar = h("progress", { "aria-label": "Progress" });
  const step = h("span.muted", { role: "status" });
  const cancel = button("Cancel", () => post(routes.cancel, { cancel: job.job }), {
    kind: "small",
  });
  fill(element, h("div.stack.job", bar, h("div.spread", step, cancel)));
  let seen = job;
  try {
    while (isRunning(seen)) {
      bar.value = seen.progress;
      step.textContent = seen.step || "Waiting for its turn";
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      if (!element.isConnected) break;
      const { jobs } = await get(routes.list);
      seen = jobs.find((listed) => listed.job === job.job);
      if (!seen) throw new Error("Solr no longer knows this job. It may have restarted.");
    }
    return seen;
  } finally {
    fill(element);
  }
}
