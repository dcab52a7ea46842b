// Talks to the server, and tells the person what is saved and what is not.

import { $ } from "./dom.js";

export const token = $("meta[name=token]").content;

let queue = Promise.resolve();
let unsaved = 0;
/** What failed, by what it was a change to. */
const lost = new Map();
const REFUSED = "refused";
let cause = "";

export async function request(path, body) {
  const headers = { "X-Review-Token": token, "Content-Type": "application/json" };
  const options = body ? { method: "POST", body: JSON.stringify(body) } : {};
  let response, reply;
  try {
    response = await fetch(`/api/${path}`, { headers, ...options });
    reply = await response.json();
  } catch {
    throw new Error("the server does not answer; start it again, then reload this page");
  }
  if (response.status === 403) throw new Error("the server was restarted; reload this page");
  if (!response.ok) throw Object.assign(new Error(reply.error), { status: response.status });
  return reply;
}

/** Runs a task after all earlier ones, so that changes reach the file in their order. */
export function inTurn(task) {
  const result = queue.then(task);
  queue = result.catch(() => {});
  return result;
}

/**
 * Runs a change in its turn. If it fails, that is reported under the name `what`, until a change to
 * the same `subject` is saved. One that was refused as wrong needs no second try.
 */
export async function save(what, task, subject = what) {
  unsaved++;
  showState();
  try {
    await inTurn(task);
    if (lost.delete(subject) + lost.delete(REFUSED)) lost.size ? warn(cause) : recovered();
    return true;
  } catch (error) {
    lost.set(error.status === 422 && !subject.endsWith(" status") ? REFUSED : subject, what);
    warn((cause = error.message));
    return false;
  } finally {
    unsaved--;
    showState();
  }
}

function showState() {
  const state = lost.size ? "failed" : unsaved ? "saving" : "saved";
  $("#saved").className = state;
  $("#saved").textContent = { failed: "Not saved", saving: "Saving…", saved: "Saved" }[state];
}

export function warn(message) {
  const text = lost.size ? `Not saved (${[...lost.values()].join("; ")}): ${message}.` : `Stopped: ${message}.`;
  if ($("#alert p").textContent !== text) $("#alert p").textContent = text;
  $("#alert").hidden = false;
}

/** A fault that has passed needs no warning, but a change that was lost waits to be seen. */
export function recovered() {
  if (!lost.size) $("#alert").hidden = true;
}

export function dismiss() {
  if (lost.size && !unsaved) $("#saved").textContent = $("#saved").className = "";
  lost.clear();
  $("#alert").hidden = true;
}

export function notify(message) {
  $("#notice").textContent = message;
}

addEventListener("beforeunload", (event) => unsaved && event.preventDefault());
