// The inputs of the form, each bound to one key of the spec.

import { element, plain, word } from "./common.js";

export const idOf = (path) => `key:${JSON.stringify(path)}`;
export const listOf = (value) => (Array.isArray(value) ? value : value == null ? [] : [value]);

export function valueAt(data, path) {
  return path.reduce((node, step) => (typeof step === "number" ? listOf(node)[step] : only(node)?.[step]), data);
}

// A section may be written as a list of one.
const only = (node) => (Array.isArray(node) && node.length === 1 ? node[0] : node);

const isFraction = (text, unit) => unit === "%" && /^(0?[.,]\d|1([.,]0*)?$)/.test(text); // 0.8 is 80 %, as in a spec

const BARE = /^[-+]?[\d.,\s]*\d$/;
const FIGURE_AND_UNIT = /^([-+]?[\d.,]*\d)\s*([^\d\s.,;][^\s;]*)$/;

// A bare number takes the unit that is picked beside its box.
function withUnit(text, unit) {
  return unit && !isFraction(text, unit) && BARE.test(text) ? `${text} ${unit}` : text;
}

const partsOf = (field, text) => (field.many ? text.split(/;|,\s/) : [text]).map((part) => part.trim()).filter(Boolean);

function read(field, text, unit) {
  const given = partsOf(field, text).map((part) => withUnit(part, unit));
  return given.length > 1 ? given : (given[0] ?? null);
}

function chosen(field, value) {
  const typed = String(value ?? "")
    .toLowerCase()
    .replace(/[\s-]+/g, "_");
  if (field.type !== "flag") return typed;
  return /^(true|yes|s[ií]|on|y|verdadero)$/.test(typed)
    ? "yes"
    : /^(false|no|off|n|falso)$/.test(typed)
      ? "no"
      : typed;
}

function select(field, path, edit) {
  const options = [["", "—"], ...field.options].map(([value, label]) => new Option(label, value));
  const input = element("select", { onchange: () => edit({ path, value: input.value || null }) }, options);
  input.show = (value) => {
    input.value = chosen(field, value);
    if (input.selectedIndex < 0) input.add(new Option(String(value), String(value), true, true));
  };
  return input;
}

function box(field, path, edit, picker) {
  const input = element("input", { type: "text", autocomplete: "off", field });
  const value = () => read(field, input.value, picker?.value);
  // The picker follows a unit that is written, and stays as it is when a bare number is typed over it.
  const follow = (whole) => {
    const unit = partsOf(field, input.value).at(-1)?.match(FIGURE_AND_UNIT)?.[2];
    const isOffered = picker && [...picker.options].some((option) => option.value === unit);
    if (picker && unit && !isOffered && whole) picker.add(new Option(unit));
    if (picker && unit && (isOffered || whole)) picker.value = unit;
  };
  input.oninput = () => {
    follow(false);
    edit({ path, value: value(), typed: true });
  };
  input.onblur = () => follow(true);
  input.show = (stored) => {
    input.value = listOf(stored)
      .map((item) => (typeof item === "object" ? JSON.stringify(item) : item))
      .join("; ");
    follow(true);
  };
  input.take = (text, source) => {
    input.value = text;
    follow(true);
    edit({ path, value: value(), source });
  };
  input.unit = () => picker?.value;
  input.isOpen = () => !/\d/.test(input.value);
  if (picker) {
    picker.onchange = () => {
      if (!input.value) return;
      input.value = partsOf(field, input.value)
        .map((part) => part.replace(FIGURE_AND_UNIT, `$1 ${picker.value}`))
        .join("; ");
      edit({ path, value: value() });
    };
  }
  return input;
}

export function control(field, path, edit, { label = field.label, bare = false, brief = false } = {}) {
  const id = idOf(path);
  const units = field.unit ? field.units.map((unit) => new Option(unit)) : [];
  const picker = units.length
    ? element("select", { className: "unit", ariaLabel: word("unit_of", { label }) }, units)
    : null;
  const input = field.options ? select(field, path, edit) : box(field, path, edit, picker);
  const help = [field.help, field.many && word("several")].filter(Boolean).join(". ");
  Object.assign(input, { id, path, label, title: brief ? help : "", ariaRequired: field.required ? "true" : null });
  input.setAttribute("aria-describedby", `${id}:notes`);
  if (bare) input.ariaLabel = label;
  const notes = [
    element("small", { className: "state" }),
    element("small", { className: "source" }),
    !bare && !brief && element("small", {}, help),
  ];
  return element(
    "div",
    { className: path[0] === "declared" ? "field wide" : "field", words: plain(`${label} ${help}`) },
    !bare && element("label", { htmlFor: id }, label),
    element("div", { className: "control" }, input, picker),
    element("div", { id: `${id}:notes` }, notes),
  );
}

// Counts can stand only for fittings that are written by our own names, with our coefficients.
export function areCountable(field, value) {
  const names = value?.constructor === Object ? Object.keys(value) : listOf(value);
  const isPlain = value?.constructor !== Object || Object.values(value).every((count) => typeof count !== "object");
  return isPlain && names.every((name) => field.options.some(([option]) => option === name));
}

// Fittings are a list of names, or each name with its count. The form shows counts, and writes them.
export function counts(field, path, edit) {
  const boxes = field.options.map(([name, label]) => {
    const id = idOf([...path, name]);
    const input = element("input", { type: "text", id, name, inputMode: "numeric", path });
    input.show = (value) => {
      const listed = listOf(value).filter((item) => typeof item === "string" && chosen(field, item) === name).length;
      input.value = (value?.constructor === Object ? value[name] : listed) || "";
    };
    input.oninput = () => {
      const given = boxes.map((each) => each.querySelector("input")).filter((each) => each.value.trim());
      edit({ path, value: given.length ? Object.fromEntries(given.map((each) => [each.name, each.value])) : null });
    };
    const notes = element("small", { className: "state" });
    return element(
      "div",
      { className: "field", words: plain(`${field.label} ${label}`) },
      element("label", { htmlFor: id }, label),
      element("div", { className: "control" }, input),
      notes,
    );
  });
  return boxes;
}

export function paster(field, path, edit) {
  const id = `${idOf(path)}:paste`;
  const area = element("textarea", { id, rows: 3 });
  const units = field.fields.map((column) =>
    element(
      "select",
      {},
      column.units.map((unit) => new Option(unit)),
    ),
  );
  const use = () => edit({ path, pasted: area.value, units: units.map((each) => each.value) });
  const columns = field.fields.map((column) => column.label).join(", ");
  return element(
    "div",
    { className: "wide paster" },
    element("label", { htmlFor: id }, word("paste", { columns })),
    area,
    element(
      "div",
      { className: "actions" },
      field.fields.map((column, index) => element("label", { className: "help" }, `${column.label} `, units[index])),
      element("button", { id: `${id}:use`, onclick: use }, word("use_pasted")),
    ),
  );
}
