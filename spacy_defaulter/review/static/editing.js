// Text that turns into a field when it is chosen: the lemma, the model word and each form.

import { $, $$, h, lang } from "./dom.js";
import { whileOpening } from "./typeahead.js";

const fields = new WeakMap();

/** `correction(text)` says what the server is to be sent for a new text. */
export function editable(name, { value, label, correction, placeholder }, ...content) {
  const attributes = { "data-field": name, "aria-label": `${label}: ${value || placeholder}`, lang };
  const button = h("button.editable", attributes, ...content);
  fields.set(button, { value, label, correction, placeholder });
  return button;
}

export const isEditing = () => Boolean($("#card input"));

const visibleForms = () => $$("#card td [data-field]").filter((b) => !b.closest("details:not([open])"));

/** The name of the form so many places on, reading each table down its columns or along its rows. */
function neighbour(button, step, down) {
  const forms = visibleForms();
  const tables = $$("#card table");
  const place = (b) => tables.indexOf(b.closest("table")) * 100 + (down ? b.closest("td").cellIndex : 0);
  if (!forms.includes(button)) return null;
  forms.sort((a, b) => place(a) - place(b));
  return forms[forms.indexOf(button) + step]?.dataset.field;
}

/** Opens a field, or else the first form. `correct(correction, text)` saves and redraws. */
export function edit(name, correct) {
  const button = name ? $$("#card [data-field]").find((b) => b.dataset.field === name) : visibleForms()[0];
  if (!button) return;
  const { value, label, correction, placeholder } = fields.get(button);
  const plain = { spellcheck: "false", autocapitalize: "off", autocomplete: "off", maxlength: 200 };
  const input = h("input", { value, "aria-label": label, placeholder, lang, ...plain });
  input.style.width = `max(${button.offsetWidth}px, ${value.length + 2}ch)`;
  input.style.left = `${button.offsetLeft}px`;
  let isOpen = true;

  function close(keep, next) {
    if (!isOpen) return;
    isOpen = false;
    const text = input.value.trim();
    const saving = keep && text !== value && correct(correction(text), text);
    const leave = () => {
      input.remove();
      button.classList.remove("is-open");
      if (next) edit(next, correct);
      else if (document.activeElement === document.body) $("#card").focus({ preventScroll: true });
    };
    if (saving && next) whileOpening(() => saving.then(leave));
    else leave();
  }

  input.addEventListener("keydown", (event) => {
    const steps = { ArrowDown: 1, ArrowUp: -1, Tab: event.shiftKey ? -1 : 1 };
    if (event.isComposing) return;
    if (event.key in steps) close(true, neighbour(button, steps[event.key], event.key !== "Tab"));
    else if (event.key === "Enter" || event.key === "Escape") close(event.key === "Enter");
    else return;
    event.preventDefault();
    event.stopPropagation();
  });
  // Going to another window, to look a word up, is not the end of an edit.
  input.addEventListener("blur", () => document.hasFocus() && close(true));
  button.after(input);
  button.classList.add("is-open");
  input.focus();
  if (name === "like") input.select();
  else input.setSelectionRange(value.length, value.length);
}
