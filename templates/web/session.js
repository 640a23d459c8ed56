// Keeps the open specs checked. The text of each is the only truth: the form edits it through the server.

import { $, ask, complain, word } from "./common.js";
import { current, newId, save, state } from "./state.js";

const MOST_EDITS = 50;
const MOST_UNDOS = 200;
const TYPING_PAUSE = 90; // ms
const SUGGESTING_PAUSE = 400; // ms

export const shown = { result: null, redraw() {} };
const histories = new Map();
let timer = null;
let queue = Promise.resolve();
let waiting = 0;

export const sent = ({ name, text, file, rules, review }) => ({ name, text, file, rules, review });

export function keep() {
  if (!save()) complain(word("not_saved"));
}

// Requests go one at a time, in the order in which they were made.
export function inTurn(task) {
  waiting += 1;
  $("results").ariaBusy = "true";
  queue = queue.then(async () => {
    try {
      await task();
      $("results").ariaBusy = String(waiting > 1 || timer !== null);
    } catch (error) {
      complain(error.message); // the results stay dimmed: they may no longer be those of the data
    }
    waiting -= 1;
  });
}

export function refresh(delay = 0) {
  keep();
  clearTimeout(timer);
  $("results").ariaBusy = "true";
  timer = setTimeout(() => {
    timer = null;
    inTurn(checkCurrent);
  }, delay);
}

export function historyOf(spec) {
  if (!histories.has(spec.id)) histories.set(spec.id, { undo: [], redo: [], last: null });
  return histories.get(spec.id);
}

const snapshot = ({ text, file, rules, review, tried }) => ({ text, file, rules, review, tried });

// A letter that was issued is no step to undo: the review that records it holds in every state of the spec.
export function recordLetter(spec, review) {
  const history = historyOf(spec);
  for (const way of ["undo", "redo"]) {
    const states = [...history[way], snapshot(spec)];
    const differ = (state, index) => state.text !== states[index + 1].text;
    history[way] = history[way].filter(differ).map((state) => ({ ...state, review }));
  }
  Object.assign(spec, { review, changed: true });
}

// Keystrokes in one field are one step.
export function remember(spec, step = null, before = snapshot(spec)) {
  const history = historyOf(spec);
  if (step === null || step !== history.last) history.undo.push(before);
  if (history.undo.length > MOST_UNDOS) history.undo.shift();
  Object.assign(history, { redo: [], last: step });
}

export function travel(from, to) {
  settled(async () => {
    const [spec, history] = [current(), historyOf(current())];
    if (!history[from].length) return;
    history[to].push(snapshot(spec));
    history.last = null;
    Object.assign(spec, history[from].pop(), { changed: true });
    /** @type {HTMLElement} */ (document.activeElement).blur(); // a field in focus would keep what was typed in it
    await checkCurrent();
  });
}

export function dropTried() {
  settled(async () => {
    const spec = current();
    remember(spec);
    Object.assign(spec, spec.tried, { tried: null, changed: true });
    await checkCurrent();
  });
}

export async function check(spec, brief) {
  const [edits, before] = [spec.edits.slice(0, MOST_EDITS), snapshot(spec)];
  for (const each of edits) each.sent = true;
  const asked = { spec: sent(spec), edits, brief: brief && !edits.length, earlier: spec.earlier, suggest: false };
  const answer = await ask("check", asked);
  if (spec.text !== before.text) return null; // it was typed over meanwhile, and another check is due
  spec.edits = spec.edits.filter((each) => !edits.includes(each));
  const isEdited = edits.some((each) => !each.of_review);
  if (answer.text != null) Object.assign(spec, { text: answer.text, file: isEdited ? null : spec.file });
  if (edits.length) {
    spec.review = answer.review;
    // What it was before the first value was tried. It outlasts a reload, as the steps to undo do not.
    if (edits.some((each) => each.tried)) spec.tried ||= { text: before.text, file: before.file };
    if (edits.some((each) => String(each.path) === "rules")) spec.rules = [];
    remember(spec, edits.length === 1 && edits[0].typed ? String(edits[0].path) : null, before);
  }
  Object.assign(spec, { title: answer.name || spec.title, verdict: answer.verdict, verdictText: answer.verdict_text });
  keep();
  return answer;
}

export async function checkCurrent() {
  const spec = current();
  const answer = spec && (await check(spec, false));
  if (spec && (!answer || spec !== current())) return;
  shown.result = answer;
  if (answer?.refused.length) complain(answer.refused.map((each) => each.message).join(" "));
  shown.redraw();
  if (spec?.edits.length) refresh();
  else if (answer?.failures.length) setTimeout(() => addSuggestions(spec, answer), SUGGESTING_PAUSE);
}

// The search for what would pass is slow, so it waits for a pause and holds up no other request.
async function addSuggestions(spec, answer) {
  const isStillShown = () => shown.result === answer && spec === current() && !waiting && timer === null;
  if (shown.result !== answer || spec.edits.length) return;
  const fuller = await ask("check", { spec: sent(spec) }).catch((error) => complain(error.message));
  await queue;
  if (!fuller || !isStillShown()) return;
  answer.failures = fuller.failures;
  shown.redraw();
}

export function edit(change) {
  const { edits } = current();
  const last = edits.at(-1);
  if (change.typed && last?.typed && !last.sent && String(last.path) === String(change.path)) edits.pop();
  // A second click on "remove" before the form has caught up would take the next item too.
  const isOfList = typeof change.path.at(-1) === "number";
  if (isOfList && edits.some((each) => String(each.path) === String(change.path))) return;
  edits.push(change);
  current().changed = true;
  complain("");
  refresh(change.typed ? TYPING_PAUSE : 0);
}

// Whatever was typed last is in what the task does.
export function settled(task) {
  inTurn(async () => {
    while (current()?.edits.length) await checkCurrent();
    await task();
  });
}

export function add(spec) {
  state.specs.push({ title: spec.name, rules: state.started, ...spec, id: newId(), edits: [] });
  return state.specs.at(-1);
}

// Until the other spec's form is there, the one on screen must not take edits.
export function select(index) {
  state.current = index;
  $("editor").inert = true;
  refresh();
}
