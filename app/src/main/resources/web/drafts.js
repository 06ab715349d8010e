/** Keeps what is not saved in the browser. Each tab has a draft of its own, and offers only those of tabs that have gone. */
import { byId, onClick } from "./dom.js";
import { history, load, onChange, say, state } from "./store.js";

const PAUSE_MILLISECONDS = 700;

const tab = crypto.randomUUID();
const banner = byId("draft", HTMLDivElement);
/** @type {Tables | null} */
let drafted = null;
let place = "";
let timer = 0;

export function writeDraft() {
  const { name, tables, version, savedAs, key } = state;
  const wanted = history.isDirty() ? tables : null;
  if (key && wanted !== drafted) {
    drafted = wanted;
    localStorage.removeItem(place);
    place = `${key} ${tab}`;
    try {
      if (wanted) {
        localStorage.setItem(place, JSON.stringify({ name, tables, version, savedAs, time: Date.now() }));
      }
    } catch {
      say(new Error("The browser has no room for a draft of this plan, so save it often."));
    }
  }
}

/** Offers the newest draft. Once that is recovered or dropped, it offers the next. */
export async function offerDraft() {
  const { held = [] } = await navigator.locks.query();
  const [newest] = Object.entries(localStorage)
    .filter(
      ([key]) => key.replace(/ [\da-f-]{36}$/, "") === state.key && !held.some(({ name }) => key.endsWith(` ${name}`)),
    )
    .map(([key, text]) => ({ key, time: 0, ...JSON.parse(text) }))
    .sort((one, other) => other.time - one.time);
  banner.hidden = !newest;
  const settle = (/** @type {string} */ remark) => {
    localStorage.removeItem(newest.key);
    say(remark);
    return offerDraft();
  };
  onClick("draft-discard", () => settle("The draft is discarded."));
  onClick("draft-recover", async () => {
    if (!history.isDirty() || confirm("You have made edits since. Recover the draft, and lose them?")) {
      await load(newest, null);
      writeDraft();
      await settle("The draft is recovered. It is not saved yet.");
    }
  });
}

export function startDrafts() {
  // The browser releases this lock when the tab closes, even in a crash.
  navigator.locks.request(tab, () => new Promise(() => {}));
  onChange(() => {
    clearTimeout(timer);
    timer = setTimeout(writeDraft, PAUSE_MILLISECONDS);
  });
  addEventListener("pagehide", writeDraft);
  addEventListener("beforeunload", (event) => history.isDirty() && event.preventDefault());
}
