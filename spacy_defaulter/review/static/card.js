// Draws one entry.

import { $, $$, h, kbd, lang, number, percent, STATUS_NAMES } from "./dom.js";
import { editable } from "./editing.js";

// Of a table's forms, so many must begin alike for that to count as their stem.
const STEM_SHARE = 0.7;
// An abridged stem keeps so many letters.
const KEPT_LETTERS = 3;
// A card of so many pixels has room for the evidence beside the forms.
const TWO_COLUMNS = 800;
const unfolded = new Set();

const cellsOf = (card) => card.tables.flatMap((t) => t.rows.flatMap((r) => r.cells)).filter(Boolean);

/** With the card as it was `before` a correction, the forms that have changed stand out. */
export function drawCard(card, before) {
  const evidence = [examples(card), alternatives(card), why(card)];
  $("#card").replaceChildren(
    h("article", heading(card), h("div.columns", paradigm(card, before), h("div.evidence", evidence))),
  );
  abridge();
}

/** Where forms would be cut off or push the evidence out of sight, their stem gives way. */
function abridge() {
  const [forms, evidence] = [$("#card .forms"), $("#card .evidence")];
  if (!forms) return;
  forms.classList.remove("abridged");
  const isCut = $$(".scroll", forms).some((table) => table.scrollWidth > table.clientWidth);
  const isPushed = $("#card").clientWidth >= TWO_COLUMNS && evidence.offsetTop > forms.offsetTop;
  forms.classList.toggle("abridged", isCut || isPushed);
  for (const box of $$("#card .scroll")) box.classList.toggle("is-cut", box.scrollWidth > box.clientWidth);
}
addEventListener("resize", abridge);

export function drawMessage(title, text) {
  $("#card").replaceChildren(h("div.message", h("h2", title), h("p", text)));
}

function heading(card) {
  const field = { value: card.lemma, label: "Dictionary form", correction: (lemma) => ({ lemma }) };
  const count = card.row[5];
  const genders = card.genders.map(({ value, name, article }) =>
    h(
      "button",
      { "data-gender": value, "aria-pressed": String(value === card.gender) },
      article && h("i", { lang }, article, " "),
      name,
    ),
  );
  return h(
    "div.heading",
    h("h2", card.article && h("span.article", { lang }, card.article, " "), editable("lemma", field, card.lemma), kbd("W")),
    h(`span.status.${card.status}`, STATUS_NAMES[card.status]),
    h(
      "div.facts",
      h("span.fact", h("button", { "data-action": "category", "aria-label": `Category: ${card.category}` }, h("b", card.category), " ▾"), kbd("C")),
      genders.length > 0 && h("span.fact", h("span.switch", { role: "group", "aria-label": "Gender" }, genders), kbd("G")),
      (card.is_chosen || card.confidence != null) &&
        h(
          "span.fact.sure",
          !card.is_chosen && h("meter", { value: card.confidence, low: 0.5, high: 0.8, optimum: 1, "aria-label": "Confidence" }),
          card.is_chosen ? "Your choice" : `${percent(card.confidence)} sure`,
          count > 0 && ` · seen ${{ 1: "once", 2: "twice" }[count] ?? `${number(count)} times`}`,
        ),
    ),
  );
}

function paradigm(card, before) {
  if (!card.tables.length) return h("section.forms", h("h3", "Forms"), h("p.quiet", "This word has one form only."));
  const old = new Map(before ? cellsOf(before).map((cell) => [cell.features, String(cell.forms)]) : []);
  const look = {
    stem: stemOf(card.lemma, cellsOf(card).map((cell) => cell.forms[0])),
    // A noun's lemma has no ending to point out.
    bare: card.pos === "NOUN" && card.lemma,
    isNew: (cell) => before && old.get(cell.features) !== String(cell.forms),
  };
  const placeholder = card.model || "a regular word";
  const field = { value: card.like ?? "", label: "Inflects like", placeholder, correction: (like) => ({ like }) };
  const like = editable("like", field, h(card.like ? "span.typed" : "span", card.like ?? placeholder));
  return h(
    "section.forms",
    h("div.title", h("h3", "Forms"), h("span.like", "inflects like", like, kbd("L"))),
    card.tables.map((table) => foldable(table, h("div.scroll", grid(table, look)))),
    h("p.quiet", cellsOf(card).some((cell) => cell.typed)
      ? [h("span.typed", "Typed"), " forms stay as they are; the others follow from them."]
      : "Correct one form, and the others follow."),
  );
}

