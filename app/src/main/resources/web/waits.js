/** Why the selected train waits, or all the waits of the day. */
import { ask } from "./api.js";
import { el, offer } from "./dom.js";
import { moveTrain, say, select, shown, state, update } from "./store.js";

const MOST_LISTED = 500;

const train = el("select", { id: "waits-train", onchange: () => select(train.value) });
const earlier = el("button", { onclick: () => moveTrain(train.value, -60) }, "1 min earlier");
const later = el("button", { onclick: () => moveTrain(train.value, 60) }, "1 min later");
const list = el("ul", { id: "waits" });
/** What the list is of. @type {{view: View | null, train: string, wait: number}} */
let listed = { view: null, train: "", wait: -1 };

/**
 * @param {TrainExplanation} explanation
 * @param {Wait} wait
 * @param {number} index
 */
function item(explanation, wait, index) {
  const current = explanation.train === listed.train && index === listed.wait;
  const button = el(
    "button",
    { className: "link", ariaCurrent: String(current), onclick: () => select(explanation.train, index) },
    wait.text,
  );
  const causes = [
    ...(wait.chain ?? []).map((link) => `Before that, ${link.text}`),
    ...(wait.first_cause ? [wait.first_cause] : []),
  ];
  return el("li", {}, button, causes.length > 0 ? el("ul", {}, ...causes.map((text) => el("li", {}, text))) : "");
}

async function fill() {
  const asked = listed;
  /** @type {TrainExplanation & {trains?: TrainExplanation[]}} */
  const answer = await ask("explain", { ...shown(), train: asked.train });
  if (asked !== listed) {
    return;
  }
  const hadFocus = list.contains(document.activeElement);
  const items = (answer.trains ?? [answer]).flatMap((one) => one.waits.map((wait, i) => item(one, wait, i)));
  const remark = items.length === 0 ? "No waits." : items.length > MOST_LISTED ? "Choose a train to see the rest." : "";
  list.replaceChildren(...items.slice(0, MOST_LISTED), el("li", {}, remark));
  const current = list.querySelector("[aria-current=true]");
  current?.scrollIntoView({ block: "nearest" });
  if (hadFocus && current instanceof HTMLElement) {
    current.focus();
  }
  update({ selection: { ...state.selection, cause: answer.waits?.[asked.wait]?.for ?? "" } });
}

/** @type {Panel} */
export const waitsPanel = {
  title: "Waits",
  render(into) {
    const hint = el(
      "span",
      { className: "soft" },
      "Choose a wait, here or in the graph, to light up the train that causes it.",
    );
    into.append(el("div", { className: "bar" }, el("label", {}, "Train ", train), earlier, later, hint), list);
    listed = { view: null, train: "", wait: -1 };
    this.refresh();
  },
  refresh() {
    const { view, selection } = state;
    const name = view?.trains.some((one) => one.name === selection.train) ? selection.train : "";
    if (
      view &&
      state.errors.length === 0 &&
      (view !== listed.view || name !== listed.train || selection.wait !== listed.wait)
    ) {
      listed = { view, train: name, wait: selection.wait };
      offer(train, [["", "all"], ...view.trains.map(option)], name);
      earlier.disabled = later.disabled = name === "";
      fill().catch(say);
    }
  },
};

/**
 * @param {TrainView} one
 * @returns {[string, string]}
 */
function option({ name, late }) {
  return [name, late ? `${name} (${late} late)` : name];
}
