// Binds keys and clicks to what they do.

import { dismiss, warn } from "./api.js";
import { $, $$, h, kbd } from "./dom.js";
import { edit, isEditing } from "./editing.js";
import { list } from "./list.js";
import * as review from "./review.js";
import { tagSentence } from "./sentence.js";
import { whileOpening } from "./typeahead.js";

const SEARCH_DELAY = 150;
const POLL_INTERVAL = 2000;

// The keys, the action, and what the help says of it.
const KEYS = [
  [["A", "Enter"], "accept", "accept, and go on"],
  [["R"], "reject", "reject, and go on"],
  [["1 to 9"], null, "pick an alternative"],
  [["E"], "edit", "edit the forms"],
  [["W"], "lemma", "edit the word's dictionary form"],
  [["C"], "category", "change the category"],
  [["G"], "gender", "go to the next gender"],
  [["L"], "like", "name a word that it inflects like"],
  [["M"], "unfold", "show or hide more forms"],
  [["J", "↓"], "next", "next entry"],
  [["K", "↑"], "previous", "previous entry"],
  [["U", "Ctrl Z"], "undo", "undo"],
  [["Shift A"], "acceptAll", "accept all that the list shows"],
  [["/"], "search", "search"],
  [["F"], "filter", "go to the filters"],
  [["N"], "add", "add a word"],
  [["T"], "sentence", "try a sentence"],
  [["?"], "help", "show the keys"],
  [["Esc"], "dismiss", "back to the entry; dismiss a warning"],
];
const BOUND = new Map(KEYS.flatMap(([keys, action]) => keys.map((key) => [key, action])));
const REPEATING = ["next", "previous"];
// After these, letters are text.
const OPENING = ["edit", "lemma", "like", "category", "search", "filter", "add", "sentence"];

const ACTIONS = {
  accept: () => review.decide("accepted"),
  reject: () => review.decide("rejected"),
  next: () => review.goTo(list.position + 1),
  previous: () => review.goTo(list.position - 1),
  undo: review.undo,
  acceptAll: review.acceptAll,
  edit: () => openField(),
  lemma: () => openField("lemma"),
  like: () => openField("like"),
  category() {
    if (!review.shown) return;
    $("#category").showModal();
    $$("#category [value]").find((button) => button.value === review.shown.pos)?.focus();
  },
  gender() {
    const genders = review.shown?.genders ?? [];
    const next = genders.findIndex(({ value }) => value === review.shown.gender) + 1;
    return genders.length && setGender(genders[next % genders.length].value);
  },
  unfold() {
    const open = !$("#card details[open]");
    for (const details of $$("#card details")) details.open = open;
  },
  search: () => $("#filters").search.select(),
  filter: () => $("#filters").status.focus(),
  add() {
    $("#add form").reset();
    $("#add").showModal();
  },
  sentence() {
    const input = $("#sentence input");
    input.value ||= review.shown?.examples[0]?.join("") ?? "";
    $("#sentence").showModal();
    input.select();
    tagSentence();
  },
  help: () => $("#help").showModal(),
  reload: () => location.reload(),
  dismiss,
};

let actions = Promise.resolve();

/** Runs an action once those before it are done, so that each applies to the entry on the screen. */
function act(action) {
  actions = actions.then(action).catch((error) => warn(error.message));
  return actions;
}

function run(name) {
  if (OPENING.includes(name)) whileOpening(() => act(ACTIONS[name]));
  else act(ACTIONS[name]);
}

function openField(name) {
  const card = review.shown;
  edit(name, (correction, text) => act(() => review.correct(card, correction, text)));
}

function setGender(gender) {
  const { name } = review.shown.genders.find(({ value }) => value === gender) ?? {};
  return name && review.correct(review.shown, { gender }, name);
}

function pick(index) {
  const other = review.shown?.alternatives[index];
  if (!other) return;
  const { lemma, pos, gender, category } = other;
  return review.correct(review.shown, { lemma, pos, ...(gender && { gender }) }, `${lemma}, ${category}`);
}

