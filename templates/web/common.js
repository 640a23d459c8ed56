// Small helpers: words, elements and requests.

import { state } from "./state.js";

export const page = { setup: null }; // the form's description and the page's words, from the server

/** @returns {any} */
export const $ = (id) => document.getElementById(id);

export function word(key, values = {}) {
  const text = page.setup?.words[key] ?? "pumpcheck is not running. / pumpcheck no se está ejecutando.";
  return text.replace(/\{(\w+)\}/g, (_, name) => values[name]);
}

export const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

export function complain(message) {
  $("alert").textContent = message;
  $("alert").hidden = !message;
}

/**
 * Children that are strings become text nodes, so nothing that a user wrote is ever read as markup.
 * @returns {any}
 */
export function element(tag, properties = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (name.includes("-")) made.setAttribute(name, value);
    else made[name] = value;
  }
  made.append(...children.flat(2).filter(Boolean));
  return made;
}

export const button = (text, onclick, more = {}) => element("button", { type: "button", onclick, ...more }, text);

export function keepingFocus(redraw) {
  const focused = document.activeElement;
  redraw();
  if (!focused.isConnected) $(focused.id)?.focus({ preventScroll: true });
}

export async function post(route, body = {}) {
  const { lang, units, waivers } = state;
  const response = await fetch(`api/${route}`, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({ lang, units, waivers, ...body }),
  }).catch(() => {
    throw new Error(word("stopped"));
  });
  if (!response.ok) throw new Error((await response.json().catch(() => ({}))).error ?? word("stopped"));
  return response;
}

export const ask = async (route, body) => (await post(route, body)).json();
