// Shows a result: the verdict, what fails, what is missing, and the drawings.

import { $, button, element, word } from "./common.js";
import { nearest } from "./marks.js";
import { grant, remark } from "./review.js";
import { dropTried, edit } from "./session.js";
import { current } from "./state.js";

function card(mark, target, goTo, ...lines) {
  return element("button", { className: `finding ${mark}`, onclick: () => goTo(target) }, ...lines);
}

function finding(each, goTo) {
  const shown = card(
    each.mark,
    each,
    goTo,
    element("span", { className: "state" }, each.state),
    element("strong", {}, each.title),
    element("span", {}, each.message),
    each.suggestions.map((text) => element("span", { className: "suggestion" }, text)),
    element("small", {}, `${each.requirement} ${each.citation}`),
  );
  if (each.mark === "pass") return shown;
  const actions = [
    each.tries.map(({ label, edits }) =>
      button(label, () => edits.forEach((change) => edit({ ...change, tried: true }))),
    ),
    each.waivable && button(word("grant"), () => grant(each)),
    button(word("remark"), () => remark(each)),
  ];
  return element("div", { className: "failure" }, shown, element("div", { className: "actions" }, actions));
}

function change({ title, lines }) {
  return element(
    "div",
    {},
    element("strong", {}, title),
    element(
      "ul",
      {},
      lines.map((line) => element("li", {}, line)),
    ),
  );
}

function wanted(item, goTo) {
  const why =
    item.rules[0] === item.label
      ? item.reason
      : `${item.reason} ${word("needed_for", { rules: item.rules.join("; ") })}`;
  return card(item.blocks ? "open" : "lesser", item, goTo, element("span", {}, item.label), element("small", {}, why));
}

function mistake(error, goTo) {
  const field = $("form").hidden ? null : nearest(error.path);
  const place = $("form").hidden
    ? word("line", { line: error.line })
    : (field?.label ?? field?.querySelector("summary")?.firstChild.textContent);
  const where = element("span", { className: "state" }, place);
  return card("invalid", error, goTo, where, element("span", {}, error.message));
}

function drawing(each) {
  const caption = element("figcaption", { className: "help" }, element("strong", {}, `${each.title}. `), each.note);
  return element("figure", {}, element("img", { src: each.image, alt: each.title }), caption);
}

function group(key, items) {
  return items.length ? [element("h2", {}, `${word(key)} (${items.length})`), ...items] : [];
}

export function showResult(result, goTo) {
  for (const each of [$("verdict"), $("summary")]) each.className = result.verdict;
  $("summary").textContent = result.verdict_text;
  $("verdict").replaceChildren(
    element("strong", {}, result.verdict_text),
    ...[
      result.counts,
      ...result.pack_verdicts,
      ...result.notices,
      ...(current().notes ?? []),
      ...(result.is_waived && !current().review ? [word("own_waivers")] : []),
    ].map((text) => element("p", {}, text)),
    ...(current().tried ? [element("p", {}, `${word("tried")} `, button(word("drop_tried"), dropTried))] : []),
  );
  const summary = element("summary", {}, `${word("passes")} (${result.passes.length})`);
  const passes = element(
    "details",
    { id: "passes", open: $("passes")?.open },
    summary,
    result.passes.map((each) => finding(each, goTo)),
  );
  $("findings").replaceChildren(
    ...group(
      "errors",
      result.errors.map((each) => mistake(each, goTo)),
    ),
    ...group("changes", (result.changes ?? []).map(change)),
    ...group(
      "failures",
      result.failures.map((each) => finding(each, goTo)),
    ),
    ...group(
      "to_supply",
      result.to_supply.map((each) => wanted(each, goTo)),
    ),
    ...group("drawings", result.drawings.map(drawing)),
    ...group(
      "assumptions",
      result.assumptions.map((text) => element("p", {}, text)),
    ),
    ...(result.passes.length ? [passes] : []),
  );
}
