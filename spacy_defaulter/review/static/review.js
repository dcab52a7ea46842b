// The review itself: which entry is shown, and what each decision does.

import { inTurn, notify, recovered, request, save, token, warn } from "./api.js";
import { drawCard, drawMessage } from "./card.js";
import { $, number, STATUS_NAMES } from "./dom.js";
import { isEditing } from "./editing.js";
import { list, showProgress } from "./list.js";

const FETCHED_AHEAD = 3;
const NAMED_CHANGES = 3;

/** The card on the screen. */
export let shown = null;
/** Promises of cards, by id. */
const cards = new Map();
/** The version in which this tab last saved an entry, by id; `null` if it removed it. */
const saved = new Map();
/** The revision of the file that the page shows. */
let revision = null;
let waiting = 0;
/** What can be undone, the latest last. It outlasts a reload, but not the server. */
const steps = JSON.parse(sessionStorage.getItem(token)) ?? [];

function cardOf(id) {
  if (!cards.has(id)) {
    cards.set(id, request(`entries/${id}`));
    cards.get(id).catch(() => cards.delete(id));
  }
  return cards.get(id);
}

export async function goTo(position) {
  list.position = Math.max(0, Math.min(position, list.rows.length - 1));
  list.scrollToCurrent();
  shown = null;
  if (!list.current) return drawMessage("No entries here", "Change the search or the filters, or add a word with N.");
  if (list.current.status === "removed") return drawMessage(list.current.lemma, "This entry was removed elsewhere.");
  try {
    shown = await cardOf(list.current.id);
    drawCard(shown);
  } catch (error) {
    drawMessage(list.current.lemma, `This entry cannot be shown: ${error.message}.`);
  }
  $("#card").scrollTop = 0;
  // In a narrow window the list is below the entry.
  if (!$("#filters:focus-within")) scrollTo(0, 0);
  list.rows.slice(list.position, list.position + 1 + FETCHED_AHEAD).forEach((row) => cardOf(row.id));
}

/** Reads the list again, and stays with the entry `id` if it is still there. */
export async function load(id) {
  const reply = await inTurn(() => request(`entries?${list.query()}`));
  cards.clear();
  revision = reply.revision;
  count(reply);
  list.fill(reply.rows, id);
  await goTo(list.position);
}

function count({ counts }) {
  waiting = counts.proposed;
  showProgress(counts);
}

/** Whether the file now differs from what the page shows. */
export async function isOutdated() {
  try {
    const outdated = await inTurn(async () => (await request("state")).revision !== revision);
    recovered();
    return outdated;
  } catch (error) {
    warn(error.message);
    return false;
  }
}

/** Shows what was changed elsewhere. Every row keeps its place, and the entry stays on the screen. */
export async function catchUp() {
  if (isEditing()) return;
  const reply = await inTurn(() => request(`changes?since=${revision}&${list.query()}`));
  const changes = reply.changes.filter(({ id, version }) => saved.get(id) !== version);
  const before = shown;
  revision = reply.revision;
  count(reply);
  for (const { id } of changes) cards.delete(id), saved.delete(id);
  const removed = new Set(changes.filter(({ row }) => !row).map(({ id }) => id));
  const isReplaced = list.rows.every(({ id }) => removed.has(id));
  list.absorb(changes);
  if (isReplaced) await load();
  else if (!before || changes.some(({ id }) => id === before.id)) await goTo(list.position);
  // The entry on the screen is named first.
  changes.sort((a, b) => (b.id === before?.id) - (a.id === before?.id));
  const names = changes.slice(0, NAMED_CHANGES).map(describe);
  const rest = changes.length - names.length;
  if (names.length) notify(`Changed elsewhere: ${names.join(", ")}${rest ? ` and ${number(rest)} more` : ""}.`);
}

function describe({ row, was }) {
  if (!row || !was) return row ? `“${row[1]}” added` : `“${was.lemma}” removed`;
  const [, lemma, , status] = row;
  if (lemma !== was.lemma) return `“${was.lemma}” is now “${lemma}”`;
  return `“${lemma}” ${status === was.status ? "corrected" : status === "proposed" ? "reopened" : STATUS_NAMES[status]}`;
}

