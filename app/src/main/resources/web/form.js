/** A short form in a dialog. */
import { button, byId, el, offer } from "./dom.js";

/** @typedef {{key: string, label: string, value?: string, choices?: [value: string, label: string][], required?: boolean, hint?: string}} Field */

const dialog = byId("form-dialog", HTMLDialogElement);

/** @param {Field} field */
export function control({ key, value = "", choices, required = false, hint = "" }, prefix = "form") {
  const id = `${prefix}-${key}`;
  if (!choices) {
    return el("input", { id, value, required, placeholder: hint, autocomplete: "off" });
  }
  const list = el("select", { id, required });
  // A value that was typed into the table stays a choice.
  offer(list, choices.some(([known]) => known === value) ? choices : [[value, value], ...choices], value);
  return list;
}

/**
 * @param {{title: string, fields: Field[], verb: string, others?: Record<string, () => unknown>, note?: string}} form
 * @param {(values: Record<string, string>) => string | void} use gives what is wrong with the values, if anything
 */
export function showForm({ title, fields, verb, others = {}, note = "" }, use) {
  const controls = fields.map((field) => ({ field, input: control(field) }));
  const fault = el("p", { id: "form-fault", className: "bad", role: "status" });
  const more = Object.entries({ ...others, Cancel: () => {} }).map(([text, action]) =>
    button(`form-${text.toLowerCase().replaceAll(" ", "-")}`, text, () => {
      dialog.close();
      action();
    }),
  );
  const form = el(
    "form",
    {},
    el("div", { className: "fields" }, ...controls.map(({ field, input }) => el("label", {}, field.label, input))),
    ...(note ? [el("p", {}, note)] : []),
    fault,
    el("p", { className: "controls" }, el("button", { id: "form-go", className: "main" }, verb), ...more),
  );
  form.onsubmit = (event) => {
    event.preventDefault();
    fault.textContent =
      use(Object.fromEntries(controls.map(({ field, input }) => [field.key, input.value.trim()]))) ?? "";
    if (!fault.textContent) {
      dialog.close();
    }
  };
  dialog.replaceChildren(el("h2", { id: "form-title" }, title), form);
  dialog.showModal();
}
