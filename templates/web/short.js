// The short form: the fields that the packs need first, and our figures with a box for the designer's.

import { $, element, page, word } from "./common.js";
import { control } from "./controls.js";

// The descriptions of a key and of the sections that hold it.
function described(path) {
  const chain = [];
  for (const step of path.filter((each) => typeof each === "string")) {
    chain.push((chain.at(-1)?.fields ?? page.setup.fields).find((field) => field.key === step));
  }
  return chain;
}

export function essentials(paths, edit) {
  const groups = new Map();
  for (const path of paths) {
    const chain = described(path);
    const title = chain.length > 1 && path[0] !== "site" ? chain[0].label : "";
    const made = control(chain.at(-1), path, edit, { brief: true });
    made.querySelector("input, select").label = [title, chain.at(-1).label].filter(Boolean).join(" › ");
    groups.set(title, [...(groups.get(title) ?? []), made]);
  }
  const group = ([title, controls]) =>
    element("fieldset", {}, title && element("legend", {}, title), element("div", { className: "fields" }, controls));
  return element("div", { id: "essentials" }, [...groups].map(group));
}

export function figures(rows, edit) {
  const row = ({ key }) => {
    const fact = page.setup.facts.find((each) => each.key === key);
    const box = control(fact, ["claims", key], edit, { label: word("theirs_of", { label: fact.label }), bare: true });
    return element(
      "tr",
      {},
      element("th", { scope: "row" }, fact.label),
      element("td", { id: `figure:${key}` }),
      element("td", {}, box),
    );
  };
  const heading = [word("figure"), word("ours"), word("theirs")].map((title) => element("th", { scope: "col" }, title));
  const table = element("table", {}, element("tr", {}, heading), rows.map(row));
  return element("fieldset", { id: "figures", hidden: !rows.length }, element("legend", {}, word("figures")), table);
}

export function showFigures(rows) {
  for (const { key, value, outcome } of rows) {
    const said = { pass: word("agrees"), fail: word("differs") }[outcome];
    $(`figure:${key}`)?.replaceChildren(value || "—", said ? element("small", { className: outcome }, said) : "");
  }
}
