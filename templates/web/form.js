// Builds the form from the server's description of the spec, and keeps it in step with the data.

import { $, element, page, plain, word } from "./common.js";
import { filter, mark, reveal } from "./marks.js";
import { essentials, figures, showFigures } from "./short.js";
import { areCountable, control, counts, idOf, listOf, paster, valueAt } from "./controls.js";

const opened = new Map(); // the sections that the user has opened or closed
let built = "";
let context = { system: "wet_well", questions: [], essentials: [], summary: [], needed: new Set() }; // as last known: a spec with a mistake in it says nothing of these
let edit, data;
let placed = new Set(); // the keys that the short form has, and the rest therefore has not

function hasData(node) {
  return node != null && (typeof node !== "object" || Object.values(node).some(hasData));
}

function folding(path, label, help, children) {
  const id = idOf(path);
  const summary = element("summary", { id: `${id}:summary` }, label, element("span", { className: "badge" }));
  const hint = help && element("p", { className: "help" }, help);
  const details = element(
    "details",
    { id, path, words: plain(label) },
    summary,
    hint,
    element("div", { className: "fields" }, children),
  );
  details.open = opened.get(id) ?? false;
  details.ontoggle = () => opened.set(id, details.open);
  return details;
}

function button(path, action, label, value, text = label) {
  return element(
    "button",
    { id: `${idOf(path)}:${action}`, ariaLabel: label, onclick: () => edit({ path, value }) },
    text,
  );
}

function list(field, path) {
  const items = listOf(valueAt(data, path));
  const groups = items.map((item, index) => {
    const at = [...path, index];
    const remove = button(at, "remove", word("remove_item", { label: `${field.label} ${index + 1}` }), null);
    const inside = [...fields(field.fields, at), element("div", { className: "actions" }, remove)];
    return element(
      "fieldset",
      { id: idOf(at) },
      element("legend", {}, `${field.label} ${index + 1}`),
      element("div", { className: "fields" }, inside),
    );
  });
  const actions = [button([...path, items.length], "add", word("add_item", { label: field.label }), {})];
  if (field.key === "segments" && !items.length) {
    const none = Array.isArray(valueAt(data, path));
    actions.push(button(path, "none", word(none ? "main_unknown" : "no_main"), none ? null : []));
    if (none) groups.push(element("p", { className: "wide" }, word("has_no_main")));
  }
  return [...groups, element("div", { className: "actions" }, actions)];
}

function table(field, path) {
  const items = listOf(valueAt(data, path));
  const heading = field.fields.map((column) => element("th", { scope: "col" }, column.label));
  const rows = items.map((_, index) => {
    const cell = (column, place) =>
      control(column, [...path, index, Array.isArray(items[index]) ? place : column.key], edit, {
        label: `${column.label} ${index + 1}`,
        bare: true,
      });
    const remove = button([...path, index], "remove", word("remove_item", { label: index + 1 }), null, "×");
    return element(
      "tr",
      {},
      [...field.fields.map(cell), remove].map((each) => element("td", {}, each)),
    );
  });
  return [
    rows.length > 0 && element("table", { className: "wide" }, element("tr", {}, heading, element("td")), rows),
    element("div", { className: "actions" }, button([...path, items.length], "add", word("add_row"), {})),
    paster(field, path, edit),
  ];
}

const added = new Set(); // figures that the user has asked to enter, and has not yet

function claims(path) {
  const pumps = listOf(data.pumps).map((pump, index) => pump?.id ?? index + 1);
  const facts = page.setup.facts.flatMap((fact) => {
    if (!fact.key.startsWith("pump.")) return [fact];
    return pumps.map((id) => ({
      ...fact,
      key: `pumps.${id}.${fact.key.slice(5)}`,
      label: `${word("pump")} ${id} › ${fact.label}`,
    }));
  });
  const written = (node, at) =>
    node?.constructor === Object ? Object.keys(node).flatMap((key) => written(node[key], [...at, key])) : [at];
  const paths = data.claims?.constructor === Object ? written(data.claims, []) : [];
  paths.push(...[...added].filter((key) => !(key in Object(data.claims))).map((key) => [key]));
  const boxes = paths
    .filter((at) => !placed.has(idOf([...path, ...at])))
    .map((at) =>
      control(facts.find((fact) => fact.key === at.join(".")) ?? { label: at.join(".") }, [...path, ...at], edit),
    );
  facts.sort((one, other) => one.label.localeCompare(other.label));
  const choice = element(
    "select",
    { id: "claim", ariaLabel: word("which_figure") },
    facts.map((fact) => new Option(fact.label, fact.key)),
  );
  const add = () => {
    const at = [...path, choice.value];
    added.add(choice.value);
    build();
    fill();
    reveal(at);
  };
  return [
    ...boxes,
    element(
      "div",
      { className: "actions" },
      choice,
      element("button", { id: "claim:add", onclick: add }, word("add_figure")),
    ),
  ];
}

