// Builds elements. Strings only ever become text nodes, so no entry can add markup to the page.

export const $ = (selector, root = document) => root.querySelector(selector);
export const $$ = (selector, root = document) => [...root.querySelectorAll(selector)];

export const lang = $("meta[name=words-lang]").content;

/** `h("p.note", {title: "…"}, child, …)`. Attributes and children that are false are left out. */
export function h(name, ...children) {
  const [tag, ...classes] = name.split(".");
  const element = document.createElement(tag);
  if (classes.length) element.className = classes.join(" ");
  const attributes = children[0]?.constructor === Object ? children.shift() : {};
  for (const [key, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(key.slice(2), value);
    else if (value !== false && value != null) element.setAttribute(key, value);
  }
  element.append(...children.flat(Infinity).filter(Boolean));
  return element;
}

export const kbd = (key) => h("kbd", key);
export const number = (value) => value.toLocaleString("en");
// Rounded down, so that what reads as 95% passes the filter for 95% or more.
export const percent = (share) => (share == null ? "" : `${Math.floor(share * 100 + 1e-6)}%`);
export const STATUS_NAMES = { proposed: "to review", accepted: "accepted", rejected: "rejected" };
