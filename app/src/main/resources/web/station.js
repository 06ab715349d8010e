/** Shows the occupation of a station's tracks. */
import { ask } from "./api.js";
import { byId, onClick, parseSvg } from "./dom.js";
import { say, select, shown } from "./store.js";

const dialog = byId("station-dialog", HTMLDialogElement);
const chart = byId("station-chart", HTMLDivElement);
onClick("station-close", () => dialog.close());
chart.onclick = (/** @type {Event} */ { target }) => {
  const train = target instanceof Element && target.closest(".stay")?.getAttribute("data-train");
  if (train) {
    select(train);
    dialog.close();
  }
};

/** @param {string} station */
export async function showStation(station) {
  try {
    /** @type {{svg: string}} */
    const { svg } = await ask("station", { ...shown(), station });
    chart.replaceChildren(parseSvg(svg));
    dialog.showModal();
  } catch (error) {
    say(error);
  }
}
