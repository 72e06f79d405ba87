// Trains a model on the collection's labels, and reports how it did.

import { get, post } from "../common/api.js";
import { button, card, dropdown, labelled, table } from "../common/controls.js";
import { fill, h } from "../common/dom.js";
import { count, number, percent } from "../common/format.js";
import { followJob, isRunning } from "../common/jobs.js";
import { loaded, notice } from "../common/states.js";
import { toast, toastError } from "../common/toast.js";

const ROUTES = { list: "train", cancel: "train" };
const LEARNERS = [
  ["forest", "Forest"],
  ["evolutionary", "Evolved weights"],
];
const ACTIVATIONS = [
  ["if-better", "If it is better"],
  ["always", "Always"],
  ["never", "Never"],
];

function nextSteps({ model, activated, report }, preview) {
  const unproven = ["thin-evidence", "hand-picked"].includes(report.verdict);
  const changes = `${count(report.merges ?? 0, "merge")} and ${count(report.splits ?? 0, "split")}`;
  return (
    !activated &&
    h(
      "div.row",
      report.merges + report.splits > 0 &&
        button(`Preview ${changes}`, () => preview(model), { kind: "small" }),
      unproven && h("a", { href: "#review" }, "Answer more tasks"),
    )
  );
}

function outcome(job, preview) {
  const { state, error, model, activated, report } = job;
  if (state !== "done") return notice(error ?? "Training was cancelled.");
  const row = (name, figures) => [
    name,
    percent(figures.precision, 1),
    percent(figures.recall, 1),
    number(figures.falseMerges),
    number(figures.missed),
  ];
  const rows = report.old &&
    report.new && [row(report.old.model, report.old), row(model, report.new)];
  return [
    h(
      "p",
      h("b", `${model} was trained and ${activated ? "activated" : "saved, but not activated"}. `),
      report.message,
    ),
    rows && table(["Model", "Precision", "Recall", "False merges", "Missed"], rows),
    nextSteps(job, preview),
  ];
}

function loopSwitch({ loop, retrainAfter }) {
  async function onchange({ target }) {
    try {
      await post("crowd", { loop: target.checked });
      toast(`Unattended training is ${target.checked ? "on" : "off"}.`);
    } catch (error) {
      target.checked = !target.checked;
      toastError(error);
    }
  }
  const box = h("input", { type: "checkbox", checked: loop, onchange });
  return h("label.check", box, `Retrain unattended after every ${number(retrainAfter)} new labels`);
}

/** @param {(model: string, preview?: boolean) => Promise<void>} trained shows a new model */
export function trainingCard(trained) {
  const preview = (model) => trained(model, true);
  const learner = dropdown(LEARNERS);
  const activation = dropdown(ACTIVATIONS);
  const progress = h("div.stack");

  async function follow(job) {
    const ended = await followJob(progress, job, ROUTES);
    if (isRunning(ended)) return;
    if (ended.model) await trained(ended.model);
    fill(progress, outcome(ended, preview));
  }

  function train(settings) {
    const refused = (error) =>
      error.status === 400 ? fill(progress, notice(error.message)) : toastError(error);
    return post("train", { ...settings, activate: activation.value }).then(follow, refused);
  }

  const content = loaded(async () => {
    const [{ jobs }, { settings }] = await Promise.all([get(ROUTES.list), get("crowd")]);
    const [last] = jobs;
    if (last && isRunning(last)) follow(last).catch(toastError);
    else if (last?.state === "done") fill(progress, outcome(last, preview));
    return [
      h("p.muted", "Learns from decisions and confident votes, starting from the active model."),
      h(
        "div.row.toolbar",
        labelled("Learner", learner),
        labelled("Activate", activation),
        button("Train", () => train({ learner: learner.value }), { kind: "primary" }),
        button("Learn from works", () => train({ level: "work" })),
      ),
      progress,
      loopSwitch(settings),
    ];
  });
  return card("Training", content);
}
