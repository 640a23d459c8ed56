// Ties the page together.

import { $, ask, button, element, keepingFocus, page, word } from "./common.js";
import * as downloads from "./downloads.js";
import { dropped } from "./files.js";
import { showForm } from "./form.js";
import { reveal } from "./marks.js";
import { blank, open, start } from "./opening.js";
import { watch } from "./pointing.js";
import { showResult } from "./results.js";
import { showReview } from "./review.js";
import * as session from "./session.js";
import { current, state } from "./state.js";
import { pointAtFirst, showBar, showLikely } from "./viewer.js";

const { edit, inTurn, refresh, select, settled, shown } = session;

function checkAll() {
  for (const spec of state.specs) delete spec.verdictText;
  refresh();
  inTurn(async () => {
    for (const spec of state.specs) if (spec !== current()) await session.check(spec, true);
    showSpecs();
  });
}

function goTo({ path, line }) {
  if (!$("form").hidden && reveal(path)) return;
  state.asText = true;
  show();
  const lines = $("text").value.split("\n");
  const first = lines.slice(0, line - 1).reduce((total, each) => total + each.length + 1, 0);
  $("text").focus();
  $("text").setSelectionRange(first, first + (lines[line - 1] ?? "").length);
  $("text").scrollTop = (line - 6) * parseFloat(getComputedStyle($("text")).lineHeight);
}

function close(spec) {
  if (spec.changed && !confirm(word("close_unsaved", { name: spec.title }))) return;
  const onScreen = current();
  state.specs = state.specs.filter((each) => each !== spec);
  select(Math.max(0, state.specs.indexOf(onScreen)));
}

function showSpecs() {
  const tabs = state.specs.map((spec, index) => {
    const about = { id: `spec:${spec.id}`, title: spec.name, ariaCurrent: String(spec === current()) };
    const tab = button([spec.title, element("small", {}, spec.verdictText ?? "…")], () => select(index), about);
    const cross = button("×", () => close(spec), {
      className: "close",
      ariaLabel: word("close", { name: spec.title }),
    });
    return element("span", { className: spec.verdictText ? spec.verdict : "" }, tab, cross);
  });
  keepingFocus(() => $("specs").replaceChildren(...tabs));
}

// The packs that are ticked are written into the review or, where there is none, into the spec.
function showPacks() {
  const chosen = shown.result.chosen ?? [];
  const onchange = () => {
    const ticked = [...$("packs").querySelectorAll(":checked")].map((each) => each.value);
    if (!current().review) current().rules = [];
    edit({ path: ["rules"], value: ticked.length ? ticked : ["core"], of_review: Boolean(current().review) });
  };
  const boxes = page.setup.packs.map(({ name, title }) => {
    const box = element("input", {
      type: "checkbox",
      id: `pack:${name}`,
      value: name,
      checked: chosen.includes(name),
      onchange,
    });
    return element("label", {}, box, ` ${title}`);
  });
  const titles = page.setup.packs.filter(({ name }) => chosen.includes(name)).map(({ title }) => title);
  $("packs").firstElementChild.textContent = word("rules_in_use", { packs: titles.join("; ") || "—" });
  keepingFocus(() => $("packs").lastElementChild.replaceChildren(...boxes));
}

function show() {
  const [spec, result] = [current(), shown.result];
  $("welcome").hidden = Boolean(spec);
  document.querySelector("main").hidden = !spec;
  $("editor").inert = false;
  showSpecs();
  if (!spec) return;
  const asText = state.asText || !result.data;
  Object.assign($("as-form"), { ariaPressed: String(!asText), disabled: !result.data });
  $("as-text").ariaPressed = String(asText);
  for (const way of ["undo", "redo"]) $(way).disabled = !session.historyOf(spec)[way].length;
  [$("form").hidden, $("text").hidden, $("whole-label").hidden] = [asText, !asText, state.specs.length < 2];
  if ($("text").value !== (spec.text ?? "")) $("text").value = spec.text ?? "";
  const identity = String([spec.id, state.lang, state.units, asText]);
  if (result.data) showForm(result, { onEdit: edit, pending: spec.edits, identity });
  showPacks();
  showReview(identity);
  showResult(result, goTo);
  pointAtFirst();
}

