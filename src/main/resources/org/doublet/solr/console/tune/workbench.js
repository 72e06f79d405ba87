// The threshold and weights of one model, beside the charts that show their effect.

import { get, post } from "../common/api.js";
import { button, card, dropdown, labelled } from "../common/controls.js";
import { fill, h, reveal } from "../common/dom.js";
import { capitalized, decimal } from "../common/format.js";
import { loaded } from "../common/states.js";
import { curveChart } from "./curve.js";
import { histogramChart } from "./histogram.js";
import { activate } from "./models.js";
import { previewCard } from "./preview.js";

function slider(label, value, { min = 0, max = 1 }, change) {
  const output = h("output", decimal(value));
  const oninput = (event) => {
    output.textContent = decimal(event.target.valueAsNumber);
    change(event.target.valueAsNumber);
  };
  return h(
    "label.slider",
    h("span", label),
    h("input", { type: "range", min, max, step: 0.01, value, "aria-label": label, oninput }),
    output,
  );
}

function weightSliders(model, change) {
  if (!model.weights) {
    return h(
      "p.muted",
      `A ${model.kind} model has no weights to set. Choose “weighted” for one that you can edit.`,
    );
  }
  const max = Math.max(1, ...Object.values(model.weights));
  const rank = ([field, weight]) => (field === "*" ? -1 : weight);
  const weights = Object.entries(model.weights).sort((a, b) => rank(b) - rank(a));
  const sliders = weights.map(([field, weight]) =>
    slider(field === "*" ? "Other fields" : capitalized(field), weight, { max }, (value) =>
      change(field, value),
    ),
  );
  return h("div.sliders", h("h3.label", "Weights"), sliders);
}

/**
 * @param {object} catalog a reply of /dedup/models
 * @param {string} name the model to work on
 * @param {boolean} previewNow
 * @param {Function} show shows a new catalog, or another model
 */
export function workbench(catalog, name, previewNow, show) {
  const model = catalog.models.find((listed) => listed.name === name);
  const actions = h("div.stack");
  const preview = h("div.stack");
  const redraws = [];
  const weights = {};
  let { threshold } = model;

  const reweighted = () => Object.keys(weights).length > 0;
  const edited = () => reweighted() || threshold !== model.threshold;
  const edit = () => ({
    edit: name,
    threshold,
    doubt: Math.min(model.doubt, threshold),
    ...(reweighted() && { weights }),
  });

  /** Solr previews any threshold, but other weights only as a stored model. */
  async function showPreview() {
    if (reweighted()) {
      const saved = await post("models", edit());
      show(saved, { name: saved.model, preview: true });
    } else {
      fill(preview, previewCard(name, threshold));
      requestAnimationFrame(() => reveal(preview));
    }
  }

  function changed() {
    const apply = () =>
      activate(edited() ? { ...edit(), activate: true } : { activate: name }, show);
    const buttons = [
      button(reweighted() ? "Save and preview" : "Preview", showPreview),
      button(edited() ? "Save and activate" : "Activate", apply, {
        kind: "primary",
        disabled: !edited() && name === catalog.active,
      }),
    ];
    fill(
      actions,
      h("div.row", buttons),
      reweighted() && h("p.muted", "The charts show new weights once they are saved."),
    );
    fill(preview);
    redraws.forEach((redraw) => redraw());
  }

  function chart(route, draw) {
    return loaded(async () => {
      const data = await get(route, { name });
      const element = h("div.stack");
      const redraw = () => fill(element, draw(data, threshold));
      redraws.push(redraw);
      redraw();
      return element;
    });
  }

  const options = catalog.models.map((listed) => [
    listed.name,
    listed.name + (listed.name === catalog.active ? " (active)" : ""),
  ]);
  const controls = [
    labelled(
      "Model",
      dropdown(options, name, (chosen) => show(catalog, { name: chosen })),
    ),
    slider("Threshold", threshold, { min: 0.01 }, (value) => {
      threshold = value;
      changed();
    }),
    weightSliders(model, (field, value) => {
      weights[field] = value;
      changed();
    }),
    actions,
  ];
  changed();
  if (previewNow) showPreview();
  return [
    h(
      "div.workbench",
      card("Threshold and weights", controls),
      card("Scores of candidate pairs", chart("models/histogram", histogramChart)),
      card("Precision and recall", chart("models/curve", curveChart)),
    ),
    preview,
  ];
}
