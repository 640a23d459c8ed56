// What is downloaded gives the result that is on screen.

import { ask, post, word } from "./common.js";
import { contentOf, download } from "./files.js";
import { checkCurrent, edit, keep, recordLetter, sent, settled, shown } from "./session.js";
import { current, state } from "./state.js";

const stem = (spec) => spec.name.replace(/(\.pump)?\.(ya?ml|xlsx?|ods)$/i, "");

export function report(format) {
  settled(async () => {
    const specs = state.whole ? state.specs : [current()];
    if (!specs.every(isAsSubmitted)) return;
    const response = await post("report", { specs: specs.map(sent), format, paper: state.paper });
    download(await response.blob(), `${specs.length > 1 ? word("submission") : stem(specs[0])}.${format}`);
  });
}

const isAsSubmitted = (spec) => !spec.tried || confirm(word("tried_confirm"));

export function letter(format) {
  if (!current().review) edit({ path: ["pumpcheck_review"], value: 1, of_review: true });
  settled(async () => {
    const spec = current();
    if (!isAsSubmitted(spec)) return;
    const answer = await ask("letter", { spec: sent(spec), format, paper: state.paper });
    download(contentOf(answer), `${word("letter_name")}-${stem(spec)}.${format}`);
    recordLetter(spec, answer.review);
    await checkCurrent();
  });
}

export function spec() {
  settled(async () => {
    if (shown.result.has_its_packs === false) current().edits.push({ path: ["rules"], value: shown.result.chosen });
    if (current().edits.length) await checkCurrent();
    const saved = current();
    const isAsItCame = saved.file != null || /\.ya?ml$/i.test(saved.name);
    const ownName = isAsItCame ? saved.name : `${stem(saved)}.pump.yaml`;
    download(contentOf(saved), saved.tried ? `${stem(saved)}-${word("tried_name")}.pump.yaml` : ownName);
    saved.changed = Boolean(saved.review); // the review has a download of its own
    keep();
  });
}

export function review() {
  settled(() => download(new Blob([current().review]), `${word("review_name")}-${stem(current())}.yaml`));
}
