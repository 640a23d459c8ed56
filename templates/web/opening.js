// Opens whatever is dropped or chosen, each kind of file in its own way.

import { ask, complain, page, word } from "./common.js";
import { upload } from "./files.js";
import { add, check, inTurn, refresh, remember, select, sent } from "./session.js";
import { current, state } from "./state.js";
import { showDocument } from "./viewer.js";

export function start(spec) {
  add(spec);
  state.asText = false;
  select(state.specs.length - 1);
}

export const blank = () => ({ name: word("file_name"), text: page.setup.blank });

// A resubmission takes the review of the one before it, and is compared with that one.
const after = (spec) => (spec ? { review: spec.review, rules: spec.rules, earlier: sent(spec) } : {});

async function openOne(file, { named, earlier, found }) {
  const uploaded = await upload(file, page.setup.largest_file);
  const answer = await ask("open", { upload: uploaded });
  if (answer.kind === "spec") {
    const spec = add({ ...uploaded, ...after(earlier) });
    if (!(await check(spec, true)).is_spec && !named) state.specs.pop();
  } else if (answer.kind === "model") {
    for (const each of answer.specs) await check(add({ ...each, changed: true }), true);
    found.problems.push(...answer.skipped);
  } else if (answer.kind === "review") {
    found.review = answer.text;
  } else {
    found.documents.push({ ...answer, upload: uploaded });
    if (earlier) add({ ...earlier, ...after(earlier), changed: true });
  }
}

function attach(review, specs, problems) {
  if (!specs.length) problems.push(word("review_alone"));
  for (const spec of specs) {
    remember(spec);
    spec.review = review;
  }
  refresh();
}

export function open(files, earlier = null) {
  complain("");
  inTurn(async () => {
    const [first, found] = [state.specs.length, { review: null, documents: [], problems: [] }];
    for (const [file, named] of await files) {
      await openOne(file, { named, earlier, found }).catch((error) => found.problems.push(error.message));
    }
    if (found.documents.length && !state.specs.length) add(blank());
    const opened = state.specs.slice(first);
    if (found.review) attach(found.review, opened.length ? opened : [current()].filter(Boolean), found.problems);
    if (opened.length) select(first);
    for (const each of found.documents) showDocument(each);
    const isEmpty = !opened.length && !found.review && !found.documents.length && !found.problems.length;
    complain(isEmpty ? word("none_found") : found.problems.join(" "));
  });
}
