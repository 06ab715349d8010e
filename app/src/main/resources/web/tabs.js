/** The lower half of the page: its tabs, and the divider that sets its height. */
import { byId, el } from "./dom.js";
import { onChange } from "./store.js";

const STEP_PERCENT = 5;

/**
 * @param {Panel[]} panels
 * @returns {(panel: Panel) => void} shows a panel
 */
export function startTabs(panels) {
  const content = byId("panel", HTMLDivElement);
  /** @type {Panel | undefined} */
  let current;
  const tabs = panels.map((panel, i) =>
    el(
      "button",
      {
        id: `tab-${panel.title.toLowerCase().replace(" ", "-")}`,
        role: "tab",
        onclick: () => show(panel),
        onkeydown(event) {
          const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
          const next = step && tabs.at((i + step) % tabs.length);
          if (next) {
            next.focus();
            next.click();
          }
        },
      },
      panel.title,
    ),
  );
  /** @param {Panel} panel */
  function show(panel) {
    current = panel;
    for (const [i, tab] of tabs.entries()) {
      tab.ariaSelected = String(panels[i] === panel);
      tab.tabIndex = panels[i] === panel ? 0 : -1;
    }
    content.ariaLabel = panel.title;
    content.replaceChildren();
    panel.render(content);
  }
  byId("tabs", HTMLDivElement).append(...tabs);
  onChange(() => current?.refresh());
  startDivider();
  return show;
}

function startDivider() {
  const divider = byId("divider", HTMLDivElement);
  const resize = (/** @type {number} */ percent) => {
    divider.ariaValueNow = String(Math.round(Math.max(6, Math.min(78, percent))));
    document.documentElement.style.setProperty("--lower", `${divider.ariaValueNow}%`);
  };
  divider.onkeydown = (event) =>
    resize(Number(divider.ariaValueNow) + ({ ArrowUp: STEP_PERCENT, ArrowDown: -STEP_PERCENT }[event.key] ?? 0));
  divider.onpointerdown = (event) => divider.setPointerCapture(event.pointerId);
  divider.onpointermove = (event) => {
    const main = divider.parentElement?.getBoundingClientRect();
    if (main && divider.hasPointerCapture(event.pointerId)) {
      resize((100 * (main.bottom - event.clientY)) / main.height);
    }
  };
}
