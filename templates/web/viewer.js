// The submission beside the form: the pages of a PDF, the sheets of a workbook, or a picture.

import { $, ask, button, complain, element, keepingFocus, word } from "./common.js";
import { advance, isLikely, take, target } from "./pointing.js";
import { isTracing, startTracing, stopTracing } from "./tracing.js";

const MOST_LINKS = 8;
const documents = [];
let open = null;

const numbersOf = (sheet) => sheet.numbers ?? sheet.rows.flat().flatMap((cell) => cell.number ?? []);

function source(number = null) {
  const name = open.upload.name;
  if (open.kind === "picture") return name;
  return number?.cell ? `${name}, ${number.cell}` : word("page_cited", { name, page: open.page + 1 });
}

function numberButton(number, text) {
  const onclick = (event) => take(number, source(number), event.shiftKey);
  const ariaLabel = `${number.figure} ${number.unit}`.trim();
  return button(text, onclick, { className: "number", number, ariaLabel, title: ariaLabel });
}

function onThePage(number) {
  const [made, [left, top, right, bottom]] = [numberButton(number, ""), number.box];
  const sides = { left, top, width: right - left, height: bottom - top };
  for (const [side, share] of Object.entries(sides)) made.style[side] = `${100 * share}%`;
  return made;
}

function grid(sheet) {
  const cell = (each) => element("td", {}, each.number ? numberButton(each.number, each.text) : each.text);
  const row = (cells, index) => element("tr", {}, element("th", { scope: "row" }, String(index + 1)), cells.map(cell));
  return element("table", { className: "cells" }, sheet.rows.map(row));
}

async function picture(shown, index) {
  const sheet = shown.pages[index];
  if (shown.kind === "picture") sheet.image = `data:${shown.type};base64,${shown.upload.file}`;
  sheet.image ??= (await ask("page", { upload: shown.upload, page: index })).image;
  const image = element("img", { src: sheet.image, alt: source(), draggable: false });
  return element("div", { className: "paper" }, image, sheet.numbers.map(onThePage));
}

async function turnTo(index) {
  stopTracing();
  const shown = open;
  shown.page = index;
  showBar();
  $("sheet").replaceChildren();
  try {
    const content = shown.kind === "workbook" ? grid(shown.pages[index]) : await picture(shown, index);
    if (shown !== open || shown.page !== index) return;
    $("sheet").replaceChildren(content);
    showLikely();
  } catch (error) {
    complain(error.message);
  }
}

function close() {
  stopTracing();
  documents.splice(documents.indexOf(open), 1);
  open = documents.at(-1) ?? null;
  $("viewer").hidden = !open;
  if (open) turnTo(open.page);
}

export function showBar() {
  if (!open) return;
  const { page, pages } = open;
  const onchange = (event) => {
    open = documents[event.target.value];
    turnTo(open.page);
  };
  const names = documents.map((each, index) => new Option(each.upload.name, String(index), false, each === open));
  const trace = () => $("sheet").querySelector(".paper") && startTracing($("sheet").firstChild, source(), showLikely);
  const bar = [
    element("select", { id: "which-document", ariaLabel: word("document"), onchange }, names),
    button("‹", () => turnTo(page - 1), { id: "previous", ariaLabel: word("previous"), disabled: !page }),
    element("span", {}, pages[page].title ?? word("page_of", { page: page + 1, count: pages.length })),
    button("›", () => turnTo(page + 1), { id: "next", ariaLabel: word("next"), disabled: page + 1 >= pages.length }),
    open.kind !== "workbook" && button(word("zoom"), () => $("sheet").classList.toggle("enlarged"), { id: "zoom" }),
    open.kind !== "workbook" && button(word("trace"), trace, { id: "trace" }),
    button("×", close, { ariaLabel: word("close_document") }),
  ];
  keepingFocus(() => $("viewer-bar").replaceChildren(...bar.filter(Boolean)));
}

// Marks the numbers that may be the one for the field at hand. None is taken without a click.
export function showLikely() {
  if (!open || isTracing()) return;
  for (const each of $("sheet").querySelectorAll(".number")) each.classList.toggle("likely", isLikely(each.number));
  const first = $("sheet").querySelector(".likely");
  if (first)
    $("sheet").scrollTop +=
      Math.max(0, first.getBoundingClientRect().bottom - $("sheet").getBoundingClientRect().bottom + 60) +
      Math.min(0, first.getBoundingClientRect().top - $("sheet").getBoundingClientRect().top - 60);
  const elsewhere = open.pages.flatMap((sheet, index) =>
    index !== open.page && numbersOf(sheet).some(isLikely) ? [index] : [],
  );
  const links = elsewhere
    .slice(0, MOST_LINKS)
    .map((index) => button(open.pages[index].title ?? String(index + 1), () => turnTo(index)));
  const said = target() ? word("pointing", { label: target().label }) : word("choose_field");
  const parts = [
    element("strong", {}, numbersOf(open.pages[open.page]).length ? said : word("no_numbers")),
    target() && button(word("skip_field"), advance, { id: "skip-field" }),
    links.length > 0 && element("span", {}, `${word("likely_on")} `, links),
  ];
  $("pointer").replaceChildren(...parts.filter(Boolean));
}

export function showDocument(opened) {
  open = { ...opened, page: 0 };
  documents.push(open);
  $("viewer").hidden = false;
  turnTo(0);
  pointAtFirst();
}

// With a document open and no field at hand, the first that is empty becomes so.
export function pointAtFirst() {
  if (open && !target()) advance();
}
