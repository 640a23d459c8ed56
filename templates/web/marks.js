// Finds a key's place in the form, and marks what is wrong, missing or cited there.

import { $, plain, word } from "./common.js";
import { idOf, listOf } from "./controls.js";

// The element for a key: its own, or else the nearest that holds it. One item may be written with no list.
export function nearest(path) {
  const indexed = path.flatMap((step, at) =>
    typeof step === "string" && $(idOf([...path.slice(0, at + 1), 0])) && typeof path[at + 1] === "string"
      ? [step, 0]
      : [step],
  );
  for (let length = indexed.length; length > 0; length--) {
    const found = $(idOf(indexed.slice(0, length)));
    if (found) return found;
  }
  return null;
}

export function mark(result) {
  for (const field of $("form").querySelectorAll(".needed, .wrong")) {
    field.classList.remove("needed", "wrong");
    field.querySelector(".state").textContent = "";
    field.querySelector("input, select").ariaInvalid = null;
  }
  const tally = new Map();
  const notes = [
    ...result.to_supply.map((item) => ["needed", item.path, item.reason || word("needed")]),
    ...result.errors.map((error) => ["wrong", error.path, error.message]),
  ];
  for (const [kind, path, note] of notes) {
    const found = nearest(path);
    const field = found?.matches("input, select") && found.closest(".field");
    if (field) {
      field.classList.add(kind);
      field.querySelector(".state").textContent = note;
      found.ariaInvalid = kind === "wrong" ? "true" : null;
    }
    for (let section = found?.closest("details"); section; section = section.parentElement.closest("details")) {
      tally.set(section, (tally.get(section) ?? 0) + 1);
    }
  }
  cite(result.data);
  for (const section of $("form").querySelectorAll("details")) {
    const count = tally.get(section);
    section.querySelector(".badge").textContent = count
      ? word(result.errors.length ? "to_correct" : "to_fill", { count })
      : "";
  }
}

function cite(data) {
  for (const input of $("form").querySelectorAll("input[type=text]")) {
    const note = input.path && input.closest(".field").querySelector(".source");
    if (!note) continue;
    const tag = (index) => listOf(data.pumps)[index]?.id ?? index + 1;
    const steps = input.path.map((step, at) =>
      typeof step !== "number" ? `.${step}` : input.path[at - 1] === "pumps" ? `.${tag(step)}` : `[${step}]`,
    );
    const source = data.sources?.[steps.join("").slice(1)];
    note.textContent = typeof source === "string" ? word("taken_from", { source }) : "";
  }
}

// Shows only the fields that have all the words searched for, in their labels or in those of their sections.
export function filter(text) {
  const words = plain(text).split(/\s+/).filter(Boolean);
  const sectionsOf = (node) => (node.id === "more" ? "" : `${node.words ?? ""} ${sectionsOf(node.parentElement)}`);
  for (const field of $("more").querySelectorAll(".field")) {
    const said = sectionsOf(field);
    field.hidden = !words.every((each) => said.includes(each));
  }
  for (const section of $("more").querySelectorAll("details")) {
    section.hidden =
      words.length > 0 &&
      !section.querySelector(".field:not([hidden])") &&
      !words.every((each) => sectionsOf(section).includes(each));
    if (words.length) section.open = true;
  }
  $("more").classList.toggle("searching", words.length > 0);
  $("more").open ||= words.length > 0;
  const inTheShortForm = [...$("essentials").querySelectorAll(".field")];
  for (const field of inTheShortForm)
    field.classList.toggle("found", words.length > 0 && words.every((each) => field.words.includes(each)));
  $("no-match").hidden =
    !words.length ||
    Boolean($("form").querySelector(".found, #more details:not([hidden]), #more .field:not([hidden])"));
}

export function reveal(path) {
  const found = nearest(path);
  if (!found) return false;
  for (let section = found.closest("details"); section; section = section.parentElement.closest("details"))
    section.open = true;
  const target = found.matches("input, select") ? found : found.querySelector("input, select, button, textarea");
  (target?.checkVisibility() ? target : found.querySelector("summary")).focus({ preventScroll: true });
  document.activeElement.scrollIntoView({ block: "center" });
  return true;
}
