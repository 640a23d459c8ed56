// The field at hand: which numbers of a document are likely for it, and what a click on one does.

import { $, complain, plain, word } from "./common.js";
import { dialog, labelled } from "./dialog.js";

let atHand = null; // the id of its input, since the form may be built again

export const target = () => $(atHand);

export function watch(listener) {
  $("form").addEventListener("focusin", (event) => {
    if (!event.target.field?.sorts) return;
    atHand = event.target.id;
    for (const each of $("form").querySelectorAll(".at-hand")) each.classList.remove("at-hand");
    event.target.classList.add("at-hand");
    listener();
  });
}

// A count takes the word after it for no unit.
const isCount = (field) => !field.sorts.length;
const fits = (number, field) => !number.sort || isCount(field) || field.sorts.includes(number.sort);

export function isLikely(number) {
  const field = target()?.field;
  if (!field || !fits(number, field) || (isCount(field) && !/^\d+$/.test(number.figure))) return false;
  if (field.near) return new RegExp(field.near).test(number.near);
  const words = plain(field.label).match(/\p{L}{4,}/gu) ?? [];
  return words.length > 0 && words.every((each) => number.near.includes(each));
}

// The next that is empty: in the short form, among the designer's figures, and then whatever else the rules need.
export function advance() {
  const inputs = [...$("form").querySelectorAll("#essentials input, #figures input, .needed input")];
  const later = inputs.slice(inputs.indexOf(target()) + 1);
  const next = later.find((each) => each.field?.sorts && each.isOpen());
  if (!next) return;
  for (let section = next.closest("details"); section; section = section.parentElement.closest("details"))
    section.open = true;
  next.focus({ preventScroll: true });
  next.scrollIntoView({ block: "nearest" });
}

// Where the page does not settle a number or its unit, the reviewer does. No unit is chosen for them.
function confirmed(number, input, use) {
  const { field } = input;
  const units = [...new Set([number.unit, input.unit(), ...(field.units ?? [])].filter(Boolean))];
  const fields = [
    labelled("pointed-figure", word("pointed_figure"), { name: "figure", value: number.figure, required: true }),
  ];
  if (field.unit) {
    const unchosen = number.unit || field.unit === "%" ? [] : [new Option("—", "")];
    fields.push(labelled("pointed-unit", word("pointed_unit"), { name: "unit", required: true }, "select"));
    fields[1].querySelector("select").append(...unchosen, ...units.map((unit) => new Option(unit)));
  }
  const about = word("pointed_in", { excerpt: number.excerpt });
  dialog(input.label, about, fields, ({ figure, unit }) => use([figure, unit].filter(Boolean).join(" ")));
}

// With Shift, a field that holds several values gains one, and stays at hand.
export function take(number, source, adds) {
  const input = target();
  if (!input) return complain(word("choose_field"));
  const value = [number.figure, !isCount(input.field) && number.unit].filter(Boolean).join(" ");
  if (!fits(number, input.field)) return complain(word("unfit", { value, label: input.label }));
  const use = (text) => {
    const [input, another] = [target(), adds && target().field.many];
    input.take(another && input.value ? `${input.value}; ${text}` : text, source);
    if (another) input.focus({ preventScroll: true });
    else advance();
  };
  const lacksUnit = !number.unit && input.field.unit && input.field.unit !== "%";
  if (number.doubtful || lacksUnit) confirmed(number, input, use);
  else use(value);
}
