/** The timetable as grids, and its conflicts if it has any. */
import { el, table } from "./dom.js";
import { state } from "./store.js";

const content = el("div", { className: "grids" });
/** @type {View | null} */
let built = null;

/** @type {Panel} */
export const timetablePanel = {
  title: "Timetable",
  render(into) {
    into.append(content);
    this.refresh();
  },
  refresh() {
    content.classList.toggle("stale", state.errors.length > 0);
    if (state.view === built) {
      return;
    }
    built = state.view;
    const conflicts = (built?.conflicts ?? []).map((text) => el("li", { className: "bad" }, text));
    const grids = (built?.grids ?? []).flatMap((grid) => [
      el("h3", {}, grid.title),
      table(
        ["", "", ...grid.trains],
        grid.rows.map((row) => [row.station, row.kind, ...row.times]),
      ),
    ]);
    content.replaceChildren(el("ul", {}, ...conflicts), ...grids, el("p", { className: "bar soft" }, "* after a wait"));
  },
};
