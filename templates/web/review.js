// The agency's side: the letter's heading, the reviewer's remarks and the waivers granted.

import { $, button, element, keepingFocus, word } from "./common.js";
import { dialog, labelled } from "./dialog.js";
import * as downloads from "./downloads.js";
import { edit, shown } from "./session.js";
import { current } from "./state.js";

const HEADING = ["agency", "reviewer", "addressee", "reference", "reply_by"];
const change = (path, value) => edit({ path, value, of_review: true });
const listed = (key) => shown.result.review_data?.[key] ?? [];

export function grant(finding) {
  const signer = listed("waivers").at(-1)?.approved_by ?? shown.result.review_data?.reviewer ?? "";
  const fields = [
    labelled("grant-reason", word("grant_reason"), { name: "reason", required: true }),
    labelled("grant-by", word("grant_approved_by"), { name: "approved_by", required: true, value: signer }),
    finding.bound && labelled("grant-bound", word("grant_up_to"), { name: "up_to", value: finding.bound }),
  ];
  const subject = finding.subject === "station" ? {} : { subject: finding.subject };
  const station = shown.result.data?.name; // or it would hold for any station opened under this review
  dialog(word("grant"), finding.title, fields, (values) =>
    change(["waivers", listed("waivers").length], { rule: finding.rule, station, ...subject, ...values }),
  );
}

export function remark(finding = null) {
  const fields = [labelled("remark-text", word("remark_text"), { name: "text", required: true }, "textarea")];
  dialog(word("remark"), finding?.title, fields, (values) =>
    change(["remarks", listed("remarks").length], finding ? { ...values, rule: finding.rule } : values),
  );
}

function withdraw(rounds) {
  if (confirm(word("withdraw_confirm"))) change(["rounds", rounds - 1], null);
}

function item(key, index, text, ...more) {
  const remove = button(word("remove"), () => change([key, index], null), { id: `${key}:${index}` });
  return element("li", {}, text, " ", more, " ", remove);
}

function remarkItem(each, index) {
  const checked = /^(true|yes|s[ií])$/i.test(each.resolved ?? "");
  const onchange = () => change(["remarks", index, "resolved"], checked ? null : "yes");
  const box = element("input", { type: "checkbox", id: `resolved:${index}`, checked, onchange });
  return item("remarks", index, each.text, element("label", {}, box, ` ${word("resolved")}`));
}

function headingField(key) {
  const onchange = (event) => change([key], event.target.value || null);
  return labelled(`review-${key}`, word(`review_${key}`), { type: key === "reply_by" ? "date" : "text", onchange });
}

export function showReview(identity) {
  const [data, panel] = [shown.result.review_data, $("review").lastElementChild];
  if (panel.identity !== identity) {
    panel.replaceChildren(element("div", { className: "fields" }, HEADING.map(headingField)), element("div"));
    panel.identity = identity;
  }
  for (const key of HEADING) {
    const isPending = current().edits.some((each) => each.of_review && each.path[0] === key);
    if ($(`review-${key}`) !== document.activeElement && !isPending) $(`review-${key}`).value = data?.[key] ?? "";
  }
  const waivers = listed("waivers").map((each, index) =>
    item("waivers", index, word("granted", { reason: each.reason, who: each.approved_by })),
  );
  const actions = [
    button(word("remark"), () => remark(), { id: "add-remark" }),
    data && button(word("get_review"), downloads.review, { id: "get-review" }),
    data?.rounds > 0 && element("small", {}, word("rounds", { count: data.rounds })),
    data?.rounds > 0 && button(word("withdraw"), () => withdraw(data.rounds), { id: "withdraw" }),
  ];
  keepingFocus(() =>
    panel.lastElementChild.replaceChildren(
      element("ul", {}, listed("remarks").map(remarkItem), waivers),
      element("div", { className: "actions" }, actions),
      element("p", { className: "help" }, word("review_help")),
    ),
  );
}
