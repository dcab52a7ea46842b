// Keeps what is typed while a field has yet to open, and hands it over once it is there.

import { $ } from "./dom.js";

// A real field takes the letters, so that accents and input methods work as they do anywhere.
const spare = $("#typeahead");
const KEYS = ["Enter", "Escape", "Tab", "ArrowUp", "ArrowDown"];
/** Texts, and the key presses between them. */
const typed = [];
let waiting = 0;

function keepText() {
  if (spare.value) typed.push(spare.value);
  spare.value = "";
}

spare.addEventListener("keydown", (event) => {
  event.stopPropagation();
  const selectsAll = event.key === "a" && (event.ctrlKey || event.metaKey);
  const erases = event.key === "Backspace" && !spare.value;
  if (event.isComposing || !(KEYS.includes(event.key) || selectsAll || erases)) return;
  event.preventDefault();
  keepText();
  typed.push({ key: selectsAll ? "All" : event.key, shiftKey: event.shiftKey });
});

/** `open` ends by putting the focus where the letters belong. */
export async function whileOpening(open) {
  waiting++;
  spare.focus({ preventScroll: true });
  try {
    await open();
  } finally {
    keepText();
    if (!--waiting && document.activeElement === spare) $("#card").focus({ preventScroll: true });
    while (typed.length && !waiting) replay(typed.shift(), document.activeElement);
  }
}

function replay(item, target) {
  const press = (init) => target.dispatchEvent(new KeyboardEvent("keydown", { ...init, bubbles: true, cancelable: true }));
  if (!target.matches("input")) {
    // What was meant for a field must not act as commands. Only a category is picked by its digit.
    if ($("#category").open && typeof item === "string") press({ key: item[0] });
  } else if (typeof item === "string") document.execCommand("insertText", false, item);
  else if (item.key === "Backspace") document.execCommand("delete");
  else if (item.key === "All") target.select();
  else if (press(item) && item.key === "Enter") target.form?.requestSubmit();
}