/** Takes note of a saved change. If another came before it, the page remains outdated. */
function record(reply, step) {
  if (reply.before === revision) revision = reply.revision;
  count(reply);
  if (step) steps.push({ ...step, step: reply.step });
  sessionStorage.setItem(token, JSON.stringify(steps));
}

/** The card is changed in place, so that a decision queued behind this one names its new version. */
async function change(card, path, body, what) {
  const reply = await request(`entries/${card.id}/${path}`, { ...body, version: card.version });
  Object.assign(card, reply.card);
  const isJoined = "joined" in reply;
  record(reply, { what, relists: isJoined });
  saved.set(card.id, card.version);
  if (isJoined) saved.set(reply.joined, null), list.remove(reply.joined);
  list.update(card.row);
  return isJoined;
}

/** Goes on at once. The row shows the decision only when the file has it. */
export async function decide(status) {
  const card = shown;
  if (!card) return;
  if (card.status !== status || list.current.status === "saving") {
    const what = `${status === "accepted" ? "accepting" : "rejecting"} “${card.lemma}”`;
    list.current.status = "saving";
    const task = async () => {
      await change(card, "status", { status }, what);
      if (card === shown && !isEditing()) drawCard(card);
      const done = `${status === "accepted" ? "Accepted" : "Rejected"} “${card.lemma}”.`;
      notify(waiting ? done : `${done} Nothing is left to review.`);
    };
    save(what, task, `${card.id} status`).then((isSaved) => isSaved || list.update(card.row));
  }
  await goTo(list.position + 1);
}

export async function correct(card, correction, text) {
  const what = `changing “${card.lemma}”${text ? ` with “${text}”` : ""}`;
  const before = { ...card };
  let isJoined;
  const task = async () => (isJoined = await change(card, "correction", correction, what));
  if (!(await save(what, task, `${card.id} ${correction.cell ?? Object.keys(correction)}`))) return;
  if (card === shown) drawCard(card, before);
  const done = isJoined ? `Joined “${before.lemma}” with the entry “${card.lemma}”, which was here already.` : `Corrected “${card.lemma}”.`;
  notify(`${done}${card.status === "accepted" ? "" : " It is not accepted yet."}`);
}

export async function add(word, pos) {
  const what = `adding “${word}”`;
  await save(what, async () => {
    const reply = await request("entries", { word, pos });
    const isNew = "step" in reply;
    if (isNew) record(reply, { what, relists: true }), saved.set(reply.card.id, reply.card.version);
    notify(isNew ? `Added “${reply.card.lemma}”. Accept it if it is right.` : `The ${reply.card.category} “${reply.card.lemma}” is here already. For another word, choose its category.`);
    cards.set(reply.card.id, Promise.resolve(reply.card));
    list.reveal(reply.card.row);
  });
  await goTo(list.position);
}

export async function acceptAll() {
  await inTurn(() => {});
  const ids = list.acceptable().map((row) => row.id);
  if (!ids.length) return notify("None of the entries shown is waiting.");
  const entries = ids.length === 1 ? "1 entry" : `${number(ids.length)} entries`;
  const what = `accepting ${entries}`;
  const task = async () => record(await request("accept", { ids, revision }), { what, relists: true });
  if (!(await save(what, task))) return;
  await load(list.current?.id);
  notify(`Accepted ${entries}. U undoes it.`);
}

export async function undo() {
  await inTurn(() => {});
  const last = steps.at(-1);
  if (!last) return notify("There is nothing to undo.");
  let reply;
  const task = async () => {
    try {
      reply = await request("undo", { step: last.step });
    } catch (error) {
      // A step that was overtaken can never be undone, and must not block those before it.
      if (error.status === 409) steps.pop();
      throw error;
    }
    steps.pop();
    record(reply);
  };
  if (!(await save(`undoing: ${last.what}`, task))) return;
  if (last.relists) {
    await load(reply.id);
  } else {
    cards.delete(reply.id);
    list.reveal((await cardOf(reply.id)).row);
    await goTo(list.position);
  }
  notify(`Undone: ${last.what}.${reply.kept ? ` ${number(reply.kept)} changed elsewhere since, and stay.` : ""}`);
}