function fields(described, above) {
  return described.flatMap((field) => {
    const path = [...above, field.key];
    if (placed.has(idOf(path))) return [];
    const fits = !field.systems.length || field.systems.includes(context.system);
    if (!fits && !hasData(valueAt(data, path)) && !context.needed.has(path.join())) return [];
    const inside = {
      section: () => fields(field.fields, path),
      list: () => list(field, path),
      table: () => table(field, path),
      choices: () =>
        areCountable(field, valueAt(data, path))
          ? counts(field, path, edit)
          : [element("p", { className: "wide" }, word("own_fittings"))],
      entries: () => (field.key === "claims" ? claims(path) : fields(context.questions, path)),
    }[field.type];
    const help = field.type === "choices" || field.key === "segments" ? "" : field.help;
    return [inside ? folding(path, field.label, help, inside()) : control(field, path, edit)];
  });
}

function build() {
  const focused = /** @type {any} */ (document.activeElement);
  const searched = $("search")?.value ?? "";
  const selection = [focused.selectionStart, focused.selectionEnd];
  const typing = $("form").contains(focused) && focused.type === "text" ? focused.value : null;
  const section = focused.closest("details")?.id;
  placed = new Set([...context.essentials, ...context.summary.map((row) => ["claims", row.key])].map(idOf));
  const search = element("input", {
    type: "search",
    id: "search",
    value: searched,
    placeholder: word("search"),
    ariaLabel: word("search"),
  });
  search.oninput = () => filter(search.value);
  const more = folding([], word("more"), "", fields(page.setup.fields, []));
  $("form").replaceChildren(
    essentials(context.essentials, edit),
    figures(context.summary, edit),
    search,
    element("p", { id: "no-match", className: "help", hidden: true }, word("no_match")),
    Object.assign(more, { id: "more", words: "" }),
  );
  if (searched) filter(searched);
  if (focused.isConnected) return;
  const again = $(focused.id) ?? $(`${section}:summary`);
  again?.focus({ preventScroll: true });
  if (typing !== null && again?.type === "text") {
    again.value = typing;
    again.setSelectionRange(...selection);
  }
}

function fill(pending = []) {
  const waiting = new Set(pending.map((each) => each.path.join()));
  for (const input of $("form").querySelectorAll("input, select")) {
    const typing = input === document.activeElement && input.type === "text" && input.value;
    if (input.show && !typing && !waiting.has(input.path.join())) input.show(valueAt(data, input.path));
  }
}

// The lengths of the lists. Only these change which inputs there are, so typing never rebuilds the form.
function lengths(described, node) {
  return described
    .filter((field) => field.fields)
    .map((field) => {
      const value = node?.[field.key];
      if (field.type === "section") return lengths(field.fields, value);
      return [Array.isArray(value), listOf(value).map((item) => lengths(field.fields, item))];
    });
}

export function showForm(result, { onEdit, pending, identity }) {
  [edit, data] = [onEdit, result.data];
  const fresh = !built.startsWith(`${identity}|`);
  if (fresh) {
    added.clear();
    context = { ...context, system: result.data.system ?? "wet_well", questions: [], essentials: [], summary: [] };
    $("form").replaceChildren();
  }
  if (result.system) {
    const { system, questions, summary } = result;
    // While a value is half typed, the short form stays as it is.
    context = {
      ...context,
      system,
      questions,
      summary,
      essentials: result.errors.length && !fresh ? context.essentials : result.essentials,
    };
  }
  context.needed = new Set(
    result.to_supply.flatMap((item) => item.path.map((_, at) => item.path.slice(0, at + 1).join())),
  );
  const tags = listOf(data.pumps).map((pump) => pump?.id);
  const wanted = `${identity}|${JSON.stringify([context.system, context.questions, context.essentials, lengths(page.setup.fields, data), tags])}`;
  if (wanted !== built) build();
  built = wanted;
  fill(pending);
  mark(result);
  showFigures(result.summary ?? []);
}
