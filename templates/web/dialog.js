// A box that asks for some values, and hands over those that were given.

import { $, button, element, word } from "./common.js";

export function labelled(id, label, properties, tag = "input") {
  const usual = { input: { type: "text" }, textarea: { rows: 4 } }[tag];
  const input = element(tag, { id, ...usual, ...properties });
  return element("div", { className: "field" }, element("label", { htmlFor: id }, label), input);
}

export function dialog(title, about, fields, use) {
  const buttons = [
    element("button", { className: "primary" }, word("save")),
    button(word("cancel"), () => $("dialog").close()),
  ];
  const form = element(
    "form",
    {},
    element("h2", { id: "dialog-title" }, title),
    element("p", {}, about),
    fields,
    element("div", { className: "actions" }, buttons),
  );
  form.onsubmit = (event) => {
    event.preventDefault();
    $("dialog").close();
    use(Object.fromEntries([...new FormData(form)].filter(([, value]) => String(value).trim())));
  };
  $("dialog").replaceChildren(form);
  $("dialog").setAttribute("aria-labelledby", "dialog-title");
  $("dialog").showModal();
}
