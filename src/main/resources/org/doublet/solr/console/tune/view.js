// Tune: the model, its training and history, and the voters.

import { get } from "../common/api.js";
import { heading } from "../common/controls.js";
import { fill, h } from "../common/dom.js";
import { loaded } from "../common/states.js";
import { refreshStatus } from "../common/status.js";
import { historyCard, modelsCard } from "./models.js";
import { trainingCard } from "./training.js";
import { votersCard } from "./voters.js";
import { workbench } from "./workbench.js";

export function tuneView() {
  const content = loaded(async () => {
    const [bench, models, history] = [h("div.stack"), h("div"), h("div")];

    /** Takes any reply of /dedup/models, with the model to work on and whether to preview it. */
    function show(catalog, { name = catalog.active, preview = false } = {}) {
      fill(bench, workbench(catalog, name, preview, show));
      fill(models, modelsCard(catalog, show));
      fill(history, historyCard(catalog, show));
      refreshStatus();
    }

    show(await get("models"));
    const trained = async (name, preview) => show(await get("models"), { name, preview });
    return [bench, h("div.columns", trainingCard(trained), history), models, votersCard()];
  });
  return h("div.stack", heading("Tune", "Try a change before searchers see it."), content);
}
