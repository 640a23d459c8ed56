// The page's state, which the browser keeps across reloads, and small helpers.

const STORE = "pumpcheck/1";

export const page = { setup: null }; // the form's description and the page's words, from the server

function stored() {
  try {
    return JSON.parse(localStorage.getItem(STORE));
  } catch {
    return null;
  }
}

export const state = { specs: [], current: 0, rules: [], asText: false, waivers: true, whole: true, ...stored() };

export function save() {
  try {
    localStorage.setItem(STORE, JSON.stringify(state));
  } catch {
    complain(word("not_saved"));
  }
}

export function onOtherTab(listener) {
  addEventListener("storage", (event) => event.key === STORE && listener());
}

export const $ = (id) => document.getElementById(id);

export function word(key, values = {}) {
  const text = page.setup?.words[key] ?? "pumpcheck is not running. / pumpcheck no se está ejecutando.";
  return text.replace(/\{(\w+)\}/g, (_, name) => values[name]);
}

export function complain(message) {
  $("alert").textContent = message;
  $("alert").hidden = !message;
}

// Children that are strings become text nodes, so nothing that a user wrote is ever read as markup.
export function element(tag, properties = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (name.includes("-")) made.setAttribute(name, value);
    else made[name] = value;
  }
  made.append(...children.flat().filter(Boolean));
  return made;
}

export async function post(route, body = {}) {
  const { lang, units, rules, waivers } = state;
  const request = { method: "POST", headers: { "Content-Type": "application/json" } };
  request.body = JSON.stringify({ lang, units, rules, waivers, ...body });
  const response = await fetch(`api/${route}`, request).catch(() => {
    throw new Error(word("stopped"));
  });
  if (!response.ok) throw new Error((await response.json()).error);
  return response;
}
