// The list of entries. Only the rows in view are elements, so its length does not matter.

import { $, $$, h, lang, number, percent, STATUS_NAMES } from "./dom.js";

const MARKS = { proposed: "", accepted: "✓", rejected: "✕", saving: "…", removed: "–" };
const SPARE_ROWS = 6;
const element = $("#list");
const form = $("#filters");
const categories = new Map($$("option", form.pos).map((o) => [o.value, o.textContent]));

const toRow = ([id, lemma, pos, status, confidence, count, isChosen]) => ({ id, lemma, pos, status, confidence, count, isChosen });
const rowHeight = () => 2.25 * parseFloat(getComputedStyle(document.documentElement).fontSize);

export const list = {
  /** Decided entries keep their places until the filter changes, so that one can go back. */
  rows: [],
  position: 0,

  get current() {
    return this.rows[this.position];
  },

  query() {
    const query = new URLSearchParams(form.confidence.value);
    for (const name of ["search", "status", "pos", "level"]) query.set(name, form[name].value);
    return query;
  },

  fill(rows, id) {
    this.rows = rows.map(toRow);
    this.position = Math.max(0, this.indexOf(id));
    this.draw();
  },

  indexOf(id) {
    return this.rows.findIndex((row) => row.id === id);
  },

  update(summary) {
    const index = this.indexOf(summary[0]);
    if (index >= 0) this.rows[index] = toRow(summary);
    this.draw();
  },

  remove(id) {
    const index = this.indexOf(id);
    if (index >= 0) this.rows.splice(index, 1);
    if (index >= 0 && index < this.position) this.position--;
  },

  /** Changes rows where they stand. New ones that pass the filter go to the end. */
  absorb(changes) {
    const places = new Map(this.rows.map((row, index) => [row.id, index]));
    for (const { id, row, passes } of changes) {
      const index = places.get(id);
      if (index !== undefined) this.rows[index] = row ? toRow(row) : { ...this.rows[index], status: "removed" };
      else if (passes) this.rows.push(toRow(row));
    }
    const current = this.current;
    this.rows = this.rows.filter((row) => row.status !== "removed" || row === current);
    this.position = Math.max(0, this.rows.indexOf(current));
    this.draw();
  },

  /** Makes an entry the current one, also if the filter would hide it. */
  reveal(summary) {
    if (this.indexOf(summary[0]) < 0) this.rows.splice(this.position, 0, toRow(summary));
    this.position = this.indexOf(summary[0]);
    this.update(summary);
  },

  /** A rejection stands in a bulk step, unless the rejected entries are what was asked for. */
  acceptable() {
    const status = form.status.value === "rejected" ? "rejected" : "proposed";
    return this.rows.filter((row) => row.status === status);
  },

  scrollToCurrent() {
    const height = rowHeight();
    const top = this.position * height;
    const least = top + 3 * height - element.clientHeight;
    element.scrollTop = Math.min(Math.max(element.scrollTop, least), top - 2 * height);
    this.drawRows();
  },

  draw() {
    const acceptable = this.acceptable().length;
    $("#shown").textContent = `${number(this.rows.length)} shown`;
    $("#accept-all span").textContent = `Accept all ${acceptable ? number(acceptable) : ""}`;
    $("#accept-all").disabled = !acceptable;
    this.drawRows();
  },

  drawRows() {
    const height = rowHeight();
    const inner = element.firstElementChild;
    inner.style.height = `${this.rows.length * height}px`;
    const first = Math.max(0, Math.floor(element.scrollTop / height) - SPARE_ROWS);
    const last = first + Math.ceil(element.clientHeight / height) + 2 * SPARE_ROWS;
    inner.style.paddingTop = `${first * height}px`;
    inner.replaceChildren(...this.rows.slice(first, last).map((row, n) => this.option(row, first + n)));
    element.setAttribute("aria-activedescendant", `row-${this.position}`);
  },

  option(row, index) {
    const attributes = {
      id: `row-${index}`,
      role: "option",
      "aria-selected": String(index === this.position),
      "aria-posinset": index + 1,
      "aria-setsize": this.rows.length,
    };
    const mark = { role: "img", "aria-label": STATUS_NAMES[row.status] ?? row.status };
    return h(
      `div.row.${row.status}`,
      attributes,
      h("span.mark", mark, MARKS[row.status]),
      h("span.word", { lang }, row.lemma),
      h("span.kind", categories.get(row.pos)),
      h("span.figure", { title: "occurrences" }, row.count && `${number(row.count)}×`),
      h("span.figure", { title: "confidence" }, row.isChosen ? "yours" : percent(row.confidence)),
    );
  },
};

export function showProgress({ proposed, accepted, rejected }) {
  const total = proposed + accepted + rejected;
  $("#progress").textContent =
    total && !proposed ? `All ${number(total)} reviewed` : `${number(total - proposed)} of ${number(total)} reviewed`;
  $("#bar").setAttribute("aria-valuemax", total);
  $("#bar").setAttribute("aria-valuenow", total - proposed);
  $("#bar .accepted").style.width = `${(100 * accepted) / (total || 1)}%`;
  $("#bar .rejected").style.width = `${(100 * rejected) / (total || 1)}%`;
}

element.addEventListener("scroll", () => list.drawRows());
addEventListener("resize", () => list.drawRows());