function foldable({ title, folded }, table) {
  if (!folded) return [title && h("h4", title), table];
  const ontoggle = (event) => {
    unfolded[event.target.open ? "add" : "delete"](title);
    abridge();
  };
  return h("details", { open: unfolded.has(title), ontoggle }, h("summary", title, " ", kbd("M")), table);
}

function grid({ title, columns, rows }, look) {
  const hasSide = rows.some((row) => row.heading);
  const head = h("tr", hasSide && h("td"), columns.map((column) => h("th", { scope: "col" }, column)));
  const body = rows.map(({ heading, cells }) =>
    h(
      "tr",
      hasSide && h("th", { scope: "row" }, heading),
      cells.map((cell, n) => formCell(cell, [title, heading, columns[n]].filter(Boolean).join(", "), look)),
    ),
  );
  return h("table", columns.some(Boolean) && h("thead", head), h("tbody", body));
}

function formCell(cell, label, { stem, bare, isNew }) {
  if (!cell) return h("td");
  const correction = (forms) => ({ cell: cell.features, forms });
  const field = { value: cell.forms.join(" / "), label: label || "Form", correction };
  const forms = cell.forms.map((form, n) => {
    const shared = sharedLength(form, stem);
    const name = n ? "span.variant" : cell.typed ? "span.typed" : "span";
    const cut = shared === stem.length && shared > 2 * KEPT_LETTERS ? shared - KEPT_LETTERS : 0;
    const ending = h(shared && form !== bare ? "b" : "span", form.slice(shared));
    return [n > 0 && " ", h(name, cut > 0 && h("span.stem", h("span", form.slice(0, cut))), form.slice(cut, shared), ending)];
  });
  const article = cell.article && h("span.article", { lang }, cell.article);
  return h(isNew(cell) ? "td.changed" : "td", h("div", article, editable(`form ${cell.features}`, field, forms)));
}

function sharedLength(a, b) {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

function stemOf(lemma, forms) {
  const lengths = forms.map((form) => sharedLength(form, lemma)).sort((a, b) => b - a);
  return lemma.slice(0, lengths[Math.ceil(lengths.length * STEM_SHARE) - 1]);
}

function examples(card) {
  const marked = (pieces) => h("li", pieces.map((piece, n) => (n % 2 ? h("mark", piece) : piece)));
  const lines = card.examples.length ? card.examples : card.words.map((word) => ["", word]);
  const title = card.examples.length ? "In the text" : "Made from";
  return lines.length > 0 && h("section.examples", h("h3", title), h("ul", { lang }, lines.map(marked)));
}

function alternatives(card) {
  const choice = (other, n) =>
    h(
      "button",
      { "data-alternative": n },
      n < 9 && kbd(String(n + 1)),
      h("span.word", { lang }, other.article && h("span.article", other.article, " "), other.lemma),
      h("span.kind", [other.category, other.gender_name].filter(Boolean).join(", ")),
      h("span.figure", percent(other.confidence)),
    );
  return card.alternatives.length > 0 && h("section.alternatives", h("h3", "Or else"), card.alternatives.map(choice));
}

function why(card) {
  const branch = ({ text, note, parts }) =>
    h("li", h("div.node", h("span.word", { lang }, text), note && h("small", note)), parts.length > 0 && h("ul", parts.map(branch)));
  return h(
    "section.why",
    h("h3", "Why"),
    h("p", card.reason),
    card.typo_of && h("p", "It may be a misspelling of ", h("i.word", { lang }, String(card.typo_of)), "."),
    card.tree.parts.length > 0 && h("div.scroll", h("ul.tree", { "aria-label": "Word structure" }, branch(card.tree))),
  );
}