async function translate() {
  page.setup = await ask("setup");
  document.documentElement.lang = state.lang;
  for (const each of document.querySelectorAll("[data-word]")) each.textContent = word(each.getAttribute("data-word"));
  for (const each of document.querySelectorAll("[data-label]")) each.ariaLabel = word(each.getAttribute("data-label"));
  $("examples").replaceChildren(...page.setup.examples.map((each, index) => new Option(each.name, index)));
  for (const key of ["lang", "units", "paper"]) $(key).value = state[key];
  for (const key of ["waivers", "whole"]) $(key).checked = state[key];
  showBar();
  checkAll();
}

function listenForFiles() {
  const chosen = (input) => [...input.files].map((file) => [file, true]);
  $("open").onclick = () => $("files").click();
  $("resubmit").onclick = () => $("again").click();
  for (const input of [$("files"), $("again")]) {
    input.onchange = () => {
      open(chosen(input), input === $("again") ? current() : null);
      input.value = "";
    };
  }
  document.ondragover = (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.add("dropping");
  };
  document.ondragleave = () => document.body.classList.remove("dropping");
  document.ondrop = (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.remove("dropping");
    open(dropped(event.dataTransfer));
  };
}

function listenForEdits() {
  $("new").onclick = () => start(blank());
  $("example").onclick = () => {
    const { file, text } = page.setup.examples[$("examples").value];
    start({ name: file.replace("/", "-"), text });
  };
  $("duplicate").onclick = () =>
    settled(() => {
      const name = word("copy_of", { name: shown.result.data?.name ?? current().title });
      start({ ...current(), name: current().name.replace(/(\.pump)?\.\w+$/, "-2$&"), changed: true });
      edit({ path: ["name"], value: name });
    });
  $("undo").onclick = () => session.travel("undo", "redo");
  $("redo").onclick = () => session.travel("redo", "undo");
  document.onkeydown = (event) => {
    const key = (event.ctrlKey || event.metaKey) && event.key.toLowerCase();
    const hasItsOwn = document.activeElement.closest("textarea, dialog, #search, #review, #pointer");
    if (!["z", "y"].includes(key) || hasItsOwn || !current()) return;
    event.preventDefault();
    $(key === "y" || event.shiftKey ? "redo" : "undo").onclick();
  };
  for (const id of ["as-form", "as-text"]) {
    $(id).onclick = () =>
      settled(() => {
        state.asText = id === "as-text";
        return session.checkCurrent();
      });
  }
  $("text").oninput = () => {
    session.remember(current(), "text");
    Object.assign(current(), { text: $("text").value, file: null, changed: true });
    state.asText = true;
    refresh(150);
  };
}

function listenForSettings() {
  const effects = {
    lang: () => inTurn(translate),
    units: () => inTurn(translate),
    waivers: checkAll,
    paper: session.keep,
    whole: session.keep,
  };
  for (const [key, effect] of Object.entries(effects)) {
    $(key).onchange = () => {
      state[key] = $(key).type === "checkbox" ? $(key).checked : $(key).value;
      effect();
    };
  }
  $("get-letter").onclick = () => downloads.letter("docx");
  $("get-letter-pdf").onclick = () => downloads.letter("pdf");
  $("get-pdf").onclick = () => downloads.report("pdf");
  $("get-html").onclick = () => downloads.report("html");
  $("get-spec").onclick = downloads.spec;
}

shown.redraw = show;
listenForFiles();
listenForEdits();
listenForSettings();
watch(showLikely);
inTurn(async () => {
  const defaults = await (await fetch("api/defaults")).json();
  state.lang ??= defaults.lang ?? (navigator.language.startsWith("es") ? "es" : "en");
  state.units ??= defaults.units;
  state.paper ??= defaults.paper;
  state.started = defaults.rules;
  await translate();
});