function keyName(event) {
  const key = { ArrowDown: "↓", ArrowUp: "↑", Escape: "Esc" }[event.key] ?? event.key;
  if (event.altKey) return "";
  if (event.ctrlKey || event.metaKey) return event.shiftKey ? "" : `Ctrl ${key.toUpperCase()}`;
  return /^[a-z]$/i.test(key) ? `${event.shiftKey ? "Shift " : ""}${key.toUpperCase()}` : key;
}

const backToCard = () => $("#card").focus({ preventScroll: true });

addEventListener("keydown", (event) => {
  const key = keyName(event);
  const isDigit = /^[1-9]$/.test(key);
  if ($("#category").open && isDigit) return $$("#category [value]")[key - 1].click();
  if ($("dialog[open]") || event.isComposing) return;
  if (event.target.matches("input, select")) {
    if (key !== "Esc" && key !== "Enter") return;
    event.preventDefault();
    return backToCard();
  }
  if (key === "Enter" && event.target.matches("button, summary")) return;
  const name = BOUND.get(key);
  if (!name && !isDigit) return;
  event.preventDefault();
  if (event.repeat && !REPEATING.includes(name)) return;
  if (key === "Esc") backToCard();
  if (isDigit) act(() => pick(key - 1));
  else run(name);
});

// The first click of two may bring another entry, or another control, under the pointer.
for (const type of ["mousedown", "click"]) {
  const ignoreRepeat = (event) => {
    const control = event.target.closest("button, .row");
    if (event.detail < 2 || !control || REPEATING.includes(control.dataset.action)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  addEventListener(type, ignoreRepeat, { capture: true });
}

addEventListener("click", (event) => {
  const button = event.target.closest("button");
  const { action, field, gender, alternative } = button?.dataset ?? {};
  // After a click, Enter is to accept, not to press that button again.
  if (event.detail && action) backToCard();
  if (action) run(action);
  else if (field) whileOpening(() => act(() => openField(field)));
  else if (gender) act(() => setGender(gender));
  else if (alternative) act(() => pick(alternative));
  else if (button?.matches(".close")) button.closest("dialog").close();
});

$("#list").addEventListener("mousedown", (event) => {
  const place = event.target.closest(".row")?.getAttribute("aria-posinset");
  if (!place) return;
  event.preventDefault();
  // A form that is being edited is saved first, as it loses the focus.
  backToCard();
  act(() => review.goTo(place - 1));
});

$("#category .choices").addEventListener("click", (event) => {
  const button = event.target.closest("button");
  if (!button) return;
  $("#category").close();
  const correction = { pos: button.value };
  act(() => review.shown && review.correct(review.shown, correction, button.lastChild.data.trim()));
});

$("#add form").addEventListener("submit", (event) => {
  const [word, pos] = [event.target.text.value.trim(), event.target.pos.value];
  $("#add").close();
  if (word) act(() => review.add(word, pos));
});
$("#sentence form").addEventListener("submit", tagSentence);
addEventListener("submit", (event) => event.preventDefault());
for (const dialog of $$("dialog")) dialog.addEventListener("close", () => isEditing() || backToCard());

let isPointing = false;
$("#filters").addEventListener("pointerdown", () => (isPointing = true));
$("#filters").addEventListener("keydown", () => (isPointing = false));
let typing = null;
$("#filters").addEventListener("input", (event) => {
  if (isPointing && event.target.matches("select")) backToCard();
  // The pause is part of the action, so that no later key acts on the list as it was.
  const mine = (typing = new Promise((done) => setTimeout(done, SEARCH_DELAY)));
  act(() => mine.then(() => mine === typing && review.load()));
});

async function watch() {
  if (!document.hidden && !$("#category").open && (await review.isOutdated())) await act(review.catchUp);
  setTimeout(watch, POLL_INTERVAL);
}

$("#help dl").append(...KEYS.map(([keys, , text]) => h("div", h("dt", keys.map(kbd)), h("dd", text))));
act(() => review.load()).then(() => setTimeout(watch, POLL_INTERVAL));
