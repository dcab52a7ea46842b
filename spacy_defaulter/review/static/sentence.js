// Try a sentence.

import { inTurn, request } from "./api.js";
import { $, h, lang } from "./dom.js";

const MARKS = { unknown: "unknown", proposed: "entry to review", accepted: "your entry" };

function token({ text, lemma, category, features, mark }) {
  return h(
    mark ? `li.${mark}` : "li",
    h("span.word", { lang }, text),
    h("span", category),
    lemma !== text && h("i", { lang }, lemma),
    h("small", features),
    mark && h("small.mark", MARKS[mark]),
  );
}

export async function tagSentence() {
  const text = $("#sentence input").value.trim();
  if (!text) return;
  $("#tokens").replaceChildren(h("p.quiet", "Tagging…"));
  try {
    // Decisions on their way to the file count too.
    await inTurn(() => {});
    const { tokens } = await request("sentence", { text });
    $("#tokens").replaceChildren(h("ol", tokens.map(token)));
  } catch (error) {
    $("#tokens").replaceChildren(h("p", `It cannot be tagged: ${error.message}.`));
  }
}
