// The stored models, and the history of activations.

import { post, url } from "../common/api.js";
import { button, card, carefulButton, table } from "../common/controls.js";
import { h } from "../common/dom.js";
import { decimal, time } from "../common/format.js";
import { empty } from "../common/states.js";
import { toast, toastError } from "../common/toast.js";

const HISTORY_SHOWN = 8;

/** Posts a change that activates a model, and offers to roll it back. */
export async function activate(change, show) {
  const catalog = await post("models", change);
  toast(`${catalog.active} is now active.`, () => post("models", { rollback: true }).then(show));
  show(catalog);
}

function uploadButton(show) {
  async function upload(file) {
    const model = await file
      .text()
      .then(JSON.parse)
      .catch(() => {
        throw new Error(`${file.name} is not a model: it does not hold JSON.`);
      });
    const catalog = await post("models", { upload: model });
    toast(`Stored as ${catalog.model}.`);
    show(catalog, { name: catalog.model });
  }
  const onchange = () =>
    upload(input.files[0])
      .catch(toastError)
      .finally(() => (input.value = ""));
  const input = h("input", { type: "file", accept: ".json", hidden: true, onchange });
  return [input, button("Upload a model", () => input.click(), { kind: "small" })];
}

function deleteButton(name, show) {
  async function remove() {
    show(await post("models", { delete: name }));
    toast(`${name} is deleted.`);
  }
  const options = { kind: "small", "aria-label": `Delete ${name}`, "data-key": null };
  return carefulButton("Delete", "Delete for good", remove, options);
}

export function modelsCard({ active, models }, show) {
  const rows = models.map(({ name, kind, threshold, origin, parent, created }) => [
    h("b", name),
    name === active
      ? h("span.chip.good", "active")
      : button("Activate", () => activate({ activate: name }, show), {
          kind: "small",
          "aria-label": `Activate ${name}`,
          "data-key": null,
        }),
    kind,
    decimal(threshold),
    parent ? `${origin} from ${parent}` : origin,
    time(created),
    h("a", { href: url("/dedup/models/download", { name }), download: `${name}.json` }, "Download"),
    name !== active && origin !== "shipped" && deleteButton(name, show),
  ]);
  return card(
    "Models",
    table(["Name", "Use", "Kind", "Threshold", "Origin", "Created", "File", "Remove"], rows),
    uploadButton(show),
  );
}

export function historyCard({ history, rollback }, show) {
  async function rollBack() {
    show(await post("models", { rollback: true }));
    toast(`Rolled back to ${rollback}.`);
  }
  const rows = history
    .slice(0, HISTORY_SHOWN)
    .map(({ model, action, at, by }) => [
      h("b", model),
      by ? `${action} by ${by}` : action,
      time(at),
    ]);
  return card(
    "History",
    rows.length > 0
      ? table(["Model", "How", "When"], rows)
      : empty("No changes yet", "Each activation is listed here, and can be rolled back."),
    rollback && button(`Roll back to ${rollback}`, rollBack, { kind: "small" }),
  );
}
